using System.Diagnostics.CodeAnalysis;
using System.Runtime.CompilerServices;
using System.Text.Unicode;
using TagGen.CompilerServices;
using TagGen.Engine;

namespace TagGen.Formats.Binary;

internal enum ScanResult
{
    Done,
    Short,
    Invalid,
    TooDeep,
}

/// <summary>
/// Finds the end of a binary value from its type, without building it. It keeps its own stack, so that it can go on where
/// it stopped when more bytes have arrived.
/// </summary>
internal struct PackedScanner(Field root, ByteOrder order, int maxDepth)
{
    private Field? next = root;
    private OpenContainers open;

    /// <summary>How many bytes have been stepped over.</summary>
    public int Length { readonly get; private set; }

    /// <summary>Starts on another value.</summary>
    public void Restart(Field field)
    {
        next = field;
        Length = 0;
        open.Count = 0;
    }

    /// <param name="input">The bytes from the value's start on.</param>
    public ScanResult Scan(ReadOnlySpan<byte> input)
    {
        for (; next is not null; next = NextInContainers())
        {
            if (Step(input, next) is not ScanResult.Done and var failure)
                return failure;
        }

        return ScanResult.Done;
    }

    /// <summary>Steps over a scalar or into a container. It changes nothing unless all of that has arrived.</summary>
    private ScanResult Step(ReadOnlySpan<byte> input, Field field)
    {
        int at = Length;
        for (int flags = (PackedLayout.MayBeAbsent(field) ? 1 : 0) + (field.IsNullable ? 1 : 0); flags > 0; flags--)
        {
            if (at == input.Length)
                return ScanResult.Short;
            if (input[at++] is not 1 and var flag)
                return flag == 0 ? MoveTo(at) : ScanResult.Invalid;
        }

        if (field.Kind >= ValueKind.Dynamic)
            return ScanResult.Invalid;

        int width = PackedLayout.HeadWidth(field);
        if (input.Length - at < width)
            return ScanResult.Short;

        long count = width == PackedLayout.CountWidth ? (long)order.Load(input, at, PackedLayout.CountWidth) : 0;
        count = field.FixedLength ?? count;
        at += width;
        return field.Kind switch
        {
            ValueKind.Object => Enter(new Container(field, 0), at),
            ValueKind.Union when PackedLayout.CaseAt(field, (uint)count) is { } chosen => Enter(new Container(chosen, 0), at),
            ValueKind.Union => ScanResult.Invalid,
            ValueKind.List => Enter(new Container(field, count), at),
            ValueKind.Map => Enter(new Container(field, count * 2), at),
            not (ValueKind.String or ValueKind.Text or ValueKind.Bytes or ValueKind.BigInteger) => MoveTo(at),
            _ when count > input.Length - at => ScanResult.Short,
            ValueKind.String or ValueKind.Text when !Utf8.IsValid(input.Slice(at, (int)count)) => ScanResult.Invalid,
            _ => MoveTo(at + (int)count),
        };
    }

    private ScanResult Enter(Container container, int at)
    {
        if (open.Count >= maxDepth)
            return ScanResult.TooDeep;

        open.Push(container);
        return MoveTo(at);
    }

    private ScanResult MoveTo(int at)
    {
        Length = at;
        return ScanResult.Done;
    }

    private Field? NextInContainers()
    {
        for (; open.Count > 0; open.Count--)
        {
            if (open.Innermost.Next() is { } field)
                return field;
        }

        return null;
    }

    /// <summary>A stack that allocates only for a deep value.</summary>
    private struct OpenContainers
    {
        private const int Shallow = 8;

        public int Count;

        private InlineArray8<Container> shallow;
        private Container[]? deep;

        [UnscopedRef]
        public ref Container Innermost => ref Count <= Shallow ? ref shallow[Count - 1] : ref deep![Count - 1 - Shallow];

        public void Push(Container container)
        {
            if (++Count > Shallow + (deep?.Length ?? 0))
                Array.Resize(ref deep, Count * 2);

            Innermost = container;
        }
    }

    private struct Container(Field field, long valuesLeft)
    {
        private int slot;

        public Field? Next()
        {
            if (field.Kind == ValueKind.Object)
                return PositionalProfile.NextSlot(field.Layout, ref slot);
            if (valuesLeft-- == 0)
                return null;

            return field.Kind == ValueKind.Map && valuesLeft % 2 == 1 ? field.Key : field.Element;
        }
    }
}
