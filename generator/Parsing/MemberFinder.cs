using Microsoft.CodeAnalysis;

namespace TagGen.Generator;

/// <summary>Finds the members that take part: public, of the instance, base members first, then in declaration order.</summary>
internal static class MemberFinder
{
    public static List<Member> Find(INamedTypeSymbol type)
    {
        Dialect[] dialects = Dialect.Of(type);
        var found = new List<ISymbol>();
        foreach (INamedTypeSymbol declaring in type.Lineage().Reverse())
        {
            foreach (ISymbol symbol in InStableOrder(declaring).Where(symbol => !IsStandIn(symbol)))
            {
                // The most derived declaration of a name wins, in the place of the first.
                int hidden = found.FindIndex(other => other.Name == symbol.Name);
                bool takesPart = TakesPart(symbol) || Array.Exists(dialects, dialect => dialect.Admits(symbol, type));
                if (takesPart && hidden >= 0)
                    found[hidden] = symbol;
                else if (takesPart)
                    found.Add(symbol);
                else if (hidden >= 0 && (symbol.DeclaredAccessibility != Accessibility.Private || declaring.Same(type)))
                    found.RemoveAt(hidden);
            }
        }

        List<Member> members = [.. found.Select(symbol => Holders(symbol, type))
            .Select(holders => new Member(holders[0], new MemberTags(holders)) { Holders = holders })];
        ProtocTag.Translate(members);
        foreach (Member admitted in members.Where(member => !TakesPart(member.Symbol)))
            admitted.Tags.ImplyHidden();

        foreach (Dialect dialect in dialects)
        {
            members.ForEach(member => dialect.Translate(member, type));
            dialect.Arrange(members, type);
        }

        return members;
    }

    public static bool TakesPart(ISymbol symbol) =>
        symbol is { IsStatic: false, DeclaredAccessibility: Accessibility.Public, CanBeReferencedByName: true }
        && (symbol is IFieldSymbol || (symbol is IPropertySymbol { IsIndexer: false } property
            && Member.Overridden(property).Select(part => part.GetMethod).FirstOrDefault(getter => getter is not null)
                is { DeclaredAccessibility: Accessibility.Public }))
        && !symbol.IsForbidden();

    // The analyzer sees the generated code too, where a property stands for a base type's private member of its name.
    private static bool IsStandIn(ISymbol symbol) =>
        symbol is IPropertySymbol { DeclaredAccessibility: Accessibility.Private, Locations: [{ SourceTree: { } file }] }
        && file.FilePath.EndsWith(Declarations.FileName(symbol.ContainingType.OriginalDefinition), StringComparison.Ordinal);

    // The order of a partial type's files is up to the build, so they are sorted by name.
    private static IEnumerable<ISymbol> InStableOrder(INamedTypeSymbol type) => type.DeclaringSyntaxReferences.Length < 2
        ? type.GetMembers()
        : type.GetMembers()
            .OrderBy(member =>
                member.Locations.FirstOrDefault()?.SourceTree?.FilePath.Replace('\\', '/'), StringComparer.Ordinal);

    private static List<ISymbol> Holders(ISymbol member, INamedTypeSymbol type)
    {
        List<ISymbol> holders = member is IPropertySymbol property ? [.. Member.Overridden(property)] : [member];
        foreach (INamedTypeSymbol declaring in type.Lineage())
        {
            foreach (IMethodSymbol constructor in declaring.InstanceConstructors)
            {
                holders.AddRange(constructor.Parameters.Where(parameter =>
                    !parameter.GetAttributes().IsEmpty && ConstructorBinder.Names(parameter, member, declaring)));
            }
        }

        return holders;
    }
}
