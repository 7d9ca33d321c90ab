using TagGen.Generator;

namespace TagGen.Tests.Generator;

public sealed class RuleTableTests
{
    [Fact]
    public void Every_rule_of_go_playground_is_known()
    {
        IEnumerable<string> theirs = File.ReadLines(Path.Combine(AppContext.BaseDirectory, "validate-rules.txt")).Skip(1)
            .SelectMany(line => line.Split(' '));
        IEnumerable<string> ours =
            RuleTable.All.Select(rule => rule.Name).Concat(RuleTable.Controls).Concat(RuleTable.Unavailable);

        Assert.Equal(theirs.Concat(["call", "regexp"]).Order(), ours.Order());
    }

    [Fact]
    public void Every_rule_without_a_parameter_compiles_for_a_string()
    {
        IEnumerable<string> members = RuleTable.All.Where(rule => rule.Parameter is null)
            .Select(rule => $"[Tag(Validate = \"{rule.Name}\")] public string? M_{rule.Name};");
        var build = new Build(
            $"[Tagged] partial class T {{ {string.Concat(members)} }}",
            "public static class Program { public static int Run() => new T().Validate().Count; }");

        Assert.Equal(100, build.Run<int>());
    }

    [Fact]
    public void The_reference_is_the_table()
    {
        IEnumerable<string> rows = RuleTable.All.Select(rule =>
            $"| `{rule.Name}{(rule.Parameter is null ? "" : "=" + rule.Parameter)}` | {rule.Fits.Describe()} | {rule.Message.Replace("{0}", "…", StringComparison.Ordinal)} |");
        string written = Path.Combine(AppContext.BaseDirectory, "rules.expected.md");
        File.WriteAllLines(written, rows);

        Assert.True(
            File.ReadLines(Path.Combine(AppContext.BaseDirectory, "rules.md"))
                .Where(line => line.StartsWith("| `", StringComparison.Ordinal)).SequenceEqual(rows),
            $"The rows of docs/rules.md must be those of {written}.");
    }
}
