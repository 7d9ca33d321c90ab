using System.Text;
using TagGen.CompilerServices;

namespace TagGen;

/// <summary>A JSON value that is kept as bytes, to be decoded later or passed on. Its default is <c>null</c>.</summary>
public readonly struct RawJson : IEquatable<RawJson>, IHasShape
{
    /// <summary>Holds UTF-8 JSON without copying it. It is checked when it is written or decoded.</summary>
    public RawJson(ReadOnlyMemory<byte> utf8) => Bytes = utf8;

    /// <summary>Holds JSON text. It is checked when it is written or decoded.</summary>
    /// <exception cref="ArgumentException">The text holds half of a surrogate pair.</exception>
    public RawJson(string json) => Bytes = new UTF8Encoding(false, throwOnInvalidBytes: true).GetBytes(json);

    /// <summary>The JSON in UTF-8; empty for the default.</summary>
    public ReadOnlyMemory<byte> Bytes { get; }

    ShapeBox IHasShape.Shape => ShapeBox.Of<RawJson, JsonShape>();

    internal ReadOnlySpan<byte> OrNull => Bytes.IsEmpty ? "null"u8 : Bytes.Span;

    /// <summary>Whether the bytes are the same.</summary>
    public static bool operator ==(RawJson left, RawJson right) => left.Equals(right);

    /// <summary>Whether the bytes differ.</summary>
    public static bool operator !=(RawJson left, RawJson right) => !left.Equals(right);

    /// <summary>Decodes the value, by default with <see cref="JsonCodec.Default"/>.</summary>
    public T Decode<T>(JsonCodec? codec = null)
        where T : ITagged<T> => (codec ?? JsonCodec.Default).Decode<T>(OrNull);

    /// <inheritdoc/>
    public bool Equals(RawJson other) => OrNull.SequenceEqual(other.OrNull);

    /// <inheritdoc/>
    public override bool Equals(object? obj) => obj is RawJson other && Equals(other);

    /// <inheritdoc/>
    public override int GetHashCode()
    {
        var hash = default(HashCode);
        hash.AddBytes(OrNull);
        return hash.ToHashCode();
    }

    /// <summary>The JSON text.</summary>
    public override string ToString() => Encoding.UTF8.GetString(OrNull);
}
