using System.Globalization;
using TagGen.CompilerServices;
using TagGen.Engine;
using TagGen.Tags;
using static TagGen.Features.Schema.SchemaNodes;

namespace TagGen.Features.Schema;

/// <summary>
/// Works out schemas from the member tables. Objects, unions and enums become definitions, which all the schemas of one
/// builder share, so their names cannot clash.
/// </summary>
/// <param name="referencePrefix">What stands before a definition's name in a <c>$ref</c>, such as <c>#/$defs/</c>.</param>
/// <param name="codec">Gives the names, and whether unknown keys are rejected. By default, JSON's defaults.</param>
internal sealed class SchemaBuilder(string referencePrefix, Codec? codec = null)
{
    private const string Draft = "https://json-schema.org/draft/2020-12/schema";
    private const int LongestName = 1000;

    private readonly Dictionary<(Layout Layout, bool HasRules), string> references = [];
    private readonly Stack<(Layout Layout, bool HasRules, SchemaNode Target)> pending = [];

    /// <summary>What the schemas built so far refer to, by name.</summary>
    public SchemaNode Definitions { get; } = [];

    public Codec Codec { get; } = codec ?? JsonCodec.Default;

    /// <summary>A schema that stands on its own, with the type itself at the top.</summary>
    public static SchemaNode Document(ValueInfo type, Codec codec)
    {
        var builder = new SchemaBuilder("#/$defs/", codec);
        var document = new SchemaNode { ["$schema"] = Draft, ["title"] = NameOf(type.Type) };
        if (type.Kind is ValueKind.Object or ValueKind.Union)
        {
            Layout layout = type.Root(codec.Profile).Layout;
            builder.references[(layout, true)] = "#";
            builder.pending.Push((layout, true, document));
            builder.DefinePending();
        }
        else
        {
            document.And(builder.Build(type));
        }

        return builder.Definitions.Count == 0 ? document : document.And(Of("$defs", builder.Definitions));
    }

    /// <summary>
    /// The schema of any type. For an object, a union or an enum it is a reference into <see cref="Definitions"/>.
    /// </summary>
    public SchemaNode Build(ValueInfo type)
    {
        SchemaNode schema = Describe(type.Root(Codec.Profile), type, [], hasRules: true);
        DefinePending();
        return schema;
    }

    /// <param name="field">Where the value stands.</param>
    /// <param name="declared">Its type, with the wrappers that the field looks through.</param>
    /// <param name="chains">The rules that apply to it.</param>
    /// <param name="hasRules">Whether the rules of the tagged types in it apply too.</param>
    public SchemaNode Describe(Field field, ValueInfo declared, List<RuleChain> chains, bool hasRules)
    {
        bool allowsNull = field.IsNullable && chains.TrueForAll(chain => chain.PassesNull);
        hasRules &= chains.TrueForAll(chain => chain.EntersNested);
        for (ValueInfo type = declared; type.Kind >= ValueKind.Nullable; type = type.Inner ?? type.Members[0].Type)
        {
            hasRules &= type.Kind != ValueKind.Converted;
            if (hasRules && type.Kind == ValueKind.Transparent)
                chains = [.. chains, RuleChain.Of(type.Members[0], field)];
        }

        SchemaNode schema = field.Kind switch
        {
            ValueKind.Object or ValueKind.Union => Refer(field.Layout, hasRules),
            ValueKind.Enum when field.Format != ValueFormat.Number => Refer(field.Layout, hasRules: true),
            ValueKind.List when field.Type.Tuple is { } tuple => DescribeTuple(field, tuple.Members, hasRules),
            ValueKind.List when !field.IsQuoted => DescribeList(field, chains, hasRules),
            ValueKind.Map => DescribeMap(field, chains, hasRules),
            _ => ScalarSchemas.Describe(field),
        };
        foreach (RuleChain chain in chains)
            schema.And(chain.Keywords);

        return allowsNull ? OrNull(schema) : schema;
    }

