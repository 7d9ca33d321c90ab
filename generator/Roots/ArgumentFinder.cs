using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace TagGen.Generator;

/// <summary>
/// Finds the types that may be arguments of tagged generic types. The code of <c>Page&lt;T&gt;</c> cannot know the shape of
/// its <c>T</c>, so each assembly registers its tagged types, and the arguments that its source spells out.
/// </summary>
internal static class ArgumentFinder
{
    /// <summary>Asking the compiler about each of these would cost time on every edit.</summary>
    private static readonly HashSet<string> NeverTagged =
    [
        "List", "Dictionary", "HashSet", "IEnumerable", "IAsyncEnumerable", "IList", "ICollection", "IDictionary",
        "IReadOnlyList", "IReadOnlyCollection", "IReadOnlyDictionary", "KeyValuePair", "ImmutableArray", "Task", "ValueTask",
        "Func", "Action", "Span", "ReadOnlySpan", "ReadOnlyMemory", "ILogger", "IOptions", "IEquatable", "IQueryable",
        "Expression",
    ];

    public static bool MayBeTagged(SyntaxNode node) =>
        node is GenericNameSyntax { IsUnboundGenericName: false } name && !NeverTagged.Contains(name.Identifier.Text)
        && name.Parent is not InvocationExpressionSyntax
        && !(name.Parent is MemberAccessExpressionSyntax { Parent: InvocationExpressionSyntax } access && access.Name == name);

    public static ArgumentModel? ForTagged(INamedTypeSymbol type, Compilation compilation) =>
        ShapeCollector.CanRegister(type, compilation) ? ShapeCollector.OfTagged(type) : null;

    public static EquatableArray<ArgumentModel> Find(GeneratorSyntaxContext context, CancellationToken cancel)
    {
        if (context.SemanticModel.GetSymbolInfo(context.Node, cancel).Symbol is not INamedTypeSymbol type)
            return [];

        Compilation compilation = context.SemanticModel.Compilation;
        var collector = new ShapeCollector(compilation, areRoots: false);
        collector.Visit(type);
        if (!Carriers.Of(compilation, cancel).Contains(type.Name))
            return collector.Found;

        var roots = new ShapeCollector(compilation, areRoots: true);
        foreach (ITypeSymbol argument in type.AllArguments())
            roots.AddRoot(argument);

        return [.. collector.Found, .. roots.Found];
    }

    /// <summary>
    /// One entry a type in a stable order, and a second if a root allows more than the argument does. Nullability is gone at
    /// run time, so the longest shape wins: it allows most nulls.
    /// </summary>
    public static EquatableArray<ArgumentModel> Merge(IEnumerable<ArgumentModel> all) =>
    [
        .. all.GroupBy(use => use.Type).OrderBy(uses => uses.Key, StringComparer.Ordinal).SelectMany(uses =>
        {
            List<ArgumentModel> longestFirst = [.. uses.OrderByDescending(LengthOfShape).ThenBy(use => use.IsRoot)];
            return longestFirst.Take(1).Union(longestFirst.Where(use => !use.IsRoot).Take(1));
        }),
    ];

    // The shapes of a tuple's items are in its host.
    private static int LengthOfShape(ArgumentModel use) => use.Box.Length
        + use.Helpers.OfType<NestedHostModel>().SelectMany(host => host.Type.Members).Sum(item => item.Shape.Length);
}
