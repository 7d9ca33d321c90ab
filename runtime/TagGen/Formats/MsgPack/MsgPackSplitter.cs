using TagGen.Engine;

namespace TagGen.Formats.MsgPack;

/// <summary>Finds the end of a value by counting how many values are still owed, which needs no stack.</summary>
internal sealed class MsgPackSplitter : ItemSplitter
{
    private long scanned;
    private long owed = 1;

    public override Split Next(ReadOnlySpan<byte> held, bool isFinal)
    {
        while (owed > 0 && scanned < held.Length)
        {
            MsgPackHeader header = MsgPackHeader.Read(held, (int)scanned);
            if (header.Size == 0 && held[(int)scanned] != MsgPackCode.Unused)
                break;

            // The reader has the words for what is broken, so the item ends there.
            scanned += Math.Max(header.Size, 1) + header.Payload;
            owed = header.Size == 0 ? 0 : owed - 1 + header.Children;
        }

        if (held.IsEmpty || (!isFinal && (owed > 0 || scanned > held.Length)))
            return isFinal ? Split.End : Split.Wait;

        int length = owed > 0 ? held.Length : (int)Math.Min(scanned, held.Length);
        scanned = 0;
        owed = 1;
        return Split.Item(length);
    }
}
