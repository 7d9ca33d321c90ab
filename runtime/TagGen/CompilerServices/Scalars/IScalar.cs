using System.ComponentModel;
using TagGen.Engine;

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
