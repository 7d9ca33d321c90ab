using ConfigManager;

namespace TagGen.Tests.Configuration;

public sealed partial class FileTests : FolderTests
{
    private static readonly string[] Extensions = ["json", "YAML", "yml", "toml", "xml", "env"];

    [Fact]
    public void The_example_converts_among_all_formats_and_back_unchanged()
    {
        AppConfig example = ConfigFile.Load<AppConfig>(Sample("json"));
        Assert.All(["yaml", "toml"], extension => Assert.Empty(example.Diff(ConfigFile.Load<AppConfig>(Sample(extension)))));
        Assert.All(
            Extensions.SelectMany(from => Extensions.Select(to => (From: Folder[$"a.{from}"], To: Folder[$"b.{to}"]))), pair =>
        {
            ConfigFile.Save(pair.From, example);
            ConfigFile.Convert<AppConfig>(pair.From, pair.To);
            ConfigFile.Convert<AppConfig>(pair.To, Folder["back.json"]);
            Assert.Equal(File.ReadAllText(Sample("json")), File.ReadAllText(Folder["back.json"]));
        });
    }

    [Fact]
    public void A_file_that_cannot_be_read_is_named()
    {
        Assert.Equal(["none.yaml: the file does not exist"], ErrorsOf(() => ConfigFile.Load<AppConfig>(Folder["none.yaml"])));
        Assert.StartsWith("a.ini: the extension names no format", ErrorsOf(() => ConfigFile.Load<AppConfig>(Folder["a.ini"]))[0]);
        Assert.StartsWith("a.json:2:1: ", ErrorsOf(() => ConfigFile.Load<AppConfig>(Folder.Write("a.json", "{ // fine\n?")))[0]);
    }

    [Fact]
    public void What_was_saved_opens_as_it_was_in_spite_of_initializers()
    {
        ConfigFile.Save(Folder["a.yaml"], new Preset { Limits = new() { ["b"] = 2 } });

        Assert.Equal(["b"], ConfigFile.Load<Preset>(Folder["a.yaml"]).Limits.Keys);
    }

    [Fact]
    public void A_save_keeps_permissions_and_links_and_a_failed_one_keeps_the_file()
    {
        string real = Folder.Write("real.json", "{}"), link = Folder["link.json"];
        Assert.Throws<TagException>(() => ConfigFile.Save(real, new Preset { Ratio = double.NaN }));
        Assert.Equal("{}", File.ReadAllText(real));
        if (OperatingSystem.IsWindows())
            return;

        const UnixFileMode Mode = UnixFileMode.UserRead | UnixFileMode.UserWrite | UnixFileMode.GroupWrite;
        File.SetUnixFileMode(real, Mode);
        File.CreateSymbolicLink(link, real);
        ConfigFile.Save(link, new Preset { Ratio = 2 });

        Assert.Equal(
            (Mode, real, 2), (File.GetUnixFileMode(real), new FileInfo(link).LinkTarget, ConfigFile.Load<Preset>(real).Ratio));
        Assert.Equal(2, Directory.GetFiles(Folder.Root).Length);
    }

    [Tagged]
    public sealed partial class Preset
    {
        public Dictionary<string, int> Limits { get; init; } = new() { ["a"] = 1 };
        public double Ratio { get; init; }
    }
}
