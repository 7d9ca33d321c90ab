namespace TagGen.Formats.Gob;

/// <summary>The types that one stream has defined or mentioned, by their ids.</summary>
/// <param name="shared">Types that other threads use too, and to which these are added.</param>
internal sealed class GobTypes(GobTypes? shared = null)
{
    /// <summary>Go keeps the lower ids for itself.</summary>
    public const int LeastId = 64;

    /// <summary>A stream's types stay in memory for as long as it lasts.</summary>
    public const int MostTypes = 4096;

    /// <summary>Longer definitions are not kept for the next input, so that one input cannot hold on to much memory.</summary>
    private const int LongestPreamble = 16 * 1024;

    private static readonly GobType[] BuiltIn =
        [.. Enumerable.Range((int)GobKind.Bool, (int)GobKind.Interface).Select(id => new GobType((GobKind)id))];

    private readonly Dictionary<long, GobType> types = [];

    /// <summary>The bytes that define these types, once they are shared. From then on they do not change.</summary>
    public byte[]? Preamble { get; private set; }

    /// <summary>Whether a value can hold an interface value, and so definitions of its own.</summary>
    public bool HasInterfaces { get; private set; }

    public GobType? Find(long id) =>
        id is >= (long)GobKind.Bool and <= (long)GobKind.Interface ? BuiltIn[id - (long)GobKind.Bool]
        : types.TryGetValue(id, out GobType? type) ? type
        : shared?.Find(id);

    /// <summary>Finds a type, or holds a place for it. Null means that there are too many.</summary>
    public GobType? Mention(long id)
    {
        HasInterfaces |= id == (long)GobKind.Interface;
        return Find(id) ?? (types.Count < MostTypes ? types[id] = new GobType(GobKind.Undefined) : null);
    }

    /// <summary>Makes these types fit for other threads, unless a later definition could still change one.</summary>
    public bool TryShare(ReadOnlySpan<byte> preamble)
    {
        if (shared is not null || preamble.Length > LongestPreamble || types.Values.Any(type => type.Kind == GobKind.Undefined))
            return false;

        Preamble = preamble.ToArray();
        return true;
    }
}
