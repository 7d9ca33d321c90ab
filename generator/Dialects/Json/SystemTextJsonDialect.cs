using Microsoft.CodeAnalysis;
using TagGen.Tags;

namespace TagGen.Generator;

/// <summary>System.Text.Json, beyond the attributes that <see cref="JsonAttributes"/> keeps for every type.</summary>
internal sealed class SystemTextJsonDialect() : JsonDialect(AttributeNames.Json)
{
    private const string Prefix = AttributeNames.Json + "Json";
    private const string Include = Prefix + "IncludeAttribute";

    [Flags]
    private enum NumberHandling
    {
        Strict = 0,
        AllowReadingFromString = 1,
        WriteAsString = 2,
        AllowNamedFloatingPointLiterals = 4,
    }

    public override TagDialect Flag => TagDialect.SystemTextJson;

    public override string Library => "System.Text.Json";

    public override bool Admits(ISymbol member, INamedTypeSymbol type) =>
        member.IsSetOnly() ? ReadsWithoutGetter((IPropertySymbol)member, type) : member.IsReadable() && member.Has(Include);

    public override void Translate(Member member, INamedTypeSymbol type)
    {
        if (member.Symbol is IFieldSymbol && !member.Has(Include) && member.Tags.Written.Count == 0)
        {
            member.Tags.ImplySkip(Key);
            return;
        }

        if (Admits(member.Symbol, type) && !MemberFinder.TakesPart(member.Symbol) && !JsonAttributes.IsIgnored(member.Holders))
            member.Tags.Serve(Key);
        else if (!MemberFinder.TakesPart(member.Symbol) && !Of(type).Any(other => other is NewtonsoftDialect))
            member.Tags.ImplySkip(Key);

        Naming naming = TypeSettings.NamingOf(member.Symbol, type);
        string name = JsonNaming.SystemTextJson(naming, member.Name);
        member.Tags.Imply(
            Key, name == NamingPolicy.Apply(naming, member.Name) ? null : name, member.IsRequired ? ",required" : "");
    }

    public override void Arrange(List<Member> members, INamedTypeSymbol type) => members.SortBy(member => (
        member.Attribute(Prefix + "PropertyOrderAttribute")?.Positional(0) as int? ?? 0,
        type.DistanceTo(member),
        member.Symbol is IFieldSymbol,
        member.Symbol.ContainingType.GetMembers().IndexOf(member.Symbol)));

    public override IMethodSymbol? ConstructorOf(INamedTypeSymbol type) => type.MarkedConstructor(Prefix + "ConstructorAttribute")
        ?? (type.EmptyConstructor() is { DeclaredAccessibility: Accessibility.Public } empty ? empty : null);

    public override IEnumerable<ForeignCase> CasesOf(INamedTypeSymbol type) => type.All(Prefix + "DerivedTypeAttribute")
        .Where(derived => derived.Positional(0) is ITypeSymbol)
        .Select(derived => Case(derived, (ITypeSymbol)derived.Positional(0)!));

    public override string DiscriminatorOf(INamedTypeSymbol type) =>
        type.FindAttribute(Prefix + "PolymorphicAttribute").Named("TypeDiscriminatorPropertyName") as string ?? "$type";

    protected override bool IsEnumConverter(INamedTypeSymbol converter) => converter.Is(Prefix + "StringEnumConverter");

    protected override bool ReadsWithoutGetter(IPropertySymbol property, INamedTypeSymbol type) =>
        (property.SetMethod?.DeclaredAccessibility == Accessibility.Public || property.Has(Include))
        && !JsonAttributes.IsIgnored([property]);

    protected override Shape? FormOf(ITypeSymbol type, Member member, DialectScope scope) => base.FormOf(type, member, scope)
        ?? (type.SpecialType == SpecialType.System_Object ? new Shape(ValueKind.Dynamic, type, "Gen::BoxedJsonShape") : null)
        ?? TimeForms.Local(type, "Gen::LocalTimeScalar");

