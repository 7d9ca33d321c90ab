using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace TagGen.Generator;

/// <summary>Finds the types that the calls in one file give to a codec, whether they are written out or inferred.</summary>
internal static class RootFinder
{
    public static EquatableArray<ArgumentModel> Find(GeneratorSyntaxContext context, CancellationToken cancel)
    {
        SemanticModel model = context.SemanticModel;
        HashSet<string> carriers = Carriers.Of(model.Compilation, cancel);
        var collector = new ShapeCollector(model.Compilation, areRoots: true);
        foreach ((string name, InvocationExpressionSyntax call) in FileOutline.Of(model.SyntaxTree, cancel).Calls)
        {
            if (carriers.Contains(name))
                Collect(call, model, collector, cancel);
        }

        return collector.Found;
    }

    /// <summary>The type that one of <c>CodecExtensions</c>' calls looks up.</summary>
    public static ITypeSymbol RootOf(IMethodSymbol call, Compilation compilation)
    {
        ITypeSymbol type = call.TypeArguments[0];
        if (call.Name.StartsWith("EncodeList", StringComparison.Ordinal))
            return Construct(compilation, "IEnumerable`1", type);
        if (call.Name == "DecodeList")
            return Construct(compilation, "List`1", type);

        // Any shape writes a null, and one that allows it would let readers of that type take it too.
        return call.Name.Contains("Encode") && type.IsReferenceType
            ? type.WithNullableAnnotation(NullableAnnotation.NotAnnotated)
            : type;
    }

    // Tagged types have no generated code yet, so a call that needs ITagged does not bind. Its operands still have types.
    private static void Collect(
        InvocationExpressionSyntax call, SemanticModel model, ShapeCollector collector, CancellationToken cancel)
    {
        SymbolInfo bound = model.GetSymbolInfo(call, cancel);
        if ((bound.Symbol ?? bound.CandidateSymbols.FirstOrDefault()) is IMethodSymbol method)
            CollectTypeArguments(method, model.Compilation, collector);

        if (Receiver(call) is { } receiver && model.GetTypeInfo(receiver, cancel).Type is { } type)
        {
            collector.Visit(type);
            if (bound.Symbol is null && EntriesOf(type) is [var key, var value] && Declarations.IsTagged(value))
                collector.AddRoot(Construct(model.Compilation, "Dictionary`2", key, value));
        }

        foreach (ExpressionSyntax argument in call.ArgumentList.Arguments.Select(argument => argument.Expression))
        {
            if (argument is TypeOfExpressionSyntax named && model.GetTypeInfo(named.Type, cancel).Type is { } root)
                collector.AddRoot(root);
            else if (bound.Symbol is not IMethodSymbol { Arity: > 0 } && model.GetTypeInfo(argument, cancel).Type is { } passed)
                collector.Visit(passed);
        }
    }

    private static void CollectTypeArguments(IMethodSymbol method, Compilation compilation, ShapeCollector collector)
    {
        collector.Visit(method.ReturnType);
        if (method.ContainingType.Is("TagGen.CodecExtensions") && !Declarations.IsTagged(method.TypeArguments[0]))
        {
            collector.AddRoot(RootOf(method, compilation));
            return;
        }

        ITypeSymbol[] ofExtension = method.ContainingType is { IsExtension: true } block ? [.. block.TypeArguments] : [];
        foreach (ITypeSymbol argument in method.TypeArguments.Concat(ofExtension))
            collector.AddRoot(argument);

        // For a tagged type of another assembly, the calls on dictionaries do bind.
        if (ofExtension is [var key, var value] && method.ContainingNamespace.Is("TagGen"))
            collector.AddRoot(Construct(compilation, "Dictionary`2", key, value));
    }

    private static ExpressionSyntax? Receiver(InvocationExpressionSyntax call) => call.Expression switch
    {
        MemberAccessExpressionSyntax access => access.Expression,
        MemberBindingExpressionSyntax => call.FirstAncestorOrSelf<ConditionalAccessExpressionSyntax>()?.Expression,
        _ => null,
    };

    private static ITypeSymbol[] EntriesOf(ITypeSymbol type) =>
        type is INamedTypeSymbol named && CollectionTypes.ElementOf(named) is INamedTypeSymbol pair
        && pair.Is("System.Collections.Generic.KeyValuePair")
            ? [.. pair.TypeArguments]
            : [];

    private static ITypeSymbol Construct(Compilation compilation, string collection, params ITypeSymbol[] arguments) =>
        compilation.GetTypeByMetadataName($"System.Collections.Generic.{collection}")!
            .Construct([.. arguments], [.. arguments.Select(argument => argument.NullableAnnotation)])
            .WithNullableAnnotation(NullableAnnotation.NotAnnotated);
}
