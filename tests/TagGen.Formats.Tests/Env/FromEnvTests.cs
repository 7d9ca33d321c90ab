using System.Net;

namespace TagGen.Tests.Env;

public sealed class FromEnvTests
{
    internal static Dictionary<string, string> Set(params string[] lines) =>
        lines.Select(line => line.Split('=', 2)).ToDictionary(pair => pair[0], pair => pair[1]);

    private static TagErrors ErrorsOf<T>(params string[] lines)
        where T : ITagged<T> => Assert.Throws<TagException>(() => EnvExtensions.FromEnv<T>("APP", Set(lines))).Errors;

    [Theory]
    [InlineData("APP", "APP_SERVER_HOST_NAME")]
    [InlineData("APP_", "APP_SERVER_HOST_NAME")]
    [InlineData("app", "APP_SERVER__HOST_NAME")]
    [InlineData("APP", "APP__Server__HostName")]
    [InlineData("APP", "APP_SERVER__HOSTNAME")]
    [InlineData("", "server:host-name")]
    public void A_nested_member_is_found_under_each_spelling(string prefix, string name) =>
        Assert.Equal(new Server { HostName = "h", Port = 8080 }, AppConfig.FromEnv(prefix, Set($"{name}=h")).Server);

    [Fact]
    public void Without_variables_the_defaults_apply_at_every_level()
    {
        AppConfig config =
            AppConfig.FromEnv("APP", Set("SERVER_PORT=1", "APPLE_SERVER_PORT=2", "APP=3", "APP_TLS_OTHER=4", "APP_SERVER=5"));

        Assert.Equal(("app", 8080, TimeSpan.FromSeconds(30)), (config.AppName, config.Server.Port, config.Timeout));
        Assert.Equal([80], config.Ports);
        Assert.Null(config.Tls);
    }

    [Fact]
    public void The_variables_of_the_process_are_read()
    {
        Environment.SetEnvironmentVariable("TAGGEN_TEST_SERVER_PORT", "9000");
        try
        {
            Assert.Equal(9000, AppConfig.FromEnv("TAGGEN_TEST").Server.Port);
        }
        finally
        {
            Environment.SetEnvironmentVariable("TAGGEN_TEST_SERVER_PORT", null);
        }
    }

    [Fact]
    public void The_system_s_own_names_fill_no_member() =>
        Assert.Equal("localhost", Server.FromEnv("", Set("HOSTNAME=box")).HostName);

    [Fact]
    public void Each_kind_of_value_is_read()
    {
        AppConfig config = AppConfig.FromEnv("APP", Set(
            "APP_TIMEOUT=1h30m", "APP_PORTS=443, 8443", "APP_PEERS=a:tcp://h:1,b:tcp://i:2", "APP_SERVER_BIND=192.0.2.1",
            "APP_FEATURES=auth:on", "APP_FEATURES_API_V2=false", "APP_FEATURES__Beta.Ui=1",
            "APP_MIRRORS_1_PORT=2", "APP_MIRRORS__0__PORT=1", "APP_REGIONS_EU_WEST_HOST_NAME=eu"));

        Assert.Equal(new TimeSpan(1, 30, 0), config.Timeout);
        Assert.Equal([443, 8443], config.Ports);
        Assert.Equal(Set("a=tcp://h:1", "b=tcp://i:2"), config.Peers);
        Assert.Equal(IPAddress.Parse("192.0.2.1"), config.Server.Bind);
        Assert.Equal(new Dictionary<string, bool> { ["auth"] = true, ["api_v2"] = false, ["Beta.Ui"] = true }, config.Features);
        Assert.Equal([1, 2], config.Mirrors.Select(mirror => mirror.Port));
        Assert.Equal("eu", config.Regions["eu_west"].HostName);
    }

    [Theory]
    [InlineData("VeryLoud", Level.VeryLoud)]
    [InlineData("very_loud", Level.VeryLoud)]
    [InlineData("WARN", Level.Warning)]
    [InlineData("2", Level.Warning)]
    public void An_enum_is_read_by_any_of_its_names(string text, Level expected) =>
        Assert.Equal(expected, AppConfig.FromEnv("", Set($"LEVEL={text}")).Level);

    [Fact]
    public void An_empty_variable_is_unset_null_or_empty_as_the_type_allows()
    {
        AppConfig config = AppConfig.FromEnv("", Set("SERVER_PORT=", "SERVER_BIND=", "APP_NAME=", "PORTS=", "TLS="));

        Assert.Equal(
            (8080, null, "", 0, null), (config.Server.Port, config.Server.Bind, config.AppName, config.Ports.Count, config.Tls));
        Assert.Equal(new Maybe(null, null, ""), Maybe.FromEnv("", Set("LIMIT=", "LABEL=", "NOTE=")));
    }

    [Fact]
    public void Go_tags_are_followed()
    {
        GoStyle read = GoStyle.FromEnv("APP", Set(
            "APP_DATABASE_URL=pg", "APP_MAX_IDLE=3", "APP_OLD_NAME=old", "APP_HIDDEN=x", "APP_TLS_CERTIFICATE=c"));

        Assert.Equal((8080, "pg", 3, "old", "kept"), (read.Port, read.Url, read.Idle, read.Renamed, read.Hidden));
    }

