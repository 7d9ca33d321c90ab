using System.Diagnostics.CodeAnalysis;
using System.Numerics;
using System.Runtime.CompilerServices;
using TagGen.CompilerServices;
using TagGen.Engine;

namespace TagGen.Formats.Binary;

/// <summary>
/// Writes the binary format. A nullable place has one presence byte, however many of its wrappers may be null.
/// </summary>
internal ref struct PackedWriter(Output output, Pass pass, ByteOrder order) : IFormatWriter<PackedWriter>
{
    public Output Output = output;

    private readonly ByteOrder order = order;
    private Pass pass = pass;

    /// <summary>Whether the current place has its presence byte, which is then the last one written.</summary>
    private bool isMarked;

    public static bool TakesSlots => true;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static bool HasSlots(ref PackedWriter writer, Layout layout, ulong slots) => RegularSlots.Are(layout, slots);

    [UnscopedRef]
    public ref Pass Pass => ref pass;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static void BeginSlot(ref PackedWriter writer, Field member) => writer.isMarked = false;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static void WriteBoolean(ref PackedWriter writer, bool value, Field field) =>
        writer.Output.Write((byte)(value ? 1 : 0));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static void WriteInteger<T>(ref PackedWriter writer, T value, Field field)
        where T : struct, IBinaryInteger<T> => writer.WriteBits(ulong.CreateTruncating(value), Unsafe.SizeOf<T>());

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static void WriteFloat<T>(ref PackedWriter writer, T value, Field field)
        where T : struct, IBinaryFloatingPointIeee754<T>
    {
        ulong bits = typeof(T) == typeof(double) ? Unsafe.BitCast<T, ulong>(value)
            : typeof(T) == typeof(float) ? Unsafe.BitCast<T, uint>(value)
            : Unsafe.BitCast<T, ushort>(value);
        writer.WriteBits(bits, Unsafe.SizeOf<T>());
    }

    public static int WriteNumbers<T>(ref PackedWriter writer, scoped ReadOnlySpan<T> items, Field list)
    {
        if (!writer.order.KeepsMemoryOf(list.Element) || items.Length > Array.MaxLength / Unsafe.SizeOf<T>())
            return 0;

        writer.Output.Write(Unchecked.AsBytes(items));
        return items.Length;
    }

    public static void WriteBytes(ref PackedWriter writer, scoped ReadOnlySpan<byte> value, Field field)
    {
        writer.BeginList(value.Length, field);
        writer.Output.Write(value);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static void WritePresent(ref PackedWriter writer, Field field)
    {
        if (!writer.isMarked)
            writer.Output.Write(1);

        writer.isMarked = true;
    }

    /// <summary>An absent member is a zero byte, and a redacted one is zeros throughout.</summary>
    public static void OmitMember(ref PackedWriter writer, Field member) => writer.WriteZeros(member);

    public static WriteFrame BeginCase(ref PackedWriter writer, Field union, Field chosen) =>
        writer.WriteCount(PackedLayout.IndexOf(chosen));

    public void WriteNull(Field field)
    {
        if (isMarked)
            Output.Patch(Output.Length - 1, 0);
        else if (field.IsNullable)
            Output.Write(0);
        else if (field.Kind is ValueKind.List or ValueKind.Map or ValueKind.Bytes)
            BeginList(0, field);
        else
            pass.Report(TagErrorKind.Type, "is null, which Binary can carry only where the type is nullable");
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    public void WriteScalar<T, TScalar>(T value, Field field)
        where T : struct
        where TScalar : IScalar<T>
    {
        if (typeof(T) == typeof(BigInteger))
        {
            WriteBigInteger(Unsafe.BitCast<T, BigInteger>(value));
            return;
        }

        int width = PackedLayout.WidthOf(TScalar.Kind);
        PackedScalars.Store(value, Output.Reserve(width), order);
        Output.Length += width;
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    public void WriteString(scoped ReadOnlySpan<char> value, Field field)
    {
        if (value.Length <= AsciiText.LongestShort && Output.HasRoom(PackedLayout.CountWidth + value.Length))
        {
            Span<byte> target = Unchecked.Tail(Output.Buffer, Output.Length);
            if (field.Kind != ValueKind.Char && AsciiText.TryNarrowShort(value, Unchecked.Tail(target, PackedLayout.CountWidth)))
            {
                order.Store(target, 0, PackedLayout.CountWidth, (uint)value.Length);
                Output.Length += PackedLayout.CountWidth + value.Length;
                return;
            }
        }

        WriteOtherText(value, field);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public WriteFrame BeginObject(Field field)
    {
        if (PackedLayout.HasFiller(field.Layout))
            Output.Write(0);

        return default;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool BeginMember(Field member)
    {
        isMarked = false;
        if (member.IsOptional)
            WriteHasValue();

        return true;
    }

    public readonly void EndObject(WriteFrame frame, Field field)
    {
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public WriteFrame BeginList(int count, Field field)
    {
        if (field.FixedLength is null)
            return WriteCount(count);

        pass.CheckLength(field, count);
        return default;
    }

    public void BeginElement(int index, Field element) => isMarked = false;

    public readonly void EndList(WriteFrame frame, Field field)
    {
    }

    public WriteFrame BeginMap(int count, Field field) => WriteCount(count);

    public void BeginKey(int index, Field map) => isMarked = false;

    public void BeginValue(Field map) => isMarked = false;

    public readonly void EndMap(WriteFrame frame, Field field)
    {
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void WriteBits(ulong bits, int width)
    {
        order.Store(Output.Reserve(width), 0, width, bits);
        Output.Length += width;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private WriteFrame WriteCount(int count)
    {
        WriteBits((uint)count, PackedLayout.CountWidth);
        return default;
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    private void WriteHasValue() => Output.Write(1);

    [MethodImpl(MethodImplOptions.NoInlining)]
    private void WriteOtherText(scoped ReadOnlySpan<char> value, Field field)
    {
        bool isText;
        if (field.Kind == ValueKind.Char)
        {
            isText = !char.IsSurrogate(value[0]);
            WriteBits(value[0], sizeof(char));
        }
        else
        {
            WriteCount(0);
            int start = Output.Length;
            isText = Output.TryWrite(value);
            order.Store(Output.Written, start - PackedLayout.CountWidth, PackedLayout.CountWidth, (uint)(Output.Length - start));
        }

        if (!isText)
            pass.ReportLoneSurrogate();
    }

    private void WriteBigInteger(BigInteger value)
    {
        int length = value.GetByteCount();
        if (length > PackedLayout.LongestBigInteger)
            pass.Stop(TagErrorKind.Limit, PackedLayout.BigIntegerTooLong);

        WriteCount(length);
        value.TryWriteBytes(Output.Reserve(length), out _, isUnsigned: false, order.IsBigEndian);
        Output.Length += length;
    }

    private void WriteZeros(Field field)
    {
        bool isFlagged = field.IsNullable || field.IsOptional;
        int width = isFlagged ? 1 : PackedLayout.HeadWidth(field);
        Output.Reserve(width)[..width].Clear();
        Output.Length += width;
        for (int left = isFlagged ? 0 : field.FixedLength ?? 0; left > 0 && !pass.IsStopped; left--)
            WriteZeroElement(field);
        if (isFlagged || field.Kind is not (ValueKind.Object or ValueKind.Union) || !pass.Enter())
            return;

        Layout layout = field.Kind == ValueKind.Union && field.Layout.Fields is [var first, ..] ? first.Layout : field.Layout;
        for (int slot = 0; !pass.IsStopped && PositionalProfile.NextSlot(layout, ref slot) is { } member;)
            WriteZeros(member);

        pass.Leave();
    }

    private void WriteZeroElement(Field array)
    {
        if (array.Kind == ValueKind.Bytes)
            Output.Write(0);
        else
            WriteZeros(array.Element);
    }
}
