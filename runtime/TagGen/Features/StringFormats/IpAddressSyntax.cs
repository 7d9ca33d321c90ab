namespace TagGen.Features.StringFormats;

/// <summary>Strict IP address notation. <c>IPAddress.TryParse</c> also takes "1", octal parts, zones and brackets.</summary>
internal static class IpAddressSyntax
{
    private const int GroupCount = 8;

    /// <summary>Reads either version. An IPv4 address comes back mapped into <c>::ffff:0:0/96</c>.</summary>
    public static bool TryParse(ReadOnlySpan<char> text, out UInt128 address)
    {
        if (text.Contains(':'))
            return TryParseVersion6(text, out address);

        bool isValid = TryParseVersion4(text, out uint version4);
        address = 0xFFFF_0000_0000UL | version4;
        return isValid;
    }

    /// <summary>Reads an address and a prefix length, and gives the number of bits that the prefix leaves.</summary>
    public static bool TryParseCidr(ReadOnlySpan<char> text, out UInt128 address, out int hostBits)
    {
        text.Cut('/', out text, out ReadOnlySpan<char> prefix);
        int width = text.Contains(':') ? 128 : 32;
        int prefixLength = DecimalDigits.Read(prefix, width);
        hostBits = width - prefixLength;
        return TryParse(text, out address) && prefixLength >= 0;
    }

    public static bool IsVersion4(UInt128 address) => address >> 32 == 0xFFFF;

    public static bool TryParseVersion4(ReadOnlySpan<char> text, out uint address)
    {
        address = 0;
        int count = 0;
        foreach (Range range in text.Split('.'))
        {
            int part = DecimalDigits.ReadUnpadded(text[range], byte.MaxValue);
            if (part < 0)
                return false;
            address = (address << 8) | (uint)part;
            count++;
        }

        return count == 4;
    }

    public static bool TryParseVersion6(ReadOnlySpan<char> text, out UInt128 address)
    {
        int gap = text.IndexOf("::");
        if (gap < 0)
            return ReadGroups(text, out address) == GroupCount;

        int headCount = ReadGroups(text[..gap], out UInt128 head);
        int tailCount = ReadGroups(text[(gap + 2)..], out UInt128 tail);
        address = (head << (16 * (GroupCount - headCount))) | tail;
        return headCount >= 0 && tailCount >= 0 && headCount + tailCount < GroupCount && !text[..gap].Contains('.');
    }

    /// <summary>Returns the number of 16-bit groups, of which a final IPv4 address makes two, or -1.</summary>
    private static int ReadGroups(ReadOnlySpan<char> text, out UInt128 value)
    {
        value = 0;
        int count = 0;
        for (bool hasMore = !text.IsEmpty; hasMore; count++)
        {
            hasMore = text.Cut(':', out ReadOnlySpan<char> group, out text);
            if (!hasMore && TryParseVersion4(group, out uint version4))
            {
                value = (value << 32) | version4;
                return count + 2;
            }

            if (group.Length > 4 || !Alphabets.Hex.Set.Spells(group))
                return -1;
            value <<= 16;
            for (int i = 0; i < group.Length; i++)
            {
                char c = group[^(i + 1)];
                value |= (uint)(c <= '9' ? c - '0' : (c | 0x20) - 'a' + 10) << (4 * i);
            }
        }

        return count;
    }
}