    protected override void Style(Member member, DialectScope scope)
    {
        base.Style(member, scope);
        const string Attribute = Prefix + "NumberHandlingAttribute";
        var numbers =
            (NumberHandling)((member.Attribute(Attribute) ?? scope.Type.FindAttribute(Attribute))?.Positional(0) as int? ?? 0);
        Shape leaf = ShapeOf(member).Leaf();
        if (leaf.IsNumber && numbers.HasFlag(NumberHandling.WriteAsString))
            member.Tags.Imply(Key, null, Habits.Quoted.Spell());
        else if (leaf.IsNumber && numbers.HasFlag(NumberHandling.AllowReadingFromString))
            member.Tags.Imply(Key, null, Habits.ReadsQuoted.Spell());
        if (leaf.Kind.IsFloat && numbers != NumberHandling.Strict)
            member.Tags.Imply(Key, null, ",format:nonfinite");

        if (member.Has(Prefix + "ExtensionDataAttribute") && member.Shape.Present.Kind != ValueKind.Map)
            NotFollowed(scope, member, $"keeps unknown keys in '{member.Name}', but TagGen needs a dictionary for that");
    }

    protected override MemberModel Complete(Member member, MemberModel model, DialectScope scope)
    {
        const string Attribute = Prefix + "ObjectCreationHandlingAttribute";
        bool populates = (member.Attribute(Attribute) ?? scope.Type.FindAttribute(Attribute))?.Positional(0) is 1;
        if (populates && member.Initializer is { } initializer && !member.Shape.Present.IsScalar
            && (Initializers.IsSurelySet(initializer) || (member.Shape.Present.Kind == ValueKind.Object && !member.IsSettable)))
        {
            NotFollowed(scope, member, $"reads into the initial value of '{member.Name}', but TagGen does not");
        }

        bool isFilled = model is { Assign: not null, IsBound: false } && !member.IsSettable;
        if (isFilled && !populates && member.Tags.Written.Count == 0 && !member.Has(Prefix + "ExtensionDataAttribute"))
            member.Tags.Imply(Key, null, Habits.WriteOnly.Spell());

        return model;
    }

    protected override TypeModel FinishType(TypeModel model, List<Member> members, DialectScope scope)
    {
        model = base.FinishType(model, members, scope);
        if (scope.Type.FindAttribute(Prefix + "UnmappedMemberHandlingAttribute")?.Positional(0) is 1)
            model = model.WithTag(Key, null, Habits.Closed.Spell());

        IEnumerable<string> Call(string name) =>
            Conventions.InterfaceCall(scope, $"{AttributeNames.Json}IJsonOn{name}", "On" + name);
        return Conventions.AddCallbacks(
            model, Call("Serializing"), Call("Serialized"), Call("Deserializing"), Call("Deserialized"));
    }

    protected override string Run(ForeignConverter? converter, ITypeSymbol type, DialectScope scope)
    {
        const string Json = "global::System.Text.Json.";
        Naming naming = TypeSettings.NamingOf(scope.Type, scope.Type);
        string options = scope.Shapes.Add(new CodeModel("TagGenJsonOptions", $$"""
            private static {{Json}}JsonSerializerOptions TagGenJsonOptions() => Gen::JsonConverters.OptionsFor(
                typeof({{scope.Type.Code()}}), global::TagGen.Naming.{{naming}}, static () => [{{RegisteredConverters(scope)}}]);
            """));
        string name = HelperName(converter, type);
        scope.Shapes.Add(new CodeModel(name, $$"""
            private readonly struct {{name}} : Gen::IJsonContract<{{type.Code()}}>
            {
                public static {{Json}}Serialization.Metadata.JsonTypeInfo<{{type.Code()}}> Create() =>
                    Gen::JsonConverters.Contract<{{type.Code()}}>({{converter!.Creation}}, {{options}}());
            }
            """));
        return $"Gen::JsonConverterShape<{type.Code()}, {name}>";
    }

    /// <summary>A type without a discriminator is written as it is, and nothing tells a reader of it.</summary>
    private static ForeignCase Case(AttributeData derived, ITypeSymbol type) => derived.Positional(1) is { } discriminator
        ? new(derived, type, discriminator)
        : new(derived, type, type.Display()) { Options = Habits.Unmarked.Spell() };
}
