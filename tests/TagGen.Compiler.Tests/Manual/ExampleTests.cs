using System.Reflection;
using System.Text.RegularExpressions;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace TagGen.Tests.Manual;

/// <summary>
/// Compiles and runs each example of the README and the manual. A comment after a WriteLine is the line it prints.
/// </summary>
[Collection(nameof(ExampleTests))]
public sealed class ExampleTests
{
    private const string Usings = """
        global using System.Data.Common;
        global using System.IO;
        global using System.Net.Http;
        global using System.Text;
        global using System.Text.Json;
        global using System.Threading.Tasks;
        global using Grpc.AspNetCore.Server.Model;
        global using Grpc.Core;
        global using Microsoft.AspNetCore.Builder;
        global using Microsoft.Extensions.DependencyInjection;
        global using Microsoft.Data.Sqlite;
        global using TagGen.Extensibility;
        """;

    /// <summary>The examples of the diagnostics have tests of their own.</summary>
    public static TheoryData<string> Pages =>
    [
        "README.md",
        .. Directory.GetFiles(Path.Combine(Repository.Root, "docs"), "*.md", SearchOption.AllDirectories)
            .Select(path => Path.GetRelativePath(Repository.Root, path))
            .Where(page => !page.EndsWith("diagnostics.md", StringComparison.Ordinal)),
    ];

    [Theory]
    [MemberData(nameof(Pages))]
    public async Task The_examples_run_and_the_links_lead_somewhere(string page)
    {
        string path = Path.Combine(Repository.Root, page), text = File.ReadAllText(path);
        Assert.All(Regex.Matches(text, @"\]\((?!https:)([^)#]+)"), link =>
            Assert.True(Path.Exists(Path.Combine(Path.GetDirectoryName(path)!, link.Groups[1].Value)), link.Value));

        // An example may go on from the one before it, and use its types.
        string types = "";
        foreach (string example in Regex.Matches(text, "```csharp\n(.*?)```", RegexOptions.Singleline)
            .Select(block => block.Groups[1].Value))
        {
            CompilationUnitSyntax parsed = SyntaxFactory.ParseCompilationUnit(example);
            types = string.Concat(parsed.Members.Where(member => member is not GlobalStatementSyntax)
                .Select(member => member.ToFullString())) is { Length: > 0 } own ? own : types;
            string statements = string.Concat(parsed.Members.OfType<GlobalStatementSyntax>().Select(line => line.ToFullString()));
            string printed = await RunAsync($"{parsed.AttributeLists.ToFullString()}{statements};\n{types}");

            Assert.Equal(
                Regex.Matches(example, @"WriteLine\(.*\); +// (.*)").Select(comment => comment.Groups[1].Value),
                printed.Split(Environment.NewLine)[..^1]);
        }
    }

    private static async Task<string> RunAsync(string program)
    {
        var build = new Build(Build.Parse(program, Usings).AddReferences(Repository.Libraries)
            .WithOptions(Build.Options.WithOutputKind(OutputKind.ConsoleApplication)));
        Assert.Empty(await build.AnalyzeAsync());

        using var folder = new TemporaryFolder();
        using var printed = new StringWriter();
        TextWriter console = Console.Out;
        string directory = Environment.CurrentDirectory;
        Environment.CurrentDirectory = folder.Root;
        Console.SetOut(printed);
        try
        {
            await Task.Run(() =>
                build.Load().EntryPoint!.Invoke(null, BindingFlags.DoNotWrapExceptions, null, [Array.Empty<string>()], null));
            return printed.ToString();
        }
        finally
        {
            Environment.CurrentDirectory = directory;
            Console.SetOut(console);
        }
    }
}

/// <summary>The examples take over the console and the current directory, so nothing runs beside them.</summary>
[CollectionDefinition(nameof(ExampleTests), DisableParallelization = true)]
public sealed class ExamplesRunAlone;
