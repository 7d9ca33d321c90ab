namespace TagGen.Engine;

/// <summary>The memory of a <see cref="Tree"/>. Each thread keeps one, so that a small document needs no set-up.</summary>
internal sealed class TreeStorage
{
    public Node[] Nodes = [];
    public int NodeCount;
    public Children[] Children = [];
    public int ContainerCount;

    /// <summary>For each stored scalar: the lengths of its text and of its common spelling, and then both.</summary>
    public byte[] Texts = [];

    public int TextLength;
    public KeyIndex Keys;
    public int IndexedMapCount;
    public TreeFailure? Failure;

    /// <summary>Why a node cannot be read. That is an error only if a member takes it.</summary>
    public Dictionary<int, string>? Faults;

    public bool HasDoubtfulKeys;

    [ThreadStatic]
    private static TreeStorage? spare;

    public static TreeStorage Rent()
    {
        TreeStorage storage = spare ?? new();
        spare = null;
        if (storage.Nodes.Length == 0)
            PooledArrays.Grow(ref storage.Nodes, 0, 256);

        storage.Nodes[0] = default;
        storage.NodeCount = 1;
        return storage;
    }

    public void Return()
    {
        ContainerCount = 0;
        TextLength = 0;
        Keys.Clear();
        IndexedMapCount = 0;
        Failure = null;
        Faults = null;
        HasDoubtfulKeys = false;
        PooledArrays.ReturnIfLarge(ref Nodes);
        PooledArrays.ReturnIfLarge(ref Children);
        PooledArrays.ReturnIfLarge(ref Texts);
        spare = this;
    }
}

/// <summary>The error that ended the parsing. With <paramref name="IsAboutValue"/>, the path begins the sentence.</summary>
internal sealed record TreeFailure(TagErrorKind Kind, string Message, bool IsAboutValue, int Offset, PathStep[] Path);