    [Fact]
    public void All_missing_and_bad_variables_are_reported_under_their_whole_names()
    {
        TagErrors errors = ErrorsOf<GoStyle>("APP_SERVER_PORT=http", "APP_max_idle=1.5");

        Assert.Equal(
            [
                "APP_SERVER_PORT must be a 32-bit integer",
                "APP_max_idle must be a 32-bit integer",
                "APP_TLS_CERTIFICATE is missing",
                "APP_DATABASE_URL is missing",
            ],
            errors.Select(error => error.ToString()));
        Assert.Equal(("APP_TLS_CERTIFICATE", "GoStyle.Tls.Certificate", TagErrorKind.Missing),
            (errors[2].Path, errors[2].Member, errors[2].Kind));
    }

    [Theory]
    [InlineData("APP_PORTS=1,x", "APP_PORTS[1] must be a 32-bit integer")]
    [InlineData("APP_PEERS=a:1,b", "APP_PEERS must be pairs such as key:value, with commas between them")]
    [InlineData("APP_MIRRORS_0_PORT=x", "APP_MIRRORS_0_PORT must be a 32-bit integer")]
    [InlineData("APP_MIRRORS_2000000000_PORT=1", "APP_MIRRORS[0] is missing; indexes start at 0 and have no gaps")]
    [InlineData("APP_MIRRORS=a,b", "APP_MIRRORS has parts, so it needs JSON or a variable for each of them")]
    [InlineData("APP_LEVEL=loud", "APP_LEVEL must be one of Info, VeryLoud, warn")]
    public void A_bad_value_says_what_is_wanted(string line, string message) =>
        Assert.Equal(message, Assert.Single(ErrorsOf<AppConfig>(line)).Message);

    [Fact]
    public void Two_spellings_must_agree()
    {
        Assert.Equal(1, Server.FromEnv("", Set("PORT=1", "port=1")).Port);
        Assert.Equal(TagErrorKind.Duplicate, Assert.Single(ErrorsOf<Server>("APP_PORT=1", "APP_port=2")).Kind);
        Assert.Contains("two members", ErrorsOf<Clashing>("APP_ID=1")[0].Message);
    }

    [Fact]
    public void Overlapping_names_go_to_the_member_that_has_the_rest()
    {
        Overlapping read = Overlapping.FromEnv("", Set("SERVER_PORT=1", "SERVER__PORT=2", "DB_READ_PORT=3", "DB_CITY=Bern"));

        Assert.Equal((1, 2, 3, "Bern"), (read.ServerPort, read.Server.Port, read.DbRead!.Port, read.Db!.City));
        Assert.Equal(read, EnvCodec.Default.Decode<Overlapping>(EnvCodec.Default.Encode(read)));
    }

    [Fact]
    public void A_union_needs_its_discriminator()
    {
        Assert.Equal(new Circle(2), Figure.FromEnv("APP", Set("APP_R=2", "APP_KIND=circle")));
        Assert.Equal(TagErrorKind.Missing, Assert.Single(ErrorsOf<Figure>("APP_R=2")).Kind);
    }

    [Fact]
    public void Long_names_neither_overflow_the_stack_nor_take_forever()
    {
        string deep = string.Concat(Enumerable.Repeat("BOSS_", 20_000)), forks = string.Concat(Enumerable.Repeat("A_", 200));

        Assert.Equal(TagErrorKind.Limit, ErrorsOf<Employee>($"APP_{deep}NAME=x")[0].Kind);
        Assert.Null(Forking.FromEnv("", Set($"{forks}NOTHING=1")).A);
    }

    [Fact]
    public void The_usage_table_lists_every_variable() => Assert.Equal(
        """
        VARIABLE                     TYPE                   DEFAULT  REQUIRED  DESCRIPTION
        APP_APP_NAME                 string                                    Shown in the title
        APP_SERVER_HOST_NAME         string
        APP_SERVER_PORT              integer                8080
        APP_SERVER_BIND              IPAddress
        APP_TLS_CERTIFICATE          string                          yes
        APP_TLS_PASSWORD             string                 ***
        APP_LEVEL                    Info|VeryLoud|warn     info
        APP_TIMEOUT                  duration               30s
        APP_PORTS                    list of integer
        APP_PEERS                    list of string:string
        APP_FEATURES                 list of string:bool
        APP_MIRRORS_<N>_HOST_NAME    string
        APP_MIRRORS_<N>_PORT         integer                8080
        APP_MIRRORS_<N>_BIND         IPAddress
        APP_REGIONS_<KEY>_HOST_NAME  string
        APP_REGIONS_<KEY>_PORT       integer                8080
        APP_REGIONS_<KEY>_BIND       IPAddress

        """,
        AppConfig.EnvUsage("APP"));

    [Fact]
    public void The_usage_table_of_a_recursive_type_ends() => Assert.Contains("BOSS_*    as Employee above", Employee.EnvUsage());
}
