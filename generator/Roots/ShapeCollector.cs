using Microsoft.CodeAnalysis;

namespace TagGen.Generator;

/// <summary>Gathers the shapes that an assembly has to register so that some types can be looked up at run time.</summary>
internal sealed class ShapeCollector(Compilation compilation, bool areRoots)
{
    private const int MostNesting = 4;

    private readonly List<ArgumentModel> found = [];
    private readonly HashSet<ITypeSymbol> seen = new(SymbolEqualityComparer.IncludeNullability);

    public EquatableArray<ArgumentModel> Found => [.. found.Select(shape => shape with { IsRoot = areRoots })];

    public static bool CanRegister(ITypeSymbol type, Compilation compilation) =>
        type.CanBeNamed() && !type.Contains(part => part is ITypeParameterSymbol)
        && compilation.IsSymbolAccessibleWithin(type, compilation.Assembly);

    public static ArgumentModel OfTagged(ITypeSymbol type) => new(type.Code(), $"Gen::ShapeBox.Of<{type.Code()}>()", []);

    /// <summary>Adds a type that a call is given. A tagged one brings its own shape, and only its arguments are needed.</summary>
    public void AddRoot(ITypeSymbol type)
    {
        if (!Declarations.IsTagged(type))
            Add(type);

        Visit(type);
    }

    /// <summary>Adds the closed tagged generic types within a type, and their arguments.</summary>
    public void Visit(ITypeSymbol type, int depth = 0)
    {
        if (type is IArrayTypeSymbol array)
            Visit(array.ElementType, depth);
        if (type is not INamedTypeSymbol named || depth > MostNesting || !named.AllArguments().Any() || !seen.Add(type))
            return;

        bool isTagged = Declarations.IsTagged(named);
        foreach (ITypeSymbol argument in named.AllArguments())
        {
            if (isTagged)
                Add(argument);

            Visit(argument, depth + 1);
        }

        if (!isTagged && ExternalTypes.Hosted(named, compilation.Assembly) is null)
            return;

        // Native AOT builds a box ahead of time only if some code names it.
        if (Declarations.HasGeneratedCode(named) && CanRegister(named, compilation))
            found.Add(OfTagged(named));

        // Page<int> may hold a Box<List<T>>, whose argument is named nowhere.
        foreach (ITypeSymbol part in MemberFinder.Find(named).Select(member => member.Type).Concat(UnionParser.CasesOf(named)))
            Visit(part, depth + 1);
    }

    private void Add(ITypeSymbol type)
    {
        var shapes = new ShapeResolver(compilation.Assembly);
        if (!CanRegister(type, compilation) || shapes.Resolve(type) is not { } shape)
            return;

        found.Add(shape.Name == shape.TypeName
            ? OfTagged(type)
            : new ArgumentModel(shape.TypeName, $"Gen::ShapeBox.Of<{shape.Arguments}>()", shapes.Helpers));
    }
}
