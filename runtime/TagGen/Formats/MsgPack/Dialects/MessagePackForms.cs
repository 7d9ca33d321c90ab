using System.ComponentModel;
using System.Numerics;
using TagGen.Engine;
using TagGen.Tags;

namespace TagGen.CompilerServices;

/// <summary>Selects MessagePack.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public readonly struct InMsgPack : IFormatChoice
{
    static bool IFormatChoice.Includes(FormatProfile profile) => !profile.IsText && profile.Key == TagKeys.MsgPack;
}

/// <summary>
/// The forms of MessagePack for C#. A <see cref="DateTimeOffset"/> is its clock's time and its offset in minutes.
/// </summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public readonly struct MessagePackForms
    : ITagConverter<DateTimeOffset, (DateTime, short)>, ITagConverter<BigInteger, byte[]>, IPartsTable
{
    static ValueInfo IPartsTable.Info { get; } =
        ValueInfo.ForObject(typeof(DateTimeOffset), nameof(DateTimeOffset), null, static () =>
    [
        new("DateTime", "0", Values.Info<DateTime, ScalarShape<DateTime, DateTimeScalar>>(), MemberTraits.Required),
        new("Offset", "1", Values.Info<short, IntegerShape<short>>(), MemberTraits.Required),
    ]).WithTags(TagKeys.MsgPack, Habits.Indexed.Spell());

    static (DateTime, short) ITagConverter<DateTimeOffset, (DateTime, short)>.ToWire(DateTimeOffset value) =>
        (value.DateTime, (short)value.TotalOffsetMinutes);

    static DateTimeOffset ITagConverter<DateTimeOffset, (DateTime, short)>.FromWire((DateTime, short) wire) =>
        new(wire.Item1.Ticks, TimeSpan.FromMinutes(wire.Item2));

    static byte[] ITagConverter<BigInteger, byte[]>.ToWire(BigInteger value) => value.ToByteArray();

    static BigInteger ITagConverter<BigInteger, byte[]>.FromWire(byte[] wire) => new(wire);
}
