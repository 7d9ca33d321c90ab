using System.ComponentModel;
using TagGen.Tags;

namespace TagGen.CompilerServices;

/// <summary>The forms of data contracts. A <see cref="DateTimeOffset"/> is its time in UTC and its offset in minutes.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public readonly struct DataContractForms : ITagConverter<DateTimeOffset, (DateTime, short)>, IPartsTable
{
    private const string InSystem = "{http://schemas.datacontract.org/2004/07/System}";

    static ValueInfo IPartsTable.Info { get; } =
        ValueInfo.ForObject(typeof(DateTimeOffset), nameof(DateTimeOffset), null, static () =>
    [
        Part("DateTime", Values.Info<DateTime, ScalarShape<DateTime, DateTimeScalar>>()),
        Part("OffsetMinutes", Values.Info<short, IntegerShape<short>>()),
    ]);

    /// <summary>The entries of a dictionary, as they are written.</summary>
    public static List<(TKey, TValue)> ToPairs<TKey, TValue>(IEnumerable<KeyValuePair<TKey, TValue>> entries) =>
        [.. entries.Select(entry => (entry.Key, entry.Value))];

    /// <summary>The entries that were read. It throws for a key that is null or repeated.</summary>
    public static Dictionary<TKey, TValue> ToEntries<TKey, TValue>(List<(TKey Key, TValue Value)> pairs)
        where TKey : notnull => pairs.ToDictionary();

    static (DateTime, short) ITagConverter<DateTimeOffset, (DateTime, short)>.ToWire(DateTimeOffset value) =>
        (value.UtcDateTime, (short)value.TotalOffsetMinutes);

    static DateTimeOffset ITagConverter<DateTimeOffset, (DateTime, short)>.FromWire((DateTime, short) wire) =>
        new DateTimeOffset(DateTimeScalar.UtcTicks(wire.Item1), TimeSpan.Zero).ToOffset(TimeSpan.FromMinutes(wire.Item2));

    private static MemberEntry Part(string name, ValueInfo type) =>
        new(name, name, type, MemberTraits.Required, TagKeys.Xml, InSystem + name);
}
