using Microsoft.CodeAnalysis.CSharp.Syntax;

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
            .Where(derived => MayHaveBase(derived, cancel) && derived.BaseType.Lineage().Any() && Declarations.IsTagged(derived))
            .SelectMany(derived => derived.BaseType.Lineage(), (derived, inherited) => (derived, inherited))
            .ToLookup(pair => (ISymbol?)pair.inherited.OriginalDefinition, pair => pair.derived, SymbolEqualityComparer.Default);
        return byBase[type.OriginalDefinition].FirstOrDefault();
    }

    // Asking for the base type binds all of the base list, and every tagged type has one in its generated part.
    private static bool MayHaveBase(INamedTypeSymbol type, CancellationToken cancel) => type.DeclaringSyntaxReferences.Any(part =>
        part.GetSyntax(cancel) is TypeDeclarationSyntax { BaseList.Types: [var first, ..] }
        && first.Type is not QualifiedNameSyntax { Right.Identifier.ValueText: "ITagged" });
}
