namespace TagGen.Analyzers;

/// <summary>
/// The tagged types of a compilation, which are searched for only if a check asks. A <see cref="Lazy{T}"/> would keep the
/// exception of a cancelled search.
/// </summary>
internal sealed class TaggedTypes(Compilation compilation)
{
    private List<INamedTypeSymbol>? all;
    private ILookup<ISymbol?, INamedTypeSymbol>? byBase;

    public List<INamedTypeSymbol> All(CancellationToken cancel) => all ??= [.. Declared(cancel).Where(Declarations.IsTagged)];

    /// <summary>A tagged class that derives from <paramref name="type"/>, or null.</summary>
    public INamedTypeSymbol? SubclassOf(INamedTypeSymbol type, CancellationToken cancel)
    {
        byBase ??= Declared(cancel)
            .Where(derived => derived.BaseType.Lineage().Any() && Declarations.IsTagged(derived))
            .SelectMany(derived => derived.BaseType.Lineage(), (derived, inherited) => (derived, inherited))
            .ToLookup(pair => (ISymbol?)pair.inherited.OriginalDefinition, pair => pair.derived, SymbolEqualityComparer.Default);
        return byBase[type.OriginalDefinition].FirstOrDefault();
    }

    private static IEnumerable<INamedTypeSymbol> TypesIn(INamespaceOrTypeSymbol container, CancellationToken cancel)
    {
        cancel.ThrowIfCancellationRequested();

        // Asking a type for all its members would have the compiler build them.
        IEnumerable<INamespaceOrTypeSymbol> within =
            container is INamespaceSymbol space ? space.GetMembers() : container.GetTypeMembers();
        return within.SelectMany(inner =>
            inner is INamedTypeSymbol type ? TypesIn(inner, cancel).Prepend(type) : TypesIn(inner, cancel));
    }

    private IEnumerable<INamedTypeSymbol> Declared(CancellationToken cancel) =>
        TypesIn(compilation.Assembly.GlobalNamespace, cancel);
}
