using Microsoft.CodeAnalysis;
using TagGen.Tags;

namespace TagGen.Generator;

// Members whose elements have one of several names, each for a type of its own.
internal sealed partial class XmlSerializerDialect
{
    private const string Identifier = Prefix + "ChoiceIdentifierAttribute";

    /// <summary>Empty unless the member has something to choose, and TagGen can follow each of its choices.</summary>
    private static List<Choice> ChoicesOf(ISymbol member)
    {
        ITypeSymbol item = (ItemOf(member.TypeOf()) ?? member.TypeOf()).Unwrapped();
        List<AttributeData> elements = [.. member.All(Element)];
        List<Choice> choices =
        [
            .. elements.Select(element => ChoiceOf(element, member, item, elements.Count == 1 ? member.Name : null)),
            .. member.All(Item).Where(_ => !member.Has(Element)).Select(entry => ItemChoiceOf(entry, member, item)),
            .. member.All(AnyElement).Select(any => new Choice(NameOfAny(any), null, any)),
        ];
        bool hasChoice = choices.Count > 1 || member.Has(Identifier)
            || choices.Exists(choice => choice.Type is null ? item.Name is "Object" or "XmlNode" : !choice.Type.Same(item));
        bool canFollow = choices.TrueForAll(choice => choice.Attribute.Named("NestingLevel") is null
            && (choice.Type is null || ItemOf(choice.Type) is null));
        return hasChoice && canFollow ? choices : [];
    }

    private static Choice ChoiceOf(AttributeData attribute, ISymbol member, ITypeSymbol item, string? defaultName)
    {
        ITypeSymbol type = (attribute.Setting("Type") as ITypeSymbol ?? item).Unwrapped();
        string? space = member.FindAttribute(Array).Named("Namespace") as string ?? NamespaceOf(member.ContainingType);
        return new Choice(Name(attribute, defaultName ?? NameOf(type), space), type, attribute);
    }

    private static Choice ItemChoiceOf(AttributeData attribute, ISymbol member, ITypeSymbol item)
    {
        Choice choice = ChoiceOf(attribute, member, item, defaultName: null);
        string wrapper = Name(member.FindAttribute(Array), member.Name, NamespaceOf(member.ContainingType));
        return choice with { Name = $"{wrapper}>{choice.Name}" };
    }

    /// <summary>A member that takes any element gets those of its other choices too, since no other member has them.</summary>
    private static (string? Name, string Options) PlaceOf(List<Choice> choices) => choices.Exists(choice => choice.Name is null)
        ? (null, ",any")
        : (choices[0].Name, string.Concat(choices.Skip(1).Select(AliasOf)));

    private static string AliasOf(Choice choice) => $",{TagSyntax.Alias}:{TagSyntax.Quote(choice.Name!)}";

    /// <summary>The member of whose elements this one holds the names, as the values of an enum.</summary>
    private static ISymbol? IdentifiedBy(Member identifier, INamedTypeSymbol type) =>
        (ItemOf(identifier.Type) ?? identifier.Type).TypeKind != TypeKind.Enum
            ? null
            : type.Lineage().SelectMany(part => part.GetMembers()).FirstOrDefault(member =>
                member.FindAttribute(Identifier) is { } mark
                && identifier.Name.Equals(mark.Named("MemberName") ?? mark.Positional(0))
                && ChoicesOf(member).Count > 0 && !member.Has(Ignore) && new MemberTags([member]).Written.Count == 0);

    private static string? Difference(Member member, List<Choice> choices)
    {
        if (member.Has(Text))
            return $"also keeps text in '{member.Name}', but TagGen only elements";
        if (choices.Exists(choice => choice.Type?.SpecialType == SpecialType.System_Object))
            return $"reads an object in '{member.Name}' as XML nodes or an included type, but TagGen as a dynamic value";

        bool repeatsType = choices.Exists(choice =>
            choice.Type is not null && choices.Find(other => other.Type.Same(choice.Type)) != choice);
        return repeatsType && !IsWrittenByIdentifier(member)
            ? $"writes '{member.Name}' under the names of its identifier, but TagGen under the first that its type has"
            : null;
    }

    private static bool IsWrittenByIdentifier(Member member) => member.Has(Identifier)
        && (ItemOf(member.Type) is null || member.Type is IArrayTypeSymbol)
        && (ItemOf(member.Type) ?? member.Type) is var item && item.Same(item.Unwrapped());

