using System.Buffers;
using System.Data;
using System.Text.Json;
using System.Text.Json.Serialization.Metadata;
using TagGen;

/// <summary>Its methods are generic and virtual, so Native AOT builds their context only while the program runs.</summary>
internal abstract class RootCalls
{
    public abstract void Run<T>(T value)
        where T : ITagged<T>;

    public abstract void RunUntagged<T>(T value);
}

/// <summary>A second kind, so that no compiler can tell which one is called.</summary>
internal sealed class NoCalls : RootCalls
{
    public override void Run<T>(T value) => Console.WriteLine(value);

    public override void RunUntagged<T>(T value) => Console.WriteLine(value);
}

/// <summary>Prints what every kind of call gives in every format.</summary>
internal sealed class EveryCall(Codec[] codecs) : RootCalls
{
    private static readonly JsonSerializerOptions Bridged = new() { TypeInfoResolver = new TaggedJsonConverter() };

    public override void Run<T>(T value)
    {
        Console.WriteLine(typeof(T).Name);
        foreach (Codec codec in codecs)
        {
            Show(() => codec.Decode<T>(codec.Encode(value)).ToJson());
            Show(() => codec.Decode<T>(codec.EncodeToString(value)).ToJson());
            Show(() =>
                (codec with { Validate = true }).TryDecode(codec.Encode(value), out T? _, out TagErrors errors) + $"{errors}");
            Show(() => Into(codec, value).ToJson());
            Show(() => codec.DecodeList<T>(codec.EncodeList([value, value])).ToJson());
            Show(() => codec.DecodeStream<T>(Streamed(codec, value)).ToJson());
            Show(() => ((T)codec.DecodeObject(codec.Encode(value), typeof(T))!).ToJson());
            Show(() => codec.EncodeDynamic(value).Length);
        }

        Show(() => TagMapExtensions.FromMap<T>(value.ToMap()).ToJson());
        Show(() => $"{value.Validate()} {value.IsValid()} {value.ZeroPaths().Count}");
        Show(() => $"{value.MergedWith(value.DeepClone()).DeepEquals(value)} {value.Diff(value.DeepClone()).Count}");
        Show(() => Visited(value));
        Show(() => JsonSchema.For<T>().Length);
        Show(() => Rows<T>());
        Show(() => JsonSerializer.Serialize(value, (JsonTypeInfo<T>)Bridged.GetTypeInfo(typeof(T))));
        Show(() => new ConfigLoader<T>().Args(["--id=1"]).Load().ToJson());
    }

    public override void RunUntagged<T>(T value)
    {
        foreach (Codec codec in codecs)
            Show(() => JsonCodec.Default.EncodeToString(codec.Decode<T>(codec.Encode(value))));
    }

    private static void Show(Func<object?> call)
    {
        try
        {
            Console.WriteLine(call());
        }
        catch (Exception refusal) when (refusal is TagException or NotSupportedException)
        {
            Console.WriteLine(refusal.Message);
        }
    }

    private static T Into<T>(Codec codec, T value)
        where T : ITagged<T>
    {
        var bytes = new ArrayBufferWriter<byte>();
        codec.Encode(bytes, value);
        T target = value.DeepClone();
        codec.DecodeInto(bytes.WrittenSpan, ref target);
        return target;
    }

    private static MemoryStream Streamed<T>(Codec codec, T value)
        where T : ITagged<T>
    {
        var stream = new MemoryStream();
        codec.EncodeStreamAsync(stream, new[] { value }.ToAsyncEnumerable()).GetAwaiter().GetResult();
        stream.Position = 0;
        return stream;
    }

    private static string Visited<T>(T value)
        where T : ITagged<T>
    {
        TaggedType<T> type = ValueExtensions.Describe<T>();
        var counter = default(Counter<T>);
        type.Visit(value, ref counter);
        return $"{counter.Count} {type.Members.Count(member => member.Get(value) is not null)}";
    }

    private static string Rows<T>()
        where T : ITagged<T>
    {
        using var table = new DataTable { Columns = { new DataColumn("Id", typeof(int)) }, Rows = { new object[] { 1 } } };
        using DataTableReader reader = table.CreateDataReader();
        return reader.ReadAll<T>().ToJson();
    }

    private struct Counter<T> : IMemberVisitor<T>
        where T : ITagged<T>
    {
        public int Count { get; private set; }

        public void Visit<TValue>(TaggedMember<T> member, TValue value) => Count++;
    }
}
