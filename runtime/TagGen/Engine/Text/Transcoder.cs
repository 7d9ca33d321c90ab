using System.Buffers;
using System.Text;
using System.Text.Unicode;

namespace TagGen.Engine;

/// <summary>Turns input in another encoding into UTF-8, piece by piece.</summary>
internal sealed class Transcoder
{
    /// <summary>Stands in for bytes that are not text. It is no character, so no real text holds it.</summary>
    private const string Invalid = "\uFFFF";

    private readonly Decoder decoder;

    public Transcoder(Encoding encoding)
    {
        var marking = (Encoding)encoding.Clone();
        marking.DecoderFallback = new DecoderReplacementFallback(Invalid);
        Encoding = encoding;
        decoder = marking.GetDecoder();
    }

    public Encoding Encoding { get; }

    public static TagErrors Refusal(Encoding encoding, Position position) =>
        new(position.Error(TagErrorKind.Syntax, $"the text is not valid {encoding.WebName}; check the Encoding option"));

    /// <summary>Appends as much as is valid. False means that something invalid follows it.</summary>
    public bool TryAppend(ReadOnlySpan<byte> input, bool isFinal, InputBuffer target)
    {
        Span<char> characters = stackalloc char[1024];
        for (bool isDone = false; !isDone;)
        {
            decoder.Convert(input, characters, isFinal, out int used, out int count, out isDone);
            input = input[used..];
            isDone |= input.IsEmpty && count == 0;
            int invalid = characters[..count].IndexOf(Invalid[0]);
            ReadOnlySpan<char> valid = characters[..(invalid < 0 ? count : invalid)];
            OperationStatus status =
                Utf8.FromUtf16(valid, target.Free(count * 3).Span, out _, out int written, replaceInvalidSequences: false);
            target.Advance(written);
            if (invalid >= 0 || status != OperationStatus.Done)
                return false;
        }

        return true;
    }
}
