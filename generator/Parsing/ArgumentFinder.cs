using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace TagGen.Generator;

/// <summary>
/// Finds the types that may be arguments of tagged generic types. The code of <c>Page&lt;T&gt;</c> cannot know the shape of
/// its <c>T</c>, so each assembly registers its tagged types, and the arguments that its source spells out.
/// </summary>
internal static class ArgumentFinder
{
    private const int MostNesting = 4;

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
        CanRegister(type, compilation) ? new ArgumentModel(type.Code(), $"Gen::ShapeBox.Of<{type.Code()}>()", []) : null;

    public static EquatableArray<ArgumentModel> Find(GeneratorSyntaxContext context, CancellationToken cancel)
    {
        var found = new List<ArgumentModel>();
        if (context.SemanticModel.GetSymbolInfo(context.Node, cancel).Symbol is INamedTypeSymbol type)
            Visit(type, context.SemanticModel.Compilation, found, new(SymbolEqualityComparer.IncludeNullability), 0);

        return [.. found];
    }

    /// <summary>
    /// One entry a type, in a stable order. Nullability is gone at run time, so the longest shape wins: it allows most nulls.
    /// </summary>
    public static EquatableArray<ArgumentModel> Merge(IEnumerable<ArgumentModel> all) =>
    [
        .. all.GroupBy(argument => argument.Type)
            .Select(uses => uses.OrderByDescending(use => use.Box.Length).First())
            .OrderBy(argument => argument.Type, StringComparer.Ordinal),
    ];

    private static void Visit(
        ITypeSymbol type, Compilation compilation, List<ArgumentModel> found, HashSet<ITypeSymbol> seen, int depth)
    {
        if (type is IArrayTypeSymbol array)
            Visit(array.ElementType, compilation, found, seen, depth);
        if (type is not INamedTypeSymbol named || depth > MostNesting || !named.AllArguments().Any() || !seen.Add(type))
            return;

        bool isTagged = Declarations.IsTagged(named);
        foreach (ITypeSymbol argument in named.AllArguments())
        {
            var shapes = new ShapeResolver(compilation.Assembly);
            if (isTagged && CanRegister(argument, compilation) && shapes.Resolve(argument) is { } shape)
                found.Add(new ArgumentModel(shape.TypeName, $"Gen::ShapeBox.Of<{shape.Arguments}>()", shapes.Helpers));

            Visit(argument, compilation, found, seen, depth + 1);
        }

        // Page<int> may hold a Box<List<T>>, whose argument is spelt nowhere.
        IEnumerable<ITypeSymbol> parts =
            isTagged ? MemberFinder.Find(named).Select(member => member.Type).Concat(UnionParser.CasesOf(named)) : [];
        foreach (ITypeSymbol part in parts)
            Visit(part, compilation, found, seen, depth + 1);
    }

    private static bool CanRegister(ITypeSymbol type, Compilation compilation) =>
        type.CanBeNamed() && !type.Contains(part => part is ITypeParameterSymbol)
            && compilation.IsSymbolAccessibleWithin(type, compilation.Assembly);
}
