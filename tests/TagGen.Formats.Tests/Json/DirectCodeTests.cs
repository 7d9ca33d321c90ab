using System.Text;
using System.Text.Json.Nodes;
using TagGen.Engine;
using TagGen.Payloads;

namespace TagGen.Tests.Json;

/// <summary>Holds direct code against the generic path: the same bytes, values and errors.</summary>
public sealed class DirectCodeTests
{
    private static readonly JsonCodec[] Writers =
    [
        JsonCodec.Default, new() { Indent = "  " }, new() { Indent = "\t", Prefix = "> " }, new() { Prefix = "" },
        new() { Indent = new string(' ', 15) }, new() { OmitNulls = true }, new() { OmitNulls = true, Indent = " " },
        new() { EscapeHtml = true }, new() { SortKeys = true }, new() { Redact = true }, new() { MaxDepth = 2 },
        new() { MaxBytes = 100 },
    ];

    private static readonly JsonCodec[] Readers =
    [
        JsonCodec.Default, JsonCodec.Strict, new() { Lenient = true }, new() { RequireAll = true },
        new() { CaseSensitive = true }, new() { AllowDuplicates = true }, new() { AllowComments = true },
        new() { Validate = true }, new() { MaxDepth = 2 }, new() { RejectUnknown = true },
    ];

    private static readonly string[] Values =
    [
        "null", "true", "false", "0", "-0", "1", "-1", "1.0", "1e2", "256", "1.5", "99999999999999999999", "01", "00.5",
        "0.50", "1.", "1.e1", "1.5e1", "1234.56", "12345.678", "12345678", "123456789012", "12345678.5", "012345678",
        "\"\"", "\"1\"",
        "\"true\"", "\"x\"", "\"\\u0031\"", "\"\\ud800\"", "\"é\\n東😀\"", "[]", "[ ]", "{}", "[null]", "[1,]", "{\"a\":1,\"a\":2}",
    ];

    private static readonly Sample[] All =
    [
        .. Samples.All,
        .. DirectCodeSamples.All,
        new Sample<Ping>("Ping", Ping.Create()),
        new Sample<Tickets>("Tickets", new() { Items = Tickets.Create().Items[..6] }),
        new Sample<Gestures>("Gestures", new() { Items = Gestures.Create().Items[..6] }),
        new Sample<Products>("Products", new(1, [Products.Create().Items[0]])),
    ];

    public static TheoryData<string> Names => [.. All.Select(sample => sample.Name)];

    [Theory]
    [MemberData(nameof(Names))]
    public void Both_paths_agree_on_a_sample_and_on_what_is_near_it(string name) =>
        All.Single(sample => sample.Name == name).Accept(new Comparer());

    [Fact]
    public void A_repeated_key_without_a_value_is_refused() =>
        Assert.False(JsonCodec.Default.TryDecode("""{"id":1,"id":}""", out Ping? _, out _));

    private static JsonCodec Generic(JsonCodec codec) => codec with { Options = codec.Options | PassOptions.NoDirectCode };

    private static string Outcome(Func<string> call)
    {
        try
        {
            return call();
        }
        catch (TagException refusal)
        {
            return string.Join('\n', refusal.Errors.Select(error => $"{error.Kind} {error.Member} {error}"));
        }
    }

    /// <summary>Prints a document as other programs might, and sometimes with a value or a key that does not belong.</summary>
    private sealed class Varier(Random random)
    {
        private readonly StringBuilder text = new();
        private readonly int rarity = random.Next(3, 60);

        public byte[] Print(JsonNode? node)
        {
            Add(node);
            return Encoding.UTF8.GetBytes(text.ToString());
        }

        private bool Rarely() => random.Next(rarity) == 0;

        private void Space() =>
            text.Append(Rarely() ? random.GetItems([" ", "\n    ", "\r\n\t", new string(' ', 40)], 1)[0] : "");

        private void Add(JsonNode? node)
        {
            Space();
            if (Rarely() && Rarely())
                text.Append(Values[random.Next(Values.Length)]);
            else if (node is JsonObject members)
                Enclose('{', Varied(members), '}');
            else if (node is JsonArray items)
                Enclose('[', [.. items.Select(item => ((string?)null, item))], ']');
            else
                text.Append(node?.ToJsonString() ?? "null");

            Space();
        }

        private (string?, JsonNode?)[] Varied(JsonObject members)
        {
            List<(string?, JsonNode?)> varied = [];
            foreach ((string key, JsonNode? value) in members.Where(_ => !Rarely()))
            {
                varied.Add((Rarely() ? key.ToUpperInvariant() : key, value));
                if (Rarely())
                    varied.Add((Rarely() ? key : key + "é", value));
            }

            (string?, JsonNode?)[] all = [.. varied];
            if (Rarely())
                random.Shuffle(all);

            return all;
        }

        private void Enclose(char opening, (string? Key, JsonNode? Value)[] parts, char closing)
        {
            text.Append(opening);
            for (int i = 0; i < parts.Length; i++)
            {
                text.Append(i > 0 ? "," : "");
                Space();
                if (parts[i].Key is { } key)
                {
                    text.Append(JsonValue.Create(key).ToJsonString());
                    Space();
                    text.Append(':');
                }

                Add(parts[i].Value);
            }

            Space();
            text.Append(closing);
        }
    }

    private sealed class Comparer : ISampleVisitor
    {
        public void Visit<T>(T value)
            where T : ITagged<T>
        {
            foreach (JsonCodec codec in Writers)
            {
                Assert.Equal(Outcome(() => Generic(codec).EncodeToString(value)), Outcome(() => codec.EncodeToString(value)));
                Assert.Equal(
                    Outcome(() => Generic(codec).EncodeListToString([value, value])),
                    Outcome(() => codec.EncodeListToString([value, value])));
            }

            var random = new Random(17);
            JsonNode? document = JsonNode.Parse(value.ToJson());
            for (int round = 0; round < 400; round++)
            {
                byte[] input = new Varier(random).Print(document);
                if (round % 3 == 0)
                    input = Damaged(input, random);

                JsonCodec codec = round % 2 == 0 ? JsonCodec.Default : Readers[random.Next(Readers.Length)];
                string expected = Outcome(() => Shown(Generic(codec).Decode<T>(input)));
                string actual = Outcome(() => Shown(codec.Decode<T>(input)));
                Assert.True(expected == actual, $"{codec}\n{Encoding.UTF8.GetString(input)}\n{expected}\n{actual}");
            }
        }

        private static string Shown<T>(T value)
            where T : ITagged<T> => Generic(JsonCodec.Default).EncodeToString(value);

        private static byte[] Damaged(byte[] input, Random random)
        {
            int at = random.Next(input.Length);
            byte stray = random.GetItems("\"\\,:{}[] 0-.e\0"u8.ToArray().Append((byte)0xC3).ToArray(), 1)[0];
            return random.Next(4) switch
            {
                0 => input[..at],
                1 => [.. input[..at], .. input[(at + 1)..]],
                2 => [.. input[..at], stray, .. input[at..]],
                _ => [.. input[..at], stray, .. input[(at + 1)..]],
            };
        }
    }
}
