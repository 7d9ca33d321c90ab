using System.Globalization;
using TagGen.Tags;

namespace TagGen.Analyzers;

/// <summary>Knows which formats and which types each option is for.</summary>
internal static class OptionFit
{
    internal static readonly string[] FormatNames =
        [.. Enum.GetNames(typeof(ValueFormat)).Select(name => name.ToLowerInvariant()).Except(["none", "pattern"])];

    public static (ProblemKind Kind, string Message)? Flaw(TagPart option, List<TagPart> parts, string key, Member member)
    {
        TagFlags flag = TagSyntax.FlagOf(option.Name);
        if (Owner(option.Name == TagSyntax.Type ? TagFlags.Key : flag, key) is { } owner)
        {
            return (
                ProblemKind.ForeignOption,
                $"'{option.Name}' is an option of {owner}, and has no effect under this key; move it there");
        }

        if (member.Symbol.ContainingType.TypeKind == TypeKind.Enum)
        {
            return flag == TagFlags.Fallback || option.Name == TagSyntax.Alias ? null
                : (ProblemKind.UnfitOption, $"'{option.Name}' has no effect on a member of an enum; remove it");
        }

        if (EnvOptionFit.IsOne(option))
            return EnvOptionFit.Flaw(option, key, member);
        if (WireOptionFit.Names.Contains(option.Name))
            return WireOptionFit.Flaw(option, parts[0], key, member);

        Shape wire = ShapeResolver.OnWire(member.Shape);
        if (wire.Kind is ValueKind.Argument or ValueKind.Opaque)
            return null;
        if (option.Name == TagSyntax.Format)
            return FormatFlaw(option.Value!, member.Shape);

        bool isInline = parts.Skip(1).Any(part => TagSyntax.FlagOf(part.Name) == TagFlags.Inline);
        string? need = option.Name switch
        {
            TagSyntax.Prefix => isInline && wire.Kind == ValueKind.Object ? null : "it needs 'inline' on a tagged type",
            TagSyntax.Alias => isInline ? "an inline member has no name" : null,
            "attr" when parts.Skip(1).Any(part => part.Name == "any") && wire.IsCollection => NeedOfAttributes(wire),
            _ => Need(flag, key, member.Shape, wire),
        };
        return need is null
            ? null
            : (ProblemKind.UnfitOption, $"'{option.Name}' has no effect on {member.Shape.Present.Type.WithArticle()}: {need}");
    }

    /// <summary>The format that an option belongs to, if this key does not reach it.</summary>
    private static string? Owner(TagFlags flag, string key) => flag switch
    {
        TagFlags.Attr or TagFlags.CharData or TagFlags.CData or TagFlags.InnerXml or TagFlags.Comment
            or TagFlags.Any or TagFlags.ElementName =>
            key is TagKeys.Xml or TagKeys.Shared ? null : "Xml",
        TagFlags.Octal => key == TagKeys.Yaml ? null : "Yaml",
        TagFlags.Flow => key is TagKeys.Yaml or TagKeys.Toml or TagKeys.Shared ? null : "Yaml and Toml",
        TagFlags.ZigZag or TagFlags.Fixed or TagFlags.Unpacked or TagFlags.Unknown => key == TagKeys.Proto ? null : "Proto",
        TagFlags.Key or TagFlags.Generated or TagFlags.Array or TagFlags.Jsonb =>
            key is TagKeys.Db or TagKeys.Shared ? null : "Db",
        TagFlags.OmitNested => key is TagKeys.Map or TagKeys.Shared ? null : "Map",
        TagFlags.Inline or TagFlags.String => key is TagKeys.Proto ? "the formats with names" : null,
        _ => null,
    };

