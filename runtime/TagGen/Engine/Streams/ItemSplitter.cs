namespace TagGen.Engine;

/// <summary>
/// Finds where the items of one stream begin and end; the codec's reader then judges each. Bytes arrive in pieces of any
/// size, so a splitter remembers how far it has looked.
/// </summary>
internal abstract class ItemSplitter
{
    /// <summary>The index of the last item, if the items stand in one list and their paths should say so.</summary>
    public int? ListIndex { get; protected set; }

    /// <param name="held">All that has arrived and is not consumed. In a text format it is UTF-8, but unchecked.</param>
    /// <param name="isFinal">Whether the stream has ended, in which case the answer cannot be to wait.</param>
    public abstract Split Next(ReadOnlySpan<byte> held, bool isFinal);

    /// <summary>Gets the errors of the last item, and tells whether the stream goes on without it.</summary>
    public virtual bool TrySkipBadItem(TagErrors errors) => false;
}

/// <summary>A splitter's answer, about the front of the bytes that it was given.</summary>
internal readonly record struct Split(
    SplitKind Kind, int Length, string? Error = null, TagErrorKind ErrorKind = TagErrorKind.Syntax)
{
    public static Split Wait => new(SplitKind.Wait, 0);

    public static Split End => new(SplitKind.End, 0);

    public static Split Item(int length) => new(SplitKind.Item, length);

    /// <summary>Consumes bytes that are no item: a separator, a header, a length.</summary>
    public static Split Skip(int length) => new(SplitKind.Skip, length);

    public static Split Fail(int offset, string sentence, TagErrorKind kind = TagErrorKind.Syntax) =>
        new(SplitKind.Fail, offset, sentence, kind);
}

internal enum SplitKind
{
    Wait,
    Skip,
    Item,
    End,
    Fail,
}

/// <summary>For formats in which a document is one value: the whole stream is its only item.</summary>
internal sealed class WholeSplitter : ItemSplitter
{
    public override Split Next(ReadOnlySpan<byte> held, bool isFinal) =>
        !isFinal ? Split.Wait : held.IsEmpty ? Split.End : Split.Item(held.Length);
}
