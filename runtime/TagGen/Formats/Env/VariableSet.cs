using System.Buffers;
using System.Runtime.CompilerServices;
using System.Text;
using System.Text.Unicode;
using TagGen.Engine;

namespace TagGen.Formats.Env;

/// <summary>
/// The variables of one reading, as UTF-8 in pooled memory. A text is a piece of the file or else stored, and lasts as long as
/// the set. Copies are the same set; dispose of one of them.
/// </summary>
internal readonly ref struct VariableSet
{
    /// <summary>The origin of a value that no variable gave.</summary>
    public const int NoOrigin = -1;

    private readonly ReadOnlySpan<byte> file;
    private readonly VariableStorage storage;

    /// <summary>What the entries came from, for their positions. Without that, an entry's name is its source.</summary>
    private readonly IReadOnlyList<Variable>? origins;

    private VariableSet(ReadOnlySpan<byte> file, bool isFile, IReadOnlyList<Variable>? origins, int capacity)
    {
        this.file = file;
        this.origins = origins;
        IsFile = isFile;
        storage = VariableStorage.Rent(capacity);
    }

    public bool IsFile { get; }

    /// <summary>Gives the value of a name that the set does not have, or null.</summary>
    public Func<string, string?>? Lookup { get; private init; }

    public int Count => storage.Count;

    /// <summary>Where the next stored text starts.</summary>
    public int StoredLength => storage.TextLength;

    /// <summary>What is left to be matched of the names. Each value that is being read has a stretch of them.</summary>
    public ref VariableRests Rests => ref storage.Rests;

    /// <summary>The reference lasts until the next entry is added.</summary>
    public ref VariableEntry this[int index] => ref storage.Entries[index];

    /// <summary>An empty set, to which a parser adds the variables of a file.</summary>
    public static VariableSet ForFile(ReadOnlySpan<byte> file, Func<string, string?>? lookup)
    {
        int likelyCount = Math.Min(file.Count((byte)'\n') + 1, file.Count((byte)'='));
        return new VariableSet(file, isFile: true, origins: null, likelyCount) { Lookup = lookup };
    }

    public static VariableSet Of(IReadOnlyList<Variable> variables)
    {
        var set = new VariableSet([], isFile: false, variables, variables.Count);
        foreach (Variable variable in variables)
        {
            int added = set.Add(variable.Name, variable.Value);
            set[added].Traits |= (variable.IsQuoted ? VariableTraits.Quoted : 0) | (variable.IsNull ? VariableTraits.NoValue : 0);
        }

        return set;
    }

    public static VariableSet Of(IEnumerable<KeyValuePair<string, string>> pairs)
    {
        var set = new VariableSet([], isFile: false, origins: null, capacity: 0);
        foreach ((string name, string? value) in pairs)
        {
            if (value is not null)
                set.Add(name, value);
        }

        return set;
    }

    public static TextRange Slice(TextRange text, int start, int length) =>
        new(text.Start >= 0 ? text.Start + start : ~(~text.Start + start), length);

    /// <summary>The start of a stored text is negative: the complement of its place among those.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public ReadOnlySpan<byte> TextOf(TextRange range) =>
        range.Start >= 0 ? file.Slice(range.Start, range.Length) : storage.Texts.AsSpan(~range.Start, range.Length);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public ReadOnlySpan<byte> NameOf(int variable) => TextOf(this[variable].Name);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public ReadOnlySpan<byte> ValueOf(int variable) => TextOf(this[variable].Value);

    public Position PositionOf(int variable)
    {
        int origin = this[variable].Origin;
        if (origin == NoOrigin || IsFile)
            return new Position(Math.Max(origin, 0));

        return origins?[origin].Position ?? new(0, Source: Encoding.UTF8.GetString(NameOf(origin)));
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public int Add(VariableEntry entry)
    {
        if (storage.Count == storage.Entries.Length)
            PooledArrays.Grow(ref storage.Entries, storage.Count, 64);

        storage.Entries[storage.Count] = entry;
        return storage.Count++;
    }

    /// <summary>Forgets the entries that a reader has added beyond this count.</summary>
    public void Truncate(int count) => storage.Count = count;

    public void Spoil(int variable, VariableFault fault)
    {
        this[variable].Traits |= VariableTraits.Faulty;
        (storage.Faults ??= [])[variable] = fault;
    }

    public VariableFault? FaultOf(int variable) => this[variable].Has(VariableTraits.Faulty) ? storage.Faults![variable] : null;

    /// <summary>Room at the end of the stored texts. <see cref="Advance"/> keeps what was written to it.</summary>
    public Span<byte> Reserve(int count) => storage.Reserve(count);

    public void Advance(int count) => storage.TextLength += count;

    public void Append(scoped ReadOnlySpan<byte> text)
    {
        text.CopyTo(Reserve(text.Length));
        Advance(text.Length);
    }

    /// <summary>False means that the text holds half of a surrogate pair, which is replaced.</summary>
    public bool TryAppend(scoped ReadOnlySpan<char> text)
    {
        Span<byte> target = Reserve(Encoding.UTF8.GetByteCount(text));
        bool isText = Utf8.FromUtf16(text, target, out _, out int length, replaceInvalidSequences: false) == OperationStatus.Done;
        Advance(isText ? length : Encoding.UTF8.GetBytes(text, target));
        return isText;
    }

    /// <summary>All that has been stored since <see cref="StoredLength"/> was <paramref name="start"/>.</summary>
    public TextRange StoredSince(int start) => new(~start, StoredLength - start);

    public TextRange Store(scoped ReadOnlySpan<byte> text)
    {
        Append(text);
        return StoredSince(StoredLength - text.Length);
    }

    /// <summary>Stores a text. Half of a surrogate pair is replaced.</summary>
    public TextRange Store(scoped ReadOnlySpan<char> text)
    {
        int start = StoredLength;
        TryAppend(text);
        return StoredSince(start);
    }

    /// <summary>The last variable with exactly this name, or -1. Those that a reader has added do not count.</summary>
    public int Find(scoped ReadOnlySpan<byte> name)
    {
        // Most sets are never searched, so the index catches up only here.
        for (; storage.IndexedCount < Math.Min(Count, storage.GivenCount); storage.IndexedCount++)
        {
            ReadOnlySpan<byte> next = NameOf(storage.IndexedCount);
            int hash = KeyIndex.Hash(0, next);
            if (Find(next, hash, out int probe) < 0)
                storage.Names.Add(hash, 0, storage.IndexedCount + 1);
            else
                storage.Names.ReplaceCandidate(probe, storage.IndexedCount + 1);
        }

        return Find(name, KeyIndex.Hash(0, name), out _);
    }

    /// <summary>Ends the variables that were given, and counts them. Any later ones are a reader's own.</summary>
    public int Close() => storage.GivenCount = Count;

    public void Dispose() => storage.Return();

    private int Find(scoped ReadOnlySpan<byte> name, int hash, out int probe)
    {
        probe = hash;
        while (storage.Names.NextCandidate(hash, 0, ref probe) is > 0 and int entry)
        {
            if (NameOf(entry - 1).SequenceEqual(name))
                return entry - 1;
        }

        return -1;
    }

    private int Add(string name, string value)
    {
        var entry = new VariableEntry { Origin = Count };
        int start = StoredLength;
        bool isText = TryAppend(name);
        entry.Name = StoredSince(start);
        start = StoredLength;
        isText &= TryAppend(value);
        entry.Value = StoredSince(start);
        int added = Add(entry);
        if (!isText)
            Spoil(added, VariableFault.NoText);

        return added;
    }
}
