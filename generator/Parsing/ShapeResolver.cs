using Microsoft.CodeAnalysis;

namespace TagGen.Generator;

/// <summary>Finds the shape of any type, and gathers the helper types that those shapes name.</summary>
/// <param name="owner">The tagged type, or for a root the assembly, whose settings and converters apply.</param>
internal sealed class ShapeResolver(ISymbol? owner = null)
{
    private const int MostNesting = 16;

    private readonly Dictionary<string, HelperModel> helpers = [];
    private readonly List<ITypeSymbol> converting = [];
    private readonly Dialect[] dialects = owner is INamedTypeSymbol tagged ? Dialect.Of(tagged) : [];
    private Func<ITypeSymbol, Shape?>? forms;
    private int depth;

    /// <summary>The member whose type is resolved. An inherited one brings the settings of its base type.</summary>
    public ISymbol? Member { get; set; }

    /// <summary>The external type whose host is to hold the shapes, and is given those of its type parameters.</summary>
    public INamedTypeSymbol? Hosted { get; init; }

    public EquatableArray<HelperModel> Helpers => [.. helpers.Values];

    /// <summary>The part of the last type that has no shape.</summary>
    public ITypeSymbol? Unsupported { get; private set; }

    /// <summary>Whether the last type, or a part of it, was one that its converter takes.</summary>
    public bool UsedConverter { get; private set; }

    /// <summary>The declared converter that <see cref="Unsupported"/> has, but that generated code cannot name here.</summary>
    public ITypeSymbol? HiddenConverter { get; private set; }

    private IAssemblySymbol? Assembly => owner as IAssemblySymbol ?? owner?.ContainingAssembly;

