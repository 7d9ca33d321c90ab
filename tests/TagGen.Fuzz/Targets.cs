using System.Text;
using System.Text.Json;
using TagGen.Engine;
using TagGen.Tags;

namespace TagGen.Fuzz;

/// <summary>An input, and what must hold for it and for all that is made from it. A fault is any exception.</summary>
internal sealed record Seed(string Name, byte[] Input, Action<byte[]> Check);

internal static class Targets
{
    public static Dictionary<string, Codec> Codecs => new()
    {
        ["json"] = JsonCodec.Default,
        ["xml"] = XmlCodec.Default,
        ["yaml"] = YamlCodec.Default,
        ["toml"] = TomlCodec.Default,
        ["csv"] = CsvCodec.Default,
        ["env"] = EnvCodec.Default with { Lookup = null },
        ["msgpack"] = MsgPackCodec.Default,
        ["cbor"] = CborCodec.Default,
        ["protobuf"] = ProtobufCodec.Default,
        ["gob"] = GobCodec.Default,
        ["binary"] = BinaryCodec.Default,
    };

    public static IEnumerable<Seed> Seeds(string target)
    {
        if (target == "tags")
        {
            return
            [
                Text("Go tag", """json:"a,omitempty,format:'d,M'" x:"\u00e9\x41\n" """, tag => Refuses(() => GoTag.Parse(tag))),
                Text("options", "'a,''b',omitempty,alias:c,prefix:d_,format:'d,M'", tag => Resolve(TagKeys.Json, tag)),
                Text("gorm", "column:c;primaryKey;embeddedPrefix:p;-:migration", tag => Resolve(TagKeys.Gorm, tag)),
                Text("rules", @"min=1|eq=0x2C,regexp=^(a|[,\]]){1,2}$,dive", tag => RuleSyntax.Split(tag)),
                Text("words", "a 'b c' d", tag => RuleSyntax.Words(tag)),
                Text("name", "HTTPServer2Go_id", name => NameWords.Join(name, '_')),
                Text("units", "-1h30.5m2s3ms4us", text => _ = DurationSyntax.TryParse(text, out _)),
                Text("ISO", "P1W2DT3H4M5.25S", text => _ = DurationSyntax.TryParse(text, out _)),
                Text("clock", "1.02:03:04.5", text => _ = DurationSyntax.TryParse(text, out _)),
            ];
        }

        Codec codec = Codecs[target];
        List<Seed> seeds = [.. SettingsSeeds.For(target)];
        foreach (Sample sample in Samples.All)
        {
            byte[] valid = [];
            if (!Refuses(() => valid = sample.Encode(codec)))
            {
                seeds.AddRange(
                    new(sample.Name, valid, input => sample.Accept(new RoundTrip(codec, input))),
                    new("any", valid, input => CheckAny(codec, input)));
            }
        }

        return seeds;
    }

    public static bool Refuses(Func<object?> work)
    {
        try
        {
            work();
            return false;
        }
        catch (TagException)
        {
            return true;
        }
    }

    private static Seed Text(string name, string text, Action<string> check) =>
        new(name, Encoding.UTF8.GetBytes(text), input => check(Encoding.UTF8.GetString(input)));

    private static void Resolve(string key, string tag) => ResolvedTag.For(TagKeys.Canonical(key), "Name", "name", [key, tag]);

    private static void CheckAny(Codec codec, byte[] input)
    {
        Refuses(() => codec.DecodeDynamic(input));
        Refuses(() => codec.DecodeList<Row>(input));
        Refuses(() => codec.DecodeStream<Row>(new TrickleStream(input, 5)).Take(10_000).Count());
        if (codec is JsonCodec)
            CompareVerdicts(codec with { AllowDuplicates = true }, input);
    }

    // As a raw member, any valid value is accepted. A dynamic one is refused too when a number is out of range.
    private static void CompareVerdicts(Codec json, byte[] input)
    {
        byte[] boxed = [.. "{\"Content\":"u8, .. input, (byte)'}'];
        if (json.TryDecode(boxed, out Box<RawJson>? _, out _) != IsJson(boxed))
            throw new InvalidOperationException("Verdict: System.Text.Json judges otherwise");
        if (input is [< 0x80, ..] && !Refuses(() => json.DecodeDynamic(input)) && !IsJson(input))
            throw new InvalidOperationException("Verdict: System.Text.Json refuses this");
    }

    // The peer checks the text of a string only when it is asked for it.
    private static bool IsJson(byte[] input)
    {
        try
        {
            var reader = new Utf8JsonReader(input, new JsonReaderOptions { MaxDepth = 256 });
            while (reader.Read())
                _ = reader.TokenType is JsonTokenType.String or JsonTokenType.PropertyName ? reader.GetString() : null;

            return true;
        }
        catch (Exception refusal) when (refusal is JsonException or InvalidOperationException)
        {
            return false;
        }
    }

    /// <summary>A value that was accepted, and can be written, must read back as one that is written the same.</summary>
    private sealed class RoundTrip(Codec codec, byte[] input) : ISampleVisitor
    {
        public void Visit<T>(T value)
            where T : ITagged<T>
        {
            byte[] first = [];
            if (codec.TryDecode(input, out T? read, out _) && !Refuses(() => first = codec.Encode(read))
                && codec.Decode<T>(first) is var back && !codec.Encode(back).SequenceEqual(first)
                && read.Diff(back) is [var difference, ..])
            {
                throw new InvalidOperationException($"Round trip: {difference}");
            }

            Codec generic = codec with { Options = codec.Options | PassOptions.NoDirectCode };
            if (codec is JsonCodec or ProtobufCodec && Outcome<T>(codec) != Outcome<T>(generic))
                throw new InvalidOperationException("Direct code: the generic path gives something else");
        }

        private string Outcome<T>(Codec path)
            where T : ITagged<T>
        {
            try
            {
                return Convert.ToHexString(path.Encode(path.Decode<T>(input)));
            }
            catch (TagException refusal)
            {
                return string.Join('\n', refusal.Errors);
            }
        }
    }
}
