using System.Globalization;
using Microsoft.CodeAnalysis;
using TagGen.Tags;

namespace TagGen.Generator;

/// <summary>protobuf-net: its field numbers, its messages for .NET's own types, and its nested derived types.</summary>
internal sealed class ProtobufNetDialect() : SerializerDialect(TagKeys.Proto, "Gen::InProtobuf")
{
    private const string Namespace = "ProtoBuf.";
    private const string Contract = Namespace + "ProtoContractAttribute";
    private const string Mark = Namespace + "ProtoMemberAttribute";
    private const string Include = Namespace + "ProtoIncludeAttribute";
    private const string Forms = "Gen::ProtobufNetForms";

    /// <summary>
    /// Each level of a hierarchy has this many numbers to itself, as the runtime's <c>IncludedShape</c> expects.
    /// </summary>
    private const int NumbersPerLevel = 1 << 24;

    private enum DataFormat
    {
        Default,
        ZigZag,
        TwosComplement,
        FixedSize,
        Group,
        WellKnown,
    }

    public override TagDialect Flag => TagDialect.ProtobufNet;

    public override string Library => "protobuf-net";

    protected override bool AddsToCollections => true;

    /// <summary>Whether a type's message holds that of a derived type, or lies in that of its base type.</summary>
    public static bool IsInHierarchy(INamedTypeSymbol type) =>
        (type.Has(Include) || IncludedAs(type) is not null) && !type.Has(AttributeNames.TaggedCase);

    public override bool Admits(ISymbol member, INamedTypeSymbol type) =>
        member.IsReadable() && (member.Has(Mark) || member.FindAttribute(DataContracts.Member).Named("Order") is > 0);

    public override void Translate(Member member, INamedTypeSymbol type)
    {
        // A base type's members are written only in that type's own message, of which an included type is a part.
        List<INamedTypeSymbol> levels = Levels(type);
        ISymbol declared = member.Holders.LastOrDefault(holder => holder is not IParameterSymbol && NumberOf(holder, member) > 0)
            ?? member.Symbol;
        int level = levels.FindIndex(declared.ContainingType.Same);
        int number = level < 0 ? 0 : NumberOf(declared, member);
        if (number <= 0)
        {
            member.Tags.ImplySkip(Key);
            return;
        }

        AttributeData? mark = member.Attribute(Mark);
        bool writesZero =
            mark.Named("IsRequired") is true || mark.Named("IsPacked") is true
            || member.Has(ForeignSymbols.DefaultValue) || member.Initializer is not null
            || member.Parameter is { HasExplicitDefaultValue: true } || Initializers.HasOpaqueConstructor(type)
            || (Conventions.ShouldSerialize(member, type) ?? Conventions.Specified(member, type)) is not null;
        member.Tags.OptsIn |= member.Setter is not null;
        member.Tags.Serve(
            Key,
            ((level * NumbersPerLevel) + number).ToString(CultureInfo.InvariantCulture),
            Habits.KeepsInitial.Spell() + (writesZero ? Habits.WritesZero.Spell() : ""));
    }

    public override IEnumerable<ForeignCase> CasesOf(INamedTypeSymbol type) =>
        Hierarchies.Included(type, Include, typeArgument: 1)
        .Where(found => Levels(found.Type).Exists(type.Same))
        .Select(found => Case(found.Attribute, found.Type));

    public override bool HasOwnForm(ITypeSymbol type, Compilation compilation) =>
        FormOf(type, DataFormat.Default, compatibility: 0) is not null;

    protected override bool ReadsWithoutGetter(IPropertySymbol property, INamedTypeSymbol type) => property.Has(Mark);

    protected override Shape? FormOf(ITypeSymbol type, Member member, DialectScope scope) =>
        FormOf(type, FormatOf(member), CompatibilityOf(member));

