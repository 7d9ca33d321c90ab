using System.Buffers;
using System.Buffers.Text;
using TagGen.CompilerServices;
using TagGen.Tags;

namespace TagGen.Engine;

/// <summary>Bytes as a string: base64, base64url or hexadecimal.</summary>
internal static class BytesText
{
    private const int StackLength = 256;

    public static void Write<TWriter>(ref TWriter writer, scoped ReadOnlySpan<byte> value, Field field)
        where TWriter : IFormatWriter<TWriter>, allows ref struct
    {
        var text = new Scratch<char>(stackalloc char[StackLength]);
        Span<char> target = text.Reserve(int.CreateSaturating((value.Length * 2L) + 4));
        bool fits = field.Format switch
        {
            ValueFormat.Hex => Convert.TryToHexStringLower(value, target, out text.Count),
            ValueFormat.Base64Url or ValueFormat.Base64UrlPadded => Base64Url.TryEncodeToChars(value, target, out text.Count),
            _ => Convert.TryToBase64Chars(value, target, out text.Count),
        };
        while (fits && field.Format == ValueFormat.Base64UrlPadded && text.Count % 4 != 0)
            text.Add('=');

        if (fits)
            writer.WriteString(text.Items, field);
        else
            writer.Pass.Stop(TagErrorKind.Limit, "the bytes are too many to be written as text");

        text.Dispose();
    }

    public static byte[] Read<TReader>(ref TReader reader, byte[]? existing, Field field)
        where TReader : IFormatReader<TReader>, allows ref struct
    {
        Position position = ReadSteps.Here(ref reader);
        if (reader.Peek(field) == ValueKind.Null && reader.TryReadNull(field))
            return [];
        if (!reader.TryReadText(field, out ReadOnlySpan<byte> text))
            return [];

        var bytes = new Scratch<byte>(stackalloc byte[StackLength]);
        Span<byte> target = bytes.Reserve(text.Length);
        OperationStatus status = field.Format switch
        {
            ValueFormat.Hex => Convert.FromHexString(text, target, out _, out bytes.Count),
            ValueFormat.Base64Url or ValueFormat.Base64UrlPadded =>
                Base64Url.DecodeFromUtf8(text, target, out _, out bytes.Count),
            _ => Base64.DecodeFromUtf8(text, target, out _, out bytes.Count),
        };
        if (status != OperationStatus.Done)
            reader.Pass.ReportUnfit(field, position);

        byte[] result = ToArray(bytes.Items, existing);
        bytes.Dispose();
        return result;
    }

    /// <summary>Gives <paramref name="existing"/> if it holds the same bytes.</summary>
    public static byte[] ToArray(ReadOnlySpan<byte> bytes, byte[]? existing) =>
        existing is not null && bytes.SequenceEqual(existing) ? existing : bytes.ToArray();
}
