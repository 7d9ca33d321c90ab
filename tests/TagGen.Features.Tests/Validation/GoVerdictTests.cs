using System.Text.Json;
using Microsoft.CodeAnalysis.CSharp;

namespace TagGen.Tests.Validation;

/// <summary>Compiles a type for each of Go's recorded verdicts, and runs its generated code.</summary>
public sealed class GoVerdictTests
{
    private static string Golden(string file) => Path.Combine(AppContext.BaseDirectory, "Golden", file);

    [Fact]
    public void Every_shape_gives_the_errors_that_Go_gives()
    {
        JsonElement[] shapes = [.. File.ReadLines(Golden("validate-shapes.jsonl")).Select(line => JsonElement.Parse(line))];
        Func<string, TagErrors>[] validators =
            Compile(shapes.Select(shape => string.Concat(shape.GetProperty("members").EnumerateArray().Select(
            member => Member(
                member.TryGetProperty("rule", out JsonElement rule) ? rule.GetString() : null,
                $"{member.GetProperty("type")} {member.GetProperty("name")}")))));

        Assert.NotEmpty(shapes);
        Assert.Empty(shapes.Zip(validators).SelectMany(pair => pair.First.GetProperty("cases").EnumerateArray()
            .Select(item => (
                Case: $"{pair.First.GetProperty("members")} {item.GetProperty("values")}",
                Expected: string.Join(' ', item.GetProperty("errors").EnumerateArray().Select(error => $"{error[0]}:{error[1]}")),
                Actual: string.Join(
                    ' ',
                    pair.Second(item.GetProperty("values").GetRawText())
                        .Select(error => $"{error.Member.Split('.', 2)[1]}:{error.Rule}"))))
            .Where(result => result.Expected != result.Actual)
            .Select(result => result.ToString())));
    }

    [Fact]
    public void Every_string_gets_the_verdict_that_Go_gives()
    {
        JsonElement golden = JsonElement.Parse(File.ReadAllBytes(Golden("validate-strings.json")));
        JsonElement[] values = [.. golden.GetProperty("values").EnumerateArray()];
        JsonProperty[] rules = [.. golden.GetProperty("accepted").EnumerateObject()];
        Func<string, TagErrors>[] validators = Compile(rules.Select(rule => Member(rule.Name, "string V")));

        Assert.Equal(30_750, rules.Length * values.Length);
        Assert.All(rules.Zip(validators), pair => Assert.Equal(
            pair.First.Value.EnumerateArray().Select(index => index.GetInt32()),
            Enumerable.Range(0, values.Length)
                .Where(index => pair.Second($$"""{"V":{{values[index].GetRawText()}}}""").Count == 0)));
    }

    private static string Member(string? rule, string declaration) =>
        $"{(rule is null ? "" : $"[Tag(Validate = {SymbolDisplay.FormatLiteral(rule, quote: true)})]")} public {declaration} {{ get; set; }}";

    private static Func<string, TagErrors>[] Compile(IEnumerable<string> bodies)
    {
        string[] types = [.. bodies.Select((body, i) => $"[Tagged] public partial class T{i} {{ {body} }}")];
        string validators = string.Join(", ", types.Select((_, i) => $"json => T{i}.FromJson(json).Validate()"));
        return new Build(
            string.Join('\n', types),
            $"public static class Program {{ public static Func<string, TagErrors>[] Run() => [{validators}]; }}")
            .Run<Func<string, TagErrors>[]>();
    }
}
