using System.Collections.Immutable;
using Microsoft.CodeAnalysis;

namespace TagGen.Generator;

/// <summary>
/// A tagged type that is yet to be parsed. Roslyn hands over every type after any edit; a request equals the last one if the edit
/// cannot have changed its type, and Roslyn then keeps that one's model.
/// </summary>
internal sealed class ParseRequest : IEquatable<ParseRequest>
{
    private readonly string type;
    private readonly ulong fingerprint;
    private readonly CompilationOptions options;
    private readonly ImmutableArray<MetadataReference> references;
    private GeneratorAttributeSyntaxContext? target;
    private (TypeModel? Type, ArgumentModel? AsArgument) parsed;

    public ParseRequest(GeneratorAttributeSyntaxContext target, CancellationToken cancel)
    {
        Compilation compilation = target.SemanticModel.Compilation;
        this.target = target;
        type = $"{target.TargetNode.SyntaxTree.FilePath} {(target.TargetSymbol as ITypeSymbol)?.Code()}";
        fingerprint = Dependencies.FingerprintOf(target.TargetNode.SyntaxTree, compilation, cancel);
        options = compilation.Options;
        references = compilation.ExternalReferences;
    }

    /// <summary>Parses the type once, and then lets go of its symbols, since Roslyn keeps the request.</summary>
    public (TypeModel? Type, ArgumentModel? AsArgument) Parse(CancellationToken cancel)
    {
        if (target is { } pending)
        {
            parsed = Parse(pending, cancel);
            target = null;
        }

        return parsed;
    }

    public bool Equals(ParseRequest? other) => other is not null && type == other.type && fingerprint == other.fingerprint
        && options.NullableContextOptions == other.options.NullableContextOptions
        && options.MetadataImportOptions == other.options.MetadataImportOptions
        && (references == other.references || references.SequenceEqual(other.references));

    public override bool Equals(object? obj) => Equals(obj as ParseRequest);

    public override int GetHashCode() => type.GetHashCode();

    private static (TypeModel?, ArgumentModel?) Parse(GeneratorAttributeSyntaxContext target, CancellationToken cancel)
    {
        Compilation compilation = target.SemanticModel.Compilation;

        // The attribute may be repeated on another part of the type by mistake.
        if (target.TargetSymbol is not INamedTypeSymbol symbol
            || !Declarations.HasRuntime(compilation)
            || !Declarations.CanExtend(symbol)
            || symbol.FindAttribute(AttributeNames.Tagged)?.ApplicationSyntaxReference is not { } first
            || first.SyntaxTree != target.TargetNode.SyntaxTree
            || !target.TargetNode.Span.Contains(first.Span))
        {
            return default;
        }

        TypeModel model = new TypeParser(symbol, compilation, new Problems(), cancel).Parse();
        return (model, ArgumentFinder.ForTagged(symbol, compilation));
    }
}
