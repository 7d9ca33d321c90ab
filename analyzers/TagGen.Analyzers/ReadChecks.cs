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
    private readonly ConcurrentDictionary<ISymbol, Reading> readings = new(SymbolEqualityComparer.Default);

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
            if (verdicts.GetOrAdd(type, _ => WhyUnreadable(type, context.CancellationToken)) is { } reason)
            {
                DiagnosticDescriptor descriptor = Descriptors.Of(ProblemKind.UnboundConstructor);
                context.ReportDiagnostic(Diagnostic.Create(descriptor, context.Operation.Syntax.GetLocation(), reason));
            }
        }
    }

    private static bool IsRead(Member member)
    {
        if (member.Tags.IsHidden || member.Tags.Traits.HasFlag(MemberTraits.NotRead))
            return false;

        bool isFilled = !member.IsComputed && CollectionTypes.IsFillable(member.Type);
        return member.IsSettable || member.Parameter is not null || isFilled;
    }

    private string? WhyUnreadable(ITypeSymbol root, CancellationToken cancel)
    {
        var seen = new HashSet<ISymbol>(SymbolEqualityComparer.Default);
        return Find(new ShapeResolver(compilation.Assembly).Resolve(root), 0);

        string? Find(Shape? shape, int depth)
        {
            cancel.ThrowIfCancellationRequested();
            if (shape is null or { IsScalar: true } || depth > MostNesting)
                return null;
            if (shape is not { Kind: ValueKind.Object, Type: INamedTypeSymbol type })
                return FindInAny([shape.Inner, shape.Key, .. shape.Items], depth);
            if (!seen.Add(type))
                return null;

            Reading reading = readings.GetOrAdd(type, _ => ReadingOf(type));
            return reading.Flaw ?? FindInAny(reading.Parts, depth);
        }

        string? FindInAny(List<Shape?> shapes, int depth) =>
            shapes.Select(shape => Find(shape, depth + 1)).FirstOrDefault(reason => reason is not null);
    }

    private Reading ReadingOf(INamedTypeSymbol type)
    {
        if (Declarations.IsUnion(type))
            return new Reading(null, [.. UnionParser.CasesOf(type).Select(item => new ShapeResolver(type).Resolve(item))]);

        List<Member> members = NameChecks.MembersOf(type, compilation.Assembly);
        var binder = new ConstructorBinder(type, members, compilation);

        // Another assembly may have bound a private constructor, which cannot be seen from here.
        bool isKnown = !Declarations.IsTagged(type) || !type.DeclaringSyntaxReferences.IsEmpty;
        return binder.Bind(new Problems()) is null && isKnown && !DataContractDialect.NeedsNoConstructor(type)
            ? new Reading($"'{type.Name}' can be written, but not read: {binder.WhyUnbound}", [])
            : new Reading(null, [.. members.Where(IsRead).Select(member => member.Shape)]);
    }

    /// <summary>What holds for one type, whichever call reaches it.</summary>
    /// <param name="Flaw">Why the type itself cannot be read.</param>
    /// <param name="Parts">The members or cases that are read with it.</param>
    private sealed record Reading(string? Flaw, List<Shape?> Parts);
}
