using System.Text;
using TagGen.Features.StringFormats;

namespace TagGen.CompilerServices;

public static partial class TextRules
{
    // The size of sun_path on Linux, the largest among the systems that .NET runs on.
    private const int MaxUnixAddressBytes = 108;

    /// <summary>An IPv4 or IPv6 address, without a zone.</summary>
    public static bool IsIp(ReadOnlySpan<char> text) => IpAddressSyntax.TryParse(text, out _);

    /// <summary>An IPv4 address, dotted or mapped into IPv6.</summary>
    public static bool IsIpv4(ReadOnlySpan<char> text) =>
        IpAddressSyntax.TryParse(text, out UInt128 address) && IpAddressSyntax.IsVersion4(address);

    /// <summary>An IPv6 address that is not a mapped IPv4 address.</summary>
    public static bool IsIpv6(ReadOnlySpan<char> text) =>
        IpAddressSyntax.TryParseVersion6(text, out UInt128 address) && !IpAddressSyntax.IsVersion4(address);

    /// <summary>An IP address with a prefix length.</summary>
    public static bool IsCidr(ReadOnlySpan<char> text) => IpAddressSyntax.TryParseCidr(text, out _, out _);

    /// <summary>An IPv4 network: an address with a prefix length, and no bit set past the prefix.</summary>
    public static bool IsCidrv4(ReadOnlySpan<char> text) =>
        IpAddressSyntax.TryParseCidr(text, out UInt128 address, out int hostBits)
        && IpAddressSyntax.IsVersion4(address)
        && (int)UInt128.TrailingZeroCount(address) >= hostBits;

    /// <summary>An IPv6 address with a prefix length.</summary>
    public static bool IsCidrv6(ReadOnlySpan<char> text) =>
        IpAddressSyntax.TryParseCidr(text, out UInt128 address, out _) && !IpAddressSyntax.IsVersion4(address);

    /// <summary>The same as <see cref="IsIp"/>: nothing is resolved.</summary>
    public static bool IsIpAddr(ReadOnlySpan<char> text) => IsIp(text);

    /// <summary>The same as <see cref="IsIpv4"/>: nothing is resolved.</summary>
    public static bool IsIp4Addr(ReadOnlySpan<char> text) => IsIpv4(text);

    /// <summary>The same as <see cref="IsIpv6"/>: nothing is resolved.</summary>
    public static bool IsIp6Addr(ReadOnlySpan<char> text) => IsIpv6(text);

    /// <summary>An IPv4 or IPv6 address with a port.</summary>
    public static bool IsTcpAddr(ReadOnlySpan<char> text) => IsTcp4Addr(text) || IsTcp6Addr(text);

    /// <summary>An IPv4 address with a port, such as <c>192.0.2.1:443</c>.</summary>
    public static bool IsTcp4Addr(ReadOnlySpan<char> text) =>
        TrimSocketPort(ref text) && IpAddressSyntax.TryParseVersion4(text, out _);

    /// <summary>An IPv6 address with a port, such as <c>[2001:db8::1]:443</c>.</summary>
    public static bool IsTcp6Addr(ReadOnlySpan<char> text) =>
        TrimSocketPort(ref text) && text is ['[', .., ']'] && IsIpv6(text[1..^1]);

    /// <summary>An IPv4 or IPv6 address with a port.</summary>
    public static bool IsUdpAddr(ReadOnlySpan<char> text) => IsTcpAddr(text);

    /// <summary>An IPv4 address with a port.</summary>
    public static bool IsUdp4Addr(ReadOnlySpan<char> text) => IsTcp4Addr(text);

    /// <summary>An IPv6 address in brackets with a port.</summary>
    public static bool IsUdp6Addr(ReadOnlySpan<char> text) => IsTcp6Addr(text);

    /// <summary>A name that fits the address of a Unix domain socket. The empty name is an unnamed socket.</summary>
    public static bool IsUnixAddr(ReadOnlySpan<char> text) =>
        text.Length <= MaxUnixAddressBytes && Encoding.UTF8.GetByteCount(text) <= MaxUnixAddressBytes;

    /// <summary>A port number from 1 to 65535, in digits.</summary>
    public static bool IsPort(ReadOnlySpan<char> text) => DecimalDigits.Read(text, ushort.MaxValue) > 0;

    /// <summary>A port number from 1 to 65535.</summary>
    public static bool IsPort(long value) => value is > 0 and <= ushort.MaxValue;

    /// <summary>A hardware address of 6, 8 or 20 bytes, in pairs with colons or hyphens, or in fours with dots.</summary>
    public static bool IsMac(ReadOnlySpan<char> text)
    {
        if (text.Length < 14)
            return false;

        (char separator, int groupLength) = text[2] is ':' or '-' ? (text[2], 2) : ('.', 4);
        int digits = 0;
        foreach (Range range in text.Split(separator))
        {
            if (text[range].Length != groupLength || !Alphabets.Hex.Set.Spells(text[range]))
                return false;
            digits += groupLength;
        }

        return digits / 2 is 6 or 8 or 20;
    }

    // Zero or no digits at all ask the system for any free port.
    private static bool TrimSocketPort(ref ReadOnlySpan<char> text) =>
        text.CutLast(':', out text, out ReadOnlySpan<char> port)
        && (port.IsEmpty || DecimalDigits.ReadAllowingPlus(port, ushort.MaxValue) >= 0);
}
