namespace TagGen.Testing;

/// <summary>Damaged copies of a valid input.</summary>
public static class Mutations
{
    private static readonly byte[] Telling = [0, 1, 0x7F, 0x80, 0xC1, 0xDB, 0xDD, 0xED, 0xFF, .. "\"'\\\n,:=&*<>[]{}-.e09 #"u8];

    public static IEnumerable<byte[]> Prefixes(byte[] valid) =>
        Enumerable.Range(0, valid.Length).Select(length => valid[..length]);

    public static IEnumerable<byte[]> Seeded(byte[] valid, int count, int seed = 1)
    {
        var random = new Random(seed);
        for (int i = 0; i < count && valid.Length > 0; i++)
        {
            List<byte> bytes = [.. valid];
            for (int edits = random.Next(1, 4); edits > 0 && bytes.Count > 0; edits--)
                Edit(bytes, random);

            yield return [.. bytes];
        }
    }

    private static void Edit(List<byte> bytes, Random random)
    {
        int at = random.Next(bytes.Count), length = random.Next(1, Math.Min(12, bytes.Count - at) + 1);
        switch (random.Next(5))
        {
            case 0:
                bytes[at] ^= (byte)(1 << random.Next(8));
                break;
            case 1:
                bytes[at] = Telling[random.Next(Telling.Length)];
                break;
            case 2:
                bytes.Insert(at, Telling[random.Next(Telling.Length)]);
                break;
            case 3:
                bytes.RemoveRange(at, length);
                break;
            default:
                bytes.InsertRange(random.Next(bytes.Count), bytes.GetRange(at, length));
                break;
        }
    }
}
