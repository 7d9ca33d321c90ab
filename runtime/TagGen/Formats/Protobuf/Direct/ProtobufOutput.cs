using System.ComponentModel;
using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using TagGen.Engine;
using TagGen.Formats.Protobuf;

namespace TagGen.CompilerServices;

/// <summary>
/// What direct Protobuf code writes with. Each call takes a field number, which is a constant, and leaves out a null. With
/// <c>keepsZero</c>, the field has presence, so a zero is written too.
/// </summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public ref struct ProtobufOutput
{
    /// <summary>The only field, so that a writer can be seen as this type.</summary>
    internal ProtobufWriter Writer;

    /// <summary>Enters a message. When this fails, nothing more is to be done with it.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool Begin() => Writer.Pass.Enter();

    /// <summary>Leaves a message.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void End() => Writer.Pass.Leave();

    /// <summary>Writes a <c>bool</c>.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void WriteBoolean(int number, bool value, bool keepsZero = false) => WriteVarint(number, value ? 1 : 0, keepsZero);

    /// <summary>Writes an <c>int32</c>, <c>int64</c>, <c>uint32</c> or <c>uint64</c>.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void WriteVarint<T>(int number, T value, bool keepsZero = false)
        where T : struct, IBinaryInteger<T>
    {
        ulong bits = ulong.CreateTruncating(value);
        uint tag = TagOf(number, WireType.Varint);
        if (bits == 0 && !keepsZero)
            return;

        if ((tag | bits) < 0x80)
            Writer.Output.WriteFixed(default, (ushort)(tag | (bits << 8)));
        else
            WriteVarintRecord(tag, bits);
    }

    /// <summary>Writes a <c>sint32</c> or <c>sint64</c>.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void WriteZigZag(int number, long value, bool keepsZero = false) =>
        WriteVarint(number, Varint.ZigZag(value), keepsZero);

    /// <summary>Writes a float or an integer of four or eight bytes.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void WriteFixed<T>(int number, T value, bool keepsZero = false)
        where T : unmanaged
    {
        bool isWide = Unsafe.SizeOf<T>() == sizeof(long);
        ulong bits = isWide ? Unsafe.BitCast<T, ulong>(value) : Unsafe.BitCast<T, uint>(value);
        if (bits != 0 || keepsZero)
            WriteFixedRecord(TagOf(number, isWide ? WireType.Fixed64 : WireType.Fixed32), bits, Unsafe.SizeOf<T>());
    }

    /// <summary>Writes a <c>string</c>.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void WriteString(int number, string? value, bool keepsZero = false)
    {
        if (value is not null && (value.Length != 0 || keepsZero))
            WriteStringRecord(TagOf(number, WireType.Length), value);
    }

    /// <summary>Writes <c>bytes</c>.</summary>
    public void WriteBytes(int number, byte[]? value, bool keepsZero = false)
    {
        if (value is null || (value.Length == 0 && !keepsZero))
            return;

        WriteVarintRecord(TagOf(number, WireType.Length), (uint)value.Length);
        Writer.Output.Write(value);
    }

    /// <summary>Writes a message, a time, or a scalar that is written as text.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void WriteMessage<T>(int number, ProtobufCode<T> code, T? value)
    {
        if (value is null)
            return;

        int start = BeginRecord(TagOf(number, WireType.Length));
        code.Write(ref this, value);
        Writer.Output.EndDelimited(start);
    }

    /// <summary>Writes a record for each element.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void WriteList<T>(int number, ProtobufCode<T> code, List<T>? list)
    {
        if (list is not null)
            WriteElements(number, code, CollectionsMarshal.AsSpan(list));
    }

    /// <summary>Writes a record for each element.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void WriteList<T>(int number, ProtobufCode<T> code, T[]? array)
    {
        if (array is not null)
            WriteElements(number, code, array);
    }

    /// <summary>Writes any member on the generic path.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Write<T, TShape>(Field member, T value)
        where TShape : IShape<T>
    {
        if (member.Omit == 0 || (TShape.StateOf(value) & member.Omit) == 0)
            Values.Write<ProtobufWriter, T, TShape>(ref Writer, value, member);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    internal static ref ProtobufOutput Of(ref ProtobufWriter writer) => ref Unsafe.As<ProtobufWriter, ProtobufOutput>(ref writer);

    /// <summary>Writes the bytes of a string alone.</summary>
    internal void WriteText(string value)
    {
        if (AsciiText.TryNarrow(value, Writer.Output.Reserve(value.Length)))
            Writer.Output.Length += value.Length;
        else if (!Writer.Output.TryWrite(value))
            Writer.Pass.ReportLoneSurrogate();
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static uint TagOf(int number, WireType wire) => ((uint)number << 3) | (uint)wire;

    /// <summary>Writes a tag, leaves a byte for the length, and gives where the content starts.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private int BeginRecord(uint tag)
    {
        int length = Varint.Write(Writer.Output.Reserve(ProtoTag.Room), 0, tag);
        return Writer.Output.Length += length + 1;
    }

    /// <summary>Whether the tag takes one byte, and there is room for a record with that many bytes of its own.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private readonly bool IsUsual(uint tag, int count = 0) => tag < 0x80 && Writer.Output.HasRoom(ProtoTag.Room + count);

    [MethodImpl(MethodImplOptions.NoInlining)]
    private void WriteVarintRecord(uint tag, ulong value)
    {
        if (!IsUsual(tag))
        {
            WriteAnyVarintRecord(tag, value);
            return;
        }

        int at = Writer.Output.Length;
        Span<byte> target = Writer.Output.Buffer;
        Unchecked.Write(target, at, (byte)tag);
        Writer.Output.Length = Varint.Write(target, at + 1, value);
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    private void WriteAnyVarintRecord(uint tag, ulong value)
    {
        Span<byte> target = Writer.Output.Reserve(ProtoTag.Room);
        Writer.Output.Length += Varint.Write(target, Varint.Write(target, 0, tag), value);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void WriteFixedRecord(uint tag, ulong bits, int width)
    {
        if (!IsUsual(tag))
        {
            WriteAnyFixedRecord(tag, bits, width);
            return;
        }

        int at = Writer.Output.Length;
        Span<byte> target = Writer.Output.Buffer;
        Writer.Output.Length = at + 1 + width;
        Unchecked.Write(target, at, (byte)tag);
        Unchecked.Write(target, at + 1, bits);
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    private void WriteAnyFixedRecord(uint tag, ulong bits, int width)
    {
        Span<byte> target = Writer.Output.Reserve(ProtoTag.Room);
        int start = Varint.Write(target, 0, tag);
        Unchecked.Write(target, start, bits);
        Writer.Output.Length += start + width;
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    private void WriteStringRecord(uint tag, string value)
    {
        if (value.Length <= AsciiText.LongestShort && IsUsual(tag, value.Length))
        {
            int at = Writer.Output.Length;
            Span<byte> target = Unchecked.Tail(Writer.Output.Buffer, at);
            Unchecked.Write(target, 0, (ushort)(tag | ((uint)value.Length << 8)));
            if (AsciiText.TryNarrowShort(value, Unchecked.Tail(target, 2)))
            {
                Writer.Output.Length = at + 2 + value.Length;
                return;
            }
        }

        WriteOtherStringRecord(tag, value);
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    private void WriteOtherStringRecord(uint tag, string value)
    {
        // Most text is short enough for its length to take one byte.
        if (value.Length < 0x80)
        {
            Span<byte> target = Writer.Output.Reserve(ProtoTag.Room + Utf8Text.Room(value.Length));
            int start = Varint.Write(target, 0, tag) + 1;
            int length = Utf8Text.Copy(value, Unchecked.Tail(target, start));
            if ((uint)length < 0x80)
            {
                Unchecked.Write(target, start - 1, (byte)length);
                Writer.Output.Length += start + length;
                return;
            }
        }

        Writer.WriteAnyString(value, new ProtoTag((int)(tag >> 3), WireType.Length));
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    private void WriteElements<T>(int number, ProtobufCode<T> code, scoped ReadOnlySpan<T> elements)
    {
        if (!Begin())
            return;

        for (int i = 0; i < elements.Length && !Writer.Pass.IsStopped; i++)
        {
            T element = elements[i];
            if (element is null)
                Writer.Pass.Report(TagErrorKind.Type, ProtobufWriter.NullElement);

            WriteMessage(number, code, element);
        }

        End();
    }
}
