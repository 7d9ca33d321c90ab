using TagGen.Tags;

namespace TagGen.Analyzers;

/// <summary>Something on a type that another library follows.</summary>
/// <param name="Library">That library.</param>
/// <param name="Text">How a message names it.</param>
internal sealed record ForeignMark(Library Library, string Text)
{
    public AttributeData? Attribute { get; init; }

    /// <summary>The other dialects that follow it, or under which it is known to change nothing.</summary>
    public TagDialect AlsoKnownTo { get; init; }

    /// <summary>Whether it is only one of the library's defaults, which the type's other marks bring to mind.</summary>
    public bool IsDefault { get; init; }

    /// <summary>Whether TagGen follows it without a dialect, or the user's own tag settles the matter.</summary>
    public bool IsSettled { get; init; }
}

/// <summary>Finds the attributes and conventions of other libraries on a type, its members and their types.</summary>
internal sealed class ForeignMarks(INamedTypeSymbol type, List<Member> members, Compilation compilation)
{
    private const TagDialect ContractReaders = TagDialect.Newtonsoft | TagDialect.MessagePack | TagDialect.ProtobufNet;
    private const TagDialect ConditionReaders = TagDialect.Newtonsoft | TagDialect.XmlSerializer | TagDialect.ProtobufNet;
    private const TagDialect Serializers =
        ContractReaders | ConditionReaders | TagDialect.SystemTextJson | TagDialect.DataContract;

    private static readonly string[] AlwaysFollowed =
        ["JsonPropertyName", "JsonIgnore", "JsonRequired", "JsonConstructor", "JsonExtensionData", "JsonStringEnumMemberName"];

    public List<ForeignMark> Attributes => field ??= FindAttributes();

    /// <summary>The marks that change nothing now, but would with a dialect that the type lacks.</summary>
    public List<ForeignMark> Ignored()
    {
        List<ForeignMark> marks = [.. Attributes];
        HashSet<Library> evident = [.. marks.Select(mark => mark.Library)];
        marks.AddRange(Methods(evident));
        if (evident.Contains(Library.SystemTextJson) && !evident.Contains(Library.Newtonsoft))
        {
            marks.AddRange(JsonDefaults()
                .Select(text => new ForeignMark(Library.SystemTextJson, text) { AlsoKnownTo = Serializers, IsDefault = true }));
        }

        // Json.NET follows the attributes of data contracts too, and a model for both is written for Json.NET.
        TagDialect chosen = TypeSettings.DialectOf(type);
        return [.. marks
            .Where(mark => !mark.IsSettled && (chosen & (mark.Library.Dialect | mark.AlsoKnownTo)) == 0)
            .Select(mark => mark.Library == Library.DataContract && evident.Contains(Library.Newtonsoft)
                ? mark with { Library = Library.Newtonsoft }
                : mark)];
    }

    private static IEnumerable<ITypeSymbol> PartsOf(ITypeSymbol used) => used switch
    {
        IArrayTypeSymbol array => PartsOf(array.ElementType),
        { SpecialType: SpecialType.System_String or (>= SpecialType.System_Boolean and <= SpecialType.System_Double) } => [],
        INamedTypeSymbol named => named.TypeArguments.SelectMany(PartsOf).Prepend(named),
        _ => [],
    };

    /// <summary>This changes nothing, and generated properties have it.</summary>
    private static bool HidesPrivate(AttributeData attribute, ISymbol holder) =>
        holder.IsPrivate() && attribute.AttributeClass.Is(DataContracts.Ignore);

    private static bool NamesEnums(AttributeData? converter) =>
        (converter?.Positional(0) as ITypeSymbol)?.Name == "JsonStringEnumConverter";

    private static bool IsWellKnown(INamespaceSymbol? space) => space?.ContainingNamespace is { IsGlobalNamespace: false } outer
        ? IsWellKnown(outer)
        : space?.Name is "System" or "Newtonsoft" or "TagGen";

    private List<ForeignMark> FindAttributes()
    {
        List<ForeignMark> marks = [];
        foreach (INamedTypeSymbol part in type.Lineage())
        {
            AddMarks(part);
            foreach (ISymbol symbol in Declarations.WrittenMembers(part))
            {
                if (symbol is not INamedTypeSymbol)
                    AddMarks(symbol);

                foreach (IParameterSymbol parameter in (symbol as IMethodSymbol)?.Parameters ?? [])
                    AddMarks(parameter);
            }
        }

        foreach (ISymbol used in UsedTypes())
            AddMarks(used);

        return marks;

        void AddMarks(ISymbol holder)
        {
            foreach (AttributeData attribute in holder.GetAttributes())
            {
                if (Library.Of(attribute) is { } library && !library.IsHarmless(attribute)
                    && !JsonDialect.IsOwnConverter(attribute) && !HidesPrivate(attribute, holder))
                {
                    marks.Add(MarkOf(attribute, library, holder));
                }
            }
        }
    }

