using System.Diagnostics.CodeAnalysis;
using System.Runtime.CompilerServices;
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
        item = default;
        while (content is not null)
        {
            Split split = splitter.Next(content.Held[passed..], content.IsFinal);
            if (split.Kind == SplitKind.Skip)
                passed += split.Length;
            else if (split.Kind != SplitKind.Item || split.Length > codec.MaxBytes)
                return Pause(split);
            else if (Read(split.Length, out item).Count == 0 || TryReadAgain(split.Length, out item))
                return true;
        }

        return Pause(Split.Wait);
    }

    /// <summary>Reads an item with errors again, now that its place is known. False means that it is skipped.</summary>
    [MethodImpl(MethodImplOptions.NoInlining)]
    private bool TryReadAgain(int length, out T item)
    {
        CatchUp();
        TagErrors errors = Read(length, out item);
        if (errors.Count == 0)
            return true;
        if (!splitter.TrySkipBadItem(errors))
            throw new TagException(errors);

        passed += length;
        return false;
    }

    /// <summary>Deals with an answer that gives no item to read: it throws, or else gives false.</summary>
    [MethodImpl(MethodImplOptions.NoInlining)]
    private bool Pause(Split split)
    {
        CatchUp();
        if (split.Kind == SplitKind.Fail)
            throw new TagException(new(position.After(content!.Held[..split.Length]).Error(split.ErrorKind, split.Error!)));
        if (split.Kind == SplitKind.Item || (content ?? raw).Held.Length > codec.MaxBytes)
            throw codec.TooLong(position);
        if (split.Kind == SplitKind.Wait && isInvalidAhead)
            throw new TagException(Transcoder.Refusal(transcoder!.Encoding, position.After(content!.Held)));

        IsAtEnd = split.Kind == SplitKind.End;
        return false;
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
