using System.Buffers;
using System.Globalization;
using System.Numerics;
using System.Runtime.CompilerServices;
using System.Text;
using TagGen.Engine;

namespace TagGen.Formats.Yaml;

/// <summary>Tells what a scalar is by itself, by the core schema of YAML 1.2.</summary>
internal static class CoreSchema
{
    public const string TagPrefix = "tag:yaml.org,2002:";

    private static readonly SearchValues<byte> HexDigits = SearchValues.Create("0123456789abcdefABCDEF"u8);
    private static readonly SearchValues<byte> InGroupedNumbers = SearchValues.Create("0123456789_."u8);

    /// <summary>A quick test of a plain scalar, which spares most strings the whole of <see cref="Resolve"/>.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static bool MayBeNoString(int first, int length) =>
        first is <= '9' or '~' || (length is 4 or 5 && (first | ' ') is 't' or 'f' or 'n');

    /// <summary>Gives a plain scalar without a tag its kind.</summary>
    public static void Resolve(Tree tree, int node) => tree[node].Kind = KindOf(tree, node);

    /// <summary>Leaves a scalar a string by itself, but lets a member that is a number read it as it would a plain one.</summary>
    public static void ResolveAsText(Tree tree, int node) => _ = KindOf(tree, node);

    /// <summary>Gives a string node its kind. False means that the text is not what its tag says.</summary>
    public static bool TryResolve(Tree tree, int node, string? tag, bool isPlain)
    {
        (ValueKind kind, bool fits) = tag switch
        {
            null => (isPlain ? KindOf(tree, node) : ValueKind.String, true),
            TagPrefix + "null" => (ValueKind.Null, KindOf(tree, node) == ValueKind.Null),
            TagPrefix + "bool" => (ValueKind.Boolean, KindOf(tree, node) is ValueKind.Boolean or ValueKind.String),
            TagPrefix + "int" => (ValueKind.Int64, KindOf(tree, node) == ValueKind.Int64),
            TagPrefix + "float" => (ValueKind.Double, KindOf(tree, node).IsNumber),
            TagPrefix + "binary" => (ValueKind.Bytes, true),
            _ => (ValueKind.String, true),
        };
        tree[node].Kind = kind;
        if (isPlain && tag is not ("!" or TagPrefix + "str"))
            tree[node].Traits |= NodeTraits.Plain;

        return fits;
    }

    /// <summary>Also gives a number its common spelling, where it has another.</summary>
    private static ValueKind KindOf(Tree tree, int node)
    {
        ReadOnlySpan<byte> text = tree.TextOf(node);
        return text switch
        {
            [] or [(byte)'~'] => ValueKind.Null,
            [(>= (byte)'0' and <= (byte)'9') or (byte)'-' or (byte)'+' or (byte)'.', ..] => ResolveNumber(tree, node, text),
            _ when IsAny(text, "null"u8, "Null"u8, "NULL"u8) => ValueKind.Null,
            _ when IsAny(text, "true"u8, "True"u8, "TRUE"u8) || IsAny(text, "false"u8, "False"u8, "FALSE"u8) => ValueKind.Boolean,
            _ => ValueKind.String,
        };
    }

    private static ValueKind ResolveNumber(Tree tree, int node, ReadOnlySpan<byte> text)
    {
        ReadOnlySpan<byte> unsigned = WithoutSign(text);
        ValueKind kind = KindOfDecimal(unsigned);
        if (kind != ValueKind.String)
            return kind;

        if (text is [(byte)'0', (byte)'x', _, ..] && !text[2..].ContainsAnyExcept(HexDigits))
            return RespellInteger(tree, node, text[2..], 16);
        if (text is [(byte)'0', (byte)'o', _, ..] && !text[2..].ContainsAnyExceptInRange((byte)'0', (byte)'7'))
            return RespellInteger(tree, node, text[2..], 8);

        bool isNaN = IsAny(text, ".nan"u8, ".NaN"u8, ".NAN"u8);
        if (isNaN || IsAny(unsigned, ".inf"u8, ".Inf"u8, ".INF"u8))
        {
            ReadOnlySpan<byte> infinity = text[0] == '-' ? "-Infinity"u8 : "Infinity"u8;
            tree.Respell(node, isNaN ? "NaN"u8 : infinity);
            return ValueKind.Double;
        }

        // Digits grouped as in YAML 1.1 are a string by themselves, but fit a member that is a number.
        if (unsigned is [>= (byte)'1' and <= (byte)'9', ..] && !unsigned.ContainsAnyExcept(InGroupedNumbers))
            tree.RespellUngrouped(node);

        return ValueKind.String;
    }

    private static ValueKind KindOfDecimal(ReadOnlySpan<byte> text)
    {
        int digits = SkipDigits(ref text);
        if (text.IsEmpty)
            return digits > 0 ? ValueKind.Int64 : ValueKind.String;

        if (text[0] == '.')
        {
            text = text[1..];
            digits += SkipDigits(ref text);
        }

        if (text is [(byte)'e' or (byte)'E', ..])
        {
            text = WithoutSign(text[1..]);
            digits = Math.Min(digits, SkipDigits(ref text));
        }

        return digits > 0 && text.IsEmpty ? ValueKind.Double : ValueKind.String;
    }

    // One that is too long keeps its text, and is refused for its length if it is read as a number.
    private static ValueKind RespellInteger(Tree tree, int node, ReadOnlySpan<byte> digits, int radix)
    {
        if (digits.Length > Expectations.LongestNumber)
            return ValueKind.Int64;

        Span<byte> room = stackalloc byte[ScalarText.Room];
        tree.Respell(node, digits.Length <= sizeof(ulong) * 2
            ? room[..IntegerText.Write(Sum<ulong>(digits, radix), room)]
            : Encoding.ASCII.GetBytes(Sum<BigInteger>(digits, radix).ToString(CultureInfo.InvariantCulture)));
        return ValueKind.Int64;
    }

    private static T Sum<T>(ReadOnlySpan<byte> digits, int radix)
        where T : IBinaryInteger<T>
    {
        T value = T.Zero;
        foreach (byte digit in digits)
            value = (value * T.CreateTruncating(radix)) + T.CreateTruncating(Spelling.ValueOfDigit(digit));

        return value;
    }

    private static int SkipDigits(ref ReadOnlySpan<byte> text)
    {
        int count = 0;
        while (count < text.Length && char.IsAsciiDigit((char)text[count]))
            count++;

        text = text[count..];
        return count;
    }

    private static ReadOnlySpan<byte> WithoutSign(ReadOnlySpan<byte> text) =>
        text is [(byte)'-' or (byte)'+', ..] ? text[1..] : text;

    private static bool IsAny(
        ReadOnlySpan<byte> text, ReadOnlySpan<byte> lower, ReadOnlySpan<byte> title, ReadOnlySpan<byte> upper) =>
        text.Length == lower.Length && (text.SequenceEqual(lower) || text.SequenceEqual(title) || text.SequenceEqual(upper));
}