    /// <summary>The types of members that have no check of their own, and the values of those that are enums.</summary>
    private IEnumerable<ISymbol> UsedTypes() => members
        .Where(member => member.Tags is { IsHidden: false, ConverterAttribute: null })
        .SelectMany(member => PartsOf(member.Type))
        .Where(used =>
            !IsWellKnown(used.ContainingNamespace) && !Declarations.IsTagged(used) && !used.Has(AttributeNames.TagConverter))
        .Distinct<ISymbol>(SymbolEqualityComparer.Default)
        .SelectMany(used => used is ITypeSymbol { TypeKind: TypeKind.Enum } values ? values.GetMembers().Prepend(used) : [used]);

    private ForeignMark MarkOf(AttributeData attribute, Library library, ISymbol holder)
    {
        string name = attribute.ShortName();
        string key = AnnotationChecks.IsRule(attribute) ? TagKeys.Validate : library.Key;
        MemberTags tags = members.Find(member => member.Holders.Any(holder.Same))?.Tags
            ?? new MemberTags(holder is IFieldSymbol or IPropertySymbol ? [holder] : []);
        bool hasOwnTag = tags.Written.Exists(tag => TagKeys.Canonical(tag.Key) == key
            || (tag.Key == TagKeys.Shared && key != TagKeys.Validate
                && (TagKeys.IsServedByShared(key) || tag.Text == TagSyntax.Skip)));
        bool isFollowed = library == Library.SystemTextJson
            && (AlwaysFollowed.Contains(name) || NamesEnums(attribute)
                || (name == "JsonInclude" && MemberFinder.TakesPart(holder)));
        bool isReplaced = (name == "JsonConverter" && tags.ConverterAttribute is not null)
            || (name is "JsonDerivedType" or "JsonPolymorphic" or "Union" or "XmlInclude" or "KnownType"
                && type.Has(AttributeNames.TaggedCase));
        return new ForeignMark(library, $"[{name}]")
        {
            Attribute = attribute,
            IsSettled = (hasOwnTag && name != "JsonConverter") || isFollowed || isReplaced,
            AlsoKnownTo = library != Library.DataContract ? 0 : name == "EnumMember" ? Serializers : ContractReaders,
        };
    }

    private IEnumerable<ForeignMark> Methods(HashSet<Library> evident)
    {
        Library[] readers = [Library.Newtonsoft, Library.XmlSerializer, Library.ProtobufNet];
        Library? reader = readers.FirstOrDefault(evident.Contains);
        bool hasJsonNet = compilation.GetTypeByMetadataName("Newtonsoft.Json.JsonSerializer") is not null;
        bool hasConditions = Conventions.MayHaveConditions(type);
        foreach (Member member in members.Where(member => !member.Tags.IsHidden))
        {
            if (hasConditions && Conventions.ShouldSerialize(member, type) is { } method)
                yield return new(reader ?? readers[hasJsonNet ? 0 : 1], $"{method.Name}()") { AlsoKnownTo = ConditionReaders };
            if (hasConditions && Conventions.Specified(member, type) is { } flag)
                yield return new(reader ?? Library.XmlSerializer, flag.Name) { AlsoKnownTo = ConditionReaders };
            if (member.Has(DataContracts.NonSerialized) && member.Tags.Written.Count == 0)
                yield return new(Library.DataContract, "[NonSerialized]") { AlsoKnownTo = ContractReaders };
        }

        foreach (INamedTypeSymbol implemented in type.AllInterfaces)
        {
            Library? library = implemented.Name switch
            {
                "IJsonOnSerializing" or "IJsonOnSerialized" or "IJsonOnDeserializing" or "IJsonOnDeserialized" =>
                    Library.SystemTextJson,
                "IXmlSerializable" => Library.XmlSerializer,
                "IMessagePackSerializationCallbackReceiver" => Library.MessagePack,
                "IValidatableObject" when !TypeParser.HasObjectRule(type) => Library.DataAnnotations,
                _ => null,
            };
            if (library is not null)
                yield return new(library, implemented.Name);
        }
    }

    /// <summary>The members that System.Text.Json writes or reads in another way, although they have no attribute.</summary>
    private IEnumerable<string> JsonDefaults()
    {
        const string Converter = AttributeNames.Json + "JsonConverterAttribute";
        foreach (Member member in members.Where(
            member => member.Tags is { Written.Count: 0, IsHidden: false } && !member.Has(Converter)))
        {
            Naming naming = TypeSettings.NamingOf(member.Symbol, type);
            Shape leaf = member.Shape.Leaf();
            if (JsonNaming.SystemTextJson(naming, member.Name) is var name && name != member.PolicyName
                && !member.Has(AttributeNames.Json + "JsonPropertyNameAttribute"))
            {
                yield return $"that '{member.Name}' is named '{name}'";
            }

            if (leaf.Kind == ValueKind.Enum && !leaf.Type.Has(Converter) && !DataContracts.HasOwnNames(leaf, TagKeys.Json))
                yield return $"that '{member.Name}' is a number";
            else if (leaf.Type.SpecialType == SpecialType.System_Object)
                yield return $"that '{member.Name}' holds a JsonElement";
            else if (leaf.Kind == ValueKind.DateTime)
                yield return $"that a time with an offset is local in '{member.Name}'";
            if (member.Symbol is IFieldSymbol && !member.Has(AttributeNames.Json + "JsonIncludeAttribute"))
                yield return $"that the field '{member.Name}' is left out";
        }
    }
}
