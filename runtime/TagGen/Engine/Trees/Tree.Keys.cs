namespace TagGen.Engine;

// Finds a map's keys by their text: a short map is searched, and a long one has its keys in a hash table.
internal sealed partial class Tree
{
    private const int MostSearchedChildren = 32;

    /// <summary>A map is known here by its first child, which its copies share.</summary>
    private HashSet<(int Map, int Key)>? keys;

    /// <summary>The first key of <paramref name="map"/> that has the text of <paramref name="key"/>, or 0.</summary>
    public int FindKey(int map, int key)
    {
        if (nodes[map].Count > MostSearchedChildren)
            return keys!.TryGetValue((nodes[map].First, key), out (int Map, int Key) found) ? found.Key : 0;

        ReadOnlySpan<byte> wanted = TextOf(key);
        int other = nodes[map].First;
        while (other != 0 && (nodes[other].Text.Length != wanted.Length || !TextOf(other).SequenceEqual(wanted)))
            other = KeyAfter(other);

        return other;
    }

    public int KeyAfter(int key) => nodes[nodes[key].Next].Next;

    private void IndexKey(int map, int key)
    {
        keys ??= new(new KeyComparer(this));
        bool hasJustOutgrownSearch = nodes[map].Count == MostSearchedChildren + 1;
        for (int next = hasJustOutgrownSearch ? nodes[map].First : key; next != 0; next = KeyAfter(next))
            keys.Add((nodes[map].First, next));
    }

    private sealed class KeyComparer(Tree tree) : IEqualityComparer<(int Map, int Key)>
    {
        public bool Equals((int Map, int Key) x, (int Map, int Key) y) =>
            x.Map == y.Map && tree.TextOf(x.Key).SequenceEqual(tree.TextOf(y.Key));

        // The hash is seeded anew in each process, so an input cannot be made to collide.
        public int GetHashCode((int Map, int Key) entry)
        {
            var hash = default(HashCode);
            hash.Add(entry.Map);
            hash.AddBytes(tree.TextOf(entry.Key));
            return hash.ToHashCode();
        }
    }
}
