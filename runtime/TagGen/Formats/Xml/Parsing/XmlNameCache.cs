using System.Text;

namespace TagGen.Formats.Xml;

/// <summary>
/// The strings of the ASCII names and namespaces that were met lately, so that a known one is not allocated again.
/// </summary>
internal sealed class XmlNameCache
{
    public const int LongestKept = 128;

    private const int Bits = 10;

    private readonly string?[] recent = new string?[1 << Bits];

    public string Get(ReadOnlySpan<byte> name)
    {
        if (name.Length is 0 or > LongestKept)
            return Encoding.ASCII.GetString(name);

        uint sample = (uint)(name[0] | (name[name.Length >> 1] << 8) | (name[^1] << 16) | (name.Length << 24));
        int place = (int)((sample * 0x9E3779B1) >> (32 - Bits));
        if (recent[place] is { } first && Ascii.Equals(name, first))
            return first;
        if (recent[place ^ 1] is { } second && Ascii.Equals(name, second))
            return second;

        recent[place ^ 1] = recent[place] ?? recent[place ^ 1];
        return recent[place] = Encoding.ASCII.GetString(name);
    }
}
