using System.Security.Cryptography;
using System.Text;
using TagGen.Features.StringFormats;

namespace TagGen.CompilerServices;

public static partial class TextRules
{
    private const string Base58Digits = "123456789ABCDEFGHJKLMNPQRSTUVWXYZabcdefghijkmnopqrstuvwxyz";
    private const string Bech32Digits = "qpzry9x8gf2tvdw0s3jn54khce6mua7l";

    /// <summary>An Ethereum address: <c>0x</c> and 40 hexadecimal digits.</summary>
    public static bool IsEthAddr(ReadOnlySpan<char> text) =>
        text.Length == 42 && text.StartsWith("0x") && Alphabets.Hex.Set.Spells(text[2..]);

    /// <summary>An Ethereum address whose letter case is the checksum of EIP-55.</summary>
    public static bool IsEthAddrChecksum(ReadOnlySpan<char> text)
    {
        if (!IsEthAddr(text))
            return false;

        ReadOnlySpan<char> digits = text[2..];
        Span<byte> lowered = stackalloc byte[40];
        Span<byte> hash = stackalloc byte[32];
        Ascii.ToLower(digits, lowered, out _);
        Keccak256.HashOneBlock(lowered, hash);
        for (int i = 0; i < digits.Length; i++)
        {
            bool wantsUpper = (hash[i / 2] & (i % 2 == 0 ? 0x80 : 0x08)) != 0;
            if (char.IsAsciiLetter(digits[i]) && char.IsAsciiLetterUpper(digits[i]) != wantsUpper)
                return false;
        }

        return true;
    }

    /// <summary>A Bitcoin address in Base58Check that starts with 1 or 3.</summary>
    public static bool IsBtcAddr(ReadOnlySpan<char> text)
    {
        if (text.Length is < 26 or > 35 || text[0] is not ('1' or '3'))
            return false;

        Span<byte> address = stackalloc byte[25];
        address.Clear();
        foreach (char c in text)
        {
            int carry = Base58Digits.IndexOf(c);
            if (carry < 0)
                return false;
            for (int i = address.Length - 1; i >= 0; i--)
            {
                carry += address[i] * 58;
                address[i] = (byte)carry;
                carry >>= 8;
            }

            if (carry != 0)
                return false;
        }

        Span<byte> once = stackalloc byte[SHA256.HashSizeInBytes];
        Span<byte> twice = stackalloc byte[SHA256.HashSizeInBytes];
        SHA256.HashData(address[..^4], once);
        SHA256.HashData(once, twice);
        return twice.StartsWith(address[^4..]);
    }

    /// <summary>A Bitcoin address in the Bech32 of BIP 173.</summary>
    public static bool IsBtcAddrBech32(ReadOnlySpan<char> text)
    {
        bool hasOneCase = text.StartsWith("bc1") ? IsLowercase(text) : text.StartsWith("BC1") && IsUppercase(text);
        if (!hasOneCase || text.Length is < 14 or > 74)
            return false;

        // Between the version and six check digits lie 2 to 40 bytes, with less than one digit of padding.
        int version = ReadBech32Digit(text[3]);
        int programBits = (text.Length - 10) * 5;
        if (version > 16 || programBits % 8 >= 5 || (version == 0 && programBits / 8 is not (20 or 32)))
            return false;

        // The checksum starts with "bc": the high bits of each letter, a zero, then the low bits.
        int checksum = 1;
        foreach (int digit in (ReadOnlySpan<byte>)['b' >> 5, 'c' >> 5, 0, 'b' & 31, 'c' & 31])
            checksum = AddToBech32Checksum(checksum, digit);
        foreach (char c in text[3..])
        {
            int digit = ReadBech32Digit(c);
            if (digit < 0)
                return false;
            checksum = AddToBech32Checksum(checksum, digit);
        }

        return checksum == 1;
    }

    private static int ReadBech32Digit(char c) => Bech32Digits.IndexOf(char.IsAsciiLetterUpper(c) ? (char)(c | 0x20) : c);

    private static int AddToBech32Checksum(int checksum, int digit)
    {
        return ((checksum & 0x1FFFFFF) << 5) ^ digit
            ^ Term(25, 0x3B6A57B2) ^ Term(26, 0x26508E6D) ^ Term(27, 0x1EA119FA) ^ Term(28, 0x3D4233DD) ^ Term(29, 0x2A1462B3);

        int Term(int bit, int generator) => ((checksum >> bit) & 1) * generator;
    }
}
