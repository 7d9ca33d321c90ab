using System.Collections.Immutable;
using System.Diagnostics.CodeAnalysis;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Diagnostics;

namespace TagGen.Benchmarks;

/// <summary>The least that a tool can do with a tagged type: have the compiler bind its members' types and attributes.</summary>
internal static class MemberBinding
{
    private static int Bind(ITypeSymbol type) => type.GetMembers().OfType<IPropertySymbol>()
        .Count(member => member.GetAttributes().IsEmpty && member.Type.IsValueType);

    public sealed class Generator : IIncrementalGenerator
    {
        public void Initialize(IncrementalGeneratorInitializationContext context) => context.RegisterSourceOutput(
            context.SyntaxProvider.ForAttributeWithMetadataName(
                "TagGen.TaggedAttribute",
                static (_, _) => true,
                static (target, _) => Bind((ITypeSymbol)target.TargetSymbol)),
            static (_, _) => { });
    }

    [SuppressMessage("MicrosoftCodeAnalysisCorrectness", "RS1001", Justification = "No compiler has to find it.")]
    public sealed class Analyzer : DiagnosticAnalyzer
    {
        // Roslyn does not run an analyzer that can report nothing.
        public override ImmutableArray<DiagnosticDescriptor> SupportedDiagnostics { get; } =
            new Analyzers.TagAnalyzer().SupportedDiagnostics;

        public override void Initialize(AnalysisContext context)
        {
            context.EnableConcurrentExecution();
            context.ConfigureGeneratedCodeAnalysis(GeneratedCodeAnalysisFlags.None);
            context.RegisterSymbolAction(static type => Bind((ITypeSymbol)type.Symbol), SymbolKind.NamedType);
        }
    }
}