    private static Shape? FormOf(ITypeSymbol type, DataFormat format, int compatibility)
    {
        int level = Math.Max(compatibility, format == DataFormat.WellKnown ? 240 : 0);
        return ScalarShapes.Find(type)?.Kind switch
        {
            ValueKind.DateTime or ValueKind.TimeSpan when level < 240 && format == DataFormat.FixedSize => Parts.Converted(
                type, Forms, "long, Gen::IntegerShape<long>"),
            ValueKind.DateTime or ValueKind.TimeSpan when level < 240 =>
                Parts.Triple(type, Forms, "long", "int", "int", Forms + ".Time"),
            ValueKind.Decimal when level < 300 => Parts.Triple(type, Forms, "ulong", "uint", "uint", Forms + ".Number"),
            ValueKind.Guid when level < 300 =>
                Parts.Pair(type, Forms, Parts.Integer("ulong"), Parts.Integer("ulong"), Forms + ".Id"),
            ValueKind.Guid when format == DataFormat.FixedSize => Parts.Converted(type, Forms, "byte[], Gen::BytesShape"),
            ValueKind.DateOnly => NumberForms.Of(type, "int"),
            ValueKind.TimeOnly => NumberForms.Of(type, "long"),
            ValueKind.Char => NumberForms.Of(type, "ushort"),
            _ => null,
        };
    }

    protected override void Style(Member member, DialectScope scope)
    {
        AttributeData? map = member.Attribute(Namespace + "ProtoMapAttribute");
        bool isMap = member.Shape.Present.Kind == ValueKind.Map;
        DataFormat format = isMap ? (DataFormat)(map.Named("ValueFormat") as int? ?? 0) : FormatOf(member);
        if (OptionOf(format) is { } option && member.Shape.Leaf().Kind is not (ValueKind.Guid or ValueKind.Enum))
            member.Tags.Imply(Key, null, "," + option);
        if (OptionOf((DataFormat)(map.Named("KeyFormat") as int? ?? 0)) is { } keys)
            member.Tags.Imply(Key, null, $",{TagSyntax.Keys}:{keys}");
        if (member.Shape.Present.Kind == ValueKind.List && member.Attribute(Mark).Named("IsPacked") is not true)
            member.Tags.Imply(Key, null, ",unpacked");

        if (format == DataFormat.Group)
            NotFollowed(scope, member, $"writes '{member.Name}' as a group, which TagGen can neither write nor read");
        if (isMap && FormOf(member.Shape.Present.Key!.Type, member, scope) is not null)
            NotFollowed(scope, member, $"has a form of its own for the keys of '{member.Name}', but TagGen writes its usual one");
    }

    protected override MemberModel Complete(Member member, MemberModel model, DialectScope scope)
    {
        if (model.Has(MemberTraits.NotRead) && member.Symbol is IPropertySymbol && !member.IsComputed)
            NotFollowed(scope, member, $"sets '{member.Name}', but TagGen only writes it; give it a setter");
        if (scope.Type.FindAttribute(Contract).Named("SkipConstructor") is true && member.Initializer is not null)
            NotFollowed(scope, member, $"skips the initializer of '{member.Name}', but TagGen runs it");

        return Conventions.AddConditions(member, model, scope, new ConditionModel("", [Key]));
    }

    protected override TypeModel FinishType(TypeModel model, List<Member> members, DialectScope scope)
    {
        INamedTypeSymbol type = scope.Type;
        if (type.FindAttribute(Contract).Named("ImplicitFields") is 2)
            NotFollowed(scope, type, "numbers all fields under ImplicitFields.AllFields, but TagGen only the marked members");
        if (type.Implements(Namespace + "IExtensible"))
        {
            NotFollowed(
                scope, type, "keeps unknown fields in an IExtensible, but TagGen needs a byte[] with Proto = \",unknown\"");
        }

        List<ForeignCase> cases = [.. CasesOf(type)];
        if (IsInHierarchy(type))
        {
            if (members.Find(member => member.Attribute(Mark)?.Positional(0) is >= NumbersPerLevel) is { } large)
            {
                NotFollowed(scope, large,
                    $"allows the number of '{large.Name}', but in a hierarchy TagGen needs one below {NumbersPerLevel}");
            }

            cases.Add(Case(type.FindAttribute(AttributeNames.Tagged)!, type));
            string shape = $"Gen::IncludedShape<{model.Type}, {Hierarchies.AddUnion(model, scope, this, cases)}>";
            model = model with { Substitutes = [.. model.Substitutes, new(Format, shape)] };
        }

        IEnumerable<string> Calls(string name) => Conventions.MarkedCalls(scope, $"{Namespace}Proto{name}Attribute");
        model = Conventions.AddCallbacks(
            model, Calls("BeforeSerialization"), Calls("AfterSerialization"), Calls("BeforeDeserialization"),
            Calls("AfterDeserialization"));
        return Conventions.AddCallbacks(model, scope);
    }

