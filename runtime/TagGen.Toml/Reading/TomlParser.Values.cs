using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using System.Text;
using TagGen.Engine;

namespace TagGen.Formats.Toml;

// Arrays, inline tables, and the values without quotes.
internal ref partial struct TomlParser
{
    /// <summary>Any integer with no more digits than this fits 64 bits.</summary>
    private const int SafeDigits = 18;

    /// <summary>Reads a value, which is not yet among the children of <paramref name="parent"/>.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private int ParseValue(int parent, int depth) => Current switch
    {
        '"' or '\'' => ParseString(),
        '[' => ParseArray(parent, depth + 1),
        '{' => ParseInlineTable(parent, depth + 1),
        _ => ParseBare(),
    };

    private int ParseArray(int parent, int depth)
    {
        int array = CreateContainer(ValueKind.List, parent, position++, Origin.Value);
        if (!tree.AllowsDepth(depth, array))
            return 0;

        for (SkipEmptyLines(); Current != ']';)
        {
            place = TreePlace.NextIn(array);
            int element = ParseValue(array, depth);
            if (element == 0)
                return 0;

            tree.Attach(array, element);
            if (!TryEndItem(array, ']'))
                return 0;
        }

        position++;
        return array;
    }

    private int ParseInlineTable(int parent, int depth)
    {
        var table = new OpenTable(CreateContainer(ValueKind.Map, parent, position++, Origin.Value), depth);
        if (!tree.AllowsDepth(depth, table.Node))
            return 0;

        for (SkipEmptyLines(); Current != '}';)
        {
            place = new TreePlace(table.Node);
            if (!TryParsePair(ref table) || !TryEndItem(table.Node, '}'))
                return 0;
        }

        position++;
        return table.Node;
    }

    /// <summary>Goes to the next item, or to the closing bracket.</summary>
    private bool TryEndItem(int container, char closing)
    {
        SkipEmptyLines();
        if (Current == ',')
        {
            position++;
            SkipEmptyLines();
            return true;
        }

        place = new TreePlace(container);
        return Current == closing || Unexpected(closing == ']' ? "',' or ']'" : "',' or '}'") != 0;
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    private int ParseBare()
    {
        int start = position;
        position = CharacterRules.FindRefused<BareValue>(tree.Source, start);
        ReadOnlySpan<byte> text = tree.Source[start..position];
        if (text.Length <= SafeDigits && TomlNumbers.IsSimple(text, out ValueKind kind))
            return Scalar(kind, start);
        if (text.SequenceEqual("true"u8) || text.SequenceEqual("false"u8))
            return Scalar(ValueKind.Boolean, start);

        return ParseRareBare(start, text);
    }

    private int ParseRareBare(int start, scoped ReadOnlySpan<byte> text)
    {
        if (TomlTimes.LooksLikeOne(text))
            return ParseTime(start);
        if (text is [(>= (byte)'0' and <= (byte)'9') or (byte)'+' or (byte)'-' or (byte)'.', ..] || TomlNumbers.IsNamed(text))
            return ParseNumber(start, text);

        position = start;
        if (Ascii.EqualsIgnoreCase(text, "true"u8) || Ascii.EqualsIgnoreCase(text, "false"u8))
            return Fail($"a boolean is in small letters; write {(text.Length == "true".Length ? "true" : "false")}", start);
        if (Ascii.EqualsIgnoreCase(text, "null"u8) || text.SequenceEqual("None"u8))
            return Fail("TOML has no null; leave the key out, or put text in quotes", start);

        return Unexpected(text.IsEmpty && Current < 0x80 ? "a value" : "a value; text needs quotes");
    }

    private int ParseTime(int start)
    {
        // A space may separate the date from the time.
        if (position - start == "2024-12-31".Length && Current == ' ' && char.IsAsciiDigit((char)tree.ByteAt(position + 1)))
            position = CharacterRules.FindRefused<BareValue>(tree.Source, position + 1);

        return TomlTimes.KindOf(tree.Source[start..position]) is { } kind
            ? Scalar(kind, start)
            : Fail("a date or time is not valid; text needs quotes", start);
    }

    private readonly int ParseNumber(int start, scoped ReadOnlySpan<byte> text)
    {
        const string TooLarge = "an integer is beyond 64 bits; put it in quotes";
        if (TomlNumbers.KindOf(text) is not { } kind)
            return Fail("a number is not valid; text needs quotes", start);

        int number = Scalar(kind, start);
        if (TomlNumbers.RadixOf(text) is > 0 and int radix)
        {
            if (!TomlNumbers.TryParseDigits(text[2..], radix, out ulong value))
                return Fail(TooLarge, start);

            Span<byte> digits = stackalloc byte[ScalarText.Room];
            tree.Respell(number, digits[..IntegerText.Write(value, digits)]);
        }
        else if (kind == ValueKind.Int64 && text.Length > SafeDigits && !TomlNumbers.FitsLong(text))
        {
            return Fail(TooLarge, start);
        }
        else if (text is [_, (byte)'n', (byte)'a', (byte)'n'])
        {
            tree.Respell(number, "nan"u8);
        }
        else if (text.Contains((byte)'_'))
        {
            tree.RespellUngrouped(number);
        }

        return number;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private readonly int Scalar(ValueKind kind, int start) => tree.CreateScalar(kind, start, new(start, position - start));

    private readonly struct BareValue : ICharacterRule
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public static Vector128<byte> Refused(Vector128<byte> bytes) =>
            BareKey.Refused(bytes) & ~(bytes.Is('.') | bytes.Is(':') | bytes.Is('+'));
    }
}
