using System.Text;

namespace TagGen.Engine;

/// <summary>Puts the text of one stored scalar together from pieces.</summary>
internal ref struct TreeText(Tree tree)
{
    private readonly Tree tree = tree;
    private Span<byte> room;
    private int length;

    public void Add(scoped ReadOnlySpan<byte> piece)
    {
        piece.CopyTo(Free(piece.Length));
        length += piece.Length;
    }

    public void Add(byte next, int count = 1)
    {
        Free(count)[..count].Fill(next);
        length += count;
    }

    public void Add(Rune character) => length += character.EncodeToUtf8(Free(character.Utf8SequenceLength));

    /// <summary>Creates the scalar. No other text may have been stored since the first piece was added.</summary>
    public readonly int Finish(int offset, NodeTraits traits = NodeTraits.None) =>
        tree.CreateStored(ValueKind.String, offset, length, traits);

    private Span<byte> Free(int count)
    {
        if (room.Length - length < count)
            room = tree.Reserve(length + count, kept: length);

        return room[length..];
    }
}
