using System.Text.Json.Serialization;
using YamlDotNet.Serialization;
using YamlDotNet.Serialization.Converters;
using YamlDotNet.Serialization.NamingConventions;
using Sharp = SharpYaml.Serialization;

namespace TagGen.Benchmarks;

/// <summary>YAML to and from strings, which are the peers' own medium, against their generated serializers.</summary>
public sealed class YamlSuite : ISuite
{
    private static readonly DateTimeOffsetConverter Times = new(formats: "yyyy-MM-dd'T'HH:mm:ss.FFFFFFFK");

    private readonly ISerializer serializer = new StaticSerializerBuilder(new YamlDotNetContext())
        .WithNamingConvention(CamelCaseNamingConvention.Instance).WithTypeConverter(Times).DisableAliases().Build();

    private readonly IDeserializer deserializer = new StaticDeserializerBuilder(new YamlDotNetContext())
        .WithNamingConvention(CamelCaseNamingConvention.Instance).WithTypeConverter(Times).Build();

    public IEnumerable<Race> Races() =>
    [
        .. Races("Order", Order.Example, SharpYamlContext.Default.Order),
        .. Races("Deployment", Deployment.Create(50), SharpYamlContext.Default.Deployment),
    ];

    private IEnumerable<Race> Races<T>(string name, T value, SharpYaml.YamlTypeInfo<T> info)
        where T : class, ITagged<T>
    {
        string yaml = value.ToYaml();
        T[] read = [deserializer.Deserialize<T>(yaml), SharpYaml.YamlSerializer.Deserialize(yaml, info)!];
        if (!read.All(theirs => value.DeepEquals(theirs)))
            throw new InvalidOperationException($"A peer reads {name} as another value.");

        yield return new Race(
            "encode", name, () => Suites.Sink = value.ToYaml(),
            new Entrant("SharpYaml", () => Suites.Sink = SharpYaml.YamlSerializer.Serialize(value, info)),
            new Entrant("YamlDotNet", () => Suites.Sink = serializer.Serialize(value)));
        yield return new Race(
            "decode", name, () => Suites.Sink = YamlCodec.Default.Decode<T>(yaml),
            new Entrant("SharpYaml", () => Suites.Sink = SharpYaml.YamlSerializer.Deserialize(yaml, info)),
            new Entrant("YamlDotNet", () => Suites.Sink = deserializer.Deserialize<T>(yaml)),
            new Entrant("its bare parser", () => OnlyParse(yaml), IsReference: true));
    }

    private static void OnlyParse(string yaml)
    {
        for (var parser = new YamlDotNet.Core.Parser(new StringReader(yaml)); parser.MoveNext();)
            Suites.Sink = parser.Current;
    }
}

[Sharp.YamlSourceGenerationOptions(PropertyNamingPolicy = JsonKnownNamingPolicy.CamelCase)]
[Sharp.YamlSerializable(typeof(Order))]
[Sharp.YamlSerializable(typeof(Deployment))]
internal sealed partial class SharpYamlContext : Sharp.YamlSerializerContext;

[YamlStaticContext]
[YamlSerializable(typeof(Order))]
[YamlSerializable(typeof(OrderLine))]
[YamlSerializable(typeof(OrderStatus))]
[YamlSerializable(typeof(PostalAddress))]
[YamlSerializable(typeof(Deployment))]
[YamlSerializable(typeof(DeployedService))]
public partial class YamlDotNetContext : StaticContext;
