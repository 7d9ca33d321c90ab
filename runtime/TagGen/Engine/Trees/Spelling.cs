using System.Buffers;
using System.Globalization;
using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using System.Text;
using TagGen.CompilerServices;

namespace TagGen.Engine;

/// <summary>The spellings of scalars that the formats of settings files share, in all their versions.</summary>
internal static class Spelling
{
    public const string ColonNeedsSpace = "a colon needs a space after it to end a key";

    /// <summary>The control characters, and those that some readers take for a line break or a byte-order mark.</summary>
    public static readonly string Unprintable = ControlCharacters() + "\u2028\u2029\uFEFF\uFFFE\uFFFF";

    private static readonly SearchValues<char> Escaped = SearchValues.Create(Unprintable + "\"\\");

    /// <summary>Writes a string in double quotes. False means that it holds half of a surrogate pair.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static bool TryWriteQuoted(ref Output output, scoped ReadOnlySpan<char> text)
    {
        Span<byte> target = output.Reserve(text.Length + 2);
        if (!CharacterRules.TryCopy<Quotable>(text, target[1..]))
            return TryWriteEscaped(ref output, text);

        target[0] = target[text.Length + 1] = (byte)'"';
        output.Length += text.Length + 2;
        return true;
    }

    /// <summary>Writes text as it is, if it is all printable ASCII that <typeparamref name="TRule"/> lets pass.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static bool TryWriteBare<TRule>(ref Output output, scoped ReadOnlySpan<char> text)
        where TRule : ICharacterRule
    {
        bool isBare = CharacterRules.TryCopy<TRule>(text, output.Reserve(text.Length));
        output.Length += isBare ? text.Length : 0;
        return isBare;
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

    /// <summary>Gives the number written at <paramref name="start"/> a point, so that it reads as a float.</summary>
    public static void EnsurePoint(ref Output output, int start)
    {
        int mark = output.Written[start..].IndexOfAny((byte)'.', (byte)'e');
        if (mark < 0)
            output.Write(".0"u8);
        else if (output.Written[start + mark] == 'e')
            ".0"u8.CopyTo(output.Resize(start + mark, 0, 2));
    }

    /// <summary>Whether text starts like <c>port:587</c>, and not like a URL or a time of day.</summary>
    public static bool LacksSpaceAfterColon(ReadOnlySpan<byte> text) =>
        text.IndexOfAny(": \"'#"u8) is > 0 and int colon && !char.IsAsciiDigit((char)text[0])
        && text[colon..] is [(byte)':', > (byte)' ', ..] and not [_, (byte)'/', (byte)'/', ..];

    /// <summary>Reads an escape that gives a character's code, from its letter on: <c>x</c>, <c>u</c> or <c>U</c>.</summary>
    public static bool TryReadCodeEscape(ReadOnlySpan<byte> text, out Rune character, out int length)
    {
        character = default;
        length = text switch
        {
            [(byte)'x', ..] => "xFF".Length,
            [(byte)'u', ..] => "uFFFF".Length,
            [(byte)'U', ..] => "U0010FFFF".Length,
            _ => 0,
        };
        if (length == 0 || length > text.Length)
            return false;

        uint code = 0;
        foreach (byte digit in text[1..length])
        {
            if (ValueOfDigit(digit) >= 16)
                return false;

            code = (code * 16) + (uint)ValueOfDigit(digit);
        }

        return Rune.TryCreate(code, out character);
    }

    /// <summary>The narrowest of the kinds that a dynamic integer can have.</summary>
    public static ValueKind KindOfInteger(ReadOnlySpan<byte> text)
    {
        if (IntegerScalar<long>.TryParse(text, out _))
            return ValueKind.Int64;

        return IntegerScalar<ulong>.TryParse(text, out _) ? ValueKind.UInt64 : ValueKind.BigInteger;
    }

    /// <summary>The value of a hexadecimal digit; for any other byte, more than that of any digit.</summary>
    public static int ValueOfDigit(byte digit) => (char)digit switch
    {
        >= '0' and <= '9' => digit - '0',
        >= 'a' and <= 'f' => digit - 'a' + 10,
        >= 'A' and <= 'F' => digit - 'A' + 10,
        _ => int.MaxValue,
    };

    [MethodImpl(MethodImplOptions.NoInlining)]
    private static bool TryWriteEscaped(ref Output output, scoped ReadOnlySpan<char> text)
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

    private readonly struct Quotable : ICharacterRule
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public static Vector128<byte> Refused(Vector128<byte> bytes) => bytes.Is('"') | bytes.Is('\\');
    }
}
