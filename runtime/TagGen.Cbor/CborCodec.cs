using TagGen.Cbor;
using TagGen.Extensibility;

namespace TagGen;

/// <summary>CBOR, as in RFC 8949. An object is a map with names for keys, and a stream is one value after another.</summary>
public sealed record CborCodec() : FormatCodec("cbor", "CBOR", "application/cbor")
{
    /// <summary>The default options.</summary>
    public static CborCodec Default { get; } = new();

    /// <inheritdoc/>
    protected override FormatWriter CreateWriter() => new CborFormatWriter();

    /// <inheritdoc/>
    protected override FormatReader CreateReader() => new CborFormatReader(MaxDepth);
}
