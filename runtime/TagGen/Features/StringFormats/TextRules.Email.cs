using System.Buffers;
using System.Runtime.CompilerServices;
using TagGen.Features.StringFormats;

namespace TagGen.CompilerServices;

public static partial class TextRules
{
    /// <summary>A bare address of RFC 5322 and RFC 6532 whose domain has a dot and ends in a letter.</summary>
    public static bool IsEmail(ReadOnlySpan<char> text)
    {
        if (text.IsEmpty)
            return false;

        bool isQuoted = text[0] == '"';
        int at = isQuoted ? EmailSyntax.MeasureQuoted(text) : EmailSyntax.Measure(text, EmailSyntax.LocalPart);
        if (at <= 0 || at == text.Length || text[at] != '@' || text[0] == '.' || text[at - 1] == '.')
            return false;
        return EmailSyntax.IsDomain(text[(at + 1)..]) && (isQuoted ? text[at..] : text).IndexOf("..") < 0;
    }

    private static class EmailSyntax
    {
        public static readonly SearchValues<char> LocalPart =
            SearchValues.Create(Alphabets.LettersAndDigits + ".!#$%&'*+-/=?^_`{|}~");

        private static readonly SearchValues<char> Domain = SearchValues.Create(Alphabets.LettersAndDigits + ".-~");

        /// <summary>The length of the leading run of ASCII characters from the set and of international ones.</summary>
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public static int Measure(ReadOnlySpan<char> text, SearchValues<char> ascii)
        {
            int end = text.IndexOfAnyExcept(ascii);
            return end < 0 ? text.Length : char.IsAscii(text[end]) ? end : MeasureInternational(text, end, ascii);
        }

        /// <summary>The length of a leading quoted string with its quotes, or -1 if it is empty or malformed.</summary>
        public static int MeasureQuoted(ReadOnlySpan<char> text)
        {
            bool isEscaped = false;
            for (int i = 1; i < text.Length; i++)
            {
                char c = text[i];
                if (c == '"' && !isEscaped)
                    return i > 1 ? i + 1 : -1;
                if (c is not ('\t' or (>= ' ' and <= '~')) && !IsInternational(c))
                    return -1;
                isEscaped = c == '\\' && !isEscaped;
            }

            return -1;
        }

        public static bool IsDomain(ReadOnlySpan<char> domain)
        {
            if (domain.Length < 3 || !IsLetterOrDigit(domain[0]) || !IsLetter(domain[^1]))
                return false;

            for (int dot = domain.Length - 2; dot > 0; dot--)
            {
                if (domain[dot] == '.' && IsLetterOrDigit(domain[dot - 1]) && IsLetter(domain[dot + 1]))
                    return Measure(domain, Domain) == domain.Length;
            }

            return false;
        }

        private static int MeasureInternational(ReadOnlySpan<char> text, int end, SearchValues<char> ascii)
        {
            while (end < text.Length && (IsInternational(text[end]) || ascii.Contains(text[end])))
                end++;
            return end;
        }

        private static bool IsLetter(char c) => char.IsAsciiLetter(c) || IsInternational(c);

        private static bool IsLetterOrDigit(char c) => IsLetter(c) || char.IsAsciiDigit(c);

        // The part of RFC 3987's "ucschar" that lies in the basic plane.
        private static bool IsInternational(char c) =>
            c is >= '\u00a0' and (<= '\ud7ff' or (>= '\uf900' and <= '\ufdcf') or (>= '\ufdf0' and <= '\uffef'));
    }
}
