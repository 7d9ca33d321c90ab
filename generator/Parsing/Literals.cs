using System.Globalization;
using System.Numerics;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using TagGen.Tags;

namespace TagGen.Generator;

/// <summary>Turns the text of a default or of a rule's parameter into a typed C# expression, free of culture.</summary>
internal static class Literals
{
    private const NumberStyles Number =
        NumberStyles.AllowLeadingSign | NumberStyles.AllowDecimalPoint | NumberStyles.AllowExponent;

    private static readonly CultureInfo Invariant = CultureInfo.InvariantCulture;

    private static readonly string[] TimePatterns = ["yyyy-MM-dd", "yyyy-MM-dd'T'HH:mmK", "yyyy-MM-dd'T'HH:mm:ss.FFFFFFFK"];

    /// <summary>Null if the text is no value of the shape.</summary>
    public static string? Parse(string text, Shape shape) => shape.Kind switch
    {
        ValueKind.Nullable => Parse(text, shape.Inner!),
        ValueKind.Optional => Parse(text, shape.Inner!) is { } present ? $"new {shape.TypeName}({present})" : null,
        ValueKind.String => Symbols.Quote(text),
        ValueKind.Dynamic => shape.IsObject ? Symbols.Quote(text) : null,
        ValueKind.Char => text.Length == 1 ? SymbolDisplay.FormatLiteral(text[0], quote: true) : null,
        ValueKind.Boolean => text.ToUpperInvariant() switch
        {
            "TRUE" or "YES" or "ON" or "1" => "true",
            "FALSE" or "NO" or "OFF" or "0" => "false",
            _ => null,
        },
        { IsInteger: true } => Integer(text, shape.Type),
        { IsFloat: true } => Float(text, shape),
        ValueKind.Decimal => decimal.TryParse(text, Number, Invariant, out decimal number) ? Constant(number, shape.Type) : null,
        ValueKind.Guid =>
            Guid.TryParse(text, out Guid id) ? $"new global::System.Guid([{string.Join(", ", id.ToByteArray())}])" : null,
        ValueKind.TimeSpan => DurationSyntax.TryParse(text.AsSpan(), out TimeSpan span) ? Ticks(shape, span.Ticks) : null,
        ValueKind.Enum => Enum(text, (INamedTypeSymbol)shape.Type, shape.Naming),
        ValueKind.List or ValueKind.Map => Collection(text, shape),
        _ => shape.IsTime ? Time(text, shape) : AtRunTime(text, shape),
    };

    /// <summary>A parameter's default value.</summary>
    public static string Constant(object? value, ITypeSymbol type) => value switch
    {
        null => $"default({type.Code()})",
        string text => Symbols.Quote(text),
        _ => $"({type.Code()})({Primitive(value)})",
    };

    private static string Primitive(object value) => value switch
    {
        double number when double.IsNaN(number) || double.IsInfinity(number) => NonFinite("double", number),
        float number when float.IsNaN(number) || float.IsInfinity(number) => NonFinite("float", number),
        double number => (number == 0 && 1 / number < 0 ? "-0" : number.ToString("G17", Invariant)) + "d",
        float number => number.ToString("G9", Invariant) + "f",
        decimal number => number.ToString(Invariant) + "m",
        DateTime time => $"new global::System.DateTime({time.Ticks.ToString(Invariant)})",
        _ => SymbolDisplay.FormatPrimitive(value, quoteStrings: true, useHexadecimalNumbers: false) ?? "default",
    };

    private static string NonFinite(string type, double number) =>
        type + (double.IsNaN(number) ? ".NaN" : number > 0 ? ".PositiveInfinity" : ".NegativeInfinity");

    private static string? Integer(string text, ITypeSymbol type)
    {
        if (!TryParseInteger(text, out BigInteger number))
            return null;

        int bits = type.Name switch
        {
            "SByte" or "Byte" => 8,
            "Int16" or "UInt16" => 16,
            "Int32" or "UInt32" or "IntPtr" or "UIntPtr" => 32,
            "Int64" or "UInt64" => 64,
            "Int128" or "UInt128" => 128,
            _ => 4096,
        };
        BigInteger least = type.Name is "Byte" or ['U', ..] ? 0 : -(BigInteger.One << (bits - 1));
        string digits = number.ToString(Invariant);
        return number < least || number >= least + (BigInteger.One << bits) ? null
            : type.SpecialType == SpecialType.System_Int32 ? digits
            : number >= long.MinValue && number <= ulong.MaxValue ? $"({type.Code()})({digits})"
            : $"{type.Code()}.Parse(\"{digits}\", global::System.Globalization.CultureInfo.InvariantCulture)";
    }

    public static bool TryParseInteger(string text, out BigInteger number)
    {
        number = default;
        return text.Length < 1000 && (text.StartsWith("0x", StringComparison.OrdinalIgnoreCase) && text.Length > 2
            ? BigInteger.TryParse("0" + text.Remove(0, 2), NumberStyles.AllowHexSpecifier, Invariant, out number)
            : BigInteger.TryParse(text, NumberStyles.AllowLeadingSign, Invariant, out number));
    }

