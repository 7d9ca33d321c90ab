namespace TagGen.Tests.Configuration;

public sealed partial class SecretTests : FolderTests
{
    private static readonly ConfigKey Key = new([.. Enumerable.Range(0, 32).Select(index => (byte)index)]);

    private static Vault Example => new("hunter2", "hunter3", [new("ada", "hunter4")], new() { ["a"] = "hunter5" });

    [Theory]
    [InlineData("json")]
    [InlineData("yaml")]
    [InlineData("toml")]
    [InlineData("xml")]
    [InlineData("env")]
    public void Secrets_are_stored_encrypted_and_survive_a_conversion(string extension)
    {
        Vault vault = Example;
        ConfigFile.Save(Folder["first.json"], vault, Key);
        ConfigFile.Save(Folder["second.json"], vault, Key);
        ConfigFile.Convert<Vault>(Folder["first.json"], Folder[$"a.{extension}"]);

        Assert.DoesNotContain("hunter", File.ReadAllText(Folder[$"a.{extension}"]));
        Assert.NotEqual(File.ReadAllText(Folder["first.json"]), File.ReadAllText(Folder["second.json"]));
        Assert.True(Example.DeepEquals(ConfigFile.Load<Vault>(Folder[$"a.{extension}"], Key)));
        Assert.True(Example.DeepEquals(vault));
    }

    /// <summary>The text was made apart from TagGen, from the format that the manual gives.</summary>
    [Fact]
    public void A_secret_of_the_first_version_stays_readable() =>
        Assert.Equal(
            "hunter2",
            ConfigFile.Load<Login>(
                Folder.Write("a.yaml", "User: ada\nPassword: enc:v1:AAECAwQFBgcICQoLL3e4b6CX8HA+KjUMjqGbEhuUPYxsf2k="),
                Key).Password);

    [Fact]
    public void A_wrong_key_or_a_changed_value_is_a_clear_error()
    {
        const string Refused = "cannot be decrypted: the key is wrong, or the value was changed or moved";
        string path = Folder["a.yaml"];
        ConfigFile.Save(path, new Vault("hunter2", "hunter3", [], []), Key);
        string text = File.ReadAllText(path);

        Assert.Equal($"a.yaml:1:8: First {Refused}", ErrorsOf(() => ConfigFile.Load<Vault>(path, ConfigKey.Generate()))[0]);
        Assert.Equal("a.yaml:1:8: First is encrypted, and no key was given", ErrorsOf(() => ConfigFile.Load<Vault>(path))[0]);
        Assert.All(
            [text.Insert(20, "AAAA"), text.Remove(20, 30), text.Replace("First", "X", StringComparison.Ordinal)
                .Replace("Second", "First", StringComparison.Ordinal) + "Second: b\n"],
            changed => Assert.EndsWith(Refused, ErrorsOf(() => ConfigFile.Load<Vault>(Folder.Write("a.yaml", changed), Key))[0]));
        Assert.Contains(
            "later version",
            ErrorsOf(() =>
                ConfigFile.Load<Vault>(Folder.Write("a.yaml", text.Replace(":v1:", ":v2:", StringComparison.Ordinal)), Key))[0]);
    }

    [Fact]
    public void A_secret_that_cannot_be_encrypted_is_not_saved()
    {
        Assert.Contains(
            "no string", Assert.Throws<TagException>(() => ConfigFile.Save(Folder["a.json"], new Card(1234), Key)).Message);
        Assert.False(File.Exists(Folder["a.json"]));
    }

    [Fact]
    public void Constructors_and_setters_see_only_the_open_secret()
    {
        var strict = new Strict("sk_hunter2") { Code = "hunter3", Wrapped = [new("hunter4")], Joined = ["hunter5", "hunter6"] };
        ConfigFile.Save(Folder["new/a.json"], strict, Key);

        Assert.DoesNotContain("hunter", File.ReadAllText(Folder["new/a.json"]), StringComparison.OrdinalIgnoreCase);
        Assert.Empty(strict.Diff(ConfigFile.Load<Strict>(Folder["new/a.json"], Key)));
    }

