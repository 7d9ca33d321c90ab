using Microsoft.CodeAnalysis;
using TagGen.Tags;

namespace TagGen.Generator;

/// <summary>The values that are of another kind on the wire in Go: bytes, XML's names, and a Unix time in a row.</summary>
internal static class GoShapes
{
    private const string XmlAttribute = "System.Xml.Linq.XAttribute";
    private const string Text = "string, Gen::StringShape";
    private const string Numbers = "byte[], Gen::ArrayShape<byte, Gen::IntegerShape<byte>>";

    public static void Refine(Member member, DialectScope scope)
    {
        if (member.Tags.ConverterAttribute is not null)
            return;

        Shape leaf = GoWireForms.LeafOf(member.Shape);
        if (leaf.Kind == ValueKind.Bytes)
        {
            Use(member, scope, TagKeys.Xml, "Gen::InXml", type => Bytes(type, Text));
            Use(member, scope, TagKeys.Yaml, "Gen::InYaml", type => Bytes(type, Numbers));
            if (GoWireForms.Resolve(member, TagKeys.Env) is var env && env.Has(Habits.GoVariable))
            {
                // caarlos0/env reads a list of numbers, and envconfig the text itself.
                bool isList = member.Tags.Find(TagKeys.Env) is not null && !env.Has(TagFlags.File);
                Use(member, scope, TagKeys.Env, "Gen::InEnv", type => Bytes(type, isList ? Numbers : Text));
            }
        }
        else if ((member.Name == GoXmlNames.NameMember || leaf.Type.Is(XmlAttribute)) && XmlPart(leaf.Type) is not null)
        {
            Use(member, scope, TagKeys.Json, "Gen::InJson", XmlPart);
            Use(member, scope, TagKeys.Yaml, "Gen::InYaml", XmlPart);
        }
        else if (IsUnixTime(member))
        {
            string time = $"{Parts.DateTime.Type}, {Parts.DateTime.Shape}";
            Use(member, scope, TagKeys.Db, "Gen::InRows", type =>
                type.Same(leaf.Type) ? Parts.Converted(type, $"Gen::GormUnixTime<{type.Code()}>", time) : null);
        }
    }

    /// <summary>Whether the member is a count of seconds that gorm stores as a time.</summary>
    public static bool IsUnixTime(Member member) => member.Shape.Present.Kind.IsInteger
        && new GormTag(member.Tags.Find(TagKeys.Gorm)?.Text ?? "").Is("SERIALIZER", "unixtime");

    private static Shape? Bytes(ITypeSymbol type, string wire) =>
        ScalarShapes.Find(type)?.Kind == ValueKind.Bytes ? Parts.Converted(type, "Gen::GoBytes", wire) : null;

    /// <summary>A name or an attribute, as the struct that it is in Go.</summary>
    private static Shape? XmlPart(ITypeSymbol type)
    {
        const string Name = "Gen::GoXmlName";
        const string Attribute = "Gen::GoXmlAttr";
        (string, string) text = ("string", "Gen::StringShape");
        if (type.Is(XmlAttribute))
            return Parts.Pair(type, Attribute, ("(string, string)", Parts.PairShape(text, text, Name)), text, Attribute);

        return type.SpecialType == SpecialType.System_String || type.Is("System.Xml.Linq.XName")
            ? Parts.Pair(type, Name, text, text, Name)
            : null;
    }

    /// <summary>Gives the member another shape in one format, unless its tag or another dialect has chosen one.</summary>
    private static void Use(Member member, DialectScope scope, string key, string format, Func<ITypeSymbol, Shape?> formOf)
    {
        if (member.Tags.IsSkippedIn(key) || member.Tags.HasOwnStyle(key) || scope.Serializers.Any(other => other.Key == key))
            return;

        if (scope.Shapes.ResolveWith(member.Type, formOf) is { } special)
        {
            Shape usual = member.Shape;
            member.Shape = usual with { Name = $"Gen::PerFormatShape<{usual.TypeName}, {format}, {special.Name}, {usual.Name}>" };
        }
    }
}
