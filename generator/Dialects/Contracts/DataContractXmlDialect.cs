using Microsoft.CodeAnalysis;
using TagGen.Tags;

namespace TagGen.Generator;

/// <summary>Data contracts in XML, where every name has the namespace of its contract.</summary>
internal sealed class DataContractXmlDialect() : DataContractDialect(TagKeys.Xml, "Gen::InXml")
{
    public override string Library => "DataContractSerializer";

    protected override TagDialect YieldsTo => TagDialect.XmlSerializer;

    public override void TranslateName(MemberTags tags, IFieldSymbol value) =>
        tags.Serve(Key, (value.ContainingType.Has(DataContracts.Contract) ? DataContracts.NameOf(value) : null) ?? value.Name);

    public override IEnumerable<ForeignCase> CasesOf(INamedTypeSymbol type) => Hierarchies.Declared(type, KnownType, Qualified);

    public override string DiscriminatorOf(INamedTypeSymbol type) => "xsi:type";

    public override bool HasOwnForm(ITypeSymbol type, Compilation compilation) => XmlForms.Differs(type) || IsMap(type);

    public override bool NamesRoot(ITypeSymbol root) => true;

    protected override bool MatchesExactly(INamedTypeSymbol type) => true;

    protected override void Serve(Member member, string name, string options)
    {
        if (member.Tags.Find(Key) is not null)
            return;

        string own = XmlForms.Qualify(NamespaceOf(DeclarerOf(member)), name);
        string? item = ItemOf(member.Type) is { } type ? ItemName(type) : null;
        member.Tags.Serve(
            Key, item is null ? own : $"{own}>{item}", options + (item is null ? Habits.WritesNull : Habits.Unmarked).Spell());
    }

    protected override Shape? FormOf(ITypeSymbol type, Member member, DialectScope scope) => type.Is("System.DateTimeOffset")
        ? TimeWithOffset(type, "Gen::LocalTimeScalar")
        : XmlForms.Of(type, this, scope) ?? Pairs(type, member, scope);

    protected override void Style(Member member, DialectScope scope)
    {
        base.Style(member, scope);
        if (ItemOf(member.Type) is { } item && member.Tags.Find(Key) is null && !HasKnownName(item))
        {
            NotFollowed(
                scope, member, $"derives a name for the items of '{member.Name}' that TagGen does not; JSON is not affected");
        }
    }

    protected override TypeModel FinishType(TypeModel model, List<Member> members, DialectScope scope)
    {
        model = base.FinishType(model, members, scope).WithTag(Key, Qualified(scope.Type));
        return XmlForms.WritesItself(scope.Type)
            ? Substitute(model, XmlForms.OwnForm(scope.Type), "calls IXmlSerializable", scope)
            : model;
    }

    private static string Qualified(ITypeSymbol type) => XmlForms.Qualify(NamespaceOf(type), NameOf(type));

    private static ITypeSymbol? ItemOf(ITypeSymbol type) => type switch
    {
        _ when ScalarShapes.Find(type) is not null || XmlForms.WritesItself(type) => null,
        IArrayTypeSymbol array => array.ElementType,
        INamedTypeSymbol named => CollectionTypes.ElementOf(named),
        _ => null,
    };

    private static string? BuiltInName(ITypeSymbol type) => XmlForms.SchemaName(type) ?? type.Name switch
    {
        "TimeSpan" => "duration",
        "Uri" => "anyURI",
        _ => null,
    };

    private static bool IsPair(ITypeSymbol type) => type.Is("System.Collections.Generic.KeyValuePair");

    /// <summary>The names of generic types end in a digest of their arguments' namespaces, unless those are built in.</summary>
    private static bool HasKnownName(ITypeSymbol item) => IsPair(item)
        ? ((INamedTypeSymbol)item).TypeArguments.All(part => BuiltInName(part) is not null)
        : BuiltInName(item.Unwrapped()) is not null || item.Unwrapped() is INamedTypeSymbol { Arity: 0 } && ItemOf(item) is null;

    private static string ItemName(ITypeSymbol item)
    {
        if (IsPair(item))
        {
            return XmlForms.Qualify(Arrays, "KeyValueOf"
                + string.Concat(((INamedTypeSymbol)item).TypeArguments.Select(part => BuiltInName(part) ?? part.Name)));
        }

        if (ItemOf(item) is { } inner && ItemName(inner) is var innerName)
            return innerName.Insert(innerName.IndexOf('}') + 1, "ArrayOf");

        // The items of a list of nullables are in the namespace of Nullable<T>.
        ITypeSymbol value = item.Unwrapped();
        string? builtIn = BuiltInName(value);
        string space = builtIn is not null && value.Same(item) ? Arrays : NamespaceOf(item);
        return XmlForms.Qualify(space, builtIn ?? (NameOf(value) is { Length: > 0 } name ? name : "item"));
    }
}
