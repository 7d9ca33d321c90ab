using System.Text;
using TagGen.CompilerServices;

namespace TagGen.Engine;

/// <summary>Finds an enum's name however its words are joined: <c>in_progress</c> and <c>In Progress</c>.</summary>
internal sealed class EnumSpellings
{
    private const int LongestName = 256;

    /// <summary>Null where the names of two values come to the same.</summary>
    private readonly Dictionary<string, long?> numbers = new(StringComparer.OrdinalIgnoreCase);

    public EnumSpellings(Field[] names)
    {
        foreach (Field name in names)
        {
            Add(name.Name, name.Member!.Number);
            foreach (string alias in name.Tag.Aliases)
                Add(alias, name.Member.Number);
        }
    }

    public long? Find(ReadOnlySpan<byte> text)
    {
        Span<char> name = stackalloc char[LongestName];
        return Encoding.UTF8.TryGetChars(text, name, out int length)
            && numbers.GetAlternateLookup<ReadOnlySpan<char>>().TryGetValue(JoinWords(name[..length]), out long? number)
            ? number
            : null;
    }

    /// <summary>Drops what only separates words. In <c>A-</c>, <c>-1</c> and <c>1-2</c> the dash means something.</summary>
    private static Span<char> JoinWords(Span<char> name)
    {
        int length = 0;
        for (int i = 0; i < name.Length; i++)
        {
            bool separates = name[i] is '_' or '-' or ' ' or '.' && length > 0 && i + 1 < name.Length
                && !(char.IsAsciiDigit(name[length - 1]) && char.IsAsciiDigit(name[i + 1]));
            if (!separates)
                name[length++] = name[i];
        }

        return name[..length];
    }

    private void Add(string name, long number)
    {
        string joined = JoinWords(name.ToCharArray()).ToString();
        if (!numbers.TryAdd(joined, number) && numbers[joined] != number)
            numbers[joined] = null;
    }
}
