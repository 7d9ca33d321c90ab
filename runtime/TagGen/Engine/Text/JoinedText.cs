using System.Text;
using TagGen.CompilerServices;

namespace TagGen.Engine;

/// <summary>
/// A list or a dictionary in one cell or variable: <c>a,b</c> or <c>key:a,other:b</c>. A part that would not read back as
/// it is stands in <see cref="DoubledQuotes"/>, and a null is a part without any text.
/// </summary>
internal static class JoinedText
{
    public const byte Comma = (byte)',';
    public const byte Colon = (byte)':';

    public const string NoColon = "must be pairs such as key:value, with commas between them";
    public const string LoneNull = "holds one null alone, so it would read back as an empty list";

    /// <summary>Whether the elements of a list or dictionary are such that each fits one part.</summary>
    public static bool CanJoin(Field collection) => collection.Element.Kind is { IsScalar: true } or ValueKind.Dynamic;

    /// <summary>
    /// Takes the part at <paramref name="position"/>, and moves past the separator after it. After the last part, the
    /// position is beyond the text. Only a key ends at a colon, so a value may hold more of them.
    /// </summary>
    public static ReadOnlySpan<byte> Next(ReadOnlySpan<byte> text, scoped ref int position, bool isKey, out bool isQuoted)
    {
        ReadOnlySpan<byte> part = NextRaw(text, ref position, [Comma], isKey ? [Colon] : [], out isQuoted);
        if (!isQuoted || !part.Contains(DoubledQuotes.Quote))
            return part;

        byte[] plain = new byte[part.Length];
        return plain.AsSpan(0, DoubledQuotes.Undouble(part, plain));
    }

    /// <summary>Like <see cref="Next"/> with any separators. It leaves the quotes within a part doubled.</summary>
    public static ReadOnlySpan<byte> NextRaw(
        ReadOnlySpan<byte> text, scoped ref int position, scoped ReadOnlySpan<byte> separator, scoped ReadOnlySpan<byte> afterKey,
        out bool isQuoted)
    {
        ReadOnlySpan<byte> rest = text[position..].TrimStart(" \t\r\n"u8);
        int closing = rest is [DoubledQuotes.Quote, ..] ? DoubledQuotes.FindClosing(rest, 1, out _) : -1;
        int end = closing + 1 + LengthOfPart(rest[(closing + 1)..], separator, afterKey, out int separatorLength);
        isQuoted = closing > 0 && rest[(closing + 1)..end].TrimEnd(" \t\r\n"u8).IsEmpty;
        position = text.Length - rest.Length + end + separatorLength;
        return isQuoted ? rest[1..closing] : rest[..end].TrimEnd(" \t\r\n"u8);
    }

    /// <summary>Whether the part that was taken last ended at a colon.</summary>
    public static bool IsAfterKey(ReadOnlySpan<byte> text, int position) =>
        position <= text.Length && text[position - 1] == Colon;

    /// <summary>Quotes the part that was written from <paramref name="start"/> on, if it needs that.</summary>
    public static void EndPart(ref Output output, int start, bool isKey) =>
        EndPart(ref output, start, [Comma], isKey ? [Colon] : []);

    /// <summary>The same with any separators.</summary>
    public static void EndPart(
        ref Output output, int start, scoped ReadOnlySpan<byte> separator, scoped ReadOnlySpan<byte> afterKey)
    {
        // Any byte of a separator counts, since a longer one could be completed by the one that follows the part.
        ReadOnlySpan<byte> part = output.Written[start..];
        if (part is [] or [DoubledQuotes.Quote, ..] || part[Ascii.Trim(part)].Length < part.Length
            || part.ContainsAny(separator) || part.ContainsAny(afterKey))
        {
            DoubledQuotes.Wrap(ref output, start);
        }
    }

    /// <summary>How far it is to the first separator, whatever the quotes.</summary>
    public static int LengthOfPart(
        ReadOnlySpan<byte> text, ReadOnlySpan<byte> separator, ReadOnlySpan<byte> afterKey, out int separatorLength)
    {
        int end = text.IndexOf(separator) is >= 0 and int found ? found : text.Length;
        int keyEnd = afterKey.IsEmpty ? -1 : text[..end].IndexOf(afterKey);
        separatorLength = keyEnd < 0 ? separator.Length : afterKey.Length;
        return keyEnd < 0 ? end : keyEnd;
    }
}
