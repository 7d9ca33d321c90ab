using Microsoft.CodeAnalysis;
using TagGen.Tags;

namespace TagGen.Generator;

/// <summary>Json.NET: which members it takes, and under which names and conditions.</summary>
internal sealed partial class NewtonsoftDialect() : JsonDialect(Namespace)
{
    private const string Namespace = "Newtonsoft.Json.";
    private const string Property = Namespace + "JsonPropertyAttribute";
    private const string Object = Namespace + "JsonObjectAttribute";
    private const string Ignore = Namespace + "JsonIgnoreAttribute";
    private const string ExtensionData = Namespace + "JsonExtensionDataAttribute";
    private const string RequiredMark = Namespace + "JsonRequiredAttribute";
    private const MemberTraits StartsWithValue = MemberTraits.StartsSet | MemberTraits.StartsEmpty;

    private enum Required
    {
        Default,
        AllowNull,
        Always,
        DisallowNull,
    }

    [Flags]
    private enum DefaultHandling
    {
        Include = 0,
        Ignore = 1,
        Populate = 2,
    }

    public override TagDialect Flag => TagDialect.Newtonsoft;

    public override string Library => "Json.NET";

    protected override bool AddsToCollections => true;

    public override bool Admits(ISymbol member, INamedTypeSymbol type) =>
        member.IsSetOnly() ? ReadsWithoutGetter((IPropertySymbol)member, type) : member.IsReadable() && IsMarked([member], type);

    public override void Translate(Member member, INamedTypeSymbol type)
    {
        List<ISymbol> holders = Holders(member);
        bool isMarked = IsMarked(holders, type);
        bool isPublic = MemberFinder.TakesPart(member.Symbol) || Admits(member.Symbol, type);
        if (IsIgnored(holders, type) || (!isMarked && (IsOptIn(type) || !isPublic)))
        {
            // A member that the user has tagged is meant to be serialized.
            if (IsIgnored(holders, type) || member.Tags.Written.Count == 0)
                member.Tags.ImplyHidden(Key);

            return;
        }

        if (JsonAttributes.IsIgnored(member.Holders))
            return;

        AttributeData? property = Find(holders, Property);
        AttributeData? data = DataMember(holders, type);
        string? name = property.Setting("PropertyName") as string ?? data.Named("Name") as string;
        bool omitsNull = IgnoresNull(member, type) && member.Type.CanHoldNull();
        bool omitsZero = data.Named("EmitDefaultValue") is false || DefaultsOf(member).HasFlag(DefaultHandling.Ignore);
        member.Tags.OptsIn |= isMarked && (member.Setter is not null || member.Symbol is IFieldSymbol);
        member.Tags.ForgetImplied(Key);
        member.Tags.Serve(
            Key,
            name ?? PolicyName(member, property, type),
            (RequiredOf(member, type) is Required.AllowNull or Required.Always ? ",required" : "")
            + (omitsNull || (omitsZero && !member.Has(ForeignSymbols.DefaultValue)) ? ",omitzero" : "")
            + (member.Has(ExtensionData) ? ",inline" : ""));
    }

    public override void TranslateName(MemberTags tags, IFieldSymbol value) => tags.Imply(Key, DataContracts.NameOf(value));

    public override void Arrange(List<Member> members, INamedTypeSymbol type) => members.SortBy(member => (
        (member.Attribute(Property).Named("Order") ?? DataMember(member.Holders, type).Named("Order")) as int? ?? -1,
        member.Symbol is IPropertySymbol,
        type.DistanceTo(member),
        member.Symbol.ContainingType.GetMembers().IndexOf(member.Symbol)));

    public override IMethodSymbol? ConstructorOf(INamedTypeSymbol type) =>
        type.MarkedConstructor(Namespace + "JsonConstructorAttribute")
        ?? (type.EmptyConstructor() is { DeclaredAccessibility: Accessibility.Public } empty ? empty : null);

