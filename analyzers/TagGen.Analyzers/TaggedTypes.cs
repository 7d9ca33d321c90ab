namespace TagGen.Analyzers;

/// <summary>
/// The tagged types of a compilation, which are searched for only if a check asks. A <see cref="Lazy{T}"/> would keep the
/// exception of a cancelled search.
/// </summary>
internal sealed class TaggedTypes(Compilation compilation)
{
    private ILookup<ISymbol?, INamedTypeSymbol>? byBase;

    /// <summary>A tagged class that derives from <paramref name="type"/>, or null.</summary>
    public INamedTypeSymbol? SubclassOf(INamedTypeSymbol type, CancellationToken cancel)
    {
        byBase ??= DeclarationChecks.TypesIn(compilation.Assembly.GlobalNamespace, cancel)
            .Where(derived => derived.BaseType.Lineage().Any() && Declarations.IsTagged(derived))
            .SelectMany(derived => derived.BaseType.Lineage(), (derived, inherited) => (derived, inherited))
            .ToLookup(pair => (ISymbol?)pair.inherited.OriginalDefinition, pair => pair.derived, SymbolEqualityComparer.Default);
        return byBase[type.OriginalDefinition].FirstOrDefault();
    }
}
