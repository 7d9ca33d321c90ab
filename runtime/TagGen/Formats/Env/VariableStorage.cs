using TagGen.Engine;

namespace TagGen.Formats.Env;

/// <summary>The memory of a <see cref="VariableSet"/>. Each thread keeps one, so that a small file needs no set-up.</summary>
internal sealed class VariableStorage
{
    public VariableEntry[] Entries = [];
    public int Count;
    public int GivenCount;
    public byte[] Texts = [];
    public int TextLength;
    public VariableRests Rests = new();
    public KeyIndex Names;
    public int IndexedCount;
    public Dictionary<int, VariableFault>? Faults;

    [ThreadStatic]
    private static VariableStorage? spare;

    /// <summary>The arrays that the texts have outgrown. A reader may still be looking at them.</summary>
    private readonly List<byte[]> outgrown = [];

    public static VariableStorage Rent(int capacity)
    {
        VariableStorage storage = spare ?? new();
        spare = null;
        storage.GivenCount = int.MaxValue;
        if (storage.Entries.Length < capacity)
            PooledArrays.Grow(ref storage.Entries, 0, capacity);

        return storage;
    }

    public Span<byte> Reserve(int count)
    {
        if (Texts.Length - TextLength < count)
        {
            if (Texts.Length > 0)
                outgrown.Add(Texts);

            Texts = PooledArrays.Grow<byte>(Texts.AsSpan(0, TextLength), count, rented: null, least: 1024);
        }

        return Texts.AsSpan(TextLength);
    }

    public void Return()
    {
        Count = TextLength = IndexedCount = 0;
        Faults = null;
        Names.Clear();
        Rests.Clear();
        PooledArrays.ReturnIfLarge(ref Entries);
        PooledArrays.ReturnIfLarge(ref Texts);
        foreach (byte[] array in outgrown)
            PooledArrays.Return(array);

        outgrown.Clear();
        spare = this;
    }
}
