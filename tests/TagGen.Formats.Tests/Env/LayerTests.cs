using TagGen.Engine;
using TagGen.Formats.Env;
using TagGen.Formats.Json;

namespace TagGen.Tests.Env;

/// <summary>Variables as one layer over a value that other sources have filled.</summary>
public sealed class LayerTests
{
    private readonly Dictionary<string, string?> sources = [];
    private readonly ErrorTracker tracker;
    private List<Variable> unused = [];

    public LayerTests() => tracker = new(JsonProfile.Instance, "AppConfig", 100)
    {
        Observer = (steps, position) => sources[PathStep.InCode("", steps)] = position.Source,
    };

    [Fact]
    public void Only_members_with_a_variable_are_touched()
    {
        var server = new Server { HostName = "file", Port = 1 };
        var config = new AppConfig { Server = server, Timeout = TimeSpan.FromDays(1) };
        config.Features["auth"] = true;
        config.Features["beta"] = true;

        AppConfig merged =
            Merge(config, "APP", EnvProfile.Instance, "APP_SERVER_PORT=9000", "APP_PORTS=443", "APP_FEATURES_AUTH=no");

        Assert.Empty(tracker.Errors);
        Assert.Same(config, merged);
        Assert.Same(server, merged.Server);
        Assert.Equal(("file", 9000, TimeSpan.FromDays(1), null), (server.HostName, server.Port, merged.Timeout, merged.Tls));
        Assert.Equal([443], merged.Ports);
        Assert.Equal(new Dictionary<string, bool> { ["auth"] = false, ["beta"] = true }, merged.Features);
    }

    [Fact]
    public void A_null_object_is_built_only_for_a_variable_that_names_a_member_of_it()
    {
        Assert.Null(Merge(new() { Server = null! }, "APP", EnvProfile.Instance, "APP_SERVER_SOFTWARE=x").Server);
        Assert.Equal(new Tls("c", "changeme"), Merge(new(), "APP", EnvProfile.Instance, "APP_TLS_CERTIFICATE=c").Tls);
    }

    [Theory]
    [InlineData("server.hostName")]
    [InlineData("server.host-name")]
    [InlineData("SERVER:HOST_NAME")]
    [InlineData("server__hostname")]
    [InlineData("server-host.name")]
    public void Arguments_match_the_names_of_any_format(string name)
    {
        AppConfig merged = Merge(new(), "", JsonProfile.Instance, $"{name}=h", "app-name=a", "mirrors.0.port=1");

        Assert.Equal(("h", "a", 1), (merged.Server.HostName, merged.AppName, merged.Mirrors[0].Port));
        Assert.Equal(name, sources["Server.HostName"]);
        Assert.Null(sources["Server"]);
    }

    [Fact]
    public void Unused_variables_under_the_prefix_are_listed_and_errors_name_their_variable()
    {
        Merge(new(), "APP", EnvProfile.Instance, "PATH=/bin", "APP_SERVER_PROT=1", "APP_SERVER__PORT=x", "APP_LEVEL=warn",
            "APP_TLS=yes");

        Assert.Equal(["APP_SERVER_PROT", "APP_TLS"], unused.Select(variable => variable.Name));
        Assert.Equal("APP_SERVER__PORT: server.port must be a 32-bit integer", Assert.Single(tracker.Errors).ToString());
    }

    private AppConfig Merge(AppConfig existing, string prefix, FormatProfile profile, params string[] lines)
    {
        var pass = new Pass(PassOptions.None, 64, tracker) { Reuse = Reuse.Merge };
        return Variables.Read<AppConfig, AppConfig>(
            Variables.From(FromEnvTests.Set(lines)), prefix, CompilerServices.Values.Info<AppConfig, AppConfig>().Root(profile),
            ref pass, existing, out unused);
    }
}
