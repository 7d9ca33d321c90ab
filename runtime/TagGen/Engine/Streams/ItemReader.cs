using System.Diagnostics.CodeAnalysis;
using TagGen.CompilerServices;

namespace TagGen.Engine;

/// <summary>Turns bytes into items. It does no I/O itself, so blocking and asynchronous callers share it.</summary>
internal sealed class ItemReader<T>(Codec codec, ShapeBox<T> shape) : IDisposable
{
    private readonly ItemSplitter splitter = codec.CreateSplitter(shape.Info.Root(codec.Profile));
    private readonly InputBuffer raw = new();

    /// <summary>What the splitter sees: <see cref="raw"/> itself, or its UTF-8. Null until the encoding is known.</summary>
    private InputBuffer? content;

    private Transcoder? transcoder;
    private bool isInvalidAhead;
    private Position position = codec is TextCodec ? Position.Start : default;

    /// <summary>
    /// How much of the content is done with, but not yet counted in <see cref="position"/>. Lines are counted in bulk.
    /// </summary>
    private int passed;

    public bool IsAtEnd { get; private set; }

    public Memory<byte> Free() => raw.Free();

    /// <inheritdoc cref="InputBuffer.Add"/>
    public void Add(int count)
    {
        raw.Add(count);
        content ??= ChooseContent();
        if (transcoder is null)
            return;

        isInvalidAhead = !transcoder.TryAppend(raw.Held, raw.IsFinal, content!);
        content!.IsFinal = raw.IsFinal && !isInvalidAhead;
        raw.Consume(raw.Held.Length);
    }

    /// <summary>False means that more bytes are needed, unless the stream is at its end.</summary>
    public bool TryRead([MaybeNullWhen(false)] out T item)
    {
        bool isRead, isSkipped;
        do
            isRead = TryReadNext(out item, out isSkipped);
        while (isSkipped);

        return isRead;
    }

    private bool TryReadNext([MaybeNullWhen(false)] out T item, out bool isSkipped)
    {
        item = default;
        isSkipped = false;
        Split split = Split.Wait;
        while (content is not null && (split = splitter.Next(content.Held[passed..], content.IsFinal)).Kind == SplitKind.Skip)
            passed += split.Length;

        // An item with errors is read again below, once its place is known.
        if (split.Kind == SplitKind.Item && split.Length <= codec.MaxBytes && Read(split.Length, out item).Count == 0)
            return true;

        CatchUp();
        if (split.Kind == SplitKind.Fail)
            throw new TagException(new(position.After(content!.Held[..split.Length]).Error(split.ErrorKind, split.Error!)));
        if ((split.Kind == SplitKind.Item ? split.Length : (content ?? raw).Held.Length) > codec.MaxBytes)
            throw codec.TooLong(position);
        if (split.Kind == SplitKind.Wait && isInvalidAhead)
            throw new TagException(Transcoder.Refusal(transcoder!.Encoding, position.After(content!.Held)));

        IsAtEnd = split.Kind == SplitKind.End;
        if (split.Kind != SplitKind.Item)
            return false;

        TagErrors errors = Read(split.Length, out item);
        isSkipped = errors.Count > 0 && splitter.TrySkipBadItem(errors);
        if (isSkipped)
            passed += split.Length;
        else
            errors.ThrowIfAny();

        return !isSkipped;
    }

    public void Dispose()
    {
        raw.Dispose();
        content?.Dispose();
    }

    private InputBuffer? ChooseContent()
    {
        if (codec is not TextCodec text)
            return raw;
        if (!raw.IsFinal && (Encodings.MayBecomeMark(raw.Held) || !text.IsWholeHead(raw.Held)))
            return null;

        transcoder = text.EncodingOf(raw.Held, out int markLength) is { } encoding ? new Transcoder(encoding) : null;
        raw.Consume(markLength);
        position = position with { Offset = transcoder is null ? markLength : 0 };
        return transcoder is null ? raw : new InputBuffer();
    }

    private TagErrors Read(int length, out T item)
    {
        item = default!;
        var request = new DecodeRequest(Reuse.None) { Start = position, Splitter = splitter };
        TagErrors errors = DecodePasses.Run(codec, shape, content!.Held.Slice(passed, length), ref item, request);
        passed += errors.Count == 0 ? length : 0;
        return errors;
    }

    private void CatchUp()
    {
        if (passed == 0)
            return;

        position = position.After(content!.Held[..passed]);
        content.Consume(passed);
        passed = 0;
    }
}
