using ConfigManager;
using Microsoft.Extensions.Configuration;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Hosting;
using Microsoft.Extensions.Options;

namespace TagGen.Tests.Configuration;

public sealed partial class LayerTests : FolderTests
{
    [Fact]
    public void Later_layers_win_and_objects_merge()
    {
        AppConfig config = new ConfigLoader<AppConfig>()
            .File(Sample("json"))
            .File(Folder["absent.toml"], optional: true)
            .File(Folder.Write("local.yaml", "server:\n  host: a\n  port: 1\nfeatures:\n  beta: yes\n"))
            .Env("APP", new Dictionary<string, string> { ["APP_SERVER_PORT"] = "9000", ["APP_DATABASE__NAME"] = "n" })
            .Args(["serve", "--max-connections=5", "--database.port", "6", "--features.analytics", "--", "--version=x"])
            .Load();

        Assert.Equal(
            ["Server.Host=a", "Server.Port=9000", "Database.Port=6", "Database.Name=n", "Features[analytics]=True", "Features[beta]=True", "MaxConnections=5"],
            ConfigFile.Load<AppConfig>(Sample("json")).Diff(config)
                .Select(difference => $"{difference.Path["AppConfig.".Length..]}={difference.New}"));
    }

    [Fact]
    public void A_variable_means_an_existing_key_in_any_letter_case() => Assert.Equal(
        new() { ["apiV2"] = false },
        new ConfigLoader<AppConfig>()
            .File(Folder.Write("a.yaml", "app_name: a\nfeatures: {apiV2: true}"))
            .Env("APP", new Dictionary<string, string> { ["APP_FEATURES_APIV2"] = "false" })
            .Load().Features);

    [Fact]
    public void Defaults_reach_nested_objects_and_lists_are_replaced()
    {
        Service service = new ConfigLoader<Service>().File(Folder.Write("a.toml", "ports = [443]\n[db]\nurl = 'u'")).Load();

        Assert.Equal([443], service.Ports);
        Assert.Equal(8080, ConfigFile.Load<AppConfig>(Folder.Write("b.yaml", "app_name: a")).Server.Port);
        Assert.Equal([80], new ConfigLoader<Service>().Defaults(new() { Db = new("d") }).Load().Ports);
    }

    [Fact]
    public void Required_keys_are_checked_once_on_the_merged_result()
    {
        ConfigLoader<Service> loader = new ConfigLoader<Service>().File(Folder.Write("a.yaml", "replica:\n  pool: 2\n"));

        Assert.Equal(["db.url is missing", "replica.url is missing"], ErrorsOf(loader.Load));
        Assert.Equal(new("r", 2), loader.Args(["--db.url=d", "--replica.url=r"]).Load().Replica);
        Assert.Equal(
            ["b.json:1:14: shards[0].url is missing"],
            ErrorsOf(loader.File(Folder.Write("b.json", "{ \"shards\": [{}] }")).Load));
    }

    [Fact]
    public void An_error_names_where_the_value_came_from()
    {
        ConfigLoader<AppConfig> loader = new ConfigLoader<AppConfig>()
            .File(Folder.Write("base.json", "{\n\"max_connections\": 0, \"server\": {\"port\": 0}}"))
            .File(Folder.Write("config.yaml", "app_name: a\nserver:\n  port: 70000\n"))
            .Env("APP", new Dictionary<string, string> { ["APP_DATABASE_PORT"] = "0" })
            .Args(["--version=one"]);

        Assert.Equal(
            [
                "--version: version must be a semantic version", "config.yaml:3:9: server.port must be at most 65535",
                "APP_DATABASE_PORT: database.port must be at least 1", "base.json:2:20: max_connections must be at least 1",
            ],
            ErrorsOf(loader.Load));
    }

    [Fact]
    public void Unknown_keys_are_ignored_listed_or_refused()
    {
        var unknown = new List<TagError>();
        ConfigLoader<AppConfig> loader =
            new ConfigLoader<AppConfig>().File(Folder.Write("a.toml", "app_name = 'a'\n[server]\nprot = 1")).Env()
                .OnUnknown(unknown.Add);

        Assert.Equal("a", loader.Load().AppName);
        Assert.Equal("server.prot", Assert.Single(unknown).Path);
        Assert.Equal(["a.toml:3:1: server.prot is not a known key; did you mean 'port'?"], ErrorsOf(loader.RejectUnknown().Load));
    }

    [Fact]
    public async Task Options_are_bound_from_a_configuration_and_checked_at_start()
    {
        HostApplicationBuilder builder = Host.CreateEmptyApplicationBuilder(null);
        builder.Configuration.AddJsonFile(
            Folder.Write("a.json", """{"My": {"Db": {"Url": "u", "Pool": 0}, "Ports": [1, 2], "Shards": []}}"""));
        builder.Services.AddTaggedOptions<Service>(builder.Configuration.GetSection("My"));
        using IHost host = builder.Build();

        Assert.Equal(
            "My:Db:Pool: db.pool must be at least 1",
            (await Assert.ThrowsAsync<OptionsValidationException>(() => host.StartAsync())).Message);
        builder.Configuration["My:Db:Pool"] = "3";
        Assert.Equal([1, 2], host.Services.GetRequiredService<IOptions<Service>>().Value.Ports);
        Assert.Equal(new("u", 3), builder.Configuration.GetSection("My:Db").GetTagged<Connection>());
    }

    [Tagged(Naming = Naming.SnakeCase)]
    public sealed partial record Connection(string Url, [Tag(Validate = "min=1")] int Pool = 1);

    [Tagged(Naming = Naming.SnakeCase)]
    public sealed partial class Service
    {
        public List<int> Ports { get; init; } = [80];
        public required Connection Db { get; init; }
        public Connection? Replica { get; init; }
        public List<Connection> Shards { get; init; } = [];
    }
}
