using Microsoft.CodeAnalysis;
using TagGen.Tags;

namespace TagGen.Generator;

/// <summary>
/// What data contracts are in JSON and XML alike: their members, their order, and dictionaries as lists of pairs.
/// </summary>
internal abstract class DataContractDialect(string key, string format) : SerializerDialect(key, format)
{
    protected const string DefaultNamespace = "http://schemas.datacontract.org/2004/07/";
    protected const string Arrays = "http://schemas.microsoft.com/2003/10/Serialization/Arrays";
    protected const string KnownType = ForeignSymbols.Serialization + "KnownTypeAttribute";

    public override TagDialect Flag => TagDialect.DataContract;

    public static bool NeedsNoConstructor(INamedTypeSymbol type) =>
        type.Has(DataContracts.Contract) && Of(type).Any(dialect => dialect is DataContractDialect);

    public override bool Admits(ISymbol member, INamedTypeSymbol type) =>
        member.IsReadable() && member.Has(DataContracts.Member) && member.ContainingType.Has(DataContracts.Contract);

    public override void Translate(Member member, INamedTypeSymbol type)
    {
        AttributeData? mark = MarkOf(member);
        bool isOptIn = member.Symbol.ContainingType.Has(DataContracts.Contract);
        bool canBeSet = member.IsSettable || member.IsPositional || CollectionTypes.IsFillable(member.Type);
        if (member.Has(DataContracts.Ignore) || (isOptIn && mark is null && member.Tags.Written.Count == 0))
        {
            member.Tags.ImplyHidden(Key);
        }
        else if (mark is null && (!canBeSet || !MemberFinder.TakesPart(member.Symbol)))
        {
            member.Tags.ImplySkip(Key);
        }
        else if (mark is not null || !JsonAttributes.IsIgnored(member.Holders))
        {
            member.Tags.OptsIn |= mark is not null && (member.Setter is not null || member.Symbol is IFieldSymbol);
            Serve(member, NameOf(member), DataContracts.OptionsOf(mark));
        }
    }

    public override void Arrange(List<Member> members, INamedTypeSymbol type)
    {
        members.SortBy(NameOf, StringComparer.Ordinal);
        members.SortBy(member => (-type.Lineage().TakeWhile(part => !part.Same(DeclarerOf(member))).Count(),
            MarkOf(member).Named("Order") as int? ?? -1));
    }

    protected static bool IsMap(ITypeSymbol type) => type is INamedTypeSymbol named && CollectionTypes.IsMap(named);

    protected static INamedTypeSymbol DeclarerOf(Member member) =>
        (member.Holders.FirstOrDefault(holder => holder.Has(DataContracts.Member)) ?? member.Symbol).ContainingType;

    protected static string NameOf(ITypeSymbol type) => type.FindAttribute(DataContracts.Contract).Named("Name") as string
        ?? string.Join(".", Declarations.WithContainers(type as INamedTypeSymbol).Select(part => part.Name));

    protected static string NamespaceOf(ITypeSymbol type)
    {
        string declared = type.ContainingNamespace is { IsGlobalNamespace: false } space ? space.ToDisplayString() : "";
        AttributeData? mapping = type.ContainingAssembly?.All(ForeignSymbols.Serialization + "ContractNamespaceAttribute")
            .FirstOrDefault(found => (found.Named("ClrNamespace") as string ?? "") == declared);
        return type.FindAttribute(DataContracts.Contract).Named("Namespace") as string
            ?? mapping?.Positional(0) as string
            ?? DefaultNamespace + declared;
    }

    /// <summary>Gives a member its name and options in this format.</summary>
    protected abstract void Serve(Member member, string name, string options);

    /// <summary>The options that a value of this shape has in this format.</summary>
    protected virtual string StyleOf(Shape leaf) => leaf.Kind == ValueKind.TimeSpan ? ",format:iso8601" : "";

    protected override bool ReadsWithoutGetter(IPropertySymbol property, INamedTypeSymbol type) => false;

    protected override void Style(Member member, DialectScope scope) =>
        member.Tags.Imply(Key, null, StyleOf(ShapeOf(member).Leaf()));

    protected static Shape TimeWithOffset(ITypeSymbol type, string scalar) => Parts.Pair(
        type, "Gen::DataContractForms", ("global::System.DateTime", $"Gen::ScalarShape<global::System.DateTime, {scalar}>"),
        Parts.Integer("short"), "Gen::DataContractForms");

