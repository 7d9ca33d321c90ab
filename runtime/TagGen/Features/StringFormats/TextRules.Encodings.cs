using System.Buffers;
using System.Text;
using System.Text.Json;
using System.Text.Unicode;
using TagGen.Features.StringFormats;

namespace TagGen.CompilerServices;

public static partial class TextRules
{
    private const int MaxJsonDepth = 10_000;

    /// <summary>Padded Base32 of RFC 4648, in upper case.</summary>
    public static bool IsBase32(ReadOnlySpan<char> text)
    {
        ReadOnlySpan<char> digits = text.TrimEnd('=');
        return text.Length % 8 == 0 && (text.Length - digits.Length) is 0 or 1 or 3 or 4 or 6
            && Alphabets.Base32.Set.Spells(digits);
    }

    /// <summary>Padded Base64 of RFC 4648.</summary>
    public static bool IsBase64(ReadOnlySpan<char> text) => IsPaddedBase64(text, Alphabets.Base64.Set);

    /// <summary>Padded Base64 in the URL alphabet.</summary>
    public static bool IsBase64url(ReadOnlySpan<char> text) => IsPaddedBase64(text, Alphabets.Base64Url.Set);

    /// <summary>Base64 in the URL alphabet, without padding.</summary>
    public static bool IsBase64rawurl(ReadOnlySpan<char> text) => text.Length % 4 != 1 && Alphabets.Base64Url.Set.Spells(text);

    /// <summary>Three dotted parts in the Base64 URL alphabet, of which the signature may be empty.</summary>
    public static bool IsJwt(ReadOnlySpan<char> text) =>
        text.Cut('.', out ReadOnlySpan<char> header, out text)
        && text.Cut('.', out ReadOnlySpan<char> payload, out ReadOnlySpan<char> signature)
        && Alphabets.Base64Url.Set.Spells(header)
        && Alphabets.Base64Url.Set.Spells(payload)
        && !signature.ContainsAnyExcept(Alphabets.Base64Url.Set);

    /// <summary>Text that has an HTML tag within one line.</summary>
    public static bool IsHtml(ReadOnlySpan<char> text)
    {
        bool inTag = false;
        for (int i = 0; i < text.Length; i++)
        {
            switch (text[i])
            {
                case '>' when inTag:
                    return true;
                case '\n':
                    inTag = false;
                    break;
                case '<':
                    ReadOnlySpan<char> name = text[(i + 1)..];
                    name.SkipPrefix("/");
                    inTag |= !name.IsEmpty && char.IsAsciiLetter(name[0]);
                    break;
            }
        }

        return false;
    }

    /// <summary>Text that has a numeric character reference, or the entity lt, gt, quot or amp.</summary>
    public static bool IsHtmlEncoded(ReadOnlySpan<char> text)
    {
        while (text.Cut('&', out _, out text))
        {
            if (text.StartsWith("lt") || text.StartsWith("gt") || text.StartsWith("quot") || text.StartsWith("amp"))
                return true;
            if ((text.SkipPrefix("#x") || text.SkipPrefix("#")) && text.Length >= 2 && Alphabets.Hex.Set.Spells(text[..2]))
                return true;
        }

        return false;
    }

    /// <summary>One JSON value of RFC 8259, nested at most 10,000 deep.</summary>
    public static bool IsJson(ReadOnlySpan<char> text)
    {
        // The upper bound keeps the count of UTF-8 bytes from overflowing.
        if (text.IsEmpty || text.Length > Array.MaxLength / 3)
            return false;

        byte[] buffer = ArrayPool<byte>.Shared.Rent(Encoding.UTF8.GetByteCount(text));
        OperationStatus status = Utf8.FromUtf16(text, buffer, out _, out int length, replaceInvalidSequences: false);
        bool isJson = status == OperationStatus.Done && IsUtf8Json(buffer.AsSpan(0, length));

        // The member may be a secret, and the pool is shared with the whole process.
        buffer.AsSpan(0, length).Clear();
        ArrayPool<byte>.Shared.Return(buffer);
        return isJson;
    }

    private static bool IsUtf8Json(ReadOnlySpan<byte> json)
    {
        var reader = new Utf8JsonReader(json, new JsonReaderOptions { MaxDepth = MaxJsonDepth });
        try
        {
            return reader.Read() && reader.TrySkip() && !reader.Read();
        }
        catch (JsonException)
        {
            return false;
        }
    }

    private static bool IsPaddedBase64(ReadOnlySpan<char> text, SearchValues<char> alphabet)
    {
        ReadOnlySpan<char> digits = text.TrimEnd('=');
        return text.Length % 4 == 0 && text.Length - digits.Length <= 2 && alphabet.Spells(digits);
    }
}
