using System.Globalization;
using System.Text.Json;

namespace TagGen.Tests.Toml;

/// <summary>The cases of toml-test that hold for TOML 1.1, with their values.</summary>
public sealed class TomlSuiteTests
{
    /// <summary>Every text codec reads UTF-16 after a byte-order mark, which TOML itself forbids.</summary>
    private const string AcceptedOnPurpose = "invalid/encoding/utf16-bom";

    private static IEnumerable<SuiteCase> Cases => TestData.Cases("toml/toml-test.jsonl")
        .Where(test => test.Name != AcceptedOnPurpose)
        .Where(test => test.Record.GetProperty("versions").EnumerateArray().Any(version => version.ValueEquals("1.1.0")));

    [DataFact]
    public void Each_valid_case_gives_its_value() => Assert.All(Cases.Where(test => test.IsValid == true), test =>
        Assert.True(Matches(test.Record.GetProperty("expected"), TomlCodec.Default.DecodeDynamic(test.Input)), test.Name));

    [DataFact]
    public void Each_invalid_case_is_refused_with_a_line() => Assert.All(Cases.Where(test => test.IsValid == false), test =>
        Assert.True(
            Record.Exception(() => TomlCodec.Default.DecodeDynamic(test.Input)) is TagException { Errors: [{ Line: > 0 }, ..] },
            test.Name));

    [DataFact]
    public void Each_valid_case_is_written_back_as_TOML_1_0() => Assert.All(Cases.Where(test => test.IsValid == true), test =>
    {
        byte[] written = TomlCodec.Default.EncodeDynamic(TomlCodec.Default.DecodeDynamic(test.Input));

        Assert.True(Matches(test.Record.GetProperty("expected"), TomlCodec.Default.DecodeDynamic(written)), test.Name);
        Assert.NotNull(CsToml.CsTomlSerializer.Deserialize<CsToml.TomlDocument>(written));
    });

    private static bool Matches(JsonElement expected, object? actual) => (expected.ValueKind, actual) switch
    {
        (JsonValueKind.Array, List<object?> items) =>
            expected.GetArrayLength() == items.Count && expected.EnumerateArray().Zip(items, Matches).All(same => same),
        (JsonValueKind.Object, Dictionary<string, object?> map) => expected.GetPropertyCount() == map.Count
            && expected.EnumerateObject()
                .All(entry => map.TryGetValue(entry.Name, out object? item) && Matches(entry.Value, item)),
        (JsonValueKind.Object, _) =>
            MatchesScalar(expected.GetProperty("type").GetString()!, expected.GetProperty("value").GetString()!, actual),
        _ => false,
    };

    private static bool MatchesScalar(string type, string text, object? actual) => (type, actual) switch
    {
        ("string", string value) => text == value,
        ("bool", bool value) => Parse<bool>(text) == value,
        ("integer", long value) => Parse<long>(text) == value,
        ("float", double value) => Parse<double>(text.Replace("inf", "Infinity")).Equals(value),
        ("datetime", DateTimeOffset value) => Parse<DateTimeOffset>(text).EqualsExact(value),
        ("datetime-local", DateTime value) => Parse<DateTime>(text) == value && value.Kind == DateTimeKind.Unspecified,
        ("date-local", DateOnly value) => Parse<DateOnly>(text) == value,
        ("time-local", TimeOnly value) => Parse<TimeOnly>(text) == value,
        _ => false,
    };

    private static T Parse<T>(string text)
        where T : IParsable<T> => T.Parse(text, CultureInfo.InvariantCulture);
}