    /// <summary>The shape of a dictionary as a list of keys and values; null for any other type.</summary>
    protected Shape? Pairs(ITypeSymbol type, Member member, DialectScope scope)
    {
        if (type is not INamedTypeSymbol map || !CollectionTypes.IsMap(map) || CollectionTypes.BuildMap(map) is not { } build
            || CollectionTypes.ElementOf(map) is not INamedTypeSymbol { TypeArguments: [var keyType, var valueType] }
            || scope.Shapes.ResolveWith(keyType, part => FormOf(part, member, scope)) is not { } keys
            || scope.Shapes.ResolveWith(valueType, part => FormOf(part, member, scope)) is not { } values)
        {
            return null;
        }

        string Row(string part, Shape shape) =>
            $"new(\"{part}\", \"{part}\", {shape.Info}, Gen::MemberTraits.Required, {Symbols.Quote(Key)}, "
            + $"{Symbols.Quote((Key == TagKeys.Xml ? XmlForms.Qualify(Arrays, part) : part) + StyleOf(shape.Leaf()))})";
        string name = $"Pairs_{Key}_{Symbols.Hash(type.Code())}";
        string pair = $"({keys.TypeName}, {values.TypeName})";
        string list = $"global::System.Collections.Generic.List<{pair}>";
        scope.Shapes.Add(new CodeModel(name, $$"""
            private readonly struct {{name}} : Gen::IPartsTable, global::TagGen.ITagConverter<{{type.Code()}}, {{list}}>
            {
                public static Gen::ValueInfo Info { get; } = Gen::ValueInfo.ForObject(
                    typeof({{pair}}), "KeyValue", null, static () => [{{Row("Key", keys)}}, {{Row("Value", values)}}]);

                public static {{list}} ToWire({{type.Code()}} value) => Gen::DataContractForms.ToPairs(value);

                public static {{type.Code()}} FromWire({{list}} wire)
                {
                    var entries = Gen::DataContractForms.ToEntries(wire);
                    return {{build}};
                }
            }
            """));
        string item = Parts.PairShape((keys.TypeName, keys.Name), (values.TypeName, values.Name), name);
        return Parts.Converted(type, name, $"{list}, Gen::ListShape<{pair}, {item}>");
    }

    // These serializers run no constructor, so an absent member is zero whatever its initializer says.
    protected override MemberModel Complete(Member member, MemberModel model, DialectScope scope)
    {
        bool isZeroed = scope.Type.Has(DataContracts.Contract) && scope.Serializers.All(other => other is DataContractDialect)
            && member.IsSettable && member.Tags.Find(TagKeys.Default) is null
            && model.Has(MemberTraits.StartsSet | MemberTraits.StartsEmpty);
        return isZeroed ? model.WithFallback("default") : model;
    }

    protected override TypeModel FinishType(TypeModel model, List<Member> members, DialectScope scope)
    {
        // Both formats would say the same.
        INamedTypeSymbol type = scope.Type;
        if (scope.Serializers.OfType<DataContractDialect>().First() != this)
            return model;

        if (!type.Has(DataContracts.Contract) && (type.Has("System.SerializableAttribute") || type.IsSerializable))
            NotFollowed(scope, type, "takes the fields of a [Serializable] type, but TagGen its public members");
        if (type.Implements(ForeignSymbols.Serialization + "IExtensibleDataObject"))
            NotFollowed(scope, type, "keeps unknown members in an IExtensibleDataObject, but TagGen drops them");
        if (type.All(KnownType).Any(known => known.Positional(0) is string))
            NotFollowed(scope, type, "asks a method for the known types, but TagGen needs each in a [KnownType] of its own");

        foreach (INamedTypeSymbol stray in Hierarchies.Strays(type, KnownType))
        {
            NotFollowed(
                scope, type, $"takes '{stray.Name}' for its base type, but TagGen needs the [KnownType] on that base type");
        }

        if (model is { Form: TypeForm.Object, Construction: null } && NeedsNoConstructor(type))
            model = model with { Construction = WithoutConstructor(model, scope) };

        return Conventions.AddCallbacks(model, scope);
    }

    /// <summary>Builds an object as these serializers do, for a type that has no constructor which TagGen could call.</summary>
    private static ConstructionModel WithoutConstructor(TypeModel model, DialectScope scope)
    {
        const string Name = "TagGenBlank";
        scope.Shapes.Add(new CodeModel(Name, $"""
            private static {model.Type} {Name}() =>
                ({model.Type})global::System.Runtime.CompilerServices.RuntimeHelpers.GetUninitializedObject(typeof({model.Type}));
            """));
        return new ConstructionModel(Name, [], [], CanKeep: true, RunsUserCode: true);
    }

    private static AttributeData? MarkOf(Member member) =>
        DeclarerOf(member).Has(DataContracts.Contract) ? member.Attribute(DataContracts.Member) : null;

    private static string NameOf(Member member) => MarkOf(member).Named("Name") as string ?? member.Name;
}
