using System.Collections.Immutable;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.Diagnostics;

namespace TagGen.Analyzers;

/// <summary>Reports every mistake in tags and tagged types, with the generator's own parser.</summary>
[DiagnosticAnalyzer(LanguageNames.CSharp)]
public sealed class TagAnalyzer : DiagnosticAnalyzer
{
    /// <summary>The property of a diagnostic that holds the text to put in its place.</summary>
    internal const string ReplacementKey = "Replacement";

    /// <inheritdoc/>
    public override ImmutableArray<DiagnosticDescriptor> SupportedDiagnostics => Descriptors.All;

    /// <inheritdoc/>
    public override void Initialize(AnalysisContext context)
    {
        context.EnableConcurrentExecution();
        context.ConfigureGeneratedCodeAnalysis(GeneratedCodeAnalysisFlags.None);
        context.RegisterCompilationStartAction(static start =>
        {
            if (!Declarations.HasRuntime(start.Compilation))
                return;

            var taggedTypes = new TaggedTypes(start.Compilation);
            start.RegisterSymbolAction(symbol => AnalyzeType(symbol, taggedTypes), SymbolKind.NamedType);
            start.RegisterOperationAction(CallChecks.Analyze, OperationKind.Invocation);
            start.RegisterOperationAction(ReachChecks.AnalyzeCall, OperationKind.Invocation);
            start.RegisterOperationAction(new ForeignCallChecks(start.Compilation).Analyze, OperationKind.Invocation);
            start.RegisterOperationAction(new RootChecks(start.Compilation, start.Options).Analyze, OperationKind.Invocation);
            start.RegisterOperationAction(new ReadChecks(start.Compilation).Analyze, OperationKind.Invocation);
            start.RegisterOperationAction(
                new SerializerOptionChecks(start.Compilation).Analyze,
                OperationKind.ObjectCreation,
                OperationKind.SimpleAssignment);
            start.RegisterSyntaxNodeAction(AnalyzeAssemblyAttributes, SyntaxKind.CompilationUnit);
        });
    }

    private static void AnalyzeType(SymbolAnalysisContext context, TaggedTypes taggedTypes)
    {
        var type = (INamedTypeSymbol)context.Symbol;
        var problems = new Problems();
        new DeclarationChecks(context.Compilation, taggedTypes, context.CancellationToken).Check(type, problems);
        ConverterChecks.Check(type, context.Compilation, problems);
        if (type.TypeKind == TypeKind.Enum)
        {
            List<Member> names = [.. type.GetMembers().OfType<IFieldSymbol>()
                .Select(field => new Member(field, new MemberTags([field])) { PolicyName = field.Name })];
            CheckTags(names, problems);
        }
        else if (Declarations.IsTagged(type) && Declarations.WhyUnsupported(type) is null)
        {
            var parser = new TypeParser(type, context.Compilation, problems, context.CancellationToken);
            TypeModel model = parser.Parse();
            CheckTags(parser.Members, problems);
            GoKeyChecks.Check(type, parser.Members, problems);
            ProtoChecks.Check(parser.Members, problems);
            TrapChecks.Check(type, parser.Members, model, problems);
            new SlipChecks(context.Compilation, taggedTypes, context.CancellationToken).Check(parser.Members, model, problems);
            ConverterChecks.CheckEnumNames(type, model, problems);
        }

        foreach (Problem problem in problems)
        {
            if (ToDiagnostic(problem, type, context.CancellationToken) is { } diagnostic)
                context.ReportDiagnostic(diagnostic);
        }
    }

    private static void AnalyzeAssemblyAttributes(SyntaxNodeAnalysisContext context)
    {
        if (!context.Node.ChildNodes().Any(child => child.IsKind(SyntaxKind.AttributeList)))
            return;

        var problems = new Problems();
        ConverterChecks.Check(context.Compilation.Assembly, context.Compilation, problems);
        foreach (AttributeData attribute in context.Compilation.Assembly.GetAttributes())
        {
            if (attribute.ApplicationSyntaxReference?.SyntaxTree != context.Node.SyntaxTree)
                continue;

            ExternalChecks.Check(attribute, context.Compilation, problems, context.CancellationToken);
            SerializerOptionChecks.Check(attribute, context.Compilation, problems);
        }

        foreach (Problem problem in problems)
        {
            if (problem.Attribute?.ApplicationSyntaxReference?.SyntaxTree == context.Node.SyntaxTree)
                context.ReportDiagnostic(ToDiagnostic(problem, null, context.CancellationToken)!);
        }
    }

    private static void CheckTags(List<Member> members, Problems problems)
    {
        foreach (Member member in members)
        {
            foreach (WrittenTag tag in member.Tags.Written)
                new OptionChecks(member, tag, problems).Check();
        }

        NameChecks.Check(members, problems);
    }

    private static Diagnostic? ToDiagnostic(Problem problem, INamedTypeSymbol? type, CancellationToken cancel)
    {
        (Location? place, bool isExact) = problem.Span is { } span
            ? TagLocations.Find(span, cancel)
            : (problem.Attribute?.ApplicationSyntaxReference?.GetSyntax(cancel).GetLocation()
                ?? problem.Symbol?.Locations.FirstOrDefault(), false);

        // A tagged base type reports its own mistakes.
        if (place is not { IsInSource: true }
            || (type?.BaseType).Lineage()
                .Any(inherited => Declarations.IsTagged(inherited) && Holds(inherited, place) && !Holds(type!, place)))
        {
            return null;
        }

        ImmutableDictionary<string, string?> properties = ImmutableDictionary<string, string?>.Empty;
        return Diagnostic.Create(
            Descriptors.Of(problem.Kind),
            place,
            problem.Subject?.Locations.Take(1),
            isExact && problem.Replacement is { } text && text.IndexOfAny(['"', '\\']) < 0
                ? properties.Add(ReplacementKey, text)
                : properties,
            problem.Message);
    }

    private static bool Holds(INamedTypeSymbol type, Location place) =>
        type.DeclaringSyntaxReferences.Any(part => part.SyntaxTree == place.SourceTree && part.Span.Contains(place.SourceSpan));
}