    protected override bool ReadsWithoutGetter(IPropertySymbol property, INamedTypeSymbol type) => !IsIgnored([property], type)
        && (IsMarked([property], type) || (!IsOptIn(type) && property.SetMethod?.DeclaredAccessibility == Accessibility.Public));

    protected override void Style(Member member, DialectScope scope)
    {
        base.Style(member, scope);
        member.Tags.Imply(Key, null, Habits.Lenient.Spell());
        if (IgnoresNull(member, scope.Type) && !member.Type.CanHoldNull())
            member.Tags.Imply(Key, null, Habits.SkipsNull.Spell());
        if (ShapeOf(member).Leaf().Kind.IsFloat)
            member.Tags.Imply(Key, null, ",format:nonfinite");
        if (RequiredOf(member, scope.Type) is Required.Always or Required.DisallowNull && member.Type.CanHoldNull())
            UseShape(member, ShapeOf(member) with { Name = $"Gen::NotNullShape<{ShapeOf(member).Arguments}>" });
    }

    protected override MemberModel Complete(Member member, MemberModel model, DialectScope scope)
    {
        if (JsonAttributes.IsIgnored(member.Holders))
            return model;
        if (member.Shape.Present.Kind == ValueKind.Object && !member.Type.IsValueType && member.Initializer is { } initializer
            && (Initializers.IsSurelySet(initializer) || !member.IsSettable))
        {
            NotFollowed(scope, member, $"reads into the initial object of '{member.Name}', but TagGen does not");
        }

        // What a condition keeps out of JSON stays out of other documents too. Rows and other libraries' formats need it.
        IEnumerable<string> others = scope.Serializers.Select(dialect => dialect.Key).Where(key => key != Key);
        model = Conventions.AddConditions(member, model, scope, new ConditionModel("", [TagKeys.Db, .. others], AreExempt: true));
        bool keepsInitial = IgnoresNull(member, scope.Type) && member.Type.CanHoldNull() && model.Has(StartsWithValue);
        return WithDefaultValue(member, model with { IgnoresNull = keepsInitial }, scope);
    }

    protected override TypeModel FinishType(TypeModel model, List<Member> members, DialectScope scope)
    {
        AttributeData? settings = scope.Type.Inherited(Object);
        if (settings.Setting("MemberSerialization") is 2)
        {
            NotFollowed(
                scope, scope.Type, "takes all fields under MemberSerialization.Fields, but TagGen only the marked members");
        }

        if (settings.Named("MissingMemberHandling") is 1)
            model = model.WithTag(Key, null, Habits.Closed.Spell());
        if (scope.Type.Implements(ForeignSymbols.Serialization + "ISerializable") && ForType(scope.Type, scope) is null)
            NotFollowed(scope, scope.Type, "calls ISerializable, but TagGen takes the type's members");

        foreach (Member member in members)
        {
            if (JsonAttributes.IsIgnored(member.Holders) && !IsIgnored(Holders(member), scope.Type) && !IsOptIn(scope.Type))
            {
                NotFollowed(
                    scope, member, $"takes '{member.Name}', but the [JsonIgnore] of System.Text.Json hides it from TagGen");
            }

            if (StrategyOf(member.Attribute(Property), scope.Type) is { } strategy && NamingOf(strategy) is null)
            {
                NotFollowed(
                    scope, member, $"names '{member.Name}' with '{strategy.Name}', which TagGen cannot run; name it with [Tag]");
            }
        }

        return Conventions.AddCallbacks(base.FinishType(model, members, scope), scope);
    }

    /// <summary>Json.NET also takes the attributes of the interface members that a member implements.</summary>
    private static List<ISymbol> Holders(Member member) =>
        [.. member.Holders, .. member.Symbol.ContainingType.AllInterfaces.SelectMany(part => part.GetMembers(member.Name))];

    private static AttributeData? Find(IEnumerable<ISymbol> holders, string attribute) =>
        holders.Select(holder => holder.FindAttribute(attribute)).FirstOrDefault(found => found is not null);

    private static AttributeData? DataMember(IEnumerable<ISymbol> holders, INamedTypeSymbol type) =>
        type.Inherited(DataContracts.Contract) is null ? null : Find(holders, DataContracts.Member);

