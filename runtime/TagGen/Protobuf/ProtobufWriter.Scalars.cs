using System.Numerics;
using System.Runtime.CompilerServices;
using TagGen.CompilerServices;

namespace TagGen;

internal ref partial struct ProtobufWriter
{
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static void WriteBoolean(ref ProtobufWriter writer, bool value, Field field)
    {
        ProtoField plan = ProtoField.Of(field);
        if (value || !plan.OmitsZero)
            writer.Output.WriteFixed(plan.Tag, value ? (byte)1 : (byte)0);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static void WriteInteger<T>(ref ProtobufWriter writer, T value, Field field)
        where T : struct, IBinaryInteger<T> => writer.WriteInteger(long.CreateTruncating(value), ProtoField.Of(field));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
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
        ProtoField plan = ProtoField.Of(field);
        if (value.IsEmpty && plan.OmitsZero)
            return;

        // Most text is ASCII, whose length in bytes is known beforehand.
        Span<byte> target = Output.Reserve(ProtoTag.Room + value.Length);
        Unchecked.Write(target, 0, plan.Tag.Bytes);
        int content = Varint.Write(target, plan.Tag.Length, (uint)value.Length);
        if (AsciiText.TryNarrow(value, Unchecked.Tail(target, content)))
            Output.Length += content + value.Length;
        else
            WriteUnicode(value, plan);
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    public void WriteScalar<T, TScalar>(T value, Field field)
        where T : struct
        where TScalar : IScalar<T>
    {
        int start = Output.BeginDelimited(ProtoField.Of(field).Tag);
        if (typeof(T) == typeof(DateTime))
            WriteTime(SecondsAndNanos.OfTimestamp(DateTimeScalar.UtcTicks(Unsafe.BitCast<T, DateTime>(value))));
        else if (typeof(T) == typeof(DateTimeOffset))
            WriteTime(SecondsAndNanos.OfTimestamp(Unsafe.BitCast<T, DateTimeOffset>(value).UtcTicks));
        else if (typeof(T) == typeof(TimeSpan))
            WriteTime(SecondsAndNanos.OfDuration(Unsafe.BitCast<T, TimeSpan>(value).Ticks));
        else
            Output.WriteText<T, TScalar>(value);

        Output.EndDelimited(start);
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    private void WriteInteger(long value, ProtoField plan)
    {
        if (value == 0 && plan.OmitsZero)
            return;

        if (plan.Integer <= IntegerType.SInt64)
            Output.WriteVarint(plan.Tag, plan.Integer <= IntegerType.UInt64 ? (ulong)value : Varint.ZigZag(value));
        else if (plan.Wire == WireType.Fixed32)
            Output.WriteFixed(plan.Tag, (int)value);
        else
            Output.WriteFixed(plan.Tag, value);
    }

    private void WriteTime(SecondsAndNanos time)
    {
        if (time.Seconds != 0)
            Output.WriteVarint(new ProtoTag(ProtoField.First, WireType.Varint), (ulong)time.Seconds);
        if (time.Nanos != 0)
            Output.WriteVarint(new ProtoTag(ProtoField.Second, WireType.Varint), (ulong)time.Nanos);
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    private void WriteUnicode(scoped ReadOnlySpan<char> value, ProtoField plan)
    {
        int start = Output.BeginDelimited(plan.Tag);
        if (!Output.TryWrite(value))
            pass.ReportLoneSurrogate();

        Output.EndDelimited(start);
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
