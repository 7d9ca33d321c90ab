using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;

namespace TagGen.Generator;

/// <summary>Finds the cases of a union, and leaves out those that are wrong.</summary>
internal static class UnionParser
{
    public static EquatableArray<CaseModel> Parse(INamedTypeSymbol union, Compilation compilation, Problems problems)
    {
        var cases = new List<CaseModel>();
        int position = 0;
        foreach (AttributeData attribute in union.GetAttributes()
            .Where(attribute => attribute.AttributeClass.Is(AttributeNames.TaggedCase)))
        {
            position++;
            if (attribute.Positional(0) is not ITypeSymbol { TypeKind: not TypeKind.Error } written
                || attribute.Positional(1) is not string name)
            {
                continue;
            }

            ITypeSymbol type = Close(written, union);
            int number = attribute.Named("Number") as int? ?? position;
            if ((Flaw(type, union, compilation) ?? Clash(cases, type, name, number)) is { } flaw)
            {
                problems.Add(ProblemKind.BadUnion, attribute, flaw);
                continue;
            }

            var row = new RowModel(type.Name, name, $"Gen::Values.Info<{type.Code()}, {type.Code()}>()", MemberTraits.None, [], number);
            cases.Add(new CaseModel(row, type.Code(), ((INamedTypeSymbol)type).Lineage().Count()));
        }

        return [.. cases];
    }

    /// <summary>The types of the cases, whether or not they are right.</summary>
    public static IEnumerable<ITypeSymbol> CasesOf(INamedTypeSymbol union) => union.GetAttributes()
        .Where(attribute => attribute.AttributeClass.Is(AttributeNames.TaggedCase))
        .Select(attribute => attribute.Positional(0)).OfType<ITypeSymbol>().Select(type => Close(type, union));

    // An attribute cannot name a type parameter, so an open generic case takes the union's arguments.
    private static ITypeSymbol Close(ITypeSymbol type, INamedTypeSymbol union)
    {
        if (type is not INamedTypeSymbol { IsUnboundGenericType: true, OriginalDefinition: var open })
            return type;

        return open.Arity == 0 && open.ContainingType.Same(union.OriginalDefinition) ? union.GetTypeMembers(open.Name, 0)[0]
            : open.Arity == union.Arity && open.AllArguments().Count() == open.Arity ? open.Construct([.. union.TypeArguments])
            : type;
    }

    private static string? Flaw(ITypeSymbol type, INamedTypeSymbol union, Compilation compilation) =>
        !Declarations.IsUnion(union) ? $"'{union.Name}' has cases, so it must be abstract or an interface"
        : type is not INamedTypeSymbol named || !type.CanBeNamed() || !compilation.IsSymbolAccessibleWithin(type, union)
            ? $"Generated code cannot name the case '{type.Display()}'"
        : compilation.ClassifyConversion(type, union) is not ({ IsImplicit: true, IsReference: true } or { IsBoxing: true })
            ? $"The case '{type.Display()}' must derive from '{union.Name}'"
        : !Declarations.HasGeneratedCode(named) ? $"The case '{type.Display()}' must be marked [Tagged] and partial"
        : Declarations.IsUnion(type) ? $"The case '{type.Display()}' is abstract; name its concrete types instead"
        : ShapeResolver.WrappedMember(type) is not null
            ? $"The case '{type.Display()}' is transparent, so it has no place for the discriminator"
        : null;

    private static string? Clash(List<CaseModel> earlier, ITypeSymbol type, string name, int number) =>
        earlier.Exists(other => other.Type == type.Code()) ? $"'{type.Display()}' is a case already; remove one of the two"
        : earlier.Exists(other => other.Row.PolicyName == name) ? $"Another case is named '{name}'; rename one of the two"
        : number < 1 || earlier.Exists(other => other.Row.Number == number) ? "Each case needs a Number of its own, from 1"
        : null;
}
