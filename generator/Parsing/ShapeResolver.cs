using System.Globalization;
using Microsoft.CodeAnalysis;

namespace TagGen.Generator;

/// <summary>Finds the shape of any type, and gathers the helper types that those shapes name.</summary>
internal sealed class ShapeResolver
{
    private const int MostNesting = 16;

    private readonly Dictionary<string, HelperModel> helpers = [];
    private int depth;

    public EquatableArray<HelperModel> Helpers => [.. helpers.Values];

    /// <summary>The part of the last type that has no shape.</summary>
    public ITypeSymbol? Unsupported { get; private set; }

    /// <summary>Whether the last type, or a part of it, was one that its converter takes.</summary>
    public bool UsedConverter { get; private set; }

    public static Shape Opaque(ITypeSymbol type) => new(ShapeKind.Opaque, type, $"Gen::OpaqueShape<{type.Code()}>");

    /// <summary>The interfaces through which a type converts.</summary>
    public static IEnumerable<INamedTypeSymbol> Conversions(ITypeSymbol converter) =>
        converter.AllInterfaces.Where(implemented => implemented.Is("TagGen.ITagConverter") && implemented.Arity == 2);

    /// <summary>The one member of a transparent wrapper, or null for any other type.</summary>
    public static ISymbol? WrappedMember(ITypeSymbol type) =>
        type.FindAttribute(AttributeNames.Tagged).Named("Transparent") is true && !Declarations.IsUnion(type)
        && MemberFinder.Find((INamedTypeSymbol)type).Where(member => !member.Tags.IsHidden && !member.IsComputed)
            .ToList() is [var only]
            ? only.Symbol
            : null;

    /// <summary>The shape that is on the wire: nullables, optionals, converters and wrappers are looked through.</summary>
    public static Shape OnWire(Shape shape)
    {
        for (int wrappers = 0; wrappers < MostNesting; wrappers++)
        {
            if (shape.Kind is ShapeKind.Nullable or ShapeKind.Optional or ShapeKind.Converted)
            {
                shape = shape.Inner!;
            }
            else if (shape.Kind == ShapeKind.Tagged && WrappedMember(shape.Type) is { } member)
            {
                shape = new ShapeResolver().Resolve(
                    member.TypeOf(),
                    new MemberTags([member]).ConverterAttribute.Named("Converter") as ITypeSymbol) ?? Opaque(member.TypeOf());
            }
        }

        return shape;
    }

    public Shape? Resolve(ITypeSymbol type, ITypeSymbol? converter = null)
    {
        (Unsupported, UsedConverter) = (null, false);
        return OrNull(type, converter);
    }

    /// <summary>Adds a helper type, and gives its name.</summary>
    public string Add(HelperModel helper) => (helpers[helper.Name] = helper).Name;

    private Shape? OrNull(ITypeSymbol type, ITypeSymbol? converter)
    {
        // A collection may have itself as its element, as in class Tree : List<Tree>.
        Shape? shape = ++depth > MostNesting ? null : Plain(type, converter);
        depth--;
        Unsupported ??= shape is null ? type : null;

        // Where nullable annotations are off, any reference may be null.
        bool allowsNull = !type.IsValueType && type.NullableAnnotation != NullableAnnotation.NotAnnotated;
        return shape is not null && allowsNull
            ? new Shape(ShapeKind.Nullable, type, $"Gen::OrNull<{shape.Arguments}>", shape)
            : shape;
    }

    private Shape? Plain(ITypeSymbol type, ITypeSymbol? converter)
    {
        if (!type.CanBeNamed() || Declarations.IsBarredInterface(type))
            return null;
        if (converter is not null
            && Conversions(converter).FirstOrDefault(conversion => conversion.TypeArguments[0].Same(type)) is { } match)
        {
            return Converted(type, converter, match.TypeArguments[1]);
        }

        return ScalarShapes.Find(type) ?? type switch
        {
            IArrayTypeSymbol { IsSZArray: true } array =>
                Around(ShapeKind.List, "ArrayShape", type, array.ElementType, converter),
            ITypeParameterSymbol parameter => parameter.ConstraintTypes.Any(constraint => IsTaggedAs(constraint, type))
                ? new Shape(ShapeKind.Argument, type, type.Code())
                : new Shape(ShapeKind.Argument, type, $"Gen::ArgumentShape<{type.Code()}>"),
            INamedTypeSymbol named => Named(named, converter),
            _ => null,
        };
    }

    private static bool IsTaggedAs(ITypeSymbol constraint, ITypeSymbol type) =>
        constraint is INamedTypeSymbol { TypeArguments: [var argument] } && constraint.Is("TagGen.ITagged")
            && argument.Same(type);

