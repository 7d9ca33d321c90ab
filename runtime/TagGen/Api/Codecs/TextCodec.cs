using System.Text;
using TagGen.CompilerServices;
using TagGen.Engine;

namespace TagGen;

/// <summary>A text format. It reads UTF-8, and UTF-16 or UTF-32 with a byte-order mark, without any option.</summary>
public abstract record TextCodec : Codec
{
    private const string LoneSurrogate = "the string holds half of a surrogate pair";

    private protected TextCodec()
    {
    }

    /// <summary>The encoding of bytes that are written, and of those read without a byte-order mark. By default, UTF-8.</summary>
    public Encoding? Encoding { get => OtherEncoding; init => OtherEncoding = value; }

    /// <summary>The spaces or tabs that indent one level, in the formats that indent.</summary>
    public string? Indent
    {
        get;
        init
        {
            field = OnlyBlanks(value);
            IndentWidth = value.AsSpan().Contains('\t') ? -1 : value.AsSpan().Length;
        }
    }

    /// <summary>How many spaces <see cref="Indent"/> has, or -1 if it has tabs.</summary>
    internal int IndentWidth { get; private init; }

    /// <summary>Whether <paramref name="head"/> is enough of a stream for <see cref="DeclaredEncoding"/> to decide.</summary>
    internal virtual bool IsWholeHead(ReadOnlySpan<byte> head) => true;

    /// <summary>The encoding that a document without a byte-order mark names for itself.</summary>
    internal virtual Encoding? DeclaredEncoding(ReadOnlySpan<byte> head) => null;

    /// <summary>The encoding of an input, or null for UTF-8. Its text starts after <paramref name="markLength"/> bytes.</summary>
    internal Encoding? EncodingOf(ReadOnlySpan<byte> head, out int markLength)
    {
        Encoding? marked = Encodings.FromMark(head, out markLength);
        Encoding? encoding = markLength > 0 ? marked : Encoding ?? DeclaredEncoding(head);
        return encoding is UTF8Encoding ? null : encoding;
    }

    internal TagErrors ReadEncoded<T>(ShapeBox<T> shape, ReadOnlySpan<byte> input, ref T value, Reuse reuse)
    {
        if (EncodingOf(input, out int markLength) is not { } encoding)
        {
            return DecodePasses.Run(
                this, shape, input[markLength..], ref value, new(reuse) { Start = Position.Start with { Offset = markLength } });
        }

        using var text = new InputBuffer();
        return new Transcoder(encoding).TryAppend(input[markLength..], isFinal: true, text)
            ? DecodePasses.Run(this, shape, text.Held, ref value, new(reuse) { Start = Position.Start })
            : Transcoder.Refusal(encoding, Position.Start.After(text.Held));
    }

    internal TagErrors ReadString<T>(ShapeBox<T> shape, ReadOnlySpan<char> input, ref T value, Reuse reuse)
    {
        if (input.Length > MaxBytes)
            return TooLong().Errors;

        var text = new Output([], int.MaxValue);
        TagErrors errors;
        if (!text.TryWrite(input is ['\uFEFF', ..] ? input[1..] : input))
            errors = new(Position.Start.After(text.Written).Error(TagErrorKind.Syntax, LoneSurrogate));
        else if (text.Length > MaxBytes)
            errors = TooLong().Errors;
        else if (DirectReaderOf(shape, reuse) is { } direct)
            errors = DecodePasses.RunDirect(this, shape, direct, text.Written, ref value);
        else
            errors = DecodePasses.Run(this, shape, text.Written, ref value, new(reuse) { Start = Position.Start });

        text.Dispose();
        return errors;
    }

    private static string? OnlyBlanks(string? value) => value.AsSpan().ContainsAnyExcept(' ', '\t')
        ? throw new ArgumentException("An indent holds only spaces and tabs.", nameof(value))
        : value;
}
