using Microsoft.CodeAnalysis;
using TagGen.Tags;

namespace TagGen.Generator;

/// <summary>Data contracts in JSON. Beside System.Text.Json they choose and name the members, and its forms apply.</summary>
internal sealed class DataContractJsonDialect() : DataContractDialect(TagKeys.Json, "Gen::InJson")
{
    private const string Epoch = "Gen::EpochTimeScalar";
    private const string Hint = "__type";

    public override string Library => "DataContractJsonSerializer";

    // Json.NET follows these attributes itself.
    protected override TagDialect YieldsTo => TagDialect.Newtonsoft;

    public override IEnumerable<ForeignCase> CasesOf(INamedTypeSymbol type) =>
        Hierarchies.Declared(type, KnownType, found => $"{NameOf(found)}:{NamespaceOf(found).Replace(DefaultNamespace, "#")}");

    public override string DiscriminatorOf(INamedTypeSymbol type) => Hint;

    public override bool HasOwnForm(ITypeSymbol type, Compilation compilation) => type.TypeKind == TypeKind.Enum || IsMap(type)
        || ScalarShapes.Find(type)?.Kind
            is ValueKind.DateTime or ValueKind.DateTimeOffset or ValueKind.TimeSpan or ValueKind.Bytes;

    protected override bool MatchesExactly(INamedTypeSymbol type) => !HasOtherForms(type);

    protected override void Serve(Member member, string name, string options)
    {
        // The library takes the first such key for the type's name, and leaves the member unset.
        if (name == Hint)
            options += Habits.WriteOnly.Spell();

        // Without a name of its own, a member follows the type's naming policy.
        if (!JsonAttributes.IsIgnored(member.Holders) || !HasOtherForms(member.Symbol.ContainingType))
            member.Tags.Serve(Key, member.Attribute(DataContracts.Member).Named("Name") is null ? null : name, options);
    }

    protected override string StyleOf(Shape leaf) =>
        leaf.Kind == ValueKind.Enum && !DataContracts.HasOwnNames(leaf, Key) ? ",format:number" : base.StyleOf(leaf);

    protected override void Style(Member member, DialectScope scope)
    {
        if (!HasOtherForms(scope.Type))
            base.Style(member, scope);
        if (member.Attribute(DataContracts.Member).Named("Name") is Hint)
            NotFollowed(scope, member, $"reads '{member.Name}' from a second \"{Hint}\" in an object, but TagGen never reads it");
    }

    protected override Shape? FormOf(ITypeSymbol type, Member member, DialectScope scope) => ScalarShapes.Find(type)?.Kind switch
    {
        _ when HasOtherForms(scope.Type) => null,
        ValueKind.DateTime => TimeForms.Local(type, Epoch),
        ValueKind.DateTimeOffset => TimeWithOffset(type, Epoch),
        ValueKind.Bytes when type is IArrayTypeSymbol =>
            new Shape(ValueKind.Bytes, type, "Gen::ArrayShape<byte, Gen::IntegerShape<byte>>"),
        _ => Pairs(type, member, scope),
    };

    private static bool HasOtherForms(INamedTypeSymbol type) => TypeSettings.DialectOf(type).HasFlag(TagDialect.SystemTextJson);
}
