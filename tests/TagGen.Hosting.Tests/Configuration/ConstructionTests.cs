using System.Collections.Immutable;
using System.Text;

namespace TagGen.Tests.Configuration;

/// <summary>Layers start from an empty object, of which nothing may be left in what the constructor works out.</summary>
public sealed partial class ConstructionTests : FolderTests
{
    [Fact]
    public void A_file_gives_what_the_codec_gives()
    {
        const string Json = """{"Paths": {"Root": "/srv"}, "Site": {"Host": "prod"}}""";
        App loaded = ConfigFile.Load<App>(Folder.Write("a.json", Json));

        Assert.Equal(("/srv/logs", "/srv/cache", "http://prod"), (loaded.Paths.Logs, loaded.Paths.Cache, loaded.Site.Url));
        Assert.Empty(App.FromJson(Json).Diff(loaded));
    }

    [Fact]
    public void A_member_that_a_layer_gave_outlasts_a_later_change_of_the_parameter()
    {
        Paths layered = new ConfigLoader<Paths>().Args(["--logs=/var/logs"]).Args(["--root=/srv"]).Load();
        Paths defaulted = new ConfigLoader<Paths>().Defaults(new() { Logs = "/own" }).Args(["--root=/srv"]).Load();

        Assert.Equal(("/var/logs", "/srv/cache", "/own"), (layered.Logs, layered.Cache, defaulted.Logs));
    }

    [Fact]
    public void A_file_may_bring_its_codec()
    {
        File.WriteAllBytes(Folder["settings.txt"], Encoding.Latin1.GetBytes("APP_ROOT=/café\n"));
        EnvCodec codec = EnvCodec.Default with { Prefix = "APP", Encoding = Encoding.Latin1 };

        Assert.Equal("/café", new ConfigLoader<Paths>().File(Folder["settings.txt"], codec).RejectUnknown().Load().Root);
    }

    [Fact]
    public void An_immutable_array_that_was_never_set_loads_and_maps()
    {
        Listed loaded = ConfigFile.Load<Listed>(Folder.Write("a.json", "{}"));

        Assert.True(loaded.Ids.IsDefaultOrEmpty);
        Assert.Empty(Listed.FromMap(loaded.ToMap()).Ids);
    }

    [Tagged]
    public sealed partial record Paths(string Root = "/var")
    {
        public string Logs { get; init; } = $"{Root}/logs";

        public string Cache { get; } = $"{Root}/cache";
    }

    [Tagged]
    public sealed partial class Site
    {
        public Site(string host) => (Host, Url) = (host, $"http://{host}");

        public string Host { get; }

        public string Url { get; set; }
    }

    [Tagged]
    public sealed partial record App(Paths Paths, Site Site);

    [Tagged]
    public sealed partial record Listed(ImmutableArray<int> Ids);
}
