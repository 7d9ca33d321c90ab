using System.Collections.Immutable;
using System.Reflection;
using System.Runtime.InteropServices;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.Diagnostics;
using TagGen.Analyzers;
using TagGen.Generator;

namespace TagGen.Testing;

/// <summary>Compiles source in memory with the generator and the analyzer, as a user's build would.</summary>
public sealed class Build
{
    public const string Usings = """
        global using System;
        global using System.Collections.Generic;
        global using System.Linq;
        global using TagGen;
        """;

    public Build(params string[] sources)
        : this(Parse(sources))
    {
    }

    public Build(Compilation input)
    {
        Driver = CreateDriver()
            .RunGeneratorsAndUpdateCompilation(input, out Compilation output, out ImmutableArray<Diagnostic> crashes);
        Output = crashes.IsEmpty ? output : throw new InvalidOperationException(crashes[0].ToString());
    }

    public static ImmutableArray<MetadataReference> References { get; } =
    [
        .. Directory.GetFiles(RuntimeEnvironment.GetRuntimeDirectory(), "System*.dll")
            .Where(path => !path.Contains(".Native", StringComparison.Ordinal))
            .Append(Path.Combine(RuntimeEnvironment.GetRuntimeDirectory(), "netstandard.dll"))
            .Append(typeof(Codec).Assembly.Location)
            .Select(path => MetadataReference.CreateFromFile(path)),
    ];

    public static CSharpCompilationOptions Options { get; } = new(
        OutputKind.DynamicallyLinkedLibrary, nullableContextOptions: NullableContextOptions.Enable, allowUnsafe: true,
        warningLevel: 9999);

    public GeneratorDriver Driver { get; }

    public Compilation Output { get; }

    /// <summary>The compiler's errors and warnings in the generated files.</summary>
    public IEnumerable<Diagnostic> InGeneratedCode => Output.GetDiagnostics().Where(diagnostic =>
        diagnostic.Severity >= DiagnosticSeverity.Warning
            && diagnostic.Location.SourceTree?.FilePath.EndsWith(".g.cs", StringComparison.Ordinal) == true);

    public static GeneratorDriver CreateDriver(bool tracksSteps = true) => CSharpGeneratorDriver.Create(
        [new TaggedGenerator().AsSourceGenerator()], driverOptions: new(IncrementalGeneratorOutputKind.None, tracksSteps));

    public static Compilation Parse(params string[] sources) => CSharpCompilation.Create(
        "Built" + Guid.NewGuid().ToString("N"),
        sources.Append(Usings).Select((source, i) => CSharpSyntaxTree.ParseText(source, path: $"Source{i}.cs")),
        References,
        Options);

    /// <summary>Our diagnostics, in the order of the source. A crash of the analyzer is among them, as AD0001.</summary>
    public async Task<List<Diagnostic>> AnalyzeAsync() =>
        [.. (await Output.WithAnalyzers([new TagAnalyzer()]).GetAnalyzerDiagnosticsAsync()).OrderBy(diagnostic =>
            diagnostic.Location.SourceSpan.Start)];

    public Assembly Load()
    {
        using var image = new MemoryStream();
        return Output.Emit(image) is { Success: false } failed
            ? throw new InvalidOperationException(
                string.Join('\n', failed.Diagnostics.Where(diagnostic => diagnostic.Severity == DiagnosticSeverity.Error)))
            : Assembly.Load(image.ToArray());
    }

    /// <summary>Calls the static method <c>Program.Run</c>.</summary>
    public T Run<T>() =>
        (T)Load().GetType("Program")!.GetMethod("Run")!.Invoke(null, BindingFlags.DoNotWrapExceptions, null, [], null)!;
}
