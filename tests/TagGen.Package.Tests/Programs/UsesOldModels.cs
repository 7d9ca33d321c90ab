using System.Text;
using OldModels;
using TagGen;

// Built once with the released packages and once with today's, around one binary of the released generator.
Codec[] codecs =
[
    JsonCodec.Default, JsonCodec.Default with { Indent = "  " }, XmlCodec.Default, MsgPackCodec.Default,
    ProtobufCodec.Default, BinaryCodec.Default,
];
var ada = new Customer { FullName = "Ada", Id = 7 };

foreach (Codec codec in codecs)
{
    foreach (TagGen.Corpus.Sample sample in TagGen.Corpus.Samples.All)
        Print(sample.Name, codec, () => $"{sample.Compare(codec, sample.Encode(codec)).Count} differences");

    Show("Alone", codec, ada);
    Show("Member", codec, new Ledger(ada, [ada, ada], new Cash(5), new Code("x")));
    Show("Base", codec, new Regular { FullName = "Bo", Id = 8, Level = 3 });
    Show("Argument", codec, new Wrapper<Customer>(ada));
    Show("Generic", codec, new Envelope<Regular>(new Regular { FullName = "Cy" }));
}

Console.WriteLine(new Ledger(new Customer(), [], new Cash(1), new Code("")).Validate());
Console.WriteLine(new Ledger(ada, [ada], new Cash(1), new Code("")).DeepClone().ToMap().Count);
Console.WriteLine(
    JsonCodec.Default.TryDecode("""{"Owner":{"id":true}}""", out Ledger? _, out TagErrors errors) ? 0 : errors.Count);

static void Show<T>(string name, Codec codec, T value)
    where T : ITagged<T> => Print(name, codec, () =>
    {
        byte[] bytes = codec.Encode(value);
        string shown = codec is TextCodec ? Encoding.UTF8.GetString(bytes) : Convert.ToHexString(bytes);
        return $"{shown} {value.DeepEquals(codec.Decode<T>(bytes))}";
    });

static void Print(string name, Codec codec, Func<string> result)
{
    try
    {
        Console.WriteLine($"{name} {codec.GetType().Name}: {result()}");
    }
    catch (TagException refusal)
    {
        Console.WriteLine($"{name} {codec.GetType().Name}: refused at {refusal.Errors[0].Member}");
    }
}

[Tagged]
internal sealed partial record Ledger(
    [Tag(Proto = "1")] Customer Owner, [Tag(Proto = "2")] List<Customer> Others, [Tag(Proto = "3")] Payment Paid,
    [Tag(Proto = "4")] Code Code);

[Tagged]
internal sealed partial record Regular : Customer
{
    [Tag(Proto = "9")] public int Level { get; init; }
}

[Tagged]
internal sealed partial record Wrapper<T>([Tag(Proto = "1")] T Content);