    public static Shape Opaque(ITypeSymbol type) => new(ValueKind.Opaque, type, $"Gen::OpaqueShape<{type.Code()}>");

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
            if (shape.Kind is ValueKind.Nullable or ValueKind.Optional or ValueKind.Converted)
            {
                shape = shape.Inner!;
            }
            else if (shape.Kind == ValueKind.Object && WrappedMember(shape.Type) is { } member)
            {
                shape = new ShapeResolver(shape.Type).Resolve(
                    member.TypeOf(),
                    new MemberTags([member]).ConverterAttribute.Named("Converter") as ITypeSymbol) ?? Opaque(member.TypeOf());
            }
        }

        return shape;
    }

    public Shape? Resolve(ITypeSymbol type, ITypeSymbol? converter = null)
    {
        Unsupported = null;
        HiddenConverter = null;
        UsedConverter = false;
        return OrNull(type, converter);
    }

    /// <summary>The shape of a type for one library, in which <paramref name="formOf"/> may replace any part but a key.</summary>
    public Shape? ResolveWith(ITypeSymbol type, Func<ITypeSymbol, Shape?> formOf)
    {
        Func<ITypeSymbol, Shape?>? outer = forms;
        forms = formOf;
        Shape? shape = OrNull(type, null);
        forms = outer;
        return shape;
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
        bool allowsNull = !type.IsValueType
            && (type.NullableAnnotation != NullableAnnotation.NotAnnotated || dialects.Any(dialect => dialect.AllowsAnyNull));
        return shape is not null && allowsNull
            ? new Shape(ValueKind.Nullable, type, $"Gen::OrNull<{shape.Arguments}>", shape)
            : shape;
    }

    private Shape? Plain(ITypeSymbol type, ITypeSymbol? converter, bool isKey = false)
    {
        if (!type.CanBeNamed() || Declarations.IsBarredInterface(type))
            return null;
        if (Converters.Match(converter, type) is { } own)
        {
            UsedConverter = true;
            return Converted(type, own);
        }

        if (DeclaredConversion(type) is { } declared)
            return CanName(declared.Converter) ? Converted(type, declared) : null;
        if (!isKey && forms?.Invoke(type) is { } form)
            return form;

        return ScalarShapes.Find(type) ?? type switch
        {
            IArrayTypeSymbol { IsSZArray: true } array =>
                Around(ValueKind.List, "ArrayShape", type, array.ElementType, converter),
            ITypeParameterSymbol parameter when Hosted is not null =>
                new Shape(ValueKind.Argument, type, ExternalTypes.ShapeParameter(parameter)),
            ITypeParameterSymbol parameter => parameter.ConstraintTypes.Any(constraint => IsTaggedAs(constraint, type))
                ? new Shape(ValueKind.Argument, type, type.Code())
                : new Shape(ValueKind.Argument, type, $"Gen::ArgumentShape<{type.Code()}>"),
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
            return Around(ValueKind.Nullable, "NullableShape", type, type.TypeArguments[0], converter);
        if (type.Is("TagGen.Optional"))
            return Around(ValueKind.Optional, "OptionalShape", type, type.TypeArguments[0], converter);
        if (type.Is("System.Collections.Generic.List"))
            return Around(ValueKind.List, "ListShape", type, type.TypeArguments[0], converter);
        if (type.EnumUnderlyingType is { } number)
            return Enum(type, number);
        if (Declarations.IsTagged(type))
            return Declarations.HasGeneratedCode(type) ? new Shape(ValueKind.Object, type, type.Code()) : null;
        if (TupleTypes.ItemsOf(type) is { } items)
            return Tuple(type, items, converter);
        if (ExternalTypes.Hosted(type, Assembly) is { } hosted)
            return External(type, hosted);
        if (type.AllInterfaces.Any(implemented => implemented.Is("System.IParsable") && implemented.TypeArguments[0].Same(type)))
            return new Shape(ValueKind.Text, type, $"Gen::TextShape<{type.Code()}, Gen::ParsableParser<{type.Code()}>>");

        return CollectionTypes.ElementOf(type) is not { } element ? null
            : CollectionTypes.IsMap(type)
                && element is INamedTypeSymbol { TypeArguments: [var key, var value] } ? Map(type, key, value, converter)
            : Collection(type, element, converter);
    }

    private Shape? Around(ValueKind kind, string name, ITypeSymbol type, ITypeSymbol content, ITypeSymbol? converter) =>
        OrNull(content, converter) is { } inner ? new Shape(kind, type, $"Gen::{name}<{inner.Arguments}>", inner) : null;

    // A converter may write its own type, as one that trims strings does, and is then not applied to its result.
    private Conversion? DeclaredConversion(ITypeSymbol type) => converting.Exists(type.Same)
        ? null
        : Converters.DeclaredOn(type, type)
            ?? Converters.DeclaredOn(Member?.ContainingAssembly, type)
            ?? Converters.DeclaredOn(Assembly, type);

    private bool CanName(ITypeSymbol converter)
    {
        if (Assembly is ISourceAssemblySymbol source && !Converters.CanBeUsed(converter, source, source.Compilation))
            HiddenConverter = converter;

        return HiddenConverter is null;
    }

    private Shape? Converted(ITypeSymbol type, Conversion conversion)
    {
        converting.Add(type);
        Shape? wire = OrNull(conversion.Wire, null);
        converting.RemoveAt(converting.Count - 1);
        if (wire is null)
            return null;

        string name = $"Gen::ConvertedShape<{type.Code()}, {conversion.Converter.Code()}, {wire.Arguments}>";
        return new Shape(ValueKind.Converted, type, name, wire);
    }

    private Shape? Tuple(INamedTypeSymbol type, List<ITypeSymbol> itemTypes, ITypeSymbol? converter)
    {
        List<Shape> items = [.. itemTypes.Select(item => OrNull(item, converter)).OfType<Shape>()];
        Naming naming = owner is INamedTypeSymbol tagged
            ? TypeSettings.NamingOf(Member, tagged)
            : TypeSettings.DefaultNaming(Assembly);
        return items.Count == itemTypes.Count ? TupleTypes.ShapeOf(type, items, naming, this) : null;
    }

    private Shape? External(INamedTypeSymbol type, INamedTypeSymbol hosted)
    {
        var arguments = new List<string>();
        foreach ((ITypeParameterSymbol parameter, ITypeSymbol argument) in
            ExternalTypes.ParametersOf(hosted).Zip(type.AllArguments(), ValueTuple.Create))
        {
            // An argument that only marks the type, as in Id<Customer>, needs no shape.
            bool isHeld = MemberFinder.Find(hosted).Exists(member => member.Type.Contains(parameter.Same));
            if ((isHeld ? OrNull(argument, null) : Opaque(argument)) is not { } shape)
                return null;

            arguments.Add(shape.Arguments);
        }

        string host = ExternalTypes.HostName(hosted, Assembly!, arguments);
        return new Shape(ValueKind.Object, type, $"global::{ExternalTypes.HostNamespace}.{host}");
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
        return new Shape(ValueKind.List, type, name, element) { Factory = factory };
    }

    private Shape? Map(INamedTypeSymbol type, ITypeSymbol keyType, ITypeSymbol valueType, ITypeSymbol? converter)
    {
        if (Plain(keyType, converter, isKey: true) is not { } key
            || OnWire(key) is { IsScalar: false, Kind: not ValueKind.Argument }
            || key.Kind == ValueKind.Nullable)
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
        return new Shape(ValueKind.Map, type, name, value, key) { Factory = factory };
    }

    private string AddFactory(INamedTypeSymbol type, string implemented, string parameter, string build) => Add(new FactoryModel(
        $"{type.Name}Factory_{Symbols.Hash(type.Code())}",
        "Gen::" + implemented,
        $"{type.Code()} Create({parameter}) => {build};",
        CollectionTypes.IsSet(type)));

    private Shape Enum(INamedTypeSymbol type, INamedTypeSymbol numberType)
    {
        Naming naming = owner is INamedTypeSymbol tagged
            ? TypeSettings.EnumNamingOf(Member, tagged)
            : TypeSettings.EnumNamingAtRoot(type, Assembly);
        string name = EnumNames.HelperName(type, naming);
        if (!helpers.ContainsKey(name))
            Add(EnumNames.Parse(type, naming, dialects));

        return new Shape(ValueKind.Enum, type, $"Gen::EnumShape<{type.Code()}, {numberType.Code()}, {name}>") { Naming = naming };
    }
}
