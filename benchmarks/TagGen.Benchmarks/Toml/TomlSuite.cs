using System.Buffers;
using System.Text.Json.Serialization;
using CsToml;
using Tomlyn;
using Tomlyn.Serialization;

namespace TagGen.Benchmarks;

/// <summary>
/// TOML against Tomlyn's generated serializer on strings, and CsToml on bytes. CsToml only writes and parses its own
/// document, without mapping it to a type, so its times are a lower bound.
/// </summary>
public sealed class TomlSuite : ISuite
{
    public IEnumerable<Race> Races() =>
    [
        .. Races("Order", Order.Example, TomlynContext.Default.Order),
        .. Races("Deployment", Deployment.Create(50), TomlynContext.Default.Deployment),
    ];

    private static IEnumerable<Race> Races<T>(string name, T value, TomlTypeInfo<T> info)
        where T : class, ITagged<T>
    {
        string toml = value.ToToml();
        byte[] bytes = TomlCodec.Default.Encode(value);
        TomlDocument document = CsTomlSerializer.Deserialize<TomlDocument>(bytes);
        var output = new ArrayBufferWriter<byte>(bytes.Length * 4);
        if (!value.DeepEquals(TomlSerializer.Deserialize(toml, info)!))
            throw new InvalidOperationException($"A peer reads {name} as another value.");

        yield return new Race(
            "encode string", name, () => Suites.Sink = value.ToToml(),
            new Entrant("Tomlyn", () => Suites.Sink = TomlSerializer.Serialize(value, info)));
        yield return new Race(
            "encode bytes", name, () => TomlCodec.Default.Encode(Emptied(output), value),
            new Entrant("CsToml", () => WriteDocument(Emptied(output), document)));
        yield return new Race(
            "decode string", name, () => Suites.Sink = TomlCodec.Default.Decode<T>(toml),
            new Entrant("Tomlyn", () => Suites.Sink = TomlSerializer.Deserialize(toml, info)));
        yield return new Race(
            "decode bytes", name, () => Suites.Sink = TomlCodec.Default.Decode<T>(bytes),
            new Entrant("CsToml", () => Suites.Sink = CsTomlSerializer.Deserialize<TomlDocument>(bytes)));
    }

    private static void WriteDocument(ArrayBufferWriter<byte> output, TomlDocument document) =>
        CsTomlSerializer.Serialize(ref output, document);

    private static ArrayBufferWriter<byte> Emptied(ArrayBufferWriter<byte> output)
    {
        output.ResetWrittenCount();
        return output;
    }
}

[TomlSourceGenerationOptions(PropertyNamingPolicy = JsonKnownNamingPolicy.CamelCase)]
[TomlSerializable(typeof(Order))]
[TomlSerializable(typeof(Deployment))]
internal sealed partial class TomlynContext : TomlSerializerContext;
