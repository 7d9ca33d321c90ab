using Microsoft.CodeAnalysis.Diagnostics;
using Microsoft.CodeAnalysis.Operations;
using TagGen.Tags;

namespace TagGen.Analyzers;

/// <summary>
/// A library's forms apply to a whole document, but a dialect only to the members of its types. This finds the values that it
/// does not reach: roots, type arguments, and types without the dialect.
/// </summary>
internal static class ReachChecks
{
    private static readonly (string Word, string Key)[] Formats =
        [("Json", TagKeys.Json), ("Xml", TagKeys.Xml), ("Protobuf", TagKeys.Proto), ("MsgPack", TagKeys.MsgPack)];

    public static void CheckMembers(INamedTypeSymbol type, List<Member> members, Compilation compilation, Problems problems)
    {
        List<SerializerDialect> dialects = [.. Dialect.Of(type).OfType<SerializerDialect>()];
        foreach (Member member in members.Where(member => member.Tags.ConverterAttribute is null))
        {
            string? gap = dialects
                .Where(dialect => !member.Tags.IsSkippedIn(dialect.Key))
                .Select(dialect => GapIn(member.ShapeIn(dialect.Key), dialect, compilation))
                .FirstOrDefault(found => found is not null);
            if (gap is not null)
                problems.Add(ProblemKind.NotFollowed, member.Syntax is null ? type : member.Symbol, gap);
        }

        // The case of a class inherits the attributes that name it, and so has a warning of its own.
        IEnumerable<string?> inCases = dialects
            .Where(_ => type.TypeKind == TypeKind.Interface)
            .SelectMany(dialect => dialect.CasesOf(type).Select(found => LacksDialect(found.Type, dialect)));
        if (inCases.FirstOrDefault(found => found is not null) is { } inCase)
            problems.Add(ProblemKind.NotFollowed, type, inCase);
    }

    public static void AnalyzeCall(OperationAnalysisContext context)
    {
        var call = (IInvocationOperation)context.Operation;
        if (!call.TargetMethod.ContainingNamespace.Is("TagGen") || RootOf(call, context.Compilation) is not { } root)
            return;

        TagDialect chosen = PartsOf(root).OfType<INamedTypeSymbol>().Where(Declarations.IsTagged)
            .Select(TypeSettings.DialectOf)
            .DefaultIfEmpty(DefaultOf(context.Compilation.Assembly) ?? TagDialect.None)
            .Aggregate((all, next) => all | next);
        string? gap = call.TargetMethod.ContainingType.Is("TagGen.ProtobufSchema")
            ? GapInSchema(root, new HashSet<ISymbol>(SymbolEqualityComparer.Default))
            : Dialect.Of(chosen).OfType<SerializerDialect>()
                .Where(dialect => MayUse(call, dialect.Key))
                .Select(dialect => GapAtRoot(root, dialect, context.Compilation))
                .FirstOrDefault(found => found is not null);
        if (gap is not null)
            context.ReportDiagnostic(Diagnostic.Create(Descriptors.Of(ProblemKind.NotFollowed), call.Syntax.GetLocation(), gap));
    }

    private static TagDialect? DefaultOf(IAssemblySymbol assembly) =>
        (TagDialect?)(assembly.FindAttribute(AttributeNames.TagDefaults).Named("Dialect") as int?);

    private static ITypeSymbol? RootOf(IInvocationOperation call, Compilation compilation)
    {
        IMethodSymbol method = call.TargetMethod;
        if (method.ContainingType.Is("TagGen.CodecExtensions"))
            return RootFinder.RootOf(method, compilation);

        return method.TypeArguments.Concat(method.ContainingType.TypeArguments).LastOrDefault()
            ?? call.Arguments.Select(argument => argument.Value).OfType<ITypeOfOperation>().FirstOrDefault()?.TypeOperand;
    }

    /// <summary>Whether the call's name or its codec is that of a format. A codec of no known class may be any.</summary>
    private static bool MayUse(IInvocationOperation call, string key)
    {
        IEnumerable<IOperation?> operands = call.Arguments.Select(argument => argument.Value).Prepend(call.Instance);
        ITypeSymbol? codec = operands
            .Select(operand => (operand is IConversionOperation conversion ? conversion.Operand : operand)?.Type)
            .FirstOrDefault(type => type.IsOrDerivesFrom("TagGen.Codec"));
        string word = Array.Find(Formats, format => format.Key == key).Word;
        return codec is null
            ? call.TargetMethod.Name.EndsWith(word, StringComparison.Ordinal)
            : codec.Name == word + "Codec" || codec.Name is "Codec" or "TextCodec";
    }

