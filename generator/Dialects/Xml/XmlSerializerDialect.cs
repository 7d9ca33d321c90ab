using Microsoft.CodeAnalysis;
using TagGen.Tags;

namespace TagGen.Generator;

/// <summary>XmlSerializer: where each member is in its element, and under which name.</summary>
internal sealed partial class XmlSerializerDialect() : SerializerDialect(TagKeys.Xml, "Gen::InXml")
{
    private const string Prefix = "System.Xml.Serialization.Xml";
    private const string Element = Prefix + "ElementAttribute";
    private const string Attribute = Prefix + "AttributeAttribute";
    private const string Text = Prefix + "TextAttribute";
    private const string Array = Prefix + "ArrayAttribute";
    private const string Item = Prefix + "ArrayItemAttribute";
    private const string AnyElement = Prefix + "AnyElementAttribute";
    private const string AnyAttribute = Prefix + "AnyAttributeAttribute";
    private const string Root = Prefix + "RootAttribute";
    private const string Type = Prefix + "TypeAttribute";
    private const string Include = Prefix + "IncludeAttribute";
    private const string Ignore = Prefix + "IgnoreAttribute";

    private const int Qualified = 1;
    private const int Unqualified = 2;

    public override TagDialect Flag => TagDialect.XmlSerializer;

    public override string Library => "XmlSerializer";

    protected override bool AddsToCollections => true;

    protected override bool MatchesExactly(INamedTypeSymbol type) => true;

    public override void Translate(Member member, INamedTypeSymbol type)
    {
        bool canBeSet =
            member.Symbol is IFieldSymbol { IsReadOnly: false } || member.Setter?.DeclaredAccessibility == Accessibility.Public;
        if (canBeSet && member.Tags.Find(Key) is null && IdentifiedBy(member, type) is { } identified)
        {
            member.Tags.Serve(Key, "#" + identified.Name, Habits.ExactNames.Spell());
            return;
        }

        if (member.Has(Ignore) || member.Has(Prefix + "NamespaceDeclarationsAttribute") || !MemberFinder.TakesPart(member.Symbol)
            || !(canBeSet || CollectionTypes.IsFillable(member.Type)))
        {
            member.Tags.ImplySkip(Key);
            return;
        }

        // A tag of the user's own for XML says where the member is.
        if (member.Tags.Find(Key) is not null)
            return;

        (string? name, string place) = ChoicesOf(member.Symbol) is { Count: > 0 } choices ? PlaceOf(choices) : PlaceOf(member);
        bool isList = ItemOf(member.Type) is not null;
        bool writesNull = !isList && place.Length == 0 && ChoicesOf(member.Symbol).Count == 0
            && (member.Attribute(Element).Named("IsNullable") as bool? ?? member.Type.IsValueType);
        bool startsEmpty = isList && member.Type.TypeKind != TypeKind.Array && member.Initializer is null && canBeSet;
        member.Tags.Serve(Key, name, place + Habits.Unmarked.Spell()
            + (writesNull ? Habits.WritesNull.Spell() : "") + (startsEmpty ? Habits.EmptyWhenAbsent.Spell() : ""));
    }

    public override void TranslateName(MemberTags tags, IFieldSymbol value)
    {
        if (value.Has(Ignore))
            tags.ImplySkip(Key);
        else
            tags.Serve(Key, NameOfValue(value));
    }

    public override void Arrange(List<Member> members, INamedTypeSymbol type) => members.SortBy(member => (
        -type.Lineage().TakeWhile(part => !part.Same(DeclarerOf(member))).Count(),
        (member.Attribute(Element) ?? member.Attribute(Array) ?? member.Attribute(AnyElement)).Named("Order") as int? ?? -1,
        member.Symbol is IPropertySymbol,
        member.Symbol.ContainingType.GetMembers().IndexOf(member.Symbol)));

    public override IMethodSymbol? ConstructorOf(INamedTypeSymbol type) => type.EmptyConstructor();

    public override IEnumerable<ForeignCase> CasesOf(INamedTypeSymbol type) =>
        Hierarchies.Declared(
            type, Include, found => XmlForms.Qualify(found.FindAttribute(Type).Named("Namespace") as string, NameOf(found)));

    public override string DiscriminatorOf(INamedTypeSymbol type) => "xsi:type";

    public override bool HasOwnForm(ITypeSymbol type, Compilation compilation) => XmlForms.Differs(type);

    public override bool NamesRoot(ITypeSymbol root) => ItemOf(root) is not { } item || !Declarations.IsTagged(item);

    protected override bool LeavesMembersToUser(DialectScope scope) => XmlForms.WritesItself(scope.Type);