    private static string? OptionOf(DataFormat format) => format switch
    {
        DataFormat.ZigZag => "zigzag",
        DataFormat.FixedSize => "fixed",
        _ => null,
    };

    private static DataFormat FormatOf(Member member) => (DataFormat)(member.Attribute(Mark).Named("DataFormat") as int? ?? 0);

    private static int CompatibilityOf(Member member)
    {
        const string Level = Namespace + "CompatibilityLevelAttribute";
        ISymbol symbol = member.Symbol;
        AttributeData? nearest = member.Attribute(Level) ?? symbol.ContainingType.Inherited(Level)
            ?? symbol.ContainingModule.FindAttribute(Level) ?? symbol.ContainingAssembly.FindAttribute(Level);
        return nearest?.Positional(0) as int? ?? 0;
    }

    private static int? IncludedAs(INamedTypeSymbol type) =>
        type.BaseType?.All(Include)
            .FirstOrDefault(include => type.Same(include.Positional(1) as ITypeSymbol))?.Positional(0) as int?;

    /// <summary>The outermost base type whose message holds this type's, and so on down to the type.</summary>
    private static List<INamedTypeSymbol> Levels(INamedTypeSymbol type) =>
        IncludedAs(type) is null ? [type] : [.. Levels(type.BaseType!), type];

    /// <summary>A case is named by the fields that lead to its message, as in <c>/10/3</c>.</summary>
    private static ForeignCase Case(AttributeData attribute, INamedTypeSymbol type) =>
        new(attribute, type, "/" + string.Join("/", Levels(type).Skip(1).Select(IncludedAs)));

    /// <summary>0 for a member that is left out.</summary>
    private static int NumberOf(ISymbol holder, Member member)
    {
        INamedTypeSymbol type = holder.ContainingType;
        AttributeData? contract = type.FindAttribute(Contract);
        if (holder.Has(Namespace + "ProtoIgnoreAttribute") || holder.Has(DataContracts.NonSerialized))
            return 0;
        if (holder.FindAttribute(Mark)?.Positional(0) is int marked)
            return marked;
        if (contract.Named("UseProtoMembersOnly") is not true && OrderOf(holder) is int order)
            return order;
        if (contract.Named("ImplicitFields") is 1)
            return ImplicitNumber(holder, contract.Named("ImplicitFirstTag") as int? ?? 1);

        // A type without a contract, whose constructor takes all its members, is numbered as a tuple.
        return contract is null && !type.Has(DataContracts.Contract) && member.IsPositional
            ? 1 + type.GetMembers().Where(MemberFinder.TakesPart).TakeWhile(other => !other.Same(holder)).Count()
            : 0;
    }

    private static int? OrderOf(ISymbol holder) =>
        holder.ContainingType.Has(DataContracts.Contract) ? holder.FindAttribute(DataContracts.Member).Named("Order") as int?
        : holder.ContainingType.Has("System.Xml.Serialization.XmlTypeAttribute")
            ? holder.FindAttribute("System.Xml.Serialization.XmlElementAttribute").Named("Order") as int?
        : null;

    private static int ImplicitNumber(ISymbol holder, int first)
    {
        List<string> names = [.. holder.ContainingType.GetMembers()
            .Where(other => MemberFinder.TakesPart(other) && !other.Has(Mark) && !other.Has(Namespace + "ProtoIgnoreAttribute"))
            .Where(other => other is not IPropertySymbol { SetMethod: null } || CollectionTypes.IsFillable(other.TypeOf()))
            .Select(other => other.Name)
            .OrderBy(name => name, StringComparer.Ordinal)];
        return names.IndexOf(holder.Name) is >= 0 and int index ? first + index : 0;
    }
}
