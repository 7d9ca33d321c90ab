using System.Threading.Channels;
using ConfigManager;

namespace TagGen.Tests.Configuration;

public sealed class WatchTests : FolderTests
{
    [Fact]
    public async Task Changes_are_seen_however_they_are_saved_and_a_bad_one_keeps_the_last_good_value()
    {
        Channel<string> events = Channel.CreateUnbounded<string>();
        Task<string> Next() => events.Reader.ReadAsync().AsTask().WaitAsync(TimeSpan.FromMinutes(1));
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
}
