using System.Numerics;
using System.Runtime.CompilerServices;
using TagGen.CompilerServices;
using TagGen.Engine;

namespace TagGen.Formats.Protobuf;

internal ref partial struct ProtobufWriter
{
    [MethodImpl(MethodImplOptions.NoInlining)]
    public static void WriteBoolean(ref ProtobufWriter writer, bool value, Field field)
    {
        ProtoField plan = ProtoField.Of(field);
        if (value || !plan.OmitsZero)
            writer.Output.WriteFixed(plan.Tag, value ? (byte)1 : (byte)0);
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    public static void WriteInteger<T>(ref ProtobufWriter writer, T value, Field field)
        where T : struct, IBinaryInteger<T>
    {
        ProtoField plan = ProtoField.Of(field);
        long number = long.CreateTruncating(value);
        if (number == 0 && plan.OmitsZero)
            return;

        if (plan.Integer <= IntegerType.UInt64)
            writer.Output.WriteVarint(plan.Tag, (ulong)number);
        else
            writer.Output.WriteInteger(plan.Tag, number, plan.Integer);
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    public static void WriteFloat<T>(ref ProtobufWriter writer, T value, Field field)
        where T : struct, IBinaryFloatingPointIeee754<T>
    {
        ProtoField plan = ProtoField.Of(field);
        if (T.IsZero(value) && !T.IsNegative(value) && plan.OmitsZero)
            return;

        if (typeof(T) == typeof(double))
            writer.Output.WriteFixed(plan.Tag, double.CreateTruncating(value));
        else
            writer.Output.WriteFixed(plan.Tag, float.CreateTruncating(value));
    }

    public static int WriteNumbers<T>(ref ProtobufWriter writer, scoped ReadOnlySpan<T> items, Field list) =>
        ProtoField.Of(list).IsPacked ? PackedNumbers.Write(ref writer.Output, items, list.Element) : 0;

    public static void WriteBytes(ref ProtobufWriter writer, scoped ReadOnlySpan<byte> value, Field field)
    {
        ProtoField plan = ProtoField.Of(field);
        if (plan.HoldsUnknowns)
            writer.CheckUnknowns(value);
        else if (!value.IsEmpty || !plan.OmitsZero)
            writer.Output.WriteVarint(plan.Tag, (uint)value.Length);

        writer.Output.Write(value);
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    public void WriteString(scoped ReadOnlySpan<char> value, Field field)
    {
        // Most text is short and ASCII, so its tag and its length take one byte each.
        int tag = ProtoField.FirstTagByte(field);
        if ((tag | value.Length) < 0x80 && !value.IsEmpty)
        {
            Span<byte> target = Output.Reserve(2 + value.Length);
            Unchecked.Write(target, 0, (ushort)(tag | (value.Length << 8)));
            if (AsciiText.TryNarrow(value, Unchecked.Tail(target, 2)))
            {
                Output.Length += 2 + value.Length;
                return;
            }
        }

        ProtoField plan = ProtoField.Of(field);
        if (!value.IsEmpty || !plan.OmitsZero)
            WriteAnyString(value, plan.Tag);
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    public void WriteScalar<T, TScalar>(T value, Field field)
        where T : struct
        where TScalar : IScalar<T>
    {
        Span<byte> target = Output.Reserve(ProtoTag.Room + TScalar.Room(value));
        int start = ProtoField.Of(field).Tag.WriteTo(target) + 1;
        Span<byte> content = Unchecked.Tail(target, start);
        int length = ProtoField.IsTime(TScalar.Kind) ? SecondsAndNanos.Of(value).Write(content) : TScalar.Format(value, content);
        Unchecked.Write(target, start - 1, (byte)length);
        Output.Length += start + length;
        if (typeof(T) == typeof(BigInteger))
            Output.EndDelimited(Output.Length - length);
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    public void WriteAnyString(scoped ReadOnlySpan<char> value, ProtoTag tag)
    {
        // The text has at least a byte for each character, so its length seldom needs more room than theirs.
        int room = Varint.LengthOf((uint)value.Length), start = Output.BeginDelimited(tag, room);
        if (!Output.TryWrite(value))
            pass.ReportLoneSurrogate();

        Output.EndDelimited(start, room);
    }

    /// <summary>Anyone can set the member, and bytes that are no records would spoil the whole message.</summary>
    private void CheckUnknowns(scoped ReadOnlySpan<byte> bytes)
    {
        WireFault fault = WireFault.None;
        for (int position = 0; position < bytes.Length && fault == WireFault.None;)
            fault = Records.Skip(bytes, ref position, pass.DepthLeft, out _);

        if (fault != WireFault.None)
            pass.Report(fault.Kind, $"does not hold Protobuf fields: {fault.Sentence}");
    }
}
