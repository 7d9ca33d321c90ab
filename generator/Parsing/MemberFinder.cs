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
            foreach (ISymbol symbol in Candidates(declaring, found))
            {
                // The most derived declaration of a name wins, in the place of the first.
                string name = symbol.Name;
                int hidden = found.FindIndex(other => other.Name == name);
                bool takesPart = TakesPart(symbol) || Array.Exists(dialects, dialect => dialect.Admits(symbol, type));
                if (takesPart && hidden >= 0)
                    found[hidden] = symbol;
                else if (takesPart)
                    found.Add(symbol);
                else if (hidden >= 0 && (symbol.DeclaredAccessibility != Accessibility.Private || declaring.Same(type)))
                    found.RemoveAt(hidden);
            }
        }

        List<IParameterSymbol> attributed = [.. type.Lineage().SelectMany(declaring => declaring.InstanceConstructors)
            .SelectMany(constructor => constructor.Parameters)
            .Where(parameter => !parameter.GetAttributes().IsEmpty)];
        List<Member> members = [.. found.Select(symbol => Holders(symbol, attributed))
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
        && (symbol is IFieldSymbol || (symbol is IPropertySymbol { IsIndexer: false } property && HasPublicGetter(property)))
        && !symbol.IsForbidden();

    private static bool HasPublicGetter(IPropertySymbol property) => property.GetMethod is { } getter
        ? getter.DeclaredAccessibility == Accessibility.Public
        : property.OverriddenProperty is { } inherited && HasPublicGetter(inherited);

    /// <summary>The symbols of one type that may be members, or may hide one of the <paramref name="inherited"/>.</summary>
    private static List<ISymbol> Candidates(INamedTypeSymbol type, List<ISymbol> inherited)
    {
        IEnumerable<ISymbol> candidates = Declarations.WrittenMembers(type)
            .Where(symbol => symbol is IFieldSymbol { AssociatedSymbol: null } or IPropertySymbol || inherited.Count > 0);

        // The order of a partial type's files is up to the build, so they are sorted by name.
        return type.DeclaringSyntaxReferences.Length < 2
            ? [.. candidates]
            : [.. candidates.OrderBy(PathOf, StringComparer.Ordinal)];
    }

    private static string? PathOf(ISymbol symbol) => symbol.Locations.FirstOrDefault()?.SourceTree?.FilePath.Replace('\\', '/');

    private static List<ISymbol> Holders(ISymbol member, List<IParameterSymbol> attributed)
    {
        List<ISymbol> holders = member is IPropertySymbol property ? [.. Member.Overridden(property)] : [member];
        foreach (IParameterSymbol parameter in attributed)
        {
            if (ConstructorBinder.Names(parameter, member, parameter.ContainingType))
                holders.Add(parameter);
        }

        return holders;
    }
}
