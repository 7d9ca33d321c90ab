using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace TagGen.Engine;

// The texts of scalars. Most are pieces of the input, and the others are stored, each behind a header.
internal readonly ref partial struct Tree
{
    private static int HeaderLength => Unsafe.SizeOf<Header>();

    /// <summary>A scalar's text, without quotes and escapes.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public ReadOnlySpan<byte> TextOf(int scalar) => TextOf(in this[scalar]);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public ReadOnlySpan<byte> TextOf(scoped in Node scalar) =>
        scalar.Has(NodeTraits.Stored) ? StoredText(scalar.StoredAt) : Source.Slice(scalar.Offset + scalar.Lead, scalar.Length);

    /// <summary>The text of a number that <see cref="CompilerServices.IScalar{T}"/> is to parse.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public ReadOnlySpan<byte> ValueOf(scoped in Node scalar) =>
        scalar.Has(NodeTraits.Respelled) ? CommonSpelling(scalar.StoredAt) : TextOf(scalar);

    /// <summary>Room for a text, which <see cref="CreateStored"/> then takes. Growing keeps its first bytes.</summary>
    public Span<byte> Reserve(int count, int kept = 0)
    {
        int start = storage.TextLength + HeaderLength;
        if (storage.Texts.Length - start < count)
        {
            int used = kept == 0 ? storage.TextLength : start + kept;
            PooledArrays.Grow(ref storage.Texts, used, start - used + count);
        }

        return storage.Texts.AsSpan(start);
    }

    /// <summary>Creates a scalar from the text that was written to <see cref="Reserve"/>.</summary>
    public int CreateStored(ValueKind kind, int offset, int length, NodeTraits traits = NodeTraits.None) => length == 0
        ? Create(kind, traits, 0, offset, 0)
        : Create(kind, traits | NodeTraits.Stored, 0, offset, Keep(new Header(length, 0)));

    /// <summary>Creates a scalar from a text that is not among the stored ones.</summary>
    [MethodImpl(MethodImplOptions.NoInlining)]
    public int CreateWithText(ValueKind kind, int offset, scoped ReadOnlySpan<byte> text, NodeTraits traits = NodeTraits.None)
    {
        text.CopyTo(Reserve(text.Length));
        return CreateStored(kind, offset, text.Length, traits);
    }

    /// <summary>Gives a number its common spelling, which is not among the stored texts.</summary>
    public void Respell(int number, scoped ReadOnlySpan<byte> spelling)
    {
        spelling.CopyTo(BeginRespelling(number, spelling.Length));
        EndRespelling(number, spelling.Length);
    }

    /// <summary>Gives a number the spelling without the underscores that group its digits.</summary>
    public void RespellUngrouped(int number)
    {
        Span<byte> target = BeginRespelling(number, TextOf(number).Length);
        int length = 0;
        foreach (byte next in TextOf(number))
        {
            if (next != '_')
                target[length++] = next;
        }

        EndRespelling(number, length);
    }

    private Span<byte> BeginRespelling(int number, int room)
    {
        int length = TextOf(number).Length;
        Span<byte> target = Reserve(length + room);
        TextOf(number).CopyTo(target);
        return target[length..];
    }

    private void EndRespelling(int number, int length)
    {
        this[number].StoredAt = Keep(new Header(TextOf(number).Length, length));
        this[number].Traits |= NodeTraits.Stored | NodeTraits.Respelled;
    }

    private int Keep(Header header)
    {
        int start = storage.TextLength;
        MemoryMarshal.Write(storage.Texts.AsSpan(start), header);
        storage.TextLength = start + HeaderLength + header.TextLength + header.CommonLength;
        return start;
    }

    private Header HeaderAt(int start) => MemoryMarshal.Read<Header>(storage.Texts.AsSpan(start));

    [MethodImpl(MethodImplOptions.NoInlining)]
    private ReadOnlySpan<byte> StoredText(int start) => storage.Texts.AsSpan(start + HeaderLength, HeaderAt(start).TextLength);

    [MethodImpl(MethodImplOptions.NoInlining)]
    private ReadOnlySpan<byte> CommonSpelling(int start)
    {
        Header header = HeaderAt(start);
        return storage.Texts.AsSpan(start + HeaderLength + header.TextLength, header.CommonLength);
    }

    private readonly record struct Header(int TextLength, int CommonLength);
}
