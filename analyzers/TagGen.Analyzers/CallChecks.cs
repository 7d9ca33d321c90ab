using System.Runtime.CompilerServices;
using Microsoft.CodeAnalysis.Diagnostics;
using Microsoft.CodeAnalysis.Operations;
using TagGen.Tags;

namespace TagGen.Analyzers;

/// <summary>Finds a call that hands a codec a type which its format cannot carry.</summary>
internal static class CallChecks
{
    private const int MostNesting = 16;

    private static readonly Dictionary<string, Format> Formats = new()
    {
        ["CsvCodec"] = new("CSV", TagKeys.Csv, NotInCsv),
        ["ProtobufCodec"] = new("Protobuf", TagKeys.Proto, NotInProtobuf),
        ["BinaryCodec"] = new("The binary layout", TagKeys.Shared, (_, _, wire, _) => IsDynamic(wire))
        {
            UnionObjection = PositionChecks.RenumberedCase,
        },
    };

    // Many calls reach the same types. The table keeps no symbol alive.
    private static readonly ConditionalWeakTable<ITypeSymbol, List<Member>> MembersOfTypes = new();

    /// <summary>Says why a member, or an element of it, cannot be carried.</summary>
    private delegate string? Objection(Member member, ResolvedTag tag, Shape wire, List<ITypeSymbol> outer);

    public static void Analyze(OperationAnalysisContext context)
    {
        if (context.Operation is not IInvocationOperation { TargetMethod.TypeArguments: [INamedTypeSymbol type] } call)
            return;

        INamedTypeSymbol owner = call.TargetMethod.ContainingType;
        if (owner.Is("TagGen.TagResults") && !Declarations.IsTagged(type) && type.TypeKind != TypeKind.Error)
        {
            Report($"TagResults cannot carry '{type.Display()}', which is not tagged; mark it [Tagged], or use TypedResults");
        }
        else if (owner.Is("TagGen.Codec") && Formats.TryGetValue(call.Instance?.Type?.Name ?? "", out Format format)
            && Find(type, type.Name, new Search(format, context.CancellationToken), []) is { } flaw)
        {
            Report($"{format.Name} cannot carry '{type.Display()}': {flaw}");
        }

        void Report(string message) =>
            context.ReportDiagnostic(
                Diagnostic.Create(Descriptors.Of(ProblemKind.FormatCannotCarry), call.Syntax.GetLocation(), message));
    }

    private static string? Find(INamedTypeSymbol type, string path, Search search, List<ITypeSymbol> outer)
    {
        search.Cancel.ThrowIfCancellationRequested();
        if (outer.Count > MostNesting || !search.Seen.Add(type) || ShapeResolver.WrappedMember(type) is not null)
            return null;

        Format format = search.Format;
        outer = [.. outer, type];
        if (Declarations.IsUnion(type))
        {
            return format.UnionObjection?.Invoke(type)
                ?? UnionParser.CasesOf(type).OfType<INamedTypeSymbol>().Select(item => Find(item, item.Name, search, outer))
                    .FirstOrDefault(flaw => flaw is not null);
        }

        foreach (Member member in MembersOf(type))
        {
            ResolvedTag tag = NameChecks.Resolve(member, format.Key);
            Shape? wire = tag.IsSkipped ? null : ShapeResolver.OnWire(member.Shape);
            for (int depth = 0; wire is not null
                && depth < MostNesting; depth++, wire = wire.IsCollection ? ShapeResolver.OnWire(wire.Inner!) : null)
            {
                if (format.Objection(member, tag, wire, outer) is { } objection)
                    return $"'{path}.{member.Name}' {objection}";
                if (wire is { Kind: ValueKind.Object, Type: INamedTypeSymbol nested }
                    && Find(nested, $"{path}.{member.Name}", search, outer) is { } flaw)
                {
                    return flaw;
                }
            }
        }

        return null;
    }

    private static List<Member> MembersOf(INamedTypeSymbol type) =>
        MembersOfTypes.GetValue(type.WithNullableAnnotation(NullableAnnotation.None), _ => NameChecks.MembersOf(type));

    private static string? IsDynamic(Shape wire) =>
        wire.Kind == ValueKind.Dynamic ? "is a dynamic value; give it a type, or skip it" : null;

    private static string? NotInProtobuf(Member member, ResolvedTag tag, Shape wire, List<ITypeSymbol> outer) =>
        tag.SourceKey is not null ? IsDynamic(wire)
            : member.IsComputed ? null : "has no number; give it one, as in Proto = \"1\"";

    private static string? NotInCsv(Member member, ResolvedTag tag, Shape wire, List<ITypeSymbol> outer) => wire.Kind switch
    {
        _ when wire.IsCollection
            && ShapeResolver.OnWire(wire.Inner!) is { IsScalar: false, Kind: not (ValueKind.Argument or ValueKind.Dynamic) } =>
            $"is a {(wire.Key is null ? "list" : "dictionary")} of values that fit no cell; skip it",
        ValueKind.Object when outer.Exists(seen => seen.Same(wire.Type)) =>
            "holds its own type, so the columns have no end; skip it",
        _ => null,
    };

    private sealed record Search(Format Format, CancellationToken Cancel)
    {
        /// <summary>A type is looked at once, since the paths to it can be exponentially many.</summary>
        public HashSet<ISymbol> Seen { get; } = new(SymbolEqualityComparer.Default);
    }

    private sealed record Format(string Name, string Key, Objection Objection)
    {
        /// <summary>Says why a union as a whole would not be carried as it is declared.</summary>
        public Func<INamedTypeSymbol, string?>? UnionObjection { get; init; }
    }
}
