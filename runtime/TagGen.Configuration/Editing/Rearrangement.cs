namespace TagGen.Editing;

/// <summary>The entries that one container of a file loses and gains.</summary>
internal sealed class Rearrangement
{
    public HashSet<SyntaxEntry> Removed { get; } = [];

    /// <summary>Each new entry in its order, with the entry that it follows and that stays; null for the front.</summary>
    public List<(SyntaxEntry? After, SyntaxEntry Entry)> Added { get; } = [];

    public bool IsEmpty => Removed.Count == 0 && Added.Count == 0;

    public ILookup<SyntaxEntry?, SyntaxEntry> AddedAfter => field ??= Added.ToLookup(added => added.After, added => added.Entry);
}
