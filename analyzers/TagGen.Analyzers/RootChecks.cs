using Microsoft.CodeAnalysis.Diagnostics;
using Microsoft.CodeAnalysis.Operations;

namespace TagGen.Analyzers;

/// <summary>Finds a call whose root is not tagged, and would not be found at run time.</summary>
internal sealed class RootChecks(Compilation compilation, AnalyzerOptions options)
{
    /// <summary>The collections that a JIT can put together, as the runtime's <c>ComposedShapes</c> does.</summary>
    private static readonly HashSet<string> Composable =
    [
        "List", "IEnumerable", "ICollection", "IList", "IReadOnlyCollection", "IReadOnlyList", "Dictionary", "IDictionary",
        "IReadOnlyDictionary", "Nullable",
    ];

    private readonly Lazy<string> registrations = new(() => compilation.SyntaxTrees
        .FirstOrDefault(tree => tree.FilePath.EndsWith(ArgumentsEmitter.FileName, StringComparison.Ordinal))?.ToString() ?? "");

    private bool IsForNativeAot =>
        options.AnalyzerConfigOptionsProvider.GlobalOptions.TryGetValue("build_property.EnableAotAnalyzer", out string? isOn)
        && string.Equals(isOn, "true", StringComparison.OrdinalIgnoreCase);

    public void Analyze(OperationAnalysisContext context)
    {
        IMethodSymbol method = ((IInvocationOperation)context.Operation).TargetMethod;
        if (!method.ContainingType.Is("TagGen.CodecExtensions"))
            return;

        ITypeSymbol root = RootFinder.RootOf(method, compilation);
        if (!root.Contains(part => part.TypeKind is TypeKind.Error or TypeKind.TypeParameter) && Flaw(root) is { } flaw)
        {
            context.ReportDiagnostic(
                Diagnostic.Create(Descriptors.Of(ProblemKind.UnsupportedType), context.Operation.Syntax.GetLocation(), flaw));
        }
    }

    private string? Flaw(ITypeSymbol root)
    {
        var shapes = new ShapeResolver(compilation.Assembly);
        if (shapes.Resolve(root) is not { } shape)
        {
            ITypeSymbol part = shapes.Unsupported ?? root;
            string what = part.Same(root) ? $"'{root.Display()}'" : $"'{part.Display()}' in '{root.Display()}'";
            return $"{what} cannot be serialized; {Cure(part)}";
        }

        if (IsKnown(shape))
            return null;

        return ShapeCollector.CanRegister(root, compilation)
            ? $"The generator cannot infer '{root.Display()}' here; write it as the call's type argument"
            : $"Generated code cannot name '{root.Display()}'; make the types in it internal or public";
    }

    private static string Cure(ITypeSymbol type) => type switch
    {
        { IsAnonymousType: true } => "declare a [Tagged] partial record in its place",
        INamedTypeSymbol map when CollectionTypes.IsMap(map) => "its keys must be scalars, so give them a [TagConverter]",
        { DeclaringSyntaxReferences.IsEmpty: false } => "mark it [Tagged] and partial, or give it a [TagConverter]",
        _ => "add an [assembly: TaggedExternal] or an [assembly: TagConverter] for it",
    };

    private bool IsKnown(Shape shape)
    {
        if (registrations.Value.Contains(ArgumentsEmitter.Test(shape.TypeName)))
            return true;
        if (shape.Kind == ValueKind.Nullable && !shape.Type.IsValueType)
            return IsKnown(shape.Inner!);
        if (shape.Kind == ValueKind.Object)
            return !shape.Type.IsAbstract || shape.Type.DeclaringSyntaxReferences.IsEmpty;
        if (shape.IsScalar)
            return ScalarShapes.Find(shape.Type) is not null;

        bool isComposable = shape.Type is IArrayTypeSymbol
            || (Composable.Contains(shape.Type.Name) && shape.Type.DeclaringSyntaxReferences.IsEmpty);
        return isComposable && !IsForNativeAot && shape.Inner is { } inner && IsKnown(inner)
            && (shape.Key is null || IsKnown(shape.Key));
    }
}
