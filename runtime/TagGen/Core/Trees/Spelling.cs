using System.Buffers;
using System.Globalization;
using TagGen.CompilerServices;

namespace TagGen;

/// <summary>The spellings of scalars that YAML 1.1, YAML 1.2 and TOML 1.0 all read alike.</summary>
internal static class Spelling
{
    /// <summary>The control characters, and those that some readers take for a line break or a byte-order mark.</summary>
    public static readonly string Unprintable = ControlCharacters() + "\u2028\u2029\uFEFF\uFFFE\uFFFF";

    private static readonly SearchValues<char> Escaped = SearchValues.Create(Unprintable + "\"\\");

    /// <summary>Writes a string in double quotes. False means that it holds half of a surrogate pair.</summary>
    public static bool TryWriteQuoted(ref Output output, scoped ReadOnlySpan<char> text)
    {
        output.Write((byte)'"');
        for (int next; (next = text.IndexOfAny(Escaped)) >= 0; text = text[(next + 1)..])
        {
            if (!output.TryWrite(text[..next]))
                return false;

            WriteEscape(ref output, text[next]);
        }

        bool isText = output.TryWrite(text);
        output.Write((byte)'"');
        return isText;
    }

    /// <summary>Writes a scalar's text in double quotes.</summary>
    public static void WriteQuoted<T, TScalar>(ref Output output, T value)
        where T : struct
        where TScalar : IScalar<T>
    {
        output.Write((byte)'"');
        output.WriteText<T, TScalar>(value);
        output.Write((byte)'"');
    }

    /// <summary>Gives the number that was written from <paramref name="start"/> on a point, so that it reads as a float.</summary>
    public static void EnsurePoint(ref Output output, int start)
    {
        int mark = output.Written[start..].IndexOfAny((byte)'.', (byte)'e');
        if (mark < 0)
            output.Write(".0"u8);
        else if (output.Written[start + mark] == 'e')
            ".0"u8.CopyTo(output.Resize(start + mark, 0, 2));
    }

    private static void WriteEscape(ref Output output, char character)
    {
        Span<byte> target = output.Reserve(6);
        int letter = "\"\\\b\t\n\f\r".IndexOf(character, StringComparison.Ordinal);
        target[0] = (byte)'\\';
        target[1] = letter < 0 ? (byte)'u' : "\"\\btnfr"u8[letter];
        if (letter < 0)
            ((int)character).TryFormat(target[2..], out _, "X4", CultureInfo.InvariantCulture);

        output.Length += letter < 0 ? 6 : 2;
    }

    private static string ControlCharacters()
    {
        string all = "";
        for (char next = '\0'; next < '\u00A0'; next++)
            all += char.IsControl(next) ? next : "";

        return all;
    }
}
