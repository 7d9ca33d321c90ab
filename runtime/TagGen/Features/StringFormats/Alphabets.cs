using System.Buffers;

namespace TagGen.Features.StringFormats;

/// <summary>Character sets of the string formats. Each has a class of its own, so that Native AOT drops the unused.</summary>
internal static class Alphabets
{
    public const string Digits = "0123456789";
    public const string Lower = "abcdefghijklmnopqrstuvwxyz";
    public const string Upper = "ABCDEFGHIJKLMNOPQRSTUVWXYZ";
    public const string LettersAndDigits = Lower + Upper + Digits;

    /// <summary>The "unreserved" and "sub-delims" characters of RFC 3986.</summary>
    public const string UriSafe = LettersAndDigits + "-._~!$&'()*+,;=";

    /// <summary>Whether there is at least one character, and none from outside the alphabet.</summary>
    public static bool Spells(this SearchValues<char> alphabet, ReadOnlySpan<char> text) =>
        !text.IsEmpty && !text.ContainsAnyExcept(alphabet);

    public static class Letter
    {
        public static readonly SearchValues<char> Set = SearchValues.Create(Lower + Upper);
    }

    public static class LetterOrSpace
    {
        public static readonly SearchValues<char> Set = SearchValues.Create(Lower + Upper + " ");
    }

    public static class LetterOrDigit
    {
        public static readonly SearchValues<char> Set = SearchValues.Create(LettersAndDigits);
    }

    public static class LetterDigitOrSpace
    {
        public static readonly SearchValues<char> Set = SearchValues.Create(LettersAndDigits + " ");
    }

    public static class LetterDigitOrHyphen
    {
        public static readonly SearchValues<char> Set = SearchValues.Create(LettersAndDigits + "-");
    }

    public static class HostName
    {
        public static readonly SearchValues<char> Set = SearchValues.Create(LettersAndDigits + "-.");
    }

    public static class Hex
    {
        public static readonly SearchValues<char> Set = SearchValues.Create(Digits + "abcdefABCDEF");
    }

    public static class LowerHex
    {
        public static readonly SearchValues<char> Set = SearchValues.Create(Digits + "abcdef");
    }

    public static class HexOrHyphen
    {
        public static readonly SearchValues<char> Set = SearchValues.Create(Digits + "abcdefABCDEF-");
    }

    public static class Base32
    {
        public static readonly SearchValues<char> Set = SearchValues.Create(Upper + "234567");
    }

    public static class CrockfordBase32
    {
        public static readonly SearchValues<char> Set =
            SearchValues.Create(Digits + "ABCDEFGHJKMNPQRSTVWXYZabcdefghjkmnpqrstvwxyz");
    }

    public static class Base64
    {
        public static readonly SearchValues<char> Set = SearchValues.Create(LettersAndDigits + "+/");
    }

    public static class Base64Url
    {
        public static readonly SearchValues<char> Set = SearchValues.Create(LettersAndDigits + "-_");
    }
}
