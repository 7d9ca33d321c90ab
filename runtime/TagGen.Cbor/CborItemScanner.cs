namespace TagGen.Cbor;

/// <summary>
/// Finds the end of an item whose bytes arrive in pieces, which System.Formats.Cbor cannot. It counts the items that are still
/// owed. At anything malformed the item ends, since the reader has the words for it.
/// </summary>
internal sealed class CborItemScanner(int maxDepth)
{
    private const int Bytes = 2;
    private const int Text = 3;
    private const int Array = 4;
    private const int Map = 5;
    private const int Tag = 6;

    // The low five bits of a first byte: the argument itself, then the sizes of one that follows, then no length at all.
    private const int OneByteFollows = 24;
    private const int EightBytesFollow = 27;
    private const int Indefinite = 31;
    private const byte Break = 0xFF;

    /// <summary>For each open item of indefinite length, what was owed outside it.</summary>
    private readonly Stack<long> owedOutside = [];

    private long owed = 1;
    private long scanned;

    private bool IsComplete => owed == 0 && owedOutside.Count == 0;

    public int FindEnd(ReadOnlySpan<byte> held)
    {
        while (!IsComplete && scanned < held.Length)
        {
            ReadOnlySpan<byte> rest = held[(int)scanned..];
            int info = rest[0] & Indefinite;
            int size = info is >= OneByteFollows and <= EightBytesFollow ? 1 + (1 << (info - OneByteFollows)) : 1;
            if (size > rest.Length)
                return 0;

            scanned += size;
            if (!TryCount(rest[..size]))
                return Finish();
        }

        return IsComplete && scanned <= held.Length ? Finish() : 0;
    }

    // No item can be as long as the greatest int, so a larger count need not be exact.
    private static long ArgumentOf(ReadOnlySpan<byte> head)
    {
        ulong argument = head.Length == 1 ? (ulong)(head[0] & Indefinite) : 0;
        foreach (byte next in head[1..])
            argument = (argument << 8) | next;

        return (long)Math.Min(argument, int.MaxValue);
    }

    private bool TryCount(ReadOnlySpan<byte> head)
    {
        if (head[0] == Break)
            return owed == 0 && owedOutside.TryPop(out owed);

        int major = head[0] >> 5;
        int info = head[0] & Indefinite;
        owed = Math.Max(owed - 1, 0);
        if (info > EightBytesFollow)
        {
            owedOutside.Push(owed);
            owed = 0;

            // A string in chunks may stand in the deepest container.
            return info == Indefinite && major is >= Bytes and <= Map && owedOutside.Count - 1 <= maxDepth;
        }

        if (major is Bytes or Text)
            scanned += ArgumentOf(head);

        owed += major switch
        {
            Array => ArgumentOf(head),
            Map => ArgumentOf(head) * 2,
            Tag => 1,
            _ => 0,
        };
        return true;
    }

    private int Finish()
    {
        int length = (int)scanned;
        owedOutside.Clear();
        owed = 1;
        scanned = 0;
        return length;
    }
}
