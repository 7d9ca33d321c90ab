using Microsoft.CodeAnalysis;

namespace TagGen.Generator;

/// <summary>Finds the types that <c>[TaggedExternal]</c> names, and names the hosts that hold their code.</summary>
internal static class ExternalTypes
{
    public const string HostNamespace = "TagGen.Generated";

    /// <summary>Parses the types that the attributes of one file name.</summary>
    public static EquatableArray<TypeModel> Parse(GeneratorAttributeSyntaxContext target, CancellationToken cancel)
    {
        Compilation compilation = target.SemanticModel.Compilation;
        var models = new List<TypeModel>();
        foreach (AttributeData attribute in Declarations.HasRuntime(compilation) ? target.Attributes : [])
        {
            if (NamedBy(attribute) is { } type && Flaw(type) is null && AttributeFor(type, compilation.Assembly) == attribute)
                models.Add(new TypeParser(type, compilation, new Problems(), cancel).Parse());
        }

        return [.. models];
    }

    /// <summary>The type that an attribute names. An open one is its definition.</summary>
    public static INamedTypeSymbol? NamedBy(AttributeData attribute)
    {
        if (!attribute.AttributeClass.Is(AttributeNames.TaggedExternal) || attribute.Positional(0) is not INamedTypeSymbol type)
            return null;

        return type.IsUnboundGenericType ? type.OriginalDefinition : type;
    }

    /// <summary>The attribute that counts for a type. Any later one repeats it.</summary>
    public static AttributeData? AttributeFor(INamedTypeSymbol type, IAssemblySymbol? assembly) =>
        assembly?.GetAttributes().FirstOrDefault(attribute => type.Same(NamedBy(attribute)));

    /// <summary>The type, or else its definition, for which an assembly has a host.</summary>
    public static INamedTypeSymbol? Hosted(INamedTypeSymbol type, IAssemblySymbol? assembly)
    {
        INamedTypeSymbol named = AttributeFor(type, assembly) is null ? type.OriginalDefinition : type;
        return AttributeFor(named, assembly) is not null && Flaw(named) is null ? named : null;
    }

    public static string? Flaw(INamedTypeSymbol type)
    {
        if (type.TypeKind is not (TypeKind.Class or TypeKind.Struct) || type.IsAbstract)
            return "it is no concrete class or struct; give it a [TagConverter]";
        if (Declarations.IsTagged(type) || ScalarShapes.Find(type) is not null || TupleTypes.ItemsOf(type) is not null
            || type.OriginalDefinition.SpecialType == SpecialType.System_Nullable_T)
        {
            return "it is supported already; remove the attribute";
        }

        if (CollectionTypes.ElementOf(type) is not null)
            return "its elements would be lost; give it a [TagConverter]";

        return type.CanBeNamed() ? null : "generated code cannot name it";
    }

    /// <summary>The parameters of an open type. Its host takes each of them together with its shape.</summary>
    public static List<ITypeParameterSymbol> ParametersOf(INamedTypeSymbol hosted) =>
        [.. hosted.AllArguments().OfType<ITypeParameterSymbol>()];

    public static string ShapeParameter(ITypeParameterSymbol parameter) => $"{parameter.Name}TagShape";

    public static HostModel HostOf(INamedTypeSymbol hosted, IAssemblySymbol assembly)
    {
        List<ITypeParameterSymbol> parameters = ParametersOf(hosted);
        IEnumerable<string> constraints = parameters.Select(parameter =>
            $"{Accessors.Constraints(parameter)} where {ShapeParameter(parameter)} : Gen::IShape<{parameter.Code()}>");
        List<string> arguments = parameters.ConvertAll(parameter => $"{parameter.Code()}, {ShapeParameter(parameter)}");
        return new HostModel(HostName(hosted, assembly, arguments), string.Concat(constraints));
    }

    /// <summary>A copy is built anew where the constructor takes all members, since their fields cannot be seen.</summary>
    public static ShallowCopy CopyOf(TypeModel model)
    {
        bool takesAll = model.Construction is { Arguments.Count: > 0 } construction && !construction.Arguments.Contains(-1)
            && model.Members.All(member => member.IsBound || member.Has(MemberTraits.Computed));
        if (takesAll && model.Members.Any(member => member is { IsDeep: true, Store: null }))
            return ShallowCopy.Constructor;

        return model.Copy == ShallowCopy.NewObject ? ShallowCopy.Memberwise : model.Copy;
    }

    // Two assemblies that see each other's internals may both host a type.
    public static string HostName(INamedTypeSymbol hosted, IAssemblySymbol assembly, List<string> arguments) =>
        $"{hosted.Name}Shape_{Symbols.Hash($"{assembly.Name} {hosted.Code()}")}"
        + (arguments.Count == 0 ? "" : $"<{string.Join(", ", arguments)}>");
}
