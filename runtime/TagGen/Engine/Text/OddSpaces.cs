using System.Buffers;
using System.Text;

namespace TagGen.Engine;

/// <summary>The characters that look like a space or like nothing, and that come with pasted text or an input method.</summary>
internal static class OddSpaces
{
    public const string All =
        "\u00A0\u2000\u2001\u2002\u2003\u2004\u2005\u2006\u2007\u2008\u2009\u200A\u200B\u202F\u205F\u3000";

    /// <summary>How a message names the first character of the text, or null if it is none of them.</summary>
    public static string? NameOfFirst(ReadOnlySpan<byte> text)
    {
        if (Rune.DecodeFromUtf8(text, out Rune first, out _) != OperationStatus.Done || !first.IsBmp
            || !All.Contains((char)first.Value, StringComparison.Ordinal))
        {
            return null;
        }

        string name = first.Value switch
        {
            0xA0 or 0x202F => "a no-break space",
            0x200B => "a zero-width space",
            0x3000 => "an ideographic space",
            _ => "a typographic space",
        };
        return $"{name} (U+{first.Value:X4})";
    }
}
