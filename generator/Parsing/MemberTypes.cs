using Microsoft.CodeAnalysis;

namespace TagGen.Generator;

/// <summary>Says what is wrong with a member's type or converter.</summary>
internal static class MemberTypes
{
    private const string OwnCures = "name it in [assembly: TaggedExternal], give it a [TagConverter], or implement IParsable";

    /// <summary>The member's converter, if generated code can use it.</summary>
    public static ITypeSymbol? ConverterOf(Member member, INamedTypeSymbol owner, Compilation compilation, Problems problems)
    {
        if (member.Tags.ConverterAttribute.Named("Converter") is not ITypeSymbol { TypeKind: not TypeKind.Error } converter)
            return null;

        string? flaw = null;
        if (!Converters.InterfacesOf(converter).Any())
            flaw = $"must implement ITagConverter<{member.Type.Display()}, TWire>";
        else if (!Converters.CanBeUsed(converter, owner, compilation))
            flaw = $"{Converters.MustBeNameable} or an open generic";

        if (flaw is null)
            return converter;

        problems.Add(ProblemKind.BadConverter, member.Tags.ConverterAttribute!, $"The converter '{converter.Display()}' {flaw}");
        return null;
    }

    public static void ReportIdleConverter(Member member, Problems problems)
    {
        string type = member.Type.Display();
        problems.Add(
            ProblemKind.BadConverter,
            member.Tags.ConverterAttribute!,
            $"The converter takes neither '{type}' nor its elements; implement ITagConverter<{type}, TWire>");
    }

    public static void ReportUnsupported(Member member, ShapeResolver shapes, INamedTypeSymbol owner, Problems problems)
    {
        if (member.Tags.IsHidden)
            return;
        if (shapes.Unsupported is not { } unsupported || IsReportedElsewhere(member, unsupported, problems))
            return;

        ISymbol place = member.Syntax is null ? owner : member.Symbol;
        string what = $"'{unsupported.Display()}' in '{member.Name}'";
        if (shapes.HiddenConverter is { } hidden)
        {
            string message = $"{what} has the converter '{hidden.Display()}', which cannot be named here; make it public";
            problems.Add(ProblemKind.BadConverter, place, message);
        }
        else if (unsupported is INamedTypeSymbol named && CanBeTagged(named))
        {
            string message = $"{what} is not tagged; mark it [Tagged] and partial, or {OwnCures}";
            problems.Add(ProblemKind.UntaggedMemberType, place, message, named.OriginalDefinition);
        }
        else
        {
            problems.Add(ProblemKind.UnsupportedType, place, $"{what} cannot be serialized; {Cures(unsupported)}");
        }
    }

    private static string Cures(ITypeSymbol type)
    {
        const string Skip = "skip it with [Tag(\"-\")]";
        if (type is INamedTypeSymbol map && CollectionTypes.IsMap(map))
            return $"its keys must be scalars, so give them a [TagConverter] or implement IParsable, or {Skip}";

        if (type is INamedTypeSymbol named && ExternalTypes.Flaw(named) is null)
        {
            return $"add [assembly: TaggedExternal(typeof({type.Display()}))] or an [assembly: TagConverter], "
                + $"have it implement IParsable, or {Skip}";
        }

        return type.CanBeNamed() ? $"add an [assembly: TagConverter] for it, give the member a Converter, or {Skip}" : Skip;
    }

    // The compiler reports a type that does not exist, and a tagged type is told itself why it has no code.
    private static bool IsReportedElsewhere(Member member, ITypeSymbol unsupported, Problems problems) =>
        unsupported.Contains(part => part.TypeKind == TypeKind.Error)
        || (Declarations.IsTagged(unsupported) && !unsupported.DeclaringSyntaxReferences.IsEmpty)
        || (member.Tags.ConverterAttribute is { } attribute && problems.Exists(problem => problem.Attribute == attribute));

    private static bool CanBeTagged(INamedTypeSymbol type) =>
        type is { TypeKind: TypeKind.Class or TypeKind.Struct or TypeKind.Interface, IsTupleType: false }
        && !type.DeclaringSyntaxReferences.IsEmpty && Declarations.WhyUnsupported(type) is null
        && CollectionTypes.ElementOf(type) is null;
}
