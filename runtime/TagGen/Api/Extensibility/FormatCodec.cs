using TagGen.CompilerServices;
using TagGen.Engine;
using TagGen.Engine.Outside;

namespace TagGen.Extensibility;

/// <summary>
/// The base of your own binary format, in which the input tells the kind of each value. Enums are written as numbers, and a
/// dictionary's keys in their own type. Options are properties of the derived record.
/// </summary>
public abstract record FormatCodec : Codec, IOutsideCodec
{
    /// <summary>Names the format.</summary>
    /// <param name="tagKey">Its key in a <see cref="StructTagAttribute"/>, such as <c>cbor</c>.</param>
    /// <param name="name">Its name in messages, such as <c>CBOR</c>.</param>
    /// <param name="mediaType">Its name in HTTP, such as <c>application/cbor</c>.</param>
    protected FormatCodec(string tagKey, string name, string mediaType = "application/octet-stream") =>
        Profile = OutsideProfile.Of(tagKey, name, mediaType, isText: false);

    internal sealed override FormatProfile Profile { get; }

    FormatWriter IOutsideCodec.CreateWriter() => CreateWriter();

    FormatReader IOutsideCodec.CreateReader() => CreateReader();

    internal sealed override void Write<T, TShape>(ref Output output, scoped ref Pass pass, T value, Field root) =>
        OutsideCalls.Of(this).Write<T, TShape>(ref output, ref pass, value, root);

    internal sealed override T Read<T, TShape>(ReadOnlySpan<byte> input, scoped ref Pass pass, T? existing, Field root)
        where T : default => OutsideCalls.Of(this).Read<T, TShape>(input, ref pass, existing, root);

    internal sealed override ItemSplitter CreateSplitter(Field item) => new OutsideSplitter(CreateReader(), isText: false);

    /// <summary>Creates a writer with this codec's options. It is used for many documents, by one thread at a time.</summary>
    protected abstract FormatWriter CreateWriter();

    /// <summary>Creates a reader with this codec's options. It is used for many documents, by one thread at a time.</summary>
    protected abstract FormatReader CreateReader();
}