    private static bool IsMarked(List<ISymbol> holders, INamedTypeSymbol type) =>
        (Find(holders, Property) ?? Find(holders, RequiredMark) ?? Find(holders, ExtensionData) ?? DataMember(holders, type))
            is not null;

    private static bool IsIgnored(List<ISymbol> holders, INamedTypeSymbol type) =>
        (Find(holders, Ignore) ?? Find(holders, DataContracts.NonSerialized)) is not null
        || (!IsOptIn(type) && Find(holders, DataContracts.Ignore) is not null);

    private static bool IsOptIn(INamedTypeSymbol type) => type.Inherited(Object) is { } settings
        ? settings.Setting("MemberSerialization") is 1 or 2
        : type.Inherited(DataContracts.Contract) is not null;

    private static bool IgnoresNull(Member member, INamedTypeSymbol type) =>
        (member.Attribute(Property).Named("NullValueHandling") ?? type.Inherited(Object).Named("ItemNullValueHandling")) is 1;

    private static DefaultHandling DefaultsOf(Member member) =>
        (DefaultHandling)(member.Attribute(Property).Named("DefaultValueHandling") as int? ?? 0);

    private static Required RequiredOf(Member member, INamedTypeSymbol type)
    {
        if (member.Has(RequiredMark))
            return Required.Always;
        if (member.Attribute(Property).Named("Required") is int own)
            return (Required)own;

        return DataMember(member.Holders, type).Named("IsRequired") is true
            ? Required.AllowNull
            : (Required)(type.Inherited(Object).Named("ItemRequired") as int? ?? 0);
    }

    private static ITypeSymbol? StrategyOf(AttributeData? property, INamedTypeSymbol type) =>
        (property.Named("NamingStrategyType") ?? type.Inherited(Object).Named("NamingStrategyType")) as ITypeSymbol;

    private static Naming? NamingOf(ITypeSymbol strategy) => strategy.Name switch
    {
        _ when !strategy.ContainingNamespace.Is(Namespace + "Serialization") => null,
        "CamelCaseNamingStrategy" => Naming.CamelCase,
        "SnakeCaseNamingStrategy" => Naming.SnakeCase,
        "KebabCaseNamingStrategy" => Naming.KebabCase,
        _ => Naming.AsIs,
    };

    /// <summary>Null where TagGen's own policy gives the same name.</summary>
    private static string? PolicyName(Member member, AttributeData? property, INamedTypeSymbol type)
    {
        Naming own = TypeSettings.NamingOf(member.Symbol, type);
        Naming? chosen = StrategyOf(property, type) is { } strategy ? NamingOf(strategy) : null;
        string name = JsonNaming.Newtonsoft(chosen ?? own, member.Name);
        return name == NamingPolicy.Apply(own, member.Name) ? null : name;
    }

    private MemberModel WithDefaultValue(Member member, MemberModel model, DialectScope scope)
    {
        DefaultHandling handling = DefaultsOf(member);
        string? value = member.Has(ForeignSymbols.DefaultValue) ? Conventions.DefaultValueOf(member) : $"default({model.Type})";
        if (value is null && handling != DefaultHandling.Include)
            NotFollowed(scope, member, $"uses the [DefaultValue] of '{member.Name}', which TagGen cannot turn into its type");
        if (value is null)
            return model;

        if (handling.HasFlag(DefaultHandling.Ignore) && member.Has(ForeignSymbols.DefaultValue))
        {
            string comparer = $"global::System.Collections.Generic.EqualityComparer<{model.Type}>.Default";
            var differs = new ConditionModel($"!{comparer}.Equals(value.{model.Identifier}, {value})", [Key]);
            model = model with { Conditions = [.. model.Conditions, differs] };
        }

        bool populates = handling.HasFlag(DefaultHandling.Populate) && member.Tags.Find(TagKeys.Default) is null;
        return populates && !model.Has(MemberTraits.NotRead) ? model.WithFallback(value) : model;
    }
}
