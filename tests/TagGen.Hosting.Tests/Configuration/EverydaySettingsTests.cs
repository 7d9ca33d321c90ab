using Microsoft.Extensions.Configuration;

namespace TagGen.Tests.Configuration;

/// <summary>Arguments and appsettings files as people write them.</summary>
public sealed partial class EverydaySettingsTests : FolderTests
{
    [Theory]
    [InlineData("--hosts a --hosts b", """{"Hosts":["a","b"]}""")]
    [InlineData("--hosts=a,b --hosts c", """{"Hosts":["a","b","c"]}""")]
    [InlineData("--limits a:1 --limits b:2", """{"Limits":{"a":1,"b":2}}""")]
    [InlineData("--name a --name b", """{"Name":"b"}""")]
    [InlineData("--debug input.txt --name a", """{"Name":"a","Debug":true}""")]
    [InlineData("--smtp.tls input.txt", """{"Smtp":{"Port":25,"Tls":true}}""")]
    [InlineData("--debug --debug off", "{}")]
    [InlineData("--verbose --smtp.port -1", """{"Smtp":{"Port":-1}}""")]
    public void Arguments_are_read_by_the_type_of_their_member(string arguments, string expected) =>
        Assert.Equal(expected, new ConfigLoader<App>().Args(arguments.Split(' ')).Load().ToJson());

    [Theory]
    [InlineData("--name", "--name: name needs a value")]
    [InlineData("--smtp.port --debug", "--smtp.port: smtp.port needs a value")]
    [InlineData("--debug=input.txt", "--debug: Debug must be true or false")]
    public void An_argument_without_a_fitting_value_is_an_error(string arguments, string expected) =>
        Assert.Equal([expected], ErrorsOf(new ConfigLoader<App>().Args(arguments.Split(' ')).Load));

    [Theory]
    [InlineData("{}", """{"Allow":["x"],"Relays":{},"Backups":[]}""")]
    [InlineData("""{"Allow": []}""", """{"Allow":[],"Relays":{},"Backups":[]}""")]
    [InlineData("""{"Allow": null}""", """{"Allow":null,"Relays":{},"Backups":[]}""")]
    [InlineData("""{"Relays": {"a": {}}}""", """{"Allow":["x"],"Relays":{"a":{"Port":25}},"Backups":[]}""")]
    [InlineData(
        """{"Backups": [{}, {"Port": 1}, {}]}""",
        """{"Allow":["x"],"Relays":{},"Backups":[{"Port":25},{"Port":1},{"Port":25}]}""")]
    public void Empty_and_null_values_are_the_same_through_a_configuration_as_from_the_file(string json, string expected)
    {
        string path = Folder.Write("appsettings.json", json);

        Assert.Equal(expected, new ConfigurationBuilder().AddJsonFile(path).Build().GetTagged<Mail>().ToJson());
        Assert.Equal(expected, ConfigFile.Load<Mail>(path).ToJson());
    }

    [Theory]
    [InlineData("""{"Smtp:Port": 587}""", """{"Smtp":{"Port":587}}""")]
    [InlineData("""{"smtp:port": "587", "Smtp": {"Tls": true}}""", """{"Smtp":{"Port":587,"Tls":true}}""")]
    [InlineData("""{"Smtp": {"Port": "587", "Tls": "True"}}""", """{"Smtp":{"Port":587,"Tls":true}}""")]
    [InlineData("""{"Name": "é", "Hosts": ["a"], "Hosts:1": "b"}""", """{"Name":"é","Hosts":["a","b"]}""")]
    [InlineData("""{"Limits": {"a:b": 1}, "Limits:c": 2, "Other:Key": 3}""", """{"Limits":{"a:b":1,"c":2}}""")]
    public void A_JSON_file_is_read_as_a_configuration_reads_it(string json, string expected)
    {
        string path = Folder.Write("appsettings.json", json);

        Assert.Equal(expected, new ConfigurationBuilder().AddJsonFile(path).Build().GetTagged<App>().ToJson());
        Assert.Equal(expected, ConfigFile.Load<App>(path).ToJson());
    }

    [Fact]
    public void A_key_that_is_a_path_has_its_place_in_errors_and_is_not_unknown()
    {
        string path = Folder.Write("a.json", "{\"Name\": \"é\",\n \"Smtp:Port\": \"x\"}");
        Assert.Equal(["a.json:2:15: Smtp.Port must be a 32-bit integer"], ErrorsOf(() => ConfigFile.Load<App>(path)));

        Folder.Write("a.json", """{"Smtp:Port": 1, "Smtp:Other": 2}""");
        Assert.StartsWith(
            "a.json:1:18: Smtp:Other is not",
            Assert.Single(ErrorsOf(new ConfigLoader<App>().File(path).RejectUnknown().Load)));
    }

    [Fact]
    public void A_null_in_a_JSON_file_empties_a_list() =>
        Assert.Empty(ConfigFile.Load<LayerTests.Service>(Folder.Write("a.json", """{"ports": null, "db": {"url": ""}}""")).Ports);

    [Tagged]
    public sealed partial record Smtp(int Port = 25, [Tag(",omitempty")] bool Tls = false);

    [Tagged]
    public sealed partial class App
    {
        [Tag(",omitempty")] public string? Name { get; init; }

        [Tag(",omitempty")] public bool Debug { get; init; }

        [Tag(",omitempty")] public List<string> Hosts { get; init; } = [];

        [Tag(",omitempty")] public Dictionary<string, int> Limits { get; init; } = [];

        [Tag(",omitempty")] public Smtp? Smtp { get; init; }
    }

    [Tagged]
    public sealed partial class Mail
    {
        public List<string>? Allow { get; init; } = ["x"];

        public Dictionary<string, Smtp> Relays { get; init; } = [];

        public List<Smtp> Backups { get; init; } = [];
    }
}
