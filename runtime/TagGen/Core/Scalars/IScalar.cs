using System.ComponentModel;

namespace TagGen.CompilerServices;

/// <summary>The one text form of a built-in value type, in UTF-8 and free of culture.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public interface IScalar<T>
    where T : struct
{
    internal static abstract ValueKind Kind { get; }

    /// <summary>The room that <see cref="Format"/> needs. It may touch more of it than the text takes.</summary>
    internal static virtual int Room(T value) => ScalarText.Room;

    /// <summary>Writes the text, which is ASCII, and gives its length.</summary>
    internal static abstract int Format(T value, Span<byte> target);

    /// <summary>Reads the whole of <paramref name="text"/>. A value that does not fit is refused.</summary>
    internal static abstract bool TryParse(ReadOnlySpan<byte> text, out T value);

    /// <summary>Writes as the field's <c>format:</c> says, if that is about this type.</summary>
    internal static virtual bool TryWriteFormatted<TWriter>(ref TWriter writer, T value, Field field)
        where TWriter : IFormatWriter<TWriter>, allows ref struct => false;

    /// <summary>Reads as the field's <c>format:</c> says, if that is about this type.</summary>
    internal static virtual bool TryReadFormatted<TReader>(ref TReader reader, Field field, out T value)
        where TReader : IFormatReader<TReader>, allows ref struct
    {
        value = default;
        return false;
    }
}

internal static class ScalarText
{
    /// <summary>Enough for every scalar but a <see cref="System.Numerics.BigInteger"/>.</summary>
    public const int Room = 64;

    public static void WriteText<T, TScalar>(this ref Output output, T value)
        where T : struct
        where TScalar : IScalar<T>
    {
        int length = TScalar.Format(value, output.Reserve(TScalar.Room(value)));
        output.Length += length;
    }

    /// <summary>Writes a scalar's text as a string.</summary>
    public static void WriteAsString<TWriter, T, TScalar>(ref TWriter writer, T value, Field field)
        where TWriter : IFormatWriter<TWriter>, allows ref struct
        where T : struct
        where TScalar : IScalar<T>
    {
        var text = new Output(stackalloc byte[Room], int.MaxValue);
        text.WriteText<T, TScalar>(value);
        Utf8Text.Write(ref writer, text.Written, field);
        text.Dispose();
    }
}
