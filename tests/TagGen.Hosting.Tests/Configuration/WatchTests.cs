using System.Threading.Channels;
using ConfigManager;
using Microsoft.Extensions.Configuration;

namespace TagGen.Tests.Configuration;

public sealed partial class WatchTests : FolderTests
{
    private readonly Channel<string> events = Channel.CreateUnbounded<string>();

    [Fact]
    public async Task Changes_are_seen_however_they_are_saved_and_a_bad_one_keeps_the_last_good_value()
    {
        string path = Folder.Write("a.yaml", "app_name: one");
        using ConfigWatcher<AppConfig> watcher = new ConfigLoader<AppConfig>().File(path).Watch(
            (_, differences) => events.Writer.TryWrite(string.Join("; ", differences)),
            refusal => events.Writer.TryWrite(refusal.Errors[0].Message));

        File.WriteAllText(path, "app_name: two\ndatabase: {password: hunter2}");
        Assert.Equal("AppConfig.AppName: one -> two; AppConfig.Database.Password: *** -> ***", await Next());

        File.Move(Folder.Write("a.yaml~", "app_name: two\nserver: {port: 0}"), path, overwrite: true);
        Assert.Equal("server.port must be at least 1", await Next());
        Assert.Equal(8080, watcher.Current.Server.Port);

        File.Move(Folder.Write("a.yaml~", "app_name: three\ndatabase: {password: hunter2}"), path, overwrite: true);
        Assert.Equal("AppConfig.AppName: two -> three", await Next());
        if (OperatingSystem.IsWindows())
            return;

        File.Move(
            File.CreateSymbolicLink(
                Folder["link"], Folder.Write("other/b.yaml", "app_name: four\ndatabase: {password: hunter2}")).FullName,
            path,
            overwrite: true);
        Assert.Equal("AppConfig.AppName: three -> four", await Next());
    }

    [Fact]
    public async Task What_the_programs_own_code_throws_goes_to_onError_and_watching_goes_on()
    {
        string path = Folder.Write("a.yaml", "Mode: first");
        using ConfigWatcher<Touchy> watcher = new ConfigLoader<Touchy>()
            .File(path)
            .OnUnknown(_ => throw new OperationCanceledException("unknown"))
            .Watch(
                value => events.Writer.TryWrite(Touchy.Unless(value.Mode, "handler")),
                refusal =>
                {
                    events.Writer.TryWrite($"{refusal.Message} / {refusal.InnerException!.Message}");
                    throw refusal;
                });

        (string Text, string Event, string Current)[] steps =
        [
            ("Mode: rule", "loading the settings threw InvalidOperationException: rule / rule", "first"),
            ("Mode: check", "loading the settings threw InvalidOperationException: check / check", "first"),
            ("Other: 1", "loading the settings threw OperationCanceledException: unknown / unknown", "first"),
            ("Mode: handler", "onChange threw InvalidOperationException: handler / handler", "handler"),
            ("Mode: last", "last", "last"),
        ];
        foreach ((string text, string expected, string current) in steps)
        {
            File.Move(Folder.Write("next", text), path, overwrite: true);
            Assert.Equal(expected, await Next());
            Assert.Equal(current, watcher.Current.Mode);
        }
    }

    [Fact]
    public async Task The_message_of_a_rules_exception_is_left_out_where_it_could_quote_a_secret()
    {
        string path = Folder.Write("a.yaml", "Pin: '1'");
        using ConfigWatcher<Locked> watcher =
            new ConfigLoader<Locked>().File(path).Watch(_ => { }, refusal => events.Writer.TryWrite(refusal.Message));

        File.Move(Folder.Write("next", "Pin: hunter2"), path, overwrite: true);
        Assert.Equal("loading the settings threw FormatException", await Next());
    }

    [Fact]
    public async Task A_configuration_is_read_again_at_each_of_its_reloads()
    {
        IConfigurationRoot configuration = new ConfigurationBuilder().AddInMemoryCollection([new("My:Mode", "first")]).Build();
        using ConfigWatcher<Touchy> watcher =
            new ConfigLoader<Touchy>().Configuration(configuration.GetSection("My"))
                .Watch(value => events.Writer.TryWrite(value.Mode));

        foreach (string mode in new[] { "second", "third" })
        {
            configuration["My:Mode"] = mode;
            configuration.Reload();
            Assert.Equal(mode, await Next());
        }
    }

    private Task<string> Next() => events.Reader.ReadAsync().AsTask().WaitAsync(TimeSpan.FromMinutes(1));

    [Tagged]
    public sealed partial record Touchy([Tag(Validate = "touchy")] string Mode = "") : IValidatable
    {
        [TagRule("touchy")]
        public static bool IsFine(string mode) => Unless(mode, "rule") is not null;

        public static string Unless(string mode, string culprit) =>
            mode == culprit ? throw new InvalidOperationException(culprit) : mode;

        public void Check(ref RuleReport report) => Unless(Mode, "check");
    }

    [Tagged]
    public sealed partial record Locked([Tag(Secret = true)] string Pin) : IValidatable
    {
        public void Check(ref RuleReport report) => _ = int.Parse(Pin, provider: null);
    }
}