    [Fact]
    public void A_conversion_keeps_a_secret_whose_setter_would_change_it()
    {
        ConfigFile.Save(Folder["a.json"], new Shouting { Code = "hunter3" }, Key);
        ConfigFile.Convert<Shouting>(Folder["a.json"], Folder["a.toml"]);

        Assert.Equal("HUNTER3", ConfigFile.Load<Shouting>(Folder["a.toml"], Key).Code);
    }

    [Fact]
    public void A_later_layer_replaces_a_secret_that_cannot_be_opened()
    {
        ConfigFile.Save(Folder["a.json"], new Login("ada", "hunter2"), Key);

        Assert.Equal("local", new ConfigLoader<Login>().File(Folder["a.json"]).Args(["--password=local"]).Load().Password);
    }

    [Fact]
    public void A_secret_key_is_neither_saved_nor_shown()
    {
        Corpus.Box<Dictionary<Token, string>> byToken = new(new() { [new("hunter2")] = "ada" });

        Assert.Throws<TagException>(() => ConfigFile.Save(Folder["a.json"], byToken, Key));
        Assert.DoesNotContain("hunter2", byToken.Diff(new([])).Single().ToString());
    }

    [Fact]
    public void A_later_layer_replaces_secret_entries_that_cannot_be_opened()
    {
        ConfigFile.Save(Folder["a.json"], Example, Key);
        string open = Folder.Write("b.json", """{"First": "a", "Second": "b", "Logins": [], "Tokens": {"a": "c"}}""");

        Assert.Equal("c", new ConfigLoader<Vault>().File(Folder["a.json"]).File(open).Load().Tokens["a"]);
    }

    [Fact]
    public void A_new_file_with_a_plain_secret_is_for_its_owner_alone()
    {
        if (OperatingSystem.IsWindows())
            return;

        UnixFileMode usual = File.GetUnixFileMode(Folder.Write("old.json", "{}"));
        ConfigFile.Save(Folder["old.json"], Example);
        ConfigFile.Save(Folder["sealed.json"], Example, Key);
        ConfigFile.Save(Folder["open.json"], new Point(1, 2));
        ConfigFile.Save(Folder["plain.json"], Example);
        ConfigFile.Save(Folder["number.json"], new Card(1234));
        ConfigFile.Save(Folder["wrapped.json"], new Corpus.Box<List<Token>>([new("hunter2")]));
        ConfigFile.Convert<Vault>(Folder["old.json"], Folder["converted.toml"]);

        foreach (string name in new[] { "old.json", "sealed.json", "open.json" })
            Assert.Equal(usual, File.GetUnixFileMode(Folder[name]));
        foreach (string name in new[] { "plain.json", "number.json", "wrapped.json", "converted.toml" })
            Assert.Equal(UnixFileMode.UserRead | UnixFileMode.UserWrite, File.GetUnixFileMode(Folder[name]));
    }

    [Tagged]
    public partial record Shouting
    {
        [Tag(Secret = true)] public string Code { get; set => field = value.ToUpperInvariant(); } = "";
    }

    [Tagged(Transparent = true)]
    public partial record struct Token([Tag(Secret = true)] string Value);

    [Tagged]
    public sealed partial record Strict([Tag(Secret = true)] string Password) : Shouting
    {
        public string Header { get; } = Password.StartsWith("sk_", StringComparison.Ordinal)
            ? $"Bearer {Password}"
            : throw new ArgumentException("A password starts with sk_.");

        public List<Token> Wrapped { get; init; } = [];

        [Tag(",string", Secret = true)] public List<string> Joined { get; init; } = [];
    }

    [Tagged]
    public partial record struct Login(string User, [Tag(Secret = true)] string Password);

    [Tagged]
    public sealed partial record Vault(
        [Tag(Secret = true, Validate = "max=10")] string First, [Tag(Secret = true)] Optional<string> Second, List<Login> Logins,
        [Tag(Secret = true)] Dictionary<string, string> Tokens);

    [Tagged]
    public sealed partial record Card([Tag(Secret = true)] int Pin);
}
