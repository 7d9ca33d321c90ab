namespace TagGen.Engine;

// Finds a map's keys by their text: a short map is searched, and a long one has its keys in a hash table.
internal readonly ref partial struct Tree
{
    private const int MostSearchedChildren = 32;

    /// <summary>The first key of <paramref name="map"/> that has this text, or 0.</summary>
    public int FindKey(int map, scoped ReadOnlySpan<byte> text)
    {
        ref Children children = ref ChildrenOf(map);
        if (children.Count > MostSearchedChildren)
            return FindIndexed(ref children, text);

        int key = children.First;
        while (key != 0 && !TextOf(key).SequenceEqual(text))
            key = KeyAfter(key);

        return key;
    }

    public int KeyAfter(int key) => this[this[key].Next].Next;

    // A map is indexed only once it is searched, which most never are.
    private int FindIndexed(ref Children children, scoped ReadOnlySpan<byte> text)
    {
        if (children.IndexScope == 0)
            children.IndexScope = ++storage.IndexedMapCount;

        int map = children.IndexScope;
        for (int key = children.LastIndexed == 0 ? children.First : KeyAfter(children.LastIndexed); key != 0; key = KeyAfter(key))
        {
            int hash = KeyIndex.Hash(map, TextOf(key));
            if (Find(map, hash, TextOf(key)) == 0)
                storage.Keys.Add(hash, map, key);

            children.LastIndexed = key;
        }

        return Find(map, KeyIndex.Hash(map, text), text);
    }

    private int Find(int map, int hash, scoped ReadOnlySpan<byte> text)
    {
        int probe = hash;
        while (storage.Keys.NextCandidate(hash, map, ref probe) is > 0 and int key)
        {
            if (TextOf(key).SequenceEqual(text))
                return key;
        }

        return 0;
    }
}
