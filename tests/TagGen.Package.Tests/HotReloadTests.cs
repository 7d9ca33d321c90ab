using System.Diagnostics;
using System.Text.RegularExpressions;

namespace TagGen.Tests.Packages;

[Collection(nameof(Checkout))]
public sealed class HotReloadTests(Checkout checkout)
{
    private const string Program = """
        using TagGen;

        while (true)
        {
            Console.WriteLine($"process {Environment.ProcessId} {Greeting.Text()} {new User().ToJson()}");
            Thread.Sleep(200);
        }

        static class Greeting { public static string Text() => "hello"; }

        [Tagged]
        partial class User
        {
            [Tag("name")] public string Name { get; set; } = "Ada";
        }
        """;

    [SlowFact]
    public async Task Under_dotnet_watch_a_new_tag_or_member_restarts_the_program_and_other_edits_do_not()
    {
        string project = checkout.WriteProject("watched", Program, await checkout.ReferencesAsync("TagGen"));
        string source = Path.Combine(project, "Program.cs");
        using Process watch = Processes.Start(project, "dotnet", "watch", "--non-interactive");
        watch.BeginErrorReadLine();
        try
        {
            await AwaitLineAsync(watch, """hello {"name":"Ada"}""");
            await EditAsync(source, "\"name\"", "\"full\"");
            await AwaitLineAsync(watch, """hello {"full":"Ada"}""");
            await EditAsync(source, "= \"Ada\";", "= \"Ada\"; public int Age { get; set; }");
            string process = await AwaitLineAsync(watch, """hello {"full":"Ada","Age":0}""");
            await EditAsync(source, "hello", "bye");

            Assert.Equal(process, await AwaitLineAsync(watch, """bye {"full":"Ada","Age":0}"""));
        }
        finally
        {
            watch.Kill(entireProcessTree: true);
        }
    }

    private static async Task EditAsync(string file, string old, string replacement)
    {
        // The program prints its first line a moment before its files are watched.
        await Task.Delay(TimeSpan.FromSeconds(3));
        string text = await File.ReadAllTextAsync(file);
        await File.WriteAllTextAsync(file, text.Replace(old, replacement, StringComparison.Ordinal));
    }

    /// <summary>Gives the id of the process that printed the line.</summary>
    private static async Task<string> AwaitLineAsync(Process watch, string expected)
    {
        using var patience = new CancellationTokenSource(TimeSpan.FromMinutes(3));
        while (await watch.StandardOutput.ReadLineAsync(patience.Token) is { } line)
        {
            if (Regex.Match(line, $@"process (\d+) {Regex.Escape(expected)}") is { Success: true } printed)
                return printed.Groups[1].Value;
        }

        throw new InvalidOperationException($"dotnet watch ended before the program printed {expected}");
    }
}
