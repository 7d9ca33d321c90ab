using Microsoft.CodeAnalysis.Completion;
using Microsoft.CodeAnalysis.Diagnostics;
using Microsoft.CodeAnalysis.Text;
using TagGen.Analyzers;
using TagGen.CodeFixes;

namespace TagGen.Tests.Analyzers;

/// <summary>Asks Roslyn's own completion service, which loads the provider from an analyzer reference.</summary>
public sealed class CompletionTests
{
    [Theory]
    [InlineData("""[Tag("a,$")] public int A;""", "omitempty string alias: required", "inline format: zigzag fallback")]
    [InlineData("""[Tag("a,omitempty,o$")] public DateTime? A;""", "omitzero format:", "omitempty")]
    [InlineData("""[Tag(Proto = "1,$")] public int A;""", "zigzag fixed", "attr string")]
    [InlineData("""[Tag(Json = ",format:$")] public byte[]? A;""", "hex base64url", "unix omitempty")]
    [InlineData("""[Tag(Validate = "required,$")] public string? A;""", "email min= even dive", "omitnested")]
    [InlineData("""[Tag(Validate = "$")] public int A;""", "required min=", "email")]
    [InlineData("""[Tag(Validate = "dive,url|$")] public int[]? A;""", "email", "")]
    [InlineData("""[Tag(Validate = "eqfield=$")] public int A;""", "First", "A required")]
    [InlineData("""[Tag(Validate = "required_if=First 1 $")] public int A;""", "First", "required")]
    [InlineData("""[StructTag("json:\"a\" $")] public int A;""", "xml validate", "json omitempty")]
    [InlineData(""""[StructTag(@"json:""a,$"" xml:""b""")] public int A;"""", "omitempty", "xml attr")]
    [InlineData(""""[StructTag("""db:"a" validate:"gtfield=$" """)] public int A;"""", "First", "json")]
    [InlineData("""[Tagged] partial record R([Tag(",$")] string Name);""", "omitempty", "format:")]
    [InlineData("""enum E { [Tag("a,$")] A }""", "fallback alias:", "omitempty")]
    public async Task The_words_that_fit_are_offered(string source, string offered, string withheld)
    {
        List<string> words = [.. (await CompleteAsync(source)).Keys];

        Assert.Subset(words.ToHashSet(), offered.Split(' ').ToHashSet());
        Assert.Empty(words.Intersect(withheld.Split(' ')));
    }

    [Theory]
    [InlineData("""[Tag("$")] public int A;""")]
    [InlineData("""[Tag(Doc = "a,$")] public int A;""")]
    [InlineData("""[Tag(Validate = "required_if=First $")] public int A;""")]
    [InlineData("""[Obsolete("a,$")] public int A;""")]
    [InlineData("""string A = "a,$";""")]
    public async Task Nothing_is_offered_for_a_name_a_value_or_another_string(string source) =>
        Assert.Empty(await CompleteAsync(source));

    [Fact]
    public async Task Options_and_rules_have_a_line_of_help()
    {
        Dictionary<string, string> rules = await CompleteAsync("""[Tag(Validate = "$")] public string? A;""");

        Assert.Equal("must be a valid email address", rules["email"]);
        Assert.Equal("must equal Member", rules["eqfield="]);
        Assert.DoesNotContain(rules.Values, help => help.Length == 0 || help.Contains('{', StringComparison.Ordinal));
        Assert.DoesNotContain(OptionChecks.Options, option => OptionHelp.For(option).Length == 0);
    }

    /// <summary>The words that typing the character before the <c>$</c> brings up, with their help.</summary>
    private static async Task<Dictionary<string, string>> CompleteAsync(string member)
    {
        string marked = $$"""
            using System;
            using TagGen;
            static class Rules { [TagRule("even")] public static bool IsEven(string text) => text.Length % 2 == 0; }
            [Tagged] public partial class C { public int First; {{member}} }
            """;
        int caret = marked.IndexOf('$', StringComparison.Ordinal);
        using var workspace = new AdhocWorkspace();
        Document document = workspace.AddProject("Edited", LanguageNames.CSharp)
            .WithCompilationOptions(Build.Options)
            .AddMetadataReferences(Build.References)
            .AddAnalyzerReference(new AnalyzerFileReference(typeof(TagCompletionProvider).Assembly.Location, new Loaded()))
            .AddDocument("Source.cs", SourceText.From(marked.Remove(caret, 1)));
        CompletionService service = CompletionService.GetService(document)!;
        CompletionTrigger trigger = CompletionTrigger.CreateInsertionTrigger(marked[caret - 1]);
        var words = new Dictionary<string, string>();
        foreach (CompletionItem item in (await service.GetCompletionsAsync(document, caret, trigger)).ItemsList)
            words[item.DisplayText] = (await service.GetDescriptionAsync(document, item))!.Text;

        return words;
    }

    private sealed class Loaded : IAnalyzerAssemblyLoader
    {
        public void AddDependencyLocation(string fullPath)
        {
        }

        public System.Reflection.Assembly LoadFromPath(string fullPath) => typeof(TagCompletionProvider).Assembly;
    }
}
