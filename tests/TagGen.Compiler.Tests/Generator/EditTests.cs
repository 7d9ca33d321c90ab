using Microsoft.CodeAnalysis.CSharp;
using TagGen.Generator;

namespace TagGen.Tests.Generator;

/// <summary>An edit parses only the types that it can have changed, and gives the code that a clean build gives.</summary>
public sealed class EditTests
{
    private static readonly string[] Sources =
    [
        "namespace Shop; [Tagged] partial class Order : Entity { public Line? Line; public Guid Id; public Size Size; int M() => 1; }",
        """namespace Shop; [Tagged] partial class Line { [Tag(Names.Count, Validate = "even")] public int Count; }""",
        "namespace Shop; class Entity : Root;",
        "namespace Shop; class Root { public int Version; }",
        "static class Names { public const string Count = Words.Count; }",
        """static class Words { public const string Count = "n"; }""",
        "enum Size { Small }",
        "[Tagged] partial record Alone(int A);",
        "class Unrelated { int M() => 1; }",
    ];

    [Theory]
    [InlineData(8, "class Unrelated { int M() => 2; }", 0)]
    [InlineData(8, "class Unrelated { public int Added; }", 0)]
    [InlineData(7, "// A comment\n[Tagged] partial record Alone( int A );", 0)]
    [InlineData(7, "[Tagged] partial record Alone(int B);", 1)]
    [InlineData(7, "#nullable disable\n[Tagged] partial record Alone(int A);", 1)]
    [InlineData(3, "namespace Shop; class Root { public long Version; }", 1)]
    [InlineData(6, "enum Size { Small, Large }", 1)]
    [InlineData(5, """static class Words { public const string Count = "count"; }""", 2)]
    [InlineData(8, "namespace Shop; enum Guid { Hiding }", 1)]
    [InlineData(8, "namespace Shop; partial class Order { public int More; }", 1)]
    [InlineData(8, "namespace Shop.Size;", 3)]
    [InlineData(8, "global using Guid = System.TimeSpan;", 3)]
    [InlineData(8, "[assembly: TagDefaults(Naming = Naming.SnakeCase)]", 3)]
    [InlineData(8, """class Rules { [TagRule("even")] public static bool IsEven(int number) => true; }""", 3)]
    public void An_edit_parses_what_depends_on_it(int file, string edited, int parsed)
    {
        Compilation before = Build.Parse(Sources);
        SyntaxTree tree = before.SyntaxTrees.ElementAt(file);
        Compilation after = before.ReplaceSyntaxTree(tree, CSharpSyntaxTree.ParseText(edited, path: tree.FilePath));
        GeneratorRunResult result = Result(Build.CreateDriver().RunGenerators(before), after);

        Assert.Equal(Code(Result(Build.CreateDriver(), after)), Code(result));
        Assert.Equal(
            parsed,
            result.TrackedSteps[TaggedGenerator.ParseStep]
                .Count(step => step.Outputs[0].Reason != IncrementalStepRunReason.Cached));
    }

    [Fact]
    public void A_new_version_of_a_library_is_seen()
    {
        MetadataReference Library(string values) =>
            Build.Parse($"public enum Size {{ {values} }}").WithAssemblyName("Library").ToMetadataReference();

        Compilation alone = Build.Parse("[Tagged] partial record Box(Size Size);");
        GeneratorDriver driver = Build.CreateDriver().RunGenerators(alone.AddReferences(Library("Small")));

        Assert.Contains(Code(Result(driver, alone.AddReferences(Library("Large")))), code => code.Contains("\"Large\""));
    }

    [Fact]
    public void The_parser_stops_when_it_is_cancelled()
    {
        Compilation compilation = Build.Parse(Sources);
        var parser = new TypeParser(compilation.GetTypeByMetadataName("Alone")!, compilation, [], new CancellationToken(true));

        Assert.Throws<OperationCanceledException>(parser.Parse);
    }

    private static GeneratorRunResult Result(GeneratorDriver driver, Compilation compilation) =>
        driver.RunGenerators(compilation).GetRunResult().Results[0];

    private static IEnumerable<string> Code(GeneratorRunResult result) =>
        result.GeneratedSources.Select(source => source.SourceText.ToString()).Order(StringComparer.Ordinal);
}
