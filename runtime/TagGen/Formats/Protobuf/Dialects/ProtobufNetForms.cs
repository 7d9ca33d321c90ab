using System.Buffers.Binary;
using System.ComponentModel;
using System.Diagnostics.CodeAnalysis;
using System.Numerics;
using TagGen.Engine;
using TagGen.Formats.Protobuf;
using TagGen.Tags;
using DecimalWire = (ulong Low, uint High, uint SignAndScale);
using GuidWire = (ulong Low, ulong High);
using TimeWire = (long Count, int Scale, int Kind);

namespace TagGen.CompilerServices;

/// <summary>Selects Protobuf.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public readonly struct InProtobuf : IFormatChoice
{
    static bool IFormatChoice.Includes(FormatProfile profile) => profile is ProtobufProfile;
}

/// <summary>The messages of protobuf-net's <c>bcl.proto</c>, and its fixed-size forms.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
[SuppressMessage("Design", "CA1034", Justification = "Only generated code names the tables.")]
public readonly struct ProtobufNetForms
    : ITagConverter<TimeSpan, TimeWire>, ITagConverter<DateTime, TimeWire>, ITagConverter<decimal, DecimalWire>,
        ITagConverter<Guid, GuidWire>, ITagConverter<TimeSpan, long>, ITagConverter<DateTime, long>, ITagConverter<Guid, byte[]>
{
    /// <summary>The scale under which a count of -1 is the least value, and 1 the greatest.</summary>
    private const int Extremes = 15;

    /// <summary>The ticks of each scale.</summary>
    private static ReadOnlySpan<long> Units =>
        [TimeSpan.TicksPerDay, TimeSpan.TicksPerHour, TimeSpan.TicksPerMinute, TimeSpan.TicksPerSecond,
            TimeSpan.TicksPerMillisecond, 1];

    static TimeWire ITagConverter<TimeSpan, TimeWire>.ToWire(TimeSpan value) => Scaled(value.Ticks);

    static TimeSpan ITagConverter<TimeSpan, TimeWire>.FromWire(TimeWire wire) => new(TicksOf(wire));

    static TimeWire ITagConverter<DateTime, TimeWire>.ToWire(DateTime value) => Scaled(SinceEpoch(value));

    static DateTime ITagConverter<DateTime, TimeWire>.FromWire(TimeWire wire) =>
        DateTime.SpecifyKind(FromEpoch(TicksOf(wire)), (DateTimeKind)wire.Kind);

    static long ITagConverter<TimeSpan, long>.ToWire(TimeSpan value) => value.Ticks;

    static TimeSpan ITagConverter<TimeSpan, long>.FromWire(long wire) => new(wire);

    static long ITagConverter<DateTime, long>.ToWire(DateTime value) => (value - DateTime.UnixEpoch).Ticks;

    static DateTime ITagConverter<DateTime, long>.FromWire(long wire) => FromEpoch(wire);

    static DecimalWire ITagConverter<decimal, DecimalWire>.ToWire(decimal value)
    {
        Span<int> bits = stackalloc int[4];
        decimal.GetBits(value, bits);
        ulong low = ((ulong)(uint)bits[1] << 32) | (uint)bits[0];
        return (low, (uint)bits[2], ((uint)value.Scale << 1) | (decimal.IsNegative(value) ? 1u : 0));
    }

    static decimal ITagConverter<decimal, DecimalWire>.FromWire(DecimalWire wire) => new(
        (int)wire.Low, (int)(wire.Low >> 32), (int)wire.High, (wire.SignAndScale & 1) != 0,
        checked((byte)(wire.SignAndScale >> 1)));

    static GuidWire ITagConverter<Guid, GuidWire>.ToWire(Guid value)
    {
        Span<byte> bytes = stackalloc byte[16];
        value.TryWriteBytes(bytes);
        return (BinaryPrimitives.ReadUInt64LittleEndian(bytes), BinaryPrimitives.ReadUInt64LittleEndian(bytes[8..]));
    }

    static Guid ITagConverter<Guid, GuidWire>.FromWire(GuidWire wire)
    {
        Span<byte> bytes = stackalloc byte[16];
        BinaryPrimitives.WriteUInt64LittleEndian(bytes, wire.Low);
        BinaryPrimitives.WriteUInt64LittleEndian(bytes[8..], wire.High);
        return new Guid(bytes);
    }

    static byte[] ITagConverter<Guid, byte[]>.ToWire(Guid value) => value.ToByteArray(bigEndian: true);

    static Guid ITagConverter<Guid, byte[]>.FromWire(byte[] wire) => wire.Length == 0 ? default : new Guid(wire, bigEndian: true);

    private static long SinceEpoch(DateTime value)
    {
        if (value == DateTime.MinValue)
            return long.MinValue;

        return value == DateTime.MaxValue ? long.MaxValue : (value - DateTime.UnixEpoch).Ticks;
    }

    private static DateTime FromEpoch(long ticks) => ticks switch
    {
        long.MinValue => DateTime.MinValue,
        long.MaxValue => DateTime.MaxValue,
        _ => new DateTime(DateTime.UnixEpoch.Ticks).AddTicks(ticks),
    };

    /// <summary>Counts in the largest unit that leaves no rest.</summary>
    private static TimeWire Scaled(long ticks)
    {
        if (ticks is long.MinValue or long.MaxValue)
            return (Math.Sign(ticks), Extremes, 0);

        int scale = 0;
        while (ticks % Units[scale] != 0)
            scale++;

        return (ticks / Units[scale], scale, 0);
    }

    private static long TicksOf(TimeWire wire) => wire switch
    {
        (-1, Extremes, _) => long.MinValue,
        (1, Extremes, _) => long.MaxValue,
        _ when (uint)wire.Scale < Units.Length => checked(wire.Count * Units[wire.Scale]),
        _ => throw new FormatException($"{wire.Scale} is no scale of a time"),
    };

    private static MemberEntry Part<T>(string name, string tag)
        where T : struct, IBinaryInteger<T> =>
            new(name, name, Values.Info<T, IntegerShape<T>>(), MemberTraits.None, TagKeys.Proto, tag);

    /// <summary>The message of a <see cref="DateTime"/> or a <see cref="TimeSpan"/>.</summary>
    public readonly struct Time : IPartsTable
    {
        static ValueInfo IPartsTable.Info { get; } = ValueInfo.ForObject(typeof(TimeWire), "BclTime", null, static () =>
            [Part<long>("Value", "1,zigzag"), Part<int>("Scale", "2"), Part<int>("Kind", "3")]);
    }

    /// <summary>The message of a <see cref="decimal"/>.</summary>
    public readonly struct Number : IPartsTable
    {
        static ValueInfo IPartsTable.Info { get; } = ValueInfo.ForObject(typeof(DecimalWire), "BclDecimal", null, static () =>
            [Part<ulong>("Lo", "1"), Part<uint>("Hi", "2"), Part<uint>("SignScale", "3")]);
    }

    /// <summary>The message of a <see cref="Guid"/>.</summary>
    public readonly struct Id : IPartsTable
    {
        static ValueInfo IPartsTable.Info { get; } = ValueInfo.ForObject(typeof(GuidWire), "BclGuid", null, static () =>
            [Part<ulong>("Lo", "1,fixed"), Part<ulong>("Hi", "2,fixed")]);
    }
}
