using System.Diagnostics.CodeAnalysis;
using System.Numerics;
using System.Runtime.CompilerServices;
using TagGen.CompilerServices;
using TagGen.Engine;

namespace TagGen.Formats.Json;

/// <summary>
/// Writes compact JSON. Every member and element starts with a comma, and closing a container turns the first comma into
/// the opening bracket, so the writer has no state to keep.
/// </summary>
internal ref struct JsonWriter(Output output, Pass pass) : IFormatWriter<JsonWriter>
{
    public const string NotFinite = "is NaN or infinite, which JSON cannot carry without format:nonfinite";

    public Output Output = output;

    /// <summary>Whether the first tagged type is one whose direct code has handed it over, so that it must not go back.</summary>
    public bool DeclinesDirect;

    private Pass pass = pass;

    /// <summary>Direct code does nearly all the writing, but a native program carries this path for each type too.</summary>
    public static bool FavorsSize => !RuntimeFeature.IsDynamicCodeSupported;

    [UnscopedRef]
    public ref Pass Pass => ref pass;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static void WriteBoolean(ref JsonWriter writer, bool value, Field field)
    {
        const ulong True = 0x65757274, False = 0x65736C6166;
        Unchecked.Write(writer.Output.Reserve(sizeof(ulong)), 0, value ? True : False);
        writer.Output.Length += value ? 4 : 5;
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    public static void WriteInteger<T>(ref JsonWriter writer, T value, Field field)
        where T : struct, IBinaryInteger<T>
    {
        int length = IntegerScalar<T>.Format(value, writer.Output.Reserve(ScalarText.Room));
        writer.Output.Length += length;
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    public static void WriteFloat<T>(ref JsonWriter writer, T value, Field field)
        where T : struct, IBinaryFloatingPointIeee754<T>
    {
        if (!T.IsFinite(value))
        {
            writer.pass.Report(TagErrorKind.Type, NotFinite);
            return;
        }

        int length = FloatText.Write(value, writer.Output.Reserve(ScalarText.Room));
        writer.Output.Length += length;
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    public void WriteNull(Field field) => Output.Write("null"u8);

    [MethodImpl(MethodImplOptions.NoInlining)]
    public void WriteScalar<T, TScalar>(T value, Field field)
        where T : struct
        where TScalar : IScalar<T>
    {
        if (TScalar.Kind <= ValueKind.Decimal)
        {
            Output.WriteText<T, TScalar>(value);
            return;
        }

        Span<byte> target = Output.Reserve(ScalarText.Room + 2);
        int length = TScalar.Format(value, target[1..]);
        target[0] = target[length + 1] = (byte)'"';
        Output.Length += length + 2;
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    public void WriteString(scoped ReadOnlySpan<char> value, Field field)
    {
        if (!JsonEscaping.TryWrite(ref Output, value))
            pass.ReportLoneSurrogate();
    }

    public readonly WriteFrame BeginObject(Field field) => new(Output.Length);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool BeginMember(Field member)
    {
        Output.Write((byte)',', member.EncodedName);
        return true;
    }

    public void EndObject(WriteFrame frame, Field field) => Output.Enclose(frame.Start, (byte)'{', (byte)'}');

    public readonly WriteFrame BeginList(int count, Field field) => new(Output.Length);

    public void BeginElement(int index, Field element) => Output.Write((byte)',');

    public void EndList(WriteFrame frame, Field field) => Output.Enclose(frame.Start, (byte)'[', (byte)']');

    public readonly WriteFrame BeginMap(int count, Field field) => new(Output.Length);

    public void BeginKey(int index, Field map) => Output.Write((byte)',');

    public void BeginValue(Field map) => Output.Write((byte)':');

    public void EndMap(WriteFrame frame, Field field) => Output.Enclose(frame.Start, (byte)'{', (byte)'}');
}