    private Shape? Named(INamedTypeSymbol type, ITypeSymbol? converter)
    {
        if (type.OriginalDefinition.SpecialType == SpecialType.System_Nullable_T)
            return Around(ShapeKind.Nullable, "NullableShape", type, type.TypeArguments[0], converter);
        if (type.Is("TagGen.Optional"))
            return Around(ShapeKind.Optional, "OptionalShape", type, type.TypeArguments[0], converter);
        if (type.Is("System.Collections.Generic.List"))
            return Around(ShapeKind.List, "ListShape", type, type.TypeArguments[0], converter);
        if (type.EnumUnderlyingType is { } number)
            return Enum(type, number);
        if (Declarations.IsTagged(type))
            return Declarations.HasGeneratedCode(type) ? new Shape(ShapeKind.Tagged, type, type.Code()) : null;
        if (type.AllInterfaces.Any(implemented => implemented.Is("System.IParsable") && implemented.TypeArguments[0].Same(type)))
            return new Shape(ShapeKind.Text, type, $"Gen::TextShape<{type.Code()}, Gen::ParsableParser<{type.Code()}>>");

        return CollectionTypes.ElementOf(type) is not { } element ? null
            : CollectionTypes.IsMap(type)
                && element is INamedTypeSymbol { TypeArguments: [var key, var value] } ? Map(type, key, value, converter)
            : Collection(type, element, converter);
    }

    private Shape? Around(ShapeKind kind, string name, ITypeSymbol type, ITypeSymbol content, ITypeSymbol? converter) =>
        OrNull(content, converter) is { } inner ? new Shape(kind, type, $"Gen::{name}<{inner.Arguments}>", inner) : null;

    private Shape? Converted(ITypeSymbol type, ITypeSymbol converter, ITypeSymbol wireType)
    {
        UsedConverter = true;
        return OrNull(wireType, null) is { } wire
            ? new Shape(
                ShapeKind.Converted, type, $"Gen::ConvertedShape<{type.Code()}, {converter.Code()}, {wire.Arguments}>", wire)
            : null;
    }

    private Shape? Collection(INamedTypeSymbol type, ITypeSymbol elementType, ITypeSymbol? converter)
    {
        if (CollectionTypes.BuildList(type, elementType.Code()) is not { } build
            || OrNull(elementType, converter) is not { } element)
        {
            return null;
        }

        string factory = AddFactory(
            type, $"ICollectionFactory<{type.Code()}, {element.TypeName}>",
            $"global::System.ReadOnlySpan<{element.TypeName}> items", build);
        string name = $"Gen::CollectionShape<{type.Code()}, {element.Arguments}, {factory}>";
        return new Shape(ShapeKind.List, type, name, element) { Factory = factory };
    }

    private Shape? Map(INamedTypeSymbol type, ITypeSymbol keyType, ITypeSymbol valueType, ITypeSymbol? converter)
    {
        if (Plain(keyType, converter) is not { } key || OnWire(key) is { IsScalar: false, Kind: not ShapeKind.Argument }
            || key.Kind == ShapeKind.Nullable)
        {
            Unsupported ??= keyType.TypeKind == TypeKind.Error ? keyType : type;
            return null;
        }

        if (OrNull(valueType, converter) is not { } value || CollectionTypes.BuildMap(type) is not { } build)
            return null;

        string pair = $"{key.TypeName}, {value.TypeName}";
        string factory = type.Is("System.Collections.Generic.Dictionary")
            ? $"Gen::DictionaryFactory<{pair}>"
            : AddFactory(
                type,
                $"IMapFactory<{type.Code()}, {pair}>",
                $"global::System.Collections.Generic.Dictionary<{pair}> entries",
                build);
        string name = $"Gen::MapShape<{type.Code()}, {key.Arguments}, {value.Arguments}, {factory}>";
        return new Shape(ShapeKind.Map, type, name, value, key) { Factory = factory };
    }

    private string AddFactory(INamedTypeSymbol type, string implemented, string parameter, string build) => Add(new FactoryModel(
        $"{type.Name}Factory_{Symbols.Hash(type.Code())}",
        "Gen::" + implemented,
        $"{type.Code()} Create({parameter}) => {build};",
        CollectionTypes.IsSet(type)));

    private Shape Enum(INamedTypeSymbol type, INamedTypeSymbol numberType)
    {
        string name = $"{type.Name}Names_{Symbols.Hash(type.Code())}";
        if (!helpers.ContainsKey(name))
        {
            string number = ScalarShapes.Find(numberType)!.Info;
            IEnumerable<RowModel> rows =
                type.GetMembers().OfType<IFieldSymbol>().Where(member => member.HasConstantValue).Select(member =>
                new RowModel(
                    member.Name, member.Name, "number", MemberTraits.None, [.. new MemberTags([member]).Texts], NumberOf(member)));
            helpers[name] = new EnumNamesModel(
                name, type.Code(), type.Name, number, type.FindAttribute("System.FlagsAttribute") is not null, [.. rows]);
        }

        return new Shape(ShapeKind.Enum, type, $"Gen::EnumShape<{type.Code()}, {numberType.Code()}, {name}>");
    }

    private static long NumberOf(IFieldSymbol member) =>
        member.ConstantValue is ulong large
            ? unchecked((long)large)
            : Convert.ToInt64(member.ConstantValue, CultureInfo.InvariantCulture);
}
