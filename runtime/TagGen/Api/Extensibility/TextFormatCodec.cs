using TagGen.CompilerServices;
using TagGen.Engine;
using TagGen.Engine.Outside;

namespace TagGen.Extensibility;

/// <summary>
/// The base of your own text format. Its reader and writer see only UTF-8, whatever the encoding, and errors get a line and a
/// column. Enums are written by name, and a dictionary's keys as text.
/// </summary>
public abstract record TextFormatCodec : TextCodec, IOutsideCodec
{
    /// <inheritdoc cref="FormatCodec(string, string, string)"/>
    protected TextFormatCodec(string tagKey, string name, string mediaType = "text/plain") =>
        Profile = OutsideProfile.Of(tagKey, name, mediaType, isText: true);

    internal sealed override FormatProfile Profile { get; }

    FormatWriter IOutsideCodec.CreateWriter() => CreateWriter();

    FormatReader IOutsideCodec.CreateReader() => CreateReader();

    internal sealed override void Write<T, TShape>(ref Output output, scoped ref Pass pass, T value, Field root) =>
        OutsideCalls.Of(this).Write<T, TShape>(ref output, ref pass, value, root);

    internal sealed override T Read<T, TShape>(ReadOnlySpan<byte> input, scoped ref Pass pass, T? existing, Field root)
        where T : default => OutsideCalls.Of(this).Read<T, TShape>(input, ref pass, existing, root);

    internal sealed override ItemSplitter CreateSplitter(Field item) => new OutsideSplitter(CreateReader(), isText: true);

    /// <inheritdoc cref="FormatCodec.CreateWriter"/>
    protected abstract FormatWriter CreateWriter();

    /// <inheritdoc cref="FormatCodec.CreateReader"/>
    protected abstract FormatReader CreateReader();
}
