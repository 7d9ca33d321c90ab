namespace TagGen.Tests.Toml;

public sealed partial class TomlRealFileTests
{
    [DataFact]
    public void A_Cargo_manifest()
    {
        Manifest manifest = Manifest.FromToml(TestData.Read("real/Cargo.toml"));

        Assert.Equal(("cargo", "Cargo, a package manager for Rust.\n"), (manifest.Package.Name, manifest.Package.Description));
        Assert.Equal("0.2", manifest.Dependencies["atty"]);
        Assert.Contains("winapi", manifest.Target["cfg(windows)"]["dependencies"].Keys);
    }

    [DataFact]
    public void A_Cargo_lock_file()
    {
        List<Crate> crates = LockFile.FromToml(TestData.Read("real/Cargo.lock")).Package;

        Assert.Equal((47, "aho-corasick", "0.6.4"), (crates.Count, crates[0].Name, crates[0].Version));
    }

    [DataFact]
    public void A_Python_project()
    {
        Project project = PyProject.FromToml(TestData.Read("real/pyproject.toml")).Project;

        Assert.Equal((">=3.9", "Author 1", "MIT"), (project.RequiresPython, project.Authors[0].Name, project.License["text"]));
    }

    [DataTheory]
    [InlineData("Cargo.toml")]
    [InlineData("Cargo.lock")]
    [InlineData("pyproject.toml")]
    public void Writing_a_file_again_loses_nothing(string name)
    {
        object? document = TomlCodec.Default.DecodeDynamic(TestData.Read($"real/{name}"));

        Assert.True(RandomValues.AreSame(document, TomlCodec.Default.DecodeDynamic(TomlCodec.Default.EncodeDynamic(document))));
    }

    [Tagged]
    public sealed partial record Manifest(
        Crate Package,
        Dictionary<string, object> Dependencies,
        Dictionary<string, Dictionary<string, Dictionary<string, object>>> Target);

    [Tagged]
    public sealed partial record Crate(string Name, string Version, string? Description);

    [Tagged]
    public sealed partial record LockFile(List<Crate> Package);

    [Tagged]
    public sealed partial record PyProject(Project Project);

    [Tagged(Naming = Naming.KebabCase)]
    public sealed partial record Project(string RequiresPython, List<Author> Authors, Dictionary<string, string> License);

    [Tagged]
    public sealed partial record Author(string Name, string Email);
}
