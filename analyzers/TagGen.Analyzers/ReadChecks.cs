using System.Collections.Concurrent;
using Microsoft.CodeAnalysis.Diagnostics;
using Microsoft.CodeAnalysis.Operations;

namespace TagGen.Analyzers;

/// <summary>Finds a call that reads a type which can only be written, since no constructor of it can be bound.</summary>
internal sealed class ReadChecks(Compilation compilation)
{
    /// <summary>A generic type may hold ever larger forms of itself.</summary>
    private const int MostNesting = 32;

    private static readonly string[] Verbs =
        ["Decode", "TryDecode", "From", "TryFrom", "Read", "Load", "TryLoad", "Watch", "Query"];

    private readonly ConcurrentDictionary<ISymbol, string?> verdicts = new(SymbolEqualityComparer.Default);

    public void Analyze(OperationAnalysisContext context)
    {
        IMethodSymbol method = ((IInvocationOperation)context.Operation).TargetMethod;
        if (!method.ContainingNamespace.Is("TagGen")
            || !Array.Exists(Verbs, verb => method.Name.StartsWith(verb, StringComparison.Ordinal)))
        {
            return;
        }

        foreach (ITypeSymbol type in method.TypeArguments.Concat(method.ContainingType.AllArguments()))
        {
            if (verdicts.GetOrAdd(type, _ => WhyUnreadable(type)) is { } reason)
            {
                DiagnosticDescriptor descriptor = Descriptors.Of(ProblemKind.UnboundConstructor);
                context.ReportDiagnostic(Diagnostic.Create(descriptor, context.Operation.Syntax.GetLocation(), reason));
            }
        }
    }

    private string? WhyUnreadable(ITypeSymbol type) =>
        Find(new ShapeResolver(compilation.Assembly).Resolve(type), new(SymbolEqualityComparer.Default), 0);

    private string? Find(Shape? shape, HashSet<ISymbol> seen, int depth)
    {
        if (shape is null || depth > MostNesting)
            return null;
        if (shape is not { Kind: ShapeKind.Tagged, Type: INamedTypeSymbol type })
            return FindInAny([shape.Inner, shape.Key, .. shape.Items], seen, depth);
        if (!seen.Add(type))
            return null;
        if (Declarations.IsUnion(type))
            return FindInAny(UnionParser.CasesOf(type).Select(item => new ShapeResolver(type).Resolve(item)), seen, depth);

        List<Member> members = NameChecks.MembersOf(type, compilation.Assembly);
        var binder = new ConstructorBinder(type, members, compilation);

        // Another assembly may have bound a private constructor, which cannot be seen from here.
        bool isKnown = !Declarations.IsTagged(type) || !type.DeclaringSyntaxReferences.IsEmpty;
        if (binder.Bind(new Problems()) is null && isKnown)
            return $"'{type.Name}' can be written, but not read: {binder.WhyUnbound}";

        return FindInAny(members.Where(IsRead).Select(member => member.Shape), seen, depth);
    }

    private static bool IsRead(Member member)
    {
        if (member.Tags.IsHidden || member.Tags.Traits.HasFlag(MemberTraits.NotRead))
            return false;

        bool isFilled = !member.IsComputed && CollectionTypes.IsFillable(member.Type);
        return member.IsSettable || member.Parameter is not null || isFilled;
    }

    private string? FindInAny(IEnumerable<Shape?> shapes, HashSet<ISymbol> seen, int depth) =>
        shapes.Select(shape => Find(shape, seen, depth + 1)).FirstOrDefault(reason => reason is not null);
}
