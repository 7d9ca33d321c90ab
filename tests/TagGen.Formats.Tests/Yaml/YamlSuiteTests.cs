using System.Text.Json;

namespace TagGen.Tests.Yaml;

/// <summary>The yaml-test-suite: verdicts, and values wherever the suite gives them as JSON.</summary>
public sealed class YamlSuiteTests
{
    /// <summary>The manual lists these with their causes.</summary>
    private static readonly string[] KnownMisses = ["2JQS", "4MUZ/02", "DK95/01", "JEF9/01", "JEF9/02", "UKK6/00", "Y79Y/003"];

    [DataFact]
    public void Only_the_known_cases_are_missed()
    {
        List<SuiteCase> cases = [.. TestData.Cases("yaml/yaml-test-suite.jsonl")];
        List<string> misses = [.. cases.Where(test => !Passes(test)).Select(test => test.Name)];

        Assert.Empty(misses.Except(KnownMisses));
        Assert.InRange(misses.Count, 0, cases.Count / 20);
    }

    private static bool Passes(SuiteCase test)
    {
        try
        {
            List<object?> documents = YamlCodec.Default.DecodeDocuments(test.Input);
            JsonElement expected = test.Record.GetProperty("expected");
            return test.IsValid != false && (expected.ValueKind == JsonValueKind.Null || Matches(expected, documents));
        }
        catch (TagException refusal)
        {
            return test.IsValid != true && refusal.Errors[0].Line > 0;
        }
    }

    private static bool Matches(JsonElement expected, object? actual) => (expected.ValueKind, actual) switch
    {
        (JsonValueKind.Null, null) or (JsonValueKind.True, true) or (JsonValueKind.False, false) => true,
        (JsonValueKind.Number, long number) => expected.TryGetInt64(out long other) && other == number,
        (JsonValueKind.Number, double number) => expected.GetDouble() == number,
        (JsonValueKind.String, string text) => expected.GetString() == text,
        (JsonValueKind.String, byte[] bytes) => Convert.FromBase64String(expected.GetString()!).SequenceEqual(bytes),
        (JsonValueKind.Array, List<object?> items) =>
            expected.GetArrayLength() == items.Count && expected.EnumerateArray().Zip(items, Matches).All(same => same),
        (JsonValueKind.Object, Dictionary<string, object?> map) => expected.GetPropertyCount() == map.Count
            && expected.EnumerateObject()
                .All(entry => map.TryGetValue(entry.Name, out object? item) && Matches(entry.Value, item)),
        _ => false,
    };
}