    public SchemaNode DescribeElement(Field collection, List<RuleChain> chains, bool hasRules) =>
        Describe(collection.Element, collection.Type.Inner!, chains.ConvertAll(chain => chain.OfElements()), hasRules);

    /// <summary>Spells a generic type as <c>PageOfUser</c>, in the characters that a reference and OpenAPI allow.</summary>
    private static string NameOf(Type type)
    {
        string name = type.IsArray ? "ArrayOf" + NameOf(type.GetElementType()!) : type.Name.Split('`')[0];
        if (type.IsConstructedGenericType)
            name += "Of" + string.Join("And", Array.ConvertAll(type.GenericTypeArguments, NameOf));

        return name.Length <= LongestName
            ? string.Concat(name.Select(character => char.IsAsciiLetterOrDigit(character) ? character : '_'))
            : throw new TagException(TagErrorKind.Limit,
                $"{type.Name} holds ever larger generic types, so its schema has no end");
    }

    private SchemaNode DescribeTuple(Field list, MemberEntry[] items, bool hasRules) => new()
    {
        ["type"] = "array",
        ["prefixItems"] = ListOf(items.Select((item, index) => Describe(list.Item(index), item.Type, [], hasRules))),
        ["minItems"] = (long)items.Length,
        ["maxItems"] = (long)items.Length,
    };

    private SchemaNode DescribeList(Field field, List<RuleChain> chains, bool hasRules)
    {
        var schema = new SchemaNode { ["type"] = "array", ["items"] = DescribeElement(field, chains, hasRules) };
        return field.Type.IsSet && field.Element.Kind.IsScalar ? schema.And(Of("uniqueItems", true)) : schema;
    }

    private SchemaNode DescribeMap(Field field, List<RuleChain> chains, bool hasRules)
    {
        SchemaNode schema = OfType("object");
        SchemaNode keys = Describe(field.Key, field.Type.Key!, chains.ConvertAll(chain => chain.OfKeys()), hasRules);
        if (keys.Count > 1 || !keys.ContainsKey("type"))
            schema["propertyNames"] = keys;

        return schema.And(Of("additionalProperties", DescribeElement(field, chains, hasRules)));
    }

    private SchemaNode Refer(Layout layout, bool hasRules)
    {
        if (!references.TryGetValue((layout, hasRules), out string? reference))
        {
            // A case has its discriminator, so it is another schema than its type alone.
            string stem = (layout.Case is { } chosen ? NameOf(chosen.Owner!.Type.Type) : "") + NameOf(layout.Type.Type)
                + (hasRules ? "" : "WithoutRules");
            string name = stem;
            SchemaNode target = [];
            for (int number = 2; !Definitions.TryAdd(name, target); number++)
                name = stem + number.ToString(CultureInfo.InvariantCulture);

            references[(layout, hasRules)] = reference = referencePrefix + name;
            pending.Push((layout, hasRules, target));
        }

        return Of("$ref", reference);
    }

    private void DefinePending()
    {
        while (pending.TryPop(out var next))
        {
            next.Target.And(next.Layout.Type.Kind switch
            {
                ValueKind.Enum => EnumSchemas.ByName(next.Layout),
                ValueKind.Union => DescribeUnion(next.Layout, next.HasRules),
                _ => new ObjectSchema(this).Describe(next.Layout, next.HasRules),
            });
        }
    }

    private static SchemaNode DescribeDiscriminators(Layout union) =>
        KeyedUnions.FallbackOf(union) is null ? Of("enum", ListOf(union.Fields.Select(ObjectSchema.DiscriminatorOf))) : [];

    private SchemaNode DescribeUnion(Layout union, bool hasRules) => union.Fields.Length == 0 ? Not([]) : new()
    {
        ["type"] = "object",
        ["properties"] = Of(union.Type.Discriminator, DescribeDiscriminators(union)),
        ["required"] = new List<object?> { union.Type.Discriminator },
        ["oneOf"] = ListOf(union.Fields.Select(item => Refer(item.Layout, hasRules))),
    };
}
