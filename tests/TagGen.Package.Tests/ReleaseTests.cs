using System.IO.Compression;
using System.Xml.Linq;

namespace TagGen.Tests.Packages;

/// <summary>What was built with a release keeps working.</summary>
[Collection(nameof(Checkout))]
public sealed class ReleaseTests(Checkout checkout)
{
    [SlowFact]
    public async Task A_library_from_the_released_generator_runs_on_todays_runtime()
    {
        string library = checkout.WriteProject(
            "OldModels", await SourceAsync("OldModels.cs"), await checkout.ReleasedReferencesAsync("TagGen") + await CorpusAsync(),
            outputType: "Library");
        await Processes.SucceedAsync(library, "dotnet", "build", "-o", "out");
        string binary = $"""<ItemGroup><Reference Include="{Path.Combine(library, "out", "OldModels.dll")}" /></ItemGroup>""";
        string program = await SourceAsync("UsesOldModels.cs");

        string before = await Processes.SucceedAsync(
            checkout.WriteProject("before", program, await checkout.ReleasedReferencesAsync("TagGen") + binary), "dotnet", "run");
        string today = await Processes.SucceedAsync(
            checkout.WriteProject("today", program, await checkout.ReferencesAsync("TagGen") + binary), "dotnet", "run");

        Assert.Equal(before, today);
        Assert.Contains("""Member JsonCodec: {"Owner":{"full_name":"Ada","id":"7"}""", today);
        Assert.Contains("""Base JsonCodec: {"full_name":"Bo","id":"8","Level":3}""", today);
        Assert.Contains("""Argument JsonCodec: {"Content":{"full_name":"Ada","id":"7"}}""", today);
        Assert.Contains("Order JsonCodec: 0 differences", today);
    }

    [SlowFact]
    public async Task Packing_fails_when_a_released_member_goes()
    {
        string released = await checkout.ReleasedFeed;
        string source = Path.Combine(await checkout.Root, "runtime", "TagGen.Toml", "TomlExtensions.cs");
        string original = await File.ReadAllTextAsync(source);
        await File.WriteAllTextAsync(source, original.Replace("ToToml", "AsToml", StringComparison.Ordinal));
        try
        {
            (_, string output) = await Processes.RunAsync(
                await checkout.Root, "dotnet", "pack", "runtime/TagGen.Toml", "-o", checkout.Folder["broken"],
                $"-p:Version={Checkout.Version}", $"-p:ReleasedPackages={released}");

            Assert.Matches("error CP0002.*ToToml", output);
        }
        finally
        {
            await File.WriteAllTextAsync(source, original);
        }
    }

    [SlowFact]
    public async Task The_packages_that_see_internals_take_only_their_own_version()
    {
        string feed = await checkout.Feed;

        Assert.All(["TagGen.AspNetCore", "TagGen.Configuration", "TagGen.Toml", "TagGen.Yaml"], name =>
        {
            using ZipArchive package = ZipFile.OpenRead(Path.Combine(feed, $"{name}.{Checkout.Version}.nupkg"));
            XElement dependency = XDocument.Load(package.GetEntry($"{name}.nuspec")!.Open()).Descendants()
                .Single(element => (string?)element.Attribute("id") == "TagGen");
            Assert.Equal($"[{Checkout.Version}]", (string?)dependency.Attribute("version"));
        });
    }

    private async Task<string> SourceAsync(string name) =>
        await File.ReadAllTextAsync(Path.Combine(await checkout.Root, "tests", "TagGen.Package.Tests", "Programs", name));

    // The corpus as it was released has every kind of type and option that the released generator knows.
    private async Task<string> CorpusAsync()
    {
        await checkout.ReleasedFeed;
        return $"""<ItemGroup><Compile Include="{checkout.Folder["released/tests/TagGen.Corpus"]}/*.cs" /></ItemGroup>""";
    }
}
