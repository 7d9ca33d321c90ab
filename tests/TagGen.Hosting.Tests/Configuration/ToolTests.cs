using System.Diagnostics;
using ConfigManager;

namespace TagGen.Tests.Configuration;

/// <summary>Runs the sample tool as a real process.</summary>
public sealed class ToolTests : FolderTests
{
    /// <summary>The tool runs on the tests' frameworks, since its copy here lacks what ASP.NET Core brings.</summary>
    private static readonly string[] Tool =
    [
        "exec", "--runtimeconfig", Path.ChangeExtension(typeof(ToolTests).Assembly.Location, "runtimeconfig.json"),
        typeof(AppConfig).Assembly.Location,
    ];

    [Fact]
    public async Task The_commands_work_together_and_show_no_secret()
    {
        Folder.Write("key", await Run("keygen"));
        await Run("convert", Sample("toml"), "a.yaml");
        await Run("save", "a.yaml", "--set", "server.port=9000", "--set", "database.password=hunter2");
        string summary = await Run("load", "a.yaml"), differences = await Run("diff", Sample("json"), "a.yaml");
        await Run("encrypt", "a.yaml", "--key-file", "key");
        await Run("merge", "a.yaml", Folder.Write("b.env", "MAX_CONNECTIONS=7"), "-o", "c.json", "--key-file", "key");
        string encrypted = File.ReadAllText(Folder["c.json"]);
        await Run("decrypt", "c.json", "--key-file", "key");

        Assert.Contains("port: 9000", summary);
        Assert.Contains("AppConfig.Server.Port: 8080 -> 9000", differences);
        Assert.DoesNotContain("hunter2", summary + differences + encrypted);
        Assert.Equal(
            ("hunter2", 7),
            ConfigFile.Load<AppConfig>(Folder["c.json"]) is var merged
                ? (merged.Database.Password, merged.MaxConnections)
                : default);
    }

    [Fact]
    public async Task Set_changes_only_its_settings()
    {
        string path = Folder.Write("a.yaml", "app_name: a # mine\nother: 1\nserver:\n    port: 80\n");
        await Run("set", "a.yaml", "server.port=9000", "server.tls=true");
        (int exitCode, string output) =
            await Processes.RunAsync(Folder.Root, "dotnet", [.. Tool, "set", "a.yaml", "sever.port=1"]);

        Assert.Equal("app_name: a # mine\nother: 1\nserver:\n    port: 9000\n    tls: true\n", File.ReadAllText(path));
        Assert.Equal(1, exitCode);
        Assert.Contains("sever.port is not a known key", output);
    }

    [Fact]
    public async Task An_error_is_one_line_with_its_place()
    {
        Folder.Write("config.yaml", File.ReadAllText(Sample("yaml")).Replace("8080", "70000", StringComparison.Ordinal));

        Assert.Equal(
            (1, "config.yaml:5:9: server.port must be at most 65535\n"),
            await Processes.RunAsync(Folder.Root, "dotnet", [.. Tool, "validate", "config.yaml"]));
    }

    [Fact]
    public async Task Watch_prints_each_change()
    {
        Folder.Write("a.toml", "app_name = 'one'");
        using Process watch = Processes.Start(Folder.Root, "dotnet", [.. Tool, "watch", "a.toml"]);
        try
        {
            Assert.StartsWith("Watching", await watch.StandardOutput.ReadLineAsync());
            Folder.Write("a.toml", "app_name = 'two'");
            Assert.Equal(
                "AppConfig.AppName: one -> two", await watch.StandardOutput.ReadLineAsync().WaitAsync(TimeSpan.FromMinutes(1)));
        }
        finally
        {
            watch.Kill();
        }
    }

    [Fact]
    public async Task A_save_that_is_killed_midway_loses_nothing()
    {
        // The value is long, so that the save lasts long enough to be caught at it.
        string name = new('n', 30_000_000), path = Folder.Write("a.json", $$"""{"app_name": "{{name}}"}""");
        bool wasCaught = false;
        for (int attempt = 0; attempt < 20 && !wasCaught; attempt++)
        {
            using Process save =
                Processes.Start(Folder.Root, "dotnet", [.. Tool, "save", "a.json", "--set", "server.port=1"]);
            SpinWait.SpinUntil(() => save.HasExited || Directory.GetFiles(Folder.Root).Length > 1);
            save.Kill();
            await save.WaitForExitAsync();
            wasCaught = Directory.GetFiles(Folder.Root).Length > 1;
            Assert.True(ConfigFile.Load<AppConfig>(path).AppName == name);
        }

        Assert.True(wasCaught);
    }

    private Task<string> Run(params string[] arguments) => Processes.SucceedAsync(Folder.Root, "dotnet", [.. Tool, .. arguments]);
}
