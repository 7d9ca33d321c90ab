namespace TagGen.Tests.Packages;

[Collection(nameof(Checkout))]
public sealed class OlderFrameworkTests(Checkout checkout)
{
    private const string Models = """
        using TagGen;

        [assembly: TagDefaults(Naming = Naming.SnakeCase, EnumNaming = Naming.SnakeCase)]
        [assembly: TaggedExternal(typeof(System.Drawing.Size))]
        [assembly: TagConverter(typeof(Ticks))]

        public enum Stage { InTransit }

        public sealed class Ticks : ITagConverter<TimeSpan, long>
        {
            public static long ToWire(TimeSpan value) => value.Ticks;
            public static TimeSpan FromWire(long wire) => new TimeSpan(wire);
        }

        [Tagged]
        public partial class Page<T> { public List<T> Items { get; } = new List<T>(); }

        [Tagged]
        public partial class Parcel
        {
            [Tag("id", Validate = "gte=0")] public int Id { get; private set; }
            public Stage LastStage { get; set; }
            public TimeSpan Wait { get; set; }
            public Optional<Page<Stage>> Past { get; set; }
        }
        """;

    [SlowFact]
    public async Task A_library_builds_for_netstandard_too_and_has_its_code_on_net10()
    {
        string library = await WriteLibraryAsync("both", "<TargetFrameworks>netstandard2.0;net10.0</TargetFrameworks>");
        string program = checkout.WriteProject(
            "uses-both",
            """using TagGen; Console.Write(Parcel.FromJson("{\"id\":7}").ToJson());""",
            await checkout.ReferencesAsync("TagGen")
                + $"""<ItemGroup><ProjectReference Include="{library}/both.csproj" /></ItemGroup>""");
        await Processes.SucceedAsync(library, "dotnet", "build");

        Assert.True(File.Exists(Path.Combine(library, "bin/Debug/netstandard2.0/both.dll")));
        Assert.Equal("""{"id":7,"last_stage":"in_transit","wait":0}""", await Processes.SucceedAsync(program, "dotnet", "run"));
    }

    [SlowFact]
    public async Task A_project_without_a_net10_target_is_told_so()
    {
        string library = await WriteLibraryAsync("older", "<TargetFramework>netstandard2.0</TargetFramework>");
        (int exitCode, string output) = await Processes.RunAsync(library, "dotnet", "build");

        Assert.NotEqual(0, exitCode);
        Assert.Contains("error TAG1000: TagGen generates code only for .NET 10 and later", output);
    }

    private async Task<string> WriteLibraryAsync(string name, string frameworks) => checkout.WriteProject(
        name,
        Models,
        $"""
        <PropertyGroup><TargetFramework />{frameworks}<LangVersion>10</LangVersion></PropertyGroup>
        <PropertyGroup Condition="'$(TargetFramework)' == 'net10.0'"><LangVersion>14</LangVersion></PropertyGroup>
        {await checkout.ReferencesAsync("TagGen")}
        """,
        "Library");
}
