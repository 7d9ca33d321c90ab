using System.Buffers;
using System.Diagnostics.CodeAnalysis;
using System.Numerics;
using System.Runtime.CompilerServices;
using System.Text;
using TagGen.CompilerServices;
using TagGen.Extensibility;

namespace TagGen.Engine.Outside;

/// <summary>
/// Forwards to an outside writer, whose methods are not generic and so are safe under Native AOT. After an error a value may
/// be absent, so nothing more is forwarded: the writer never sees a sequence that is malformed.
/// </summary>
internal ref struct OutsideWriter(FormatWriter format, Pass pass, int maxBytes) : IFormatWriter<OutsideWriter>
{
    private readonly FormatWriter format = format;
    private Pass pass = pass;

    [UnscopedRef]
    public ref Pass Pass => ref pass;

    private readonly FormatWriter? Format => pass.IsFaulty ? null : format;

    public static void WriteBoolean(ref OutsideWriter writer, bool value, Field field)
    {
        writer.Format?.WriteBoolean(value);
        writer.TakeRefusal();
    }

    public static void WriteInteger<T>(ref OutsideWriter writer, T value, Field field)
        where T : struct, IBinaryInteger<T>
    {
        if (typeof(T) == typeof(ulong) && ulong.CreateTruncating(value) > long.MaxValue)
        {
            writer.WriteScalar<T, IntegerScalar<T>>(value, field);
            return;
        }

        writer.Format?.WriteInteger(long.CreateTruncating(value));
        writer.TakeRefusal();
    }

    public static void WriteFloat<T>(ref OutsideWriter writer, T value, Field field)
        where T : struct, IBinaryFloatingPointIeee754<T>
    {
        if (typeof(T) == typeof(double))
            writer.Format?.WriteDouble(double.CreateTruncating(value));
        else
            writer.Format?.WriteSingle(float.CreateTruncating(value));

        writer.TakeRefusal();
    }

    public static void WriteBytes(ref OutsideWriter writer, scoped ReadOnlySpan<byte> value, Field field)
    {
        writer.Format?.WriteBytes(value);
        writer.TakeRefusal();
    }

    public void WriteNull(Field field)
    {
        Format?.WriteNull();
        TakeRefusal();
    }

    public void WriteScalar<T, TScalar>(T value, Field field)
        where T : struct
        where TScalar : IScalar<T>
    {
        var bytes = new Output(stackalloc byte[ScalarText.Room * 2], int.MaxValue);
        bytes.WriteText<T, TScalar>(value);
        Span<char> text = bytes.Length <= ScalarText.Room ? stackalloc char[ScalarText.Room] : new char[bytes.Length];
        text = text[..Encoding.ASCII.GetChars(bytes.Written, text)];
        if (TScalar.Kind.IsInteger && IntegerScalar<long>.TryParse(bytes.Written, out long narrow))
            Format?.WriteInteger(narrow);
        else if (TScalar.Kind.IsNumber)
            Format?.WriteNumber(text);
        else if (HasOffset(value))
            Format?.WriteTime(text);
        else
            WriteString(text, field);

        bytes.Dispose();
        TakeRefusal();
    }

    public void WriteString(scoped ReadOnlySpan<char> value, Field field)
    {
        if (HasLoneSurrogate(value))
            pass.ReportLoneSurrogate();
        else if (field.IsKey)
            Format?.WriteKey(value);
        else
            Format?.WriteString(value);

        TakeRefusal();
    }

    public WriteFrame BeginObject(Field field)
    {
        Format?.BeginMap(null);
        TakeRefusal();
        return default;
    }

    public bool BeginMember(Field member)
    {
        Format?.WriteMember(new FormatMember(member));
        TakeRefusal();
        return true;
    }

    public void EndObject(WriteFrame frame, Field field) => EndMap(frame, field);

    public WriteFrame BeginList(int count, Field field)
    {
        Format?.BeginList(count);
        TakeRefusal();
        return default;
    }

    public void BeginElement(int index, Field element) => CheckLength();

    public void EndList(WriteFrame frame, Field field)
    {
        Format?.EndList();
        TakeRefusal();
    }

    public WriteFrame BeginMap(int count, Field field)
    {
        Format?.BeginMap(count);
        TakeRefusal();
        return default;
    }

    public void BeginKey(int index, Field map) => CheckLength();

    public readonly void BeginValue(Field map)
    {
    }

    public void EndMap(WriteFrame frame, Field field)
    {
        Format?.EndMap();
        TakeRefusal();
        CheckLength();
    }

    private static bool HasOffset<T>(T value)
        where T : struct => typeof(T) == typeof(DateTimeOffset)
        || (typeof(T) == typeof(DateTime) && Unsafe.BitCast<T, DateTime>(value).Kind != DateTimeKind.Unspecified);

    private static bool HasLoneSurrogate(ReadOnlySpan<char> text)
    {
        if (Ascii.IsValid(text))
            return false;

        for (int length; !text.IsEmpty; text = text[length..])
        {
            if (Rune.DecodeFromUtf16(text, out _, out length) != OperationStatus.Done)
                return true;
        }

        return false;
    }

    private void TakeRefusal()
    {
        if (format.Refusal is not { } predicate)
            return;

        format.Refusal = null;
        pass.Report(TagErrorKind.Type, predicate);
    }

    private void CheckLength()
    {
        if (format.Length > maxBytes)
            pass.Stop(TagErrorKind.Limit, $"the output is longer than MaxBytes ({maxBytes})");
    }
}