    /// <summary>A type and those within it. A dictionary's keys are left out, since they are names in every library.</summary>
    private static IEnumerable<ITypeSymbol> PartsOf(ITypeSymbol type) => type switch
    {
        _ when ScalarShapes.Find(type) is not null => [type],
        IArrayTypeSymbol array => PartsOf(array.ElementType).Prepend(type),
        INamedTypeSymbol { Arity: 2 } map when CollectionTypes.IsMap(map) => PartsOf(map.TypeArguments[1]).Prepend(type),
        INamedTypeSymbol named => named.TypeArguments.SelectMany(PartsOf).Prepend(type),
        _ => [],
    };

    private static string? GapAtRoot(ITypeSymbol root, SerializerDialect dialect, Compilation compilation)
    {
        if (!Declarations.IsTagged(root) && root.TypeKind is not (TypeKind.TypeParameter or TypeKind.Error)
            && dialect.NamesRoot(root) && PartsOf(root).All(part => !part.Is("System.Xml.Linq.XElement")))
        {
            return $"{dialect.Library} has its own names for the root '{root.Display()}', but TagGen follows them only in "
                + "the members of a tagged type";
        }

        return OwnFormIn(root, dialect, compilation);
    }

    private static string? GapInSchema(ITypeSymbol root, HashSet<ISymbol> seen)
    {
        foreach (INamedTypeSymbol type in PartsOf(root).OfType<INamedTypeSymbol>().Where(Declarations.IsTagged))
        {
            if (!seen.Add(type.OriginalDefinition))
                continue;
            if (TypeSettings.DialectOf(type).HasFlag(TagDialect.ProtobufNet) && ProtobufNetDialect.IsInHierarchy(type))
                return $"protobuf-net nests the messages of '{type.Name}', but this schema does not; use its Serializer.GetProto";

            foreach (Member member in MemberFinder.Find(type).Where(member => !member.Tags.IsSkippedIn(TagKeys.Proto)))
            {
                if (GapInSchema(member.Type, seen) is { } gap)
                    return gap;
            }
        }

        return null;
    }

    private static string? OwnFormIn(ITypeSymbol type, SerializerDialect dialect, Compilation compilation) =>
        PartsOf(type).FirstOrDefault(part => !IsSettled(part, dialect) && dialect.HasOwnForm(part, compilation)) is { } special
            ? $"{dialect.Library} has its own form of '{special.Display()}', but TagGen follows it only in a member that "
                + $"declares the type, and so not in '{type.Display()}'"
            : null;

    private static bool IsSettled(ITypeSymbol part, SerializerDialect dialect) =>
        Declarations.IsTagged(part) || part.Has(AttributeNames.TagConverter)
        || (part.TypeKind == TypeKind.Enum && DataContracts.HasOwnNames(new Shape(ValueKind.Enum, part, ""), dialect.Key));

    private static string? GapIn(Shape shape, SerializerDialect dialect, Compilation compilation)
    {
        Shape leaf = shape.Leaf();
        if (leaf.Kind == ValueKind.Tuple && TupleDiffers(leaf.Type, dialect))
            return $"{dialect.Library} has its own form of '{leaf.Type.Display()}', but TagGen does not; use a tagged record";
        if (leaf.Kind != ValueKind.Object)
            return null;

        return Declarations.IsTagged(leaf.Type)
            ? PartsOf(leaf.Type).Select(part => LacksDialect(part, dialect)).FirstOrDefault(found => found is not null)
                ?? OwnFormIn(leaf.Type, dialect, compilation)
            : $"{dialect.Library} also serializes '{leaf.Type.Display()}', but TagGen gives an external type no dialect";
    }

    /// <summary>The tuples of the JSON libraries are left to <see cref="SlipChecks"/>.</summary>
    private static bool TupleDiffers(ITypeSymbol tuple, SerializerDialect dialect) =>
        dialect.Flag is TagDialect.DataContract or TagDialect.XmlSerializer
        || (dialect.Flag == TagDialect.MessagePack && tuple.Is("System.Collections.Generic.KeyValuePair"));

    /// <summary>A type that names its dialect, also as <c>None</c>, has made its choice.</summary>
    private static string? LacksDialect(ITypeSymbol type, SerializerDialect dialect)
    {
        bool hasChosen = type.FindAttribute(AttributeNames.Tagged).Named("Dialect") is not null
            || type.DeclaringSyntaxReferences.IsEmpty || DefaultOf(type.ContainingAssembly) is not null;
        return Declarations.IsTagged(type) && !hasChosen
            ? $"{dialect.Library} also serializes '{type.Name}', which lacks the dialect; "
                + $"set Dialect = TagDialect.{dialect.Flag} there, or for the assembly"
            : null;
    }
}