    private static string? Need(TagFlags flag, string key, Shape declared, Shape wire)
    {
        Shape element = wire.IsCollection ? ShapeResolver.OnWire(wire.Inner!) : wire;
        bool isFlat =
            wire.IsScalar || (wire.Kind == ValueKind.List && element is { IsScalar: true } or { Kind: ValueKind.Argument });
        bool hasIntegers = element.Kind is { IsInteger: true } or ValueKind.Enum or ValueKind.Argument;
        return flag switch
        {
            TagFlags.OmitEmpty when declared is { Type.IsValueType: true, Kind: not (ValueKind.Nullable or ValueKind.Optional) }
                && (wire.IsTime || wire.Kind is ValueKind.Guid or ValueKind.Object) => "it is never empty; write 'omitzero'",
            TagFlags.String when key is not (TagKeys.Map or TagKeys.Shared)
                && (wire.Kind == ValueKind.String || !(isFlat || element.IsScalar)) =>
                "it needs a number, a bool or a list of scalars",
            TagFlags.String when key == TagKeys.Shared && wire.Kind == ValueKind.List && !isFlat =>
                "it needs a number, a bool or a list of scalars",
            TagFlags.Inline when !(wire is { Kind: ValueKind.Object } && !Declarations.IsUnion(wire.Type))
                && wire.Key?.Kind != ValueKind.String =>
                "it needs a tagged type that is no union, or a dictionary with string keys",
            TagFlags.Array when !IsArray(wire) => "it needs a list of scalars",
            TagFlags.Fallback => "it belongs on a member of an enum",
            TagFlags.OmitNested or TagFlags.Flow when wire.IsScalar => "it needs a tagged type or a collection",
            TagFlags.Attr or TagFlags.CharData or TagFlags.CData when !isFlat && wire.Kind != ValueKind.Dynamic =>
                "it needs a scalar",
            TagFlags.InnerXml or TagFlags.Comment when wire.Kind is not (ValueKind.String or ValueKind.Bytes) =>
                "it needs a string",
            TagFlags.ZigZag or TagFlags.Fixed when !hasIntegers && wire.Key is { Kind.IsInteger: true } =>
                "it applies to the values; 'keys:zigzag' and 'keys:fixed' apply to the keys",
            TagFlags.ZigZag when !hasIntegers || element.Type.Name is "Byte" or ['U', 'I', ..] => "it needs a signed integer",
            TagFlags.Octal when !hasIntegers && !element.IsNumber && !element.IsCollection => "it needs a number",
            TagFlags.Fixed when !hasIntegers => "it needs an integer",
            TagFlags.Unpacked when wire.Kind != ValueKind.List
                || !(element.IsNumber || element.Kind is ValueKind.Boolean or ValueKind.Enum) =>
                "it needs a list of numbers",
            TagFlags.Unknown when wire.Kind != ValueKind.Bytes => "it needs bytes",
            _ => null,
        };
    }

    /// <summary>Whether it is a list of scalars, in as many dimensions as PostgreSQL has.</summary>
    private static bool IsArray(Shape wire, int dimensions = 6) => wire.Kind == ValueKind.List && dimensions > 0
        && ShapeResolver.OnWire(wire.Inner!) is var element
        && (element is { IsScalar: true } or { Kind: ValueKind.Argument } || IsArray(element, dimensions - 1));

    private static string? NeedOfAttributes(Shape collection)
    {
        Shape item = ShapeResolver.OnWire(collection.Inner!);
        bool fits = collection.Kind == ValueKind.Map ? item.IsScalar : item.Type.Is("System.Xml.Linq.XAttribute");
        return fits ? null : "beside 'any' it needs a list of XAttribute or a dictionary of scalars";
    }

    private static (ProblemKind, string)? FormatFlaw(string name, Shape shape)
    {
        for (int depth = 0; depth < 16 && (shape = ShapeResolver.OnWire(shape)).IsCollection; depth++)
            shape = shape.Inner!;

        ValueFormat format = ValueFormats.Parse(name);
        string fitting = shape.Kind switch
        {
            ValueKind.Bytes => "base64, base64url, base64urlpadded or hex",
            ValueKind.TimeSpan => "iso8601, units, sec, milli or nano",
            ValueKind.Enum => "number",
            { IsFloat: true } => "nonfinite",
            _ => shape.IsTime ? "unix, unixmilli or a pattern in single quotes" : "",
        };
        bool fits =
            format == ValueFormat.Pattern ? shape.IsTime && IsPattern(name, shape.Kind) : fitting.Split(' ', ',').Contains(name);
        string? nearest = format == ValueFormat.Pattern ? NearestName.Find(name, FormatNames) : null;
        return fits || shape.Kind == ValueKind.Argument ? null
            : fitting.Length == 0 ? (ProblemKind.UnfitOption, $"'format' has no effect on {shape.Type.WithArticle()}; remove it")
            : (ProblemKind.UnknownOption, $"The type '{shape.Type.Display()}' has no format '{name}'; write "
                + (nearest is null ? fitting : $"'{nearest}'"));
    }

    // A word such as rfc3339 or unixmili is a valid pattern too, but one that keeps next to nothing of a time.
    private static bool IsPattern(string pattern, ValueKind kind)
    {
        try
        {
            _ = DateTime.MinValue.ToString(pattern, CultureInfo.InvariantCulture);
        }
        catch (FormatException)
        {
            return false;
        }

        string[] telling = kind == ValueKind.TimeOnly ? ["H", "h"]
            : kind == ValueKind.DateOnly ? ["yy", "M", "dd"] : ["yy", "MM", "dd", "HH", "hh", "H:", "h:", "M/", "/M"];
        return pattern.Length == 1 || telling.Any(pattern.Contains);
    }
}
