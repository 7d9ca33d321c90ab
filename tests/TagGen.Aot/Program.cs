using System.Text.Json;
using System.Text.Json.Serialization.Metadata;
using TagGen;
using TagGen.Corpus;

// Prints what the corpus gives in every format and feature. A test compares the native binary's output with the JIT's.
Codec[] codecs =
[
    JsonCodec.Default, XmlCodec.Default, YamlCodec.Default, TomlCodec.Default, CsvCodec.Default, EnvCodec.Default,
    MsgPackCodec.Default, ProtobufCodec.Default, GobCodec.Default, BinaryCodec.Default, CborCodec.Default,
];

foreach (Sample sample in Samples.All)
{
    foreach (Codec codec in codecs)
        Console.WriteLine($"{sample.Name} {codec.GetType().Name}: {RoundTrip(sample, codec)}");

    sample.Accept(new Features());
}

// Lists, generic types and dynamic values take another way into a codec under Native AOT.
foreach (Codec codec in codecs.Where(codec => codec is not (TomlCodec or EnvCodec)))
{
    GC.Collect();
    Console.WriteLine(codec.DecodeList<OrderLine>(codec.EncodeList(Order.Example.Lines)).Count);
}

Console.WriteLine(JsonCodec.Default.EncodeDynamic(new List<object?> { new Box<List<string>>(["boxed"]), Order.Example }).Length);
Console.WriteLine(new ConfigLoader<Settings>().Args(["--name=native"]).Load().ToJson());

Dialects.Show();
RootKinds.ShowTo(args is ["--quiet"] ? new NoCalls() : new EveryCall(codecs));

static string RoundTrip(Sample sample, Codec codec)
{
    try
    {
        byte[] bytes = sample.Encode(codec);
        return $"{bytes.Length} bytes, {sample.Compare(codec, bytes).Count} differences";
    }
    catch (TagException refusal)
    {
        return refusal.Errors[0].Message;
    }
}

internal sealed class Features : ISampleVisitor
{
    private static readonly JsonSerializerOptions Bridged = new() { TypeInfoResolver = new TaggedJsonConverter() };

    public void Visit<T>(T value)
        where T : ITagged<T>
    {
        bool isKept = value.MergedWith(value.DeepClone()).DeepEquals(TagMapExtensions.FromMap<T>(value.ToMap()));
        string json = JsonSerializer.Serialize(value, (JsonTypeInfo<T>)Bridged.GetTypeInfo(typeof(T)));
        Console.WriteLine($"{isKept} {value.IsValid()} {value.ZeroPaths().Count} {JsonSchema.For<T>().Length} {json}");
    }
}