    /// <summary>Has each member that an identifier describes written together with that identifier.</summary>
    private TypeModel WithIdentifiers(TypeModel model, List<Member> members, DialectScope scope)
    {
        List<MemberModel> models = [.. model.Members];
        foreach (Member names in members.Where(member => model.Form == TypeForm.Object && Chooses(member)))
        {
            ISymbol? identified = IdentifiedBy(names, scope.Type);
            int index = members.FindIndex(member => member.Symbol.Same(identified));
            if (index < 0 || !Chooses(members[index]) || !IsWrittenByIdentifier(members[index]))
                continue;

            Member values = members[index];
            if (ItemOf(values.Type) is null ? ItemOf(names.Type) is not null : names.Type is not IArrayTypeSymbol)
                continue;

            string Parts(Member part) => $"{(ItemOf(part.Type) ?? part.Type).Code()}, {XmlChoiceCode.NameFor(part.Name)}";
            string shape = ItemOf(values.Type) is null ? "XmlNamedChoiceShape" : "XmlNamedChoicesShape";
            var pair = new StandInModel(
                $"({values.Type.Code()}, {names.Type.Code()}), Gen::{shape}<{Parts(values)}, {Parts(names)}>",
                $"(value.{models[index].Identifier}, value.{Symbols.Escape(names.Name)})");
            ConditionModel inXml = new("true", [Key]) { StandIn = pair };
            models[index] = models[index] with { Conditions = [.. models[index].Conditions, inXml] };
        }

        return model with { Members = [.. models] };
    }

    private bool Chooses(Member member) =>
        ShapeOf(member).Leaf().Name.StartsWith("Gen::XmlChoiceShape<", StringComparison.Ordinal);

    /// <summary>The enum's value that has a choice's name, with or without its namespace and a colon.</summary>
    private static string IdentifierOf(Choice choice, ITypeSymbol names)
    {
        string step = choice.Name?.Split('>').Last() ?? "##any:";
        string[] spellings = [step.TrimStart('{').Replace('}', ':'), step.Substring(step.IndexOf('}') + 1)];
        IFieldSymbol? value = spellings
            .SelectMany(spelling => names.GetMembers().OfType<IFieldSymbol>().Where(field => NameOfValue(field) == spelling))
            .FirstOrDefault();
        return value is null ? "default" : $"{names.Code()}.{Symbols.Escape(value.Name)}";
    }

    private Shape? ChoiceForm(ITypeSymbol type, Member member, DialectScope scope)
    {
        ISymbol? identified = IdentifiedBy(member, scope.Type);
        if (!type.Same((ItemOf(member.Type) ?? member.Type).Unwrapped())
            || ChoicesOf(identified ?? member.Symbol) is not { Count: > 0 } choices)
        {
            return null;
        }

        List<Shape> shapes = choices.ConvertAll(choice => ShapeOf(choice, type, scope));
        if (identified is null && shapes.Find(shape => shape.Kind == ValueKind.Opaque) is { } opaque)
            NotFollowed(scope, member, $"takes a '{opaque.Type.Display()}' for '{member.Name}', but that is not [Tagged]");

        IEnumerable<string> rows = choices.Select((choice, i) => RowOf(choice, shapes[i]));
        string name = scope.Shapes.Add(identified is null
            ? XmlChoiceCode.ForValues(member.Name, type, rows, shapes)
            : XmlChoiceCode.ForIdentifiers(member.Name, type, rows, choices.ConvertAll(choice => IdentifierOf(choice, type))));
        return new Shape(ValueKind.Text, type, $"Gen::XmlChoiceShape<{type.Code()}, {name}>");
    }

    private Shape ShapeOf(Choice choice, ITypeSymbol item, DialectScope scope)
    {
        ITypeSymbol type = choice.Type ?? scope.Compilation.GetTypeByMetadataName("System.Xml.XmlElement") ?? item;
        return scope.Shapes.ResolveWith(type, part => FormOf(part, choice.DataType, scope))?.Present
            ?? ShapeResolver.Opaque(type);
    }

    private string RowOf(Choice choice, Shape shape)
    {
        bool isString = shape.Type.SpecialType == SpecialType.System_String;
        string tag = (choice.Name is null ? "" : TagSyntax.Quote(choice.Name)) + (choice.Type is null ? ",any" : "")
            + StyleOf(shape, choice.DataType) + (isString ? Habits.SkipsBlanks.Spell() : "");
        string name = Symbols.Quote(shape.Type.Name);
        return $"new({name}, {name}, {shape.Info}, Gen::MemberTraits.None, {Symbols.Quote(Key)}, {Symbols.Quote(tag)})";
    }

    /// <param name="Name">Its name with the wrapper around it, or null for any.</param>
    /// <param name="Type">Null for an element that is kept as it is.</param>
    /// <param name="Attribute">What declares it.</param>
    private sealed record Choice(string? Name, ITypeSymbol? Type, AttributeData Attribute)
    {
        public string? DataType => Attribute.Named("DataType") as string;
    }
}
