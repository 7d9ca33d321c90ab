using System.IO.Compression;
using System.Text.Json.Nodes;
using System.Text.RegularExpressions;

namespace TagGen.Tests.Packages;

[Collection(nameof(Checkout))]
public sealed class InstallTests(Checkout checkout)
{
    private const string Program = """"
        using TagGen;

        Console.WriteLine(User.FromJson("""{"full_name":"Ada"}""").ToJson());

        [Tagged(Naming = Naming.SnakeCase)]
        partial record User(string FullName, [Tag("age,omitempty")] int Age = 0);
        """";

    private static readonly string[] Packages =
        ["TagGen", "TagGen.AspNetCore", "TagGen.Cbor", "TagGen.Configuration", "TagGen.Toml", "TagGen.Yaml"];

    [SlowFact]
    public async Task Each_package_has_its_documentation_symbols_and_readme()
    {
        string feed = await checkout.Feed;

        Assert.Equal(Packages.Length, Directory.GetFiles(feed, "*.nupkg").Length);
        Assert.All(Packages, name =>
        {
            using ZipArchive package = ZipFile.OpenRead(Path.Combine(feed, $"{name}.{Checkout.Version}.nupkg"));
            Assert.All([$"lib/net10.0/{name}.xml", "README.md"], entry => Assert.NotNull(package.GetEntry(entry)));
            Assert.True(File.Exists(Path.Combine(feed, $"{name}.{Checkout.Version}.snupkg")));
        });
    }

    [SlowFact]
    public async Task The_package_reports_a_mistake_fixes_it_and_runs()
    {
        string project = await CreateAsync("one", Program.Replace("omitempty", "omitEmpty", StringComparison.Ordinal), "TagGen");
        (int exitCode, string output) = await Processes.RunAsync(project, "dotnet", "build");
        await Processes.SucceedAsync(project, "dotnet", "format", "analyzers");

        Assert.NotEqual(0, exitCode);
        Assert.Contains("Program.cs(6,48): error TAG0003: There is no option 'omitEmpty'; write 'omitempty'", output);
        Assert.Equal("{\"full_name\":\"Ada\"}\n", await Processes.SucceedAsync(project, "dotnet", "run"));
    }

    [SlowFact]
    public async Task The_other_packages_bring_the_generator_with_them()
    {
        const string More =
            "Console.Write(new ConfigLoader<User>().Args([\"--full-name=Bo\"]).Load().ToYaml() + TagResults.Ok(new User(\"Cy\")).Value.ToToml());";
        string project = await CreateAsync(
            "all",
            Program.Replace("Console.", More + "Console.", StringComparison.Ordinal),
            "TagGen.AspNetCore",
            "TagGen.Configuration");

        Assert.Equal(
            "full_name: Bo\nfull_name = \"Cy\"\n{\"full_name\":\"Ada\"}\n",
            await Processes.SucceedAsync(project, "dotnet", "run"));
    }

    [SlowFact]
    public async Task A_clone_works_with_the_one_line_of_the_readme()
    {
        string line = Regex.Match(File.ReadAllText(Path.Combine(await checkout.Root, "README.md")), "<Import Project=.*/>").Value;
        string project = checkout.WriteProject("cloned", Program, line);

        Assert.Equal("{\"full_name\":\"Ada\"}\n", await Processes.SucceedAsync(project, "dotnet", "run"));
    }

    // From two folders, the compiler server pairs the analyzers with the generator of any clone that it has seen.
    [SlowFact]
    public async Task A_clone_gives_the_compiler_the_generator_beside_the_analyzers()
    {
        string items = await Processes.SucceedAsync(
            await checkout.Root, "dotnet", "build", "samples/Quickstart", "-t:Build", "-getItem:Analyzer");
        ILookup<string?, string> folders = JsonNode.Parse(items)!["Items"]!["Analyzer"]!.AsArray()
            .ToLookup(item => (string?)item!["Filename"], item => (string)item!["Directory"]!);

        Assert.Equal(Assert.Single(folders["TagGen.Analyzers"]), Assert.Single(folders["TagGen.Generator"]));
    }

    [SlowFact]
    public async Task The_quickstart_runs()
    {
        string output = await Processes.SucceedAsync(await checkout.Root, "dotnet", "run", "--project", "samples/Quickstart");

        Assert.Contains("bad.json:3:12: email must be a valid email address", output);
    }

    private async Task<string> CreateAsync(string name, string program, params string[] packages) =>
        checkout.WriteProject(name, program, await checkout.ReferencesAsync(packages));
}
