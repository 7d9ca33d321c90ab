using System.Text;

namespace TagGen.Tests.Configuration;

public sealed class UpdateSafetyTests : FolderTests
{
    private const string Shared = "cannot be changed, since an alias shares it with another place; edit the file by hand";

    public static TheoryData<string> Extensions => ["json", "yaml", "toml", "xml", "env"];

    [Theory]
    [InlineData("server: &s {port: 1}\nunknown: *s\n", "a.yaml:1:12: server " + Shared)]
    [InlineData("server:\n  port: &p 1\nx: *p\n", "a.yaml:2:12: server.port " + Shared)]
    [InlineData("x: &s {port: 1}\nserver: *s\n", "a.yaml:2:9: server " + Shared)]
    [InlineData("x: &x {server: {port: 1, other: 2}}\n<<: *x\n", "a.yaml:1:1: server " + Shared)]
    [InlineData("backup: {host: &h a}\nx: *h\n", "a.yaml:1:9: backup " + Shared)]
    [InlineData("retries: many\n", "a.yaml:1:10: retries must be a 32-bit integer")]
    public void What_is_unsafe_is_refused_and_the_file_stays(string yaml, string message)
    {
        string path = Folder.Write("a.yaml", yaml);

        Assert.Equal([message], ErrorsOfUpdate(path, new Shop { Server = new() { Port = 2 } }));
        Assert.Equal(yaml, File.ReadAllText(path));
    }

    [Fact]
    public void A_result_that_would_load_as_something_else_is_refused()
    {
        string env = Folder.Write("a.env", "NAME=a\nNOTE=${NAME}\n");
        string toml = Folder.Write("a.toml", "Proxy = 'p'\n");

        Assert.Contains("Shop.Note would not load as", ErrorsOfUpdate(env, new Shop { Name = "b", Note = "a" })[0]);
        Assert.Contains("Oddities.Proxy would not load as", ErrorsOfUpdate(toml, new Oddities { Proxy = null })[0]);
        Assert.Equal(["none.json: the file does not exist"], ErrorsOfUpdate(Folder["none.json"], new Shop()));
        Assert.Equal("NAME=a\nNOTE=${NAME}\n", File.ReadAllText(env));
    }

    [Theory]
    [MemberData(nameof(Extensions))]
    public void Initializers_sets_unions_and_local_times_come_out_right(string extension)
    {
        string path = Folder.Write($"a.{extension}", extension switch { "json" => "{}", "xml" => "<a/>", _ => "" });
        var value = new Oddities { Hidden = "hunter2", Seen = new DateTime(2024, 1, 2, 3, 4, 5, DateTimeKind.Local) };
        Action[] changes =
        [
            () => value.Weights["b"] = 3,
            () => value.Weights.Clear(),
            () => value.Ids = [2, 1],
            () => value.Figure = new Circle(2),
            () => value.Figure = Drawing.Example.Figures.First(figure => figure is not Circle),
        ];
        foreach (Action change in changes)
        {
            change();
            ConfigFile.Update(path, value);
            Oddities loaded = ConfigFile.Load<Oddities>(path);
            Assert.Empty((value with { Seen = value.Seen.ToUniversalTime(), Hidden = null }).Diff(loaded));
        }

        Assert.DoesNotContain("hunter2", File.ReadAllText(path));
    }

    [Fact]
    public void A_set_in_another_order_and_a_missing_required_key_are_written()
    {
        string set = Folder.Write("a.yaml", "Ids: [3, 1]\n");
        string incomplete = Folder.Write("b.yaml", "User: ada # me\n");
        ConfigFile.Update(set, new Oddities { Ids = [1, 4] });
        ConfigFile.Update(incomplete, new SecretTests.Login("ada", "p"));

        Assert.Equal("Ids: [1, 4]\n", File.ReadAllText(set));
        Assert.Equal("User: ada # me\nPassword: p\n", File.ReadAllText(incomplete));
    }

    [Theory]
    [MemberData(nameof(Extensions))]
    public void A_secret_is_encrypted_when_it_is_plain_or_changed_and_otherwise_keeps_its_text(string extension)
    {
        var key = ConfigKey.Generate();
        var shop = new Shop { Password = "hunter2" };
        string path = Folder[$"a.{extension}"];
        ConfigFile.Save(path, shop);
        ConfigFile.Update(path, shop, key);
        string encrypted = File.ReadAllText(path);
        ConfigFile.Update(path, shop with { Retries = 7 }, key);
        ConfigFile.Update(path, shop, key);

        Assert.Equal(encrypted, File.ReadAllText(path));
        Assert.EndsWith("is encrypted, and no key was given", ErrorsOfUpdate(path, shop)[0]);

        ConfigFile.Update(path, shop with { Password = "hunter3" }, key);
        Assert.Equal("hunter3", ConfigFile.Load<Shop>(path, key).Password);
        Assert.DoesNotContain("hunter", encrypted + File.ReadAllText(path));
    }

    [Fact]
    public void The_encoding_its_mark_and_the_permissions_stay()
    {
        const string Legacy = "<?xml version='1.0' encoding='ISO-8859-1'?><s><name>é</name></s>";
        File.WriteAllText(Folder["a.xml"], Legacy, Encoding.Latin1);
        ConfigFile.Update(Folder["a.xml"], new Shop { Name = "ü" });
        Assert.Equal(Encoding.Latin1.GetBytes(Legacy.Replace('é', 'ü')), File.ReadAllBytes(Folder["a.xml"]));
        Assert.Contains("encoding, iso-8859-1, lacks", ErrorsOfUpdate(Folder["a.xml"], new Shop { Name = "東" })[0]);

        foreach (Encoding encoding in new[] { Encoding.UTF8, Encoding.Unicode, Encoding.BigEndianUnicode })
        {
            File.WriteAllText(Folder["a.yaml"], "x: 😀\nname: é # 😀\n", encoding);
            ConfigFile.Update(Folder["a.yaml"], new Shop { Name = "東" });
            Assert.Equal(
                [.. encoding.Preamble, .. encoding.GetBytes("x: 😀\nname: 東 # 😀\n")], File.ReadAllBytes(Folder["a.yaml"]));
        }

        if (!OperatingSystem.IsWindows())
            Assert.Equal(File.GetUnixFileMode(Folder.Write("new", "")), File.GetUnixFileMode(Folder["a.yaml"]));
    }

    private string[] ErrorsOfUpdate<T>(string path, T value)
        where T : ITagged<T> => ErrorsOf(() =>
    {
        ConfigFile.Update(path, value);
        return path;
    });
}
