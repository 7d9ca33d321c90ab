using Microsoft.CodeAnalysis;

namespace TagGen.Generator;

/// <summary>A closed converter, and the type as which it writes.</summary>
internal sealed record Conversion(ITypeSymbol Converter, ITypeSymbol Wire);

/// <summary>Matches converters with types, and finds those that <c>[TagConverter]</c> declares.</summary>
internal static class Converters
{
    public const string MustBeNameable =
        "must be a class or struct that generated code can name: not static, file-local, private";

    /// <summary>The interfaces through which a type converts.</summary>
    public static IEnumerable<INamedTypeSymbol> InterfacesOf(ITypeSymbol converter) =>
        (converter is INamedTypeSymbol { IsUnboundGenericType: true } ? converter.OriginalDefinition : converter).AllInterfaces
            .Where(implemented => implemented.Is("TagGen.ITagConverter") && implemented.Arity == 2);

    /// <summary>The converter that a type or an assembly declares for <paramref name="type"/>.</summary>
    public static Conversion? DeclaredOn(ISymbol? holder, ITypeSymbol type)
    {
        foreach (AttributeData attribute in holder?.GetAttributes() ?? [])
        {
            if (attribute.AttributeClass.Is(AttributeNames.TagConverter)
                && Match(attribute.Positional(0) as ITypeSymbol, type) is { } conversion)
            {
                return conversion;
            }
        }

        return null;
    }

    public static Conversion? Match(ITypeSymbol? converter, ITypeSymbol type)
    {
        if (converter is INamedTypeSymbol { IsUnboundGenericType: true } open)
            converter = Close(open.OriginalDefinition, type);
        if (converter is null)
            return null;

        INamedTypeSymbol? match = InterfacesOf(converter).FirstOrDefault(implemented => implemented.TypeArguments[0].Same(type));
        return match is null ? null : new Conversion(converter, match.TypeArguments[1]);
    }

    /// <summary>Whether generated code within a type or an assembly can pass the converter as a type argument.</summary>
    public static bool CanBeUsed(ITypeSymbol converter, ISymbol within, Compilation compilation) =>
        converter.CanBeNamed() && converter.TypeKind != TypeKind.Interface
        && compilation.IsSymbolAccessibleWithin(converter, within);

    // An attribute cannot name a type parameter, so IdText<> takes the arguments of each Id<T> that it is to convert.
    private static INamedTypeSymbol? Close(INamedTypeSymbol open, ITypeSymbol type)
    {
        if (type is not INamedTypeSymbol named || named.Arity != open.Arity || open.AllArguments().Count() != open.Arity
            || !open.TypeParameters.Zip(named.TypeArguments, MeetsConstraints).All(isMet => isMet))
        {
            return null;
        }

        return open.Construct(named.TypeArguments, named.TypeArgumentNullableAnnotations);
    }

    private static bool MeetsConstraints(ITypeParameterSymbol parameter, ITypeSymbol argument) =>
        (!parameter.HasValueTypeConstraint || argument.IsValueType)
        && (!parameter.HasReferenceTypeConstraint || argument.IsReferenceType);
}
