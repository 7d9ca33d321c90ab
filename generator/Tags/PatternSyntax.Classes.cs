using System.Globalization;

namespace TagGen.Tags;

// Classes in brackets, and the sets that an escape names.
internal sealed partial class PatternSyntax
{
    public const int FirstWide = 0x10000;
    private const int LastCodePoint = 0x10FFFF;

    /// <summary>Spells one character so that neither .NET nor ECMAScript takes it for syntax.</summary>
    public static string Escape(int character, bool isInClass)
    {
        if (character >= FirstWide)
            return char.ConvertFromUtf32(character);

        string plain = ((char)character).ToString();
        if (character is <= ' ' or > '~' or '#')
            return @"\u" + character.ToString("X4", CultureInfo.InvariantCulture);

        return (isInClass ? @"\^[]-" : @"\^$.*+?()[]{}|").Contains(plain) ? @"\" + plain : plain;
    }

    /// <summary>The first and last characters of each range of a POSIX class, in turn.</summary>
    private static string? RangesOf(string name) => name switch
    {
        "alnum" => "09AZaz",
        "alpha" => "AZaz",
        "ascii" => "\0\u007F",
        "blank" => "\t\t  ",
        "cntrl" => "\0\u001F\u007F\u007F",
        "digit" => "09",
        "graph" => "!~",
        "lower" => "az",
        "print" => " ~",
        "punct" => "!/:@[`{~",
        "space" => "\t\r  ",
        "upper" => "AZ",
        "word" => "09AZ__az",
        "xdigit" => "09AFaf",
        _ => null,
    };

    private void ReadClass()
    {
        Add(Skip("^") ? "[^" : "[");
        int start = position;
        int unclosed = 1;
        while (position < text.Length && unclosed > 0)
        {
            if (position > start && Skip("]"))
            {
                Add("]");
                unclosed--;
            }
            else if (position > start && !At("-[:") && Skip("-["))
            {
                // This is .NET's subtraction, as in [a-z-[aeiou]].
                Add(Skip("^") ? "-[^" : "-[", null);
                start = position;
                unclosed++;
            }
            else if (!TryReadSet(isInClass: true) && !TryReadPosixClass())
            {
                ReadRange();
            }
        }
    }

    // A dash makes a range only between two characters. Beside a set, as in [\w-.], it is a dash.
    private void ReadRange()
    {
        int start = position;
        int first = ReadCharacter();
        bool isRange = At("-") && !At("-]") && !At("-[") && position + 1 < text.Length && !IsSetAt(position + 1);
        int last = isRange && Skip("-") ? ReadCharacter() : first;
        if (first < 0 || last < 0)
            Add(text.Substring(start, position - start), null);
        else
            AddRange(first, last, isInClass: true);
    }

    private void AddRange(int first, int last, bool isInClass)
    {
        NamesSurrogates |= first is >= 0xD800 and <= 0xDFFF || last is >= 0xD800 and <= 0xDFFF;
        string spelling = Escape(first, isInClass) + (last == first ? "" : "-" + Escape(last, isInClass));
        if (first > last)
            Add("z-a", null);
        else if (last < FirstWide && (first >= 0xD800 || last < 0xD800))
            Add(spelling);
        else
            Pieces.Add(new PatternPiece(spelling, spelling) { First = first, Last = last, IsInClass = isInClass });
    }

    private bool IsSetAt(int index) =>
        index + 1 < text.Length && text[index] == '\\' && text[index + 1] is 'd' or 'D' or 'w' or 'W' or 's' or 'S' or 'p' or 'P';

    private bool TryReadSet(bool isInClass)
    {
        if (!IsSetAt(position))
            return false;

        string escape = Take(2);
        bool isNegated = char.IsUpper(escape[1]);
        if (escape is @"\p" or @"\P")
        {
            AddCategory(Skip("{") ? ReadUntil("}") : Take(1), isNegated, isInClass);
        }
        else if (escape is @"\s" or @"\S")
        {
            Add(escape);
        }
        else
        {
            // In .NET, these would take the digits and letters of every script.
            string ranges = RangesOf(escape is @"\d" or @"\D" ? "digit" : "word")!;
            Add(isInClass ? Spell(ranges, isNegated) : $"[{(isNegated ? "^" : "")}{Spell(ranges, false)}]", escape);
        }

        return true;
    }

    private void AddCategory(string name, bool isNegated, bool isInClass)
    {
        if (name is ['^', ..])
        {
            name = name.Remove(0, 1);
            isNegated = !isNegated;
        }

        string spelling = $@"\{(isNegated ? 'P' : 'p')}{{{name}}}";
        int named = PatternCategories.Named(name);
        NamesSurrogates |= named == PatternCategories.Surrogates;
        Pieces.Add(new PatternPiece(spelling, named == 0 ? null : spelling)
        {
            Categories = isNegated && named != 0 ? PatternCategories.All & ~named : named,
            IsInClass = isInClass,
        });
    }

    private bool TryReadPosixClass()
    {
        int start = position;
        if (!Skip("[:"))
            return false;

        bool isNegated = Skip("^");
        if (RangesOf(ReadUntil(":]")) is not { } ranges)
        {
            position = start;
            return false;
        }

        string spelling = Spell(ranges, isNegated);
        Add(spelling, isNegated ? null : spelling);
        return true;
    }

    /// <summary>Spells ranges for the inside of a class, or else all that lies between them.</summary>
    private static string Spell(string ranges, bool isNegated)
    {
        string spelling = "";
        int next = 0;
        for (int i = 0; i < ranges.Length; i += 2)
        {
            if (!isNegated)
                spelling += SpellRange(ranges[i], ranges[i + 1]);
            else if (ranges[i] > next)
                spelling += SpellRange(next, ranges[i] - 1);

            next = ranges[i + 1] + 1;
        }

        return isNegated ? spelling + SpellRange(next, char.MaxValue) : spelling;
    }

    private static string SpellRange(int first, int last) => Escape(first, true) + "-" + Escape(last, true);
}