    protected override Shape? FormOf(ITypeSymbol type, Member member, DialectScope scope)
    {
        if (member.Tags.Find(Key) is null && ChoiceForm(type, member, scope) is { } choosing)
            return choosing;
        if (type is IArrayTypeSymbol { ElementType.SpecialType: SpecialType.System_String } && IsText(member))
        {
            string forms = member.Has(Text) ? "Gen::XmlTextForms" : "Gen::XmlWordForms";
            return Parts.Converted(type, forms, "string, Gen::StringShape");
        }

        return FormOf(type, DataTypeOf(member), scope);
    }

    protected override void Style(Member member, DialectScope scope)
    {
        Shape leaf = ShapeOf(member).Leaf();
        member.Tags.Imply(Key, null, StyleOf(leaf, DataTypeOf(member)));
        if (member.Tags.Find(Key) is not null)
            return;

        bool hasStrings = (ItemOf(leaf.Type) ?? leaf.Type).SpecialType == SpecialType.System_String;
        if (hasStrings && !member.Has(Attribute))
            member.Tags.Imply(Key, null, Habits.SkipsBlanks.Spell());
        if (Difference(member, leaf) is { } difference)
            NotFollowed(scope, member, difference);
    }

    protected override MemberModel Complete(Member member, MemberModel model, DialectScope scope)
    {
        if (model.Has(MemberTraits.NotRead))
            NotFollowed(scope, member, $"adds to the collection in '{member.Name}', but TagGen only writes it; give it a setter");

        // The names of the elements are all that is written of their identifiers.
        return IdentifiedBy(member, scope.Type) is null || member.Tags.Find(Key) is not null
            ? Conventions.AddConditions(member, model, scope, new ConditionModel("", [Key]))
            : model with { Conditions = [.. model.Conditions, new ConditionModel("false", [Key])] };
    }

    protected override TypeModel FinishType(TypeModel model, List<Member> members, DialectScope scope)
    {
        INamedTypeSymbol type = scope.Type;
        AttributeData? root = type.FindAttribute(Root);
        string name = root.Setting("ElementName") is string { Length: > 0 } given ? given : NameOf(type);
        model = WithIdentifiers(model, members, scope).WithTag(
            Key, XmlForms.Qualify(NonEmpty(root.Named("Namespace")), name),
            $",{TagSyntax.Alias}:{TagSyntax.Quote(NameOf(type))}");
        foreach (INamedTypeSymbol stray in Hierarchies.Strays(type, Include))
        {
            NotFollowed(
                scope, type, $"takes '{stray.Name}' for its base type, but TagGen needs the [XmlInclude] on that base type");
        }

        return XmlForms.WritesItself(type) ? Substitute(model, XmlForms.OwnForm(type), "calls IXmlSerializable", scope) : model;
    }

    private static bool IsText(Member member) => member.Has(Attribute) || member.Has(Text);

    /// <summary>The options that a value has by its type, and by the type of XML Schema that its attribute names.</summary>
    private static string StyleOf(Shape leaf, string? dataType) => (leaf.Kind, dataType) switch
    {
        (ValueKind.DateTime, "date") => ",format:yyyy-MM-dd",
        (ValueKind.Bytes, "hexBinary") => ",format:hex",
        (ValueKind.TimeSpan, _) => ",format:iso8601",
        (ValueKind.String, not (null or "" or "string" or "normalizedString")) => Habits.Trimmed.Spell(),
        _ => "",
    };

    private static string NameOfValue(IFieldSymbol value) =>
        value.FindAttribute(Prefix + "EnumAttribute").Setting("Name") as string ?? value.Name;

    private static string? NameOfAny(AttributeData any) => NonEmpty(any.Setting("Name")) is { } only
        ? XmlForms.Qualify((any.Named("Namespace") ?? any.Positional(1)) as string, only)
        : null;

    private static string? NonEmpty(object? text) => text is string { Length: > 0 } given ? given : null;

    private static INamedTypeSymbol DeclarerOf(Member member) =>
        member.Holders.Last(holder => holder is not IParameterSymbol).ContainingType;

    private static ITypeSymbol? ItemOf(ITypeSymbol type) => type switch
    {
        _ when ScalarShapes.Find(type) is not null || XmlForms.WritesItself(type) => null,
        IArrayTypeSymbol array => array.ElementType,
        INamedTypeSymbol named => CollectionTypes.ElementOf(named),
        _ => null,
    };

