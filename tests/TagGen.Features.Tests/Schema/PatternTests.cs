using System.Text.Json.Nodes;
using System.Text.RegularExpressions;

namespace TagGen.Tests.Schema;

public class PatternTests
{
    [Fact]
    public void Each_pattern_gives_the_verdicts_of_its_rule()
    {
        string golden = File.ReadAllText(Path.Combine(AppContext.BaseDirectory, "Golden", "validate-strings.json"));
        string[] seeds = [.. JsonNode.Parse(golden)!["values"]!.AsArray().Select(value => (string)value!)];
        var random = new Random(4);
        string[] texts = [.. seeds, .. Enumerable.Range(0, 4).SelectMany(_ => seeds).Select(seed => Changed(seed, random))];
        JsonCodec codec = JsonCodec.Default with { Validate = true };
        foreach ((string name, JsonNode? schema) in JsonNode.Parse(JsonSchema.For<Patterned>())!["properties"]!.AsObject())
        {
            // In ECMAScript, $ is the very end.
            var pattern = new Regex(((string)schema!["pattern"]!).Replace("$", @"\z"));
            Assert.Contains(texts, text => pattern.IsMatch(text));
            foreach (string text in texts)
            {
                bool isValid = codec.TryDecode<Patterned>(new JsonObject { [name] = text }.ToJsonString(), out _, out _);
                Assert.True(isValid == pattern.IsMatch(text), $"{name} on '{text}'");
            }
        }
    }

    private static string Changed(string text, Random random)
    {
        const string Telling = "0359aFgIuxZ-+. \u00A0\u001C";
        int at = random.Next(text.Length + 1);
        return text.Any(char.IsSurrogate) ? text
            : text.Remove(at, Math.Min(random.Next(2), text.Length - at))
                .Insert(at, Telling.Substring(random.Next(Telling.Length), 1));
    }
}

[Tagged]
public partial class Patterned
{
    [Tag(Validate = "notblank")] public Optional<string> Notblank { get; init; }
    [Tag(Validate = "alpha")] public Optional<string> Alpha { get; init; }
    [Tag(Validate = "alphaspace")] public Optional<string> Alphaspace { get; init; }
    [Tag(Validate = "alphanum")] public Optional<string> Alphanum { get; init; }
    [Tag(Validate = "alphanumspace")] public Optional<string> Alphanumspace { get; init; }
    [Tag(Validate = "ascii")] public Optional<string> Ascii { get; init; }
    [Tag(Validate = "printascii")] public Optional<string> Printascii { get; init; }
    [Tag(Validate = "boolean")] public Optional<string> Boolean { get; init; }
    [Tag(Validate = "number")] public Optional<string> Number { get; init; }
    [Tag(Validate = "numeric")] public Optional<string> Numeric { get; init; }
    [Tag(Validate = "hexadecimal")] public Optional<string> Hexadecimal { get; init; }
    [Tag(Validate = "hexcolor")] public Optional<string> Hexcolor { get; init; }
    [Tag(Validate = "e164")] public Optional<string> E164 { get; init; }
    [Tag(Validate = "uuid")] public Optional<string> Uuid { get; init; }
    [Tag(Validate = "uuid_rfc4122")] public Optional<string> UuidRfc4122 { get; init; }
    [Tag(Validate = "uuid3")] public Optional<string> Uuid3 { get; init; }
    [Tag(Validate = "uuid4")] public Optional<string> Uuid4 { get; init; }
    [Tag(Validate = "uuid5")] public Optional<string> Uuid5 { get; init; }
    [Tag(Validate = "uuid3_rfc4122")] public Optional<string> Uuid3Rfc4122 { get; init; }
    [Tag(Validate = "uuid4_rfc4122")] public Optional<string> Uuid4Rfc4122 { get; init; }
    [Tag(Validate = "uuid5_rfc4122")] public Optional<string> Uuid5Rfc4122 { get; init; }
    [Tag(Validate = "ulid")] public Optional<string> Ulid { get; init; }
    [Tag(Validate = "md4")] public Optional<string> Md4 { get; init; }
    [Tag(Validate = "md5")] public Optional<string> Md5 { get; init; }
    [Tag(Validate = "ripemd128")] public Optional<string> Ripemd128 { get; init; }
    [Tag(Validate = "tiger128")] public Optional<string> Tiger128 { get; init; }
    [Tag(Validate = "ripemd160")] public Optional<string> Ripemd160 { get; init; }
    [Tag(Validate = "tiger160")] public Optional<string> Tiger160 { get; init; }
    [Tag(Validate = "tiger192")] public Optional<string> Tiger192 { get; init; }
    [Tag(Validate = "sha256")] public Optional<string> Sha256 { get; init; }
    [Tag(Validate = "sha384")] public Optional<string> Sha384 { get; init; }
    [Tag(Validate = "sha512")] public Optional<string> Sha512 { get; init; }
    [Tag(Validate = "ein")] public Optional<string> Ein { get; init; }
    [Tag(Validate = "semver")] public Optional<string> Semver { get; init; }
}