    private static string? Float(string text, Shape shape)
    {
        double largest = shape.Type.Name switch { "Half" => 65504, "Single" => float.MaxValue, _ => double.MaxValue };
        return double.TryParse(text, Number, Invariant, out double number)
            && !(Math.Abs(number) > largest && char.IsDigit(text[text.Length - 1]))
            ? Constant(number, shape.Type)
            : null;
    }

    private static string Ticks(Shape shape, long ticks, string more = "") =>
        $"new {shape.TypeName}({ticks.ToString(Invariant)}{more})";

    private static string? Time(string text, Shape shape)
    {
        if (shape.Kind == ValueKind.TimeOnly)
        {
            return TimeSpan.TryParseExact(text, [@"hh\:mm", @"hh\:mm\:ss", @"hh\:mm\:ss\.FFFFFFF"], Invariant, out TimeSpan clock)
                ? Ticks(shape, clock.Ticks)
                : null;
        }

        if (!DateTimeOffset.TryParseExact(text, TimePatterns, Invariant, DateTimeStyles.AssumeUniversal, out DateTimeOffset time))
            return null;

        bool hasOffset = text.LastIndexOfAny(['Z', '+', '-']) > "yyyy-MM-dd".Length;
        return shape.Kind switch
        {
            ValueKind.DateOnly => text.Contains('T')
                ? null
                : FormattableString.Invariant($"new {shape.TypeName}({time.Year}, {time.Month}, {time.Day})"),
            ValueKind.DateTime => Ticks(shape, time.UtcTicks, hasOffset ? ", global::System.DateTimeKind.Utc" : ""),
            _ => Ticks(shape, time.Ticks, $", new global::System.TimeSpan({time.Offset.Ticks.ToString(Invariant)})"),
        };
    }

    private static string? Enum(string text, INamedTypeSymbol type, Naming naming)
    {
        if (Integer(text, type.EnumUnderlyingType!) is { } number)
            return $"({type.Code()})({number})";

        List<IFieldSymbol> members =
            [.. type.GetMembers().OfType<IFieldSymbol>().Where(member => member.HasConstantValue && !member.IsForbidden())];
        string[] names = type.FindAttribute("System.FlagsAttribute") is null ? [text] : text.Split(',', '|');
        List<IFieldSymbol?> named =
            [.. names.Select(name => name.Trim()).Select(name => members.Find(member => member.Name == name)
            ?? members.Find(member => name.Equals(member.Name, StringComparison.OrdinalIgnoreCase)
                || name == NamingPolicy.Apply(naming, member.Name)
                || name == ResolvedTag.For(TagKeys.Json, member.Name, member.Name, [.. new MemberTags([member]).Texts]).Name))];
        return named.Contains(null)
            ? null
            : $"({string.Join(" | ", named.Select(member => $"{type.Code()}.{Symbols.Escape(member!.Name)}"))})";
    }

    private static string? Collection(string text, Shape shape)
    {
        List<string?> items = [.. (text.Length == 0 ? [] : text.Split(',')).Select(item => shape.Key is null
            ? Parse(item.Trim(), shape.Inner!)
            : item.Split([':'], 2) is [var key, var value] && Parse(key.Trim(), shape.Key) is { } name
                && Parse(value.Trim(), shape.Inner!) is { } entry
                ? $"[{name}] = {entry}"
                : null)];
        string content = string.Join(", ", items);
        return items.Contains(null) ? null
            : shape.Key is not null ? $"{shape.Factory}.Create(new() {{ {content} }})"
            : shape.Factory is null ? $"({shape.TypeName})[{content}]"
            : $"{shape.Factory}.Create([{content}])";
    }

    // Only the user's own code can judge these, so they are checked here as far as their form on the wire goes.
    private static string? AtRunTime(string text, Shape shape)
    {
        Shape wire = ShapeResolver.OnWire(shape);
        bool fits = wire.Kind switch
        {
            ValueKind.Text when wire.Type.Is("System.Uri") => Uri.TryCreate(text, UriKind.RelativeOrAbsolute, out _),
            ValueKind.Text when wire.Type.Is("System.Version") => Version.TryParse(text, out _),
            ValueKind.Text when wire.Type.Is("System.Net.IPAddress") => System.Net.IPAddress.TryParse(text, out _),
            ValueKind.Text or ValueKind.Argument => true,
            ValueKind.Bytes => text.Length % 4 == 0
                && text.TrimEnd('=').All(next => next is '+' or '/' || (next < 128 && char.IsLetterOrDigit(next))),
            _ => wire.IsScalar && Parse(text, wire) is not null,
        };
        return fits ? $"Gen::Values.FromText<{shape.Arguments}>({Symbols.Quote(text)})" : null;
    }
}