    private static string NameOf(ITypeSymbol type)
    {
        type = type.Unwrapped();
        static string Capital(ITypeSymbol part) =>
            NameOf(part) is var name ? char.ToUpperInvariant(name[0]) + name.Substring(1) : "";
        return NonEmpty(type.FindAttribute(Type).Setting("TypeName")) ?? XmlForms.SchemaName(type) ?? type switch
        {
            _ when type.Is("System.DateTimeOffset") => "dateTimeOffset",
            _ when ItemOf(type) is { } item => "ArrayOf" + Capital(item),
            INamedTypeSymbol { Arity: > 0 } generic =>
                $"{type.Name}Of{string.Concat(generic.TypeArguments.Select(part => part.Name))}",
            _ => type.Name,
        };
    }

    private static string? DataTypeOf(Member member) =>
        (member.Attribute(Element) ?? member.Attribute(Attribute) ?? member.Attribute(Text) ?? member.Attribute(Item))
            .Named("DataType") as string;

    /// <summary>The namespace of a type's elements, or null where they have that of the element around them.</summary>
    private static string? NamespaceOf(INamedTypeSymbol type) =>
        (type.FindAttribute(Type).Named("Namespace") ?? type.FindAttribute(Root).Named("Namespace")) as string;

    private static string Name(AttributeData? attribute, string fallback, string? space) => XmlForms.Qualify(
        attribute.Named("Form") is Unqualified ? "" : attribute.Named("Namespace") as string ?? space,
        NonEmpty(attribute.Setting("ElementName")) ?? fallback);

    /// <summary>The member's name, and the options that say where it is.</summary>
    private static (string? Name, string Options) PlaceOf(Member member)
    {
        string? space = NamespaceOf(DeclarerOf(member));
        if (member.Attribute(Attribute) is { } attribute)
        {
            string? own = NonEmpty(attribute.Named("Namespace"));
            bool isQualified = attribute.Named("Form") is Qualified || (own is not null && own != space);
            string local = NonEmpty(attribute.Setting("AttributeName")) ?? member.Name;
            return (XmlForms.Qualify(isQualified && !local.Contains(':') ? NonEmpty(own ?? space) : null, local), ",attr");
        }

        if (member.Has(AnyAttribute))
            return (null, ",any,attr");
        if (member.Attribute(AnyElement) is { } any)
            return (NameOfAny(any), ",any");
        if (member.Has(Text))
            return (null, ",chardata");
        if (member.Has(Element) || ItemOf(member.Type) is not { } item)
            return (Name(member.Attribute(Element), member.Name, space), "");

        AttributeData? array = member.Attribute(Array);
        string? itemSpace = array.Named("Namespace") as string ?? space;
        return ($"{Name(array, member.Name, space)}>{Name(member.Attribute(Item), NameOf(item), itemSpace)}", "");
    }

    private Shape? FormOf(ITypeSymbol type, string? dataType, DialectScope scope) =>
        dataType == "date" ? null : XmlForms.OfName(type, dataType, scope) ?? XmlForms.Of(type, this, scope);

    private string? Difference(Member member, Shape leaf)
    {
        string name = member.Name;
        List<AttributeData> places = [.. new[] { Element, Item, AnyElement, Text }.SelectMany(member.Symbol.All)];
        ITypeSymbol value = (ItemOf(member.Type) ?? member.Type).Unwrapped();
        bool isList = ShapeOf(member).Present.Kind == ValueKind.List;
        bool namesOtherType = places.Exists(place =>
            place.Setting("Type") is ITypeSymbol other && !other.Unwrapped().Same(value) && !other.Same(member.Type));
        if (ChoicesOf(member.Symbol) is { Count: > 0 } choices)
            return Difference(member, choices);
        if (places.Count > 1 || namesOtherType)
            return $"chooses among several elements for '{name}', but TagGen takes the first name and the declared type";
        if (!isList && member.Has(Text) && ItemOf(member.Type) is not null)
            return $"reads each text between elements into '{name}', but TagGen only the last";
        if (isList && IsText(member))
            return $"writes the list '{name}' as text, which TagGen does not; give it a Converter";
        if (isList && ShapeOf(member).Present.Inner!.Present.IsCollection)
            return $"names the items of the lists in '{name}' by their type, but TagGen writes <item>";
        if (leaf.Type.SpecialType == SpecialType.System_Object)
            return $"reads '{name}' as XML nodes or an included type, but TagGen as a dynamic value";
        if (leaf.Kind == ValueKind.DateTime && DataTypeOf(member) == "time")
            return $"writes only the time of day of '{name}', but TagGen the date too; give it a format";

        return XmlForms.WritesItself(value) && !Declarations.IsTagged(value) && XmlForms.OwnForm(value) is null
            ? $"calls IXmlSerializable for '{name}', but TagGen needs a public constructor without parameters for that"
            : null;
    }
}
