using Microsoft.CodeAnalysis;

namespace TagGen.Generator;

/// <summary>Says what is wrong with a member's type or converter.</summary>
internal static class MemberTypes
{
    /// <summary>The member's converter, if generated code can use it.</summary>
    public static ITypeSymbol? ConverterOf(Member member, INamedTypeSymbol owner, Compilation compilation, Problems problems)
    {
        if (member.Tags.ConverterAttribute.Named("Converter") is not ITypeSymbol { TypeKind: not TypeKind.Error } converter)
            return null;

        string? flaw =
            !ShapeResolver.Conversions(converter).Any() && converter is not INamedTypeSymbol { IsUnboundGenericType: true }
                ? $"must implement ITagConverter<{member.Type.Display()}, TWire>"
            : !converter.CanBeNamed() || converter.TypeKind == TypeKind.Interface
                || !compilation.IsSymbolAccessibleWithin(converter, owner)
                ? "must be a class or struct that generated code can name: not static, file-local, private or an open generic"
            : null;
        if (flaw is not null)
        {
            problems.Add(
                ProblemKind.BadConverter, member.Tags.ConverterAttribute!, $"The converter '{converter.Display()}' {flaw}");
        }

        return flaw is null ? converter : null;
    }

    public static void Report(
        Member member, ITypeSymbol? unsupported, bool converterIsIdle, INamedTypeSymbol owner, Problems problems)
    {
        if (converterIsIdle)
        {
            string type = member.Type.Display();
            problems.Add(
                ProblemKind.BadConverter,
                member.Tags.ConverterAttribute!,
                $"The converter takes neither '{type}' nor its elements; implement ITagConverter<{type}, TWire>");
        }

        // The compiler reports a type that does not exist, and a tagged type is told itself why it has no code.
        bool isReportedElsewhere = unsupported is null || unsupported.Contains(part => part.TypeKind == TypeKind.Error)
            || (Declarations.IsTagged(unsupported) && !unsupported.DeclaringSyntaxReferences.IsEmpty)
            || converterIsIdle
            || (member.Tags.ConverterAttribute is not null
                && problems.Exists(problem => problem.Attribute == member.Tags.ConverterAttribute));
        if (isReportedElsewhere || member.Tags.IsHidden)
            return;

        ISymbol place = member.Syntax is null ? owner : member.Symbol;
        if (unsupported is INamedTypeSymbol named && CanBeTagged(named))
        {
            problems.Add(
                ProblemKind.UntaggedMemberType, place,
                $"'{named.Display()}' in '{member.Name}' is not tagged; mark it [Tagged] and partial", named.OriginalDefinition);
            return;
        }

        string what = unsupported is INamedTypeSymbol map && CollectionTypes.IsMap(map) ? ", whose keys must be scalars," : "";
        problems.Add(
            ProblemKind.UnsupportedType,
            place,
            $"'{unsupported!.Display()}'{what} in '{member.Name}' cannot be encoded; "
                + "give the member a Converter, or skip it with [Tag(\"-\")]");
    }

    private static bool CanBeTagged(INamedTypeSymbol type) =>
        type is { TypeKind: TypeKind.Class or TypeKind.Struct or TypeKind.Interface, IsTupleType: false }
        && !type.DeclaringSyntaxReferences.IsEmpty && Declarations.WhyUnsupported(type) is null
        && CollectionTypes.ElementOf(type) is null;
}
