namespace TagGen.Tests.Configuration;

public sealed partial class YamlTagTests
{
    [Fact]
    public void A_tag_in_settings_is_an_error_unless_it_is_resolved()
    {
        using var folder = new TemporaryFolder();
        string path = folder["app.yaml"];
        File.WriteAllText(path, "password: !secret db_password\n");
        var resolving = new YamlCodec { ResolveTag = (tag, text) => $"{tag}/{text}" };

        string message = Assert.Throws<TagException>(() => ConfigFile.Load<Vaulted>(path)).Message;

        Assert.Contains("!secret", message);
        Assert.Contains("ResolveTag", message);
        Assert.Equal("!secret/db_password", new ConfigLoader<Vaulted>().File(path, resolving).Load().Password);
    }

    [Tagged]
    public sealed partial record Vaulted([Tag(Secret = true)] string Password);
}
