using System.Text;
using System.Text.Json;
using System.Text.Json.Nodes;

namespace TagGen.Benchmarks;

/// <summary>The headline: the three public files as they are, and a small API payload.</summary>
public sealed class JsonSuite : ISuite
{
    public IEnumerable<Race> Races() =>
    [
        .. JsonPayload.All.Select(payload => payload.Encode()),
        .. JsonPayload.All.Select(payload => payload.Decode("decode", payload.Json, payload.Allocating())),
    ];
}

/// <summary>The same values, written as other programs might write them.</summary>
public sealed class JsonVariantsSuite : ISuite
{
    private static readonly Random Random = new(1);

    public IEnumerable<Race> Races() =>
    [
        .. Variant("compact", members => members),
        .. Variant("indented", members => members, indents: true),
        .. Variant("shuffled keys", members => members.OrderBy(_ => Random.Next())),
        .. Variant("unknown keys", members => members.SelectMany(WithUnknown)),
    ];

    private static KeyValuePair<string, JsonNode?>[] WithUnknown(KeyValuePair<string, JsonNode?> member, int index) =>
        index % 4 == 1 && !char.IsDigit(member.Key[0])
            ? [new($"extra_{index}", new JsonArray("not a member", index)), member]
            : [member];

    private static IEnumerable<Race> Variant(
        string name, Func<IEnumerable<KeyValuePair<string, JsonNode?>>, IEnumerable<KeyValuePair<string, JsonNode?>>> change,
        bool indents = false)
    {
        var options = new JsonSerializerOptions
        {
            WriteIndented = indents,
            Encoder = System.Text.Encodings.Web.JavaScriptEncoder.UnsafeRelaxedJsonEscaping
        };
        return JsonPayload.All.Select(payload =>
            payload.Decode(name, Encoding.UTF8.GetBytes(Rewrite(JsonNode.Parse(payload.Json))!.ToJsonString(options))));

        JsonNode? Rewrite(JsonNode? node) => node switch
        {
            JsonObject members =>
                new JsonObject(change(members.Select(member => KeyValuePair.Create(member.Key, Rewrite(member.Value))))),
            JsonArray items => new JsonArray([.. items.Select(Rewrite)]),
            _ => node?.DeepClone(),
        };
    }
}

/// <summary>The overloads that most programs call.</summary>
public sealed class JsonOverloadsSuite : ISuite
{
    public IEnumerable<Race> Races() => JsonPayload.All.SelectMany(payload => payload.Overloads());
}
