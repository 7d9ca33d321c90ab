using System.Buffers;
using System.Collections;
using System.Text;
using System.Text.Encodings.Web;
using System.Text.Json;
using System.Text.Json.Serialization.Metadata;
using TagGen.Payloads;

namespace TagGen.Benchmarks;

/// <summary>One document with its model, and the races that can be run on it against System.Text.Json's generator.</summary>
internal abstract class JsonPayload(string name, byte[] json)
{
    protected const string Peer = "System.Text.Json";

    public static JsonPayload[] All { get; } =
    [
        new JsonPayload<Order>("order", JsonCodec.Default.Encode(Order.Example), CamelCaseContext.Default.Order) { IsOwn = true },
        new JsonPayload<Twitter>("twitter", Load("twitter.json", GeneratedPayloads.Twitter), SnakeCaseContext.Default.Twitter),
        new JsonPayload<Catalog>(
            "citm_catalog", Load("citm_catalog.json", GeneratedPayloads.Catalog), CamelCaseContext.Default.Catalog),
        new JsonPayload<Canada>("canada", Load("canada.json", GeneratedPayloads.Canada), CamelCaseContext.Default.Canada),
    ];

    public byte[] Json => json;

    /// <summary>Whether it needs no public file, and so has no stand-in.</summary>
    public bool IsOwn { get; init; }

    protected string Name => Suites.DataFolder is null && !IsOwn ? $"like {name}" : name;

    public abstract Race Encode();

    public abstract Race Decode(string group, byte[] input, params Entrant[] references);

    /// <summary>The least that decoding can cost: making the objects and strings of the result.</summary>
    public abstract Entrant Allocating();

    public abstract IEnumerable<Race> Overloads();

    private static byte[] Load<T>(string file, Func<T> generate)
        where T : ITagged<T> =>
        Suites.DataFolder is { } folder
            ? File.ReadAllBytes(Path.Combine(folder, "bench", file))
            : JsonCodec.Default.Encode(generate());
}

internal sealed class JsonPayload<T>(string name, byte[] json, JsonTypeInfo<T> peer) : JsonPayload(name, json)
    where T : ITagged<T>
{
    private readonly T value = JsonCodec.Default.Decode<T>(json);

    /// <summary>
    /// The peer has its generated fast path, a reused writer without validation, and the faster of its escapers.
    /// </summary>
    public override Race Encode() => Encode(JsonCodec.Default);

    public Race Encode(JsonCodec codec)
    {
        var output = new ArrayBufferWriter<byte>(Json.Length * 4);
        return new Race(
            "encode",
            Name,
            () =>
            {
                output.ResetWrittenCount();
                codec.Encode(output, value);
            },
            PeerEncoding("default escaper", null, codec, output),
            PeerEncoding("relaxed escaper", JavaScriptEncoder.UnsafeRelaxedJsonEscaping, codec, output));
    }

    public override Race Decode(string group, byte[] input, params Entrant[] references) => new(
        group,
        Name,
        () => Suites.Sink = JsonCodec.Default.Decode<T>(input),
        [new(Peer, () => Suites.Sink = JsonSerializer.Deserialize(input, peer)), .. references]);

    public override Entrant Allocating()
    {
        string[] texts = [.. TextsIn(value.ToMap())];
        return new("allocating", Allocate, IsReference: true);

        void Allocate()
        {
            Suites.Sink = value.DeepClone();
            foreach (string text in texts)
                GC.KeepAlive(new string('\0', text.Length));
        }
    }

    public override IEnumerable<Race> Overloads()
    {
        string text = Encoding.UTF8.GetString(Json);
        MemoryStream input = new(Json), output = new();
        JsonTypeInfo<T> relaxed = Relaxed();
        var reused = new ArrayBufferWriter<byte>(Json.Length * 4);
        Action write = PeerEncoding("", JavaScriptEncoder.UnsafeRelaxedJsonEscaping, JsonCodec.Default, reused).Run;
        yield return new(
            "to string",
            Name,
            () => Suites.Sink = value.ToJson(),
            new Entrant($"{Peer}, default escaper", () => Suites.Sink = JsonSerializer.Serialize(value, peer)),
            new Entrant($"{Peer}, relaxed escaper", () => Suites.Sink = JsonSerializer.Serialize(value, relaxed)),
            new Entrant($"{Peer}, relaxed, reused writer", () => Suites.Sink = Encoding.UTF8.GetString(Written())));
        yield return new(
            "from string",
            Name,
            () => Suites.Sink = JsonCodec.Default.Decode<T>(text),
            new Entrant(Peer, () => Suites.Sink = JsonSerializer.Deserialize(text, peer)));
        yield return new(
            "to stream",
            Name,
            () => JsonCodec.Default.Encode(Rewound(output), value),
            new Entrant($"{Peer}, default escaper", () => JsonSerializer.Serialize(Rewound(output), value, peer)),
            new Entrant($"{Peer}, relaxed escaper", () => JsonSerializer.Serialize(Rewound(output), value, relaxed)),
            new Entrant($"{Peer}, relaxed, reused writer", () => Rewound(output).Write(Written())));
        yield return new(
            "from stream",
            Name,
            () => Suites.Sink = JsonCodec.Default.Decode<T>(Rewound(input)),
            new Entrant(Peer, () => Suites.Sink = JsonSerializer.Deserialize(Rewound(input), peer)));

        // The peer's options turn its generated fast path off when they name an escaper; a writer of one's own keeps it.
        ReadOnlySpan<byte> Written()
        {
            write();
            return reused.WrittenSpan;
        }
    }

    private JsonTypeInfo<T> Relaxed() =>
        (JsonTypeInfo<T>)new JsonSerializerOptions(peer.Options) { Encoder = JavaScriptEncoder.UnsafeRelaxedJsonEscaping }
            .GetTypeInfo(peer.Type);

    private static IEnumerable<string> TextsIn(object? held) => held switch
    {
        string text => [text],
        IDictionary map => TextsIn(map.Values),
        IEnumerable items => items.Cast<object?>().SelectMany(TextsIn),
        _ => [],
    };

    private static MemoryStream Rewound(MemoryStream stream)
    {
        stream.Position = 0;
        return stream;
    }

    private Entrant PeerEncoding(string escaper, JavaScriptEncoder? encoder, JsonCodec codec, ArrayBufferWriter<byte> output)
    {
        var options = new JsonWriterOptions { SkipValidation = true, Encoder = encoder, Indented = codec.Indent is not null };
        var writer = new Utf8JsonWriter(output, options);
        return new Entrant($"{Peer}, {escaper}", () =>
        {
            output.ResetWrittenCount();
            writer.Reset();
            JsonSerializer.Serialize(writer, value, peer);
        });
    }
}
