namespace TagGen.Editing;

internal enum SyntaxKind
{
    Scalar,
    List,
    Map,
}

/// <summary>A value as a file spells it, with its place there. A format derives from this for what else it has to know.</summary>
internal class SyntaxValue(SyntaxKind kind, int start)
{
    private string? fingerprint;

    public SyntaxKind Kind => kind;

    public int Start { get; } = start;

    public int End { get; set; } = start;

    /// <summary>A scalar with its quotes and escapes.</summary>
    public string Raw { get; set; } = "";

    /// <summary>A scalar without them.</summary>
    public string Text { get; set; } = "";

    public bool IsString { get; set; }

    public bool IsNull { get; init; }

    /// <summary>Whether the value is an alias, which shows a value from elsewhere in the file.</summary>
    public bool IsAlias { get; init; }

    /// <summary>Whether an alias elsewhere in the file shows this value.</summary>
    public bool IsShared { get; set; }

    /// <summary>The members of a map, or the elements of a list.</summary>
    public List<SyntaxEntry> Entries { get; private set; } = [];

    /// <summary>The same for two values that TagGen wrote exactly if they are equal. Maps may be in any order.</summary>
    public string Fingerprint => fingerprint ??= Kind switch
    {
        SyntaxKind.Scalar => $"{Raw.Length}:{Raw}",
        SyntaxKind.List => $"[{string.Concat(Entries.Select(entry => entry.Value.Fingerprint))}]",
        _ => $"{{{string.Concat(Entries.Select(FingerprintOf).Order(StringComparer.Ordinal))}}}",
    };

    /// <summary>Whether a map gets this key from another place in the file, unless it has the key itself.</summary>
    public virtual bool Inherits(string key) => false;

    public bool Holds(Func<SyntaxValue, bool> condition) =>
        condition(this) || Entries.Exists(entry => entry.Value.Holds(condition));

    public SyntaxValue With(IEnumerable<SyntaxEntry> entries)
    {
        var copy = (SyntaxValue)MemberwiseClone();
        copy.Entries = [.. entries];
        copy.fingerprint = null;
        return copy;
    }

    private static string FingerprintOf(SyntaxEntry entry) => $"{entry.Key.Length}:{entry.Key}{entry.Value.Fingerprint}";
}

/// <summary>A key with its value, or an element, whose key is empty. It starts at its key, or at the dash before it.</summary>
internal sealed class SyntaxEntry(string key, string rawKey, int start, SyntaxValue value)
{
    public string Key => key;

    public string RawKey => rawKey;

    public int Start => start;

    public int End => Value.End;

    public SyntaxValue Value => value;

    /// <summary>Where the comma after it is, or -1.</summary>
    public int Comma { get; set; } = -1;

    /// <summary>For an element that moves within its list: its text in the file, which is written again as it is.</summary>
    public string? Verbatim { get; init; }

    public static SyntaxEntry Element(SyntaxValue value) => new("", "", value.Start, value);

    public SyntaxEntry With(SyntaxValue other) => new(Key, RawKey, Start, other);
}
