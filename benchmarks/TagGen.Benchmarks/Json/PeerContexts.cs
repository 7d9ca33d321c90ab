using System.Text.Json.Serialization;
using TagGen.Payloads;

namespace TagGen.Benchmarks;

[JsonSourceGenerationOptions(PropertyNamingPolicy = JsonKnownNamingPolicy.CamelCase, UseStringEnumConverter = true)]
[JsonSerializable(typeof(Order))]
[JsonSerializable(typeof(List<Order>))]
[JsonSerializable(typeof(Catalog))]
[JsonSerializable(typeof(Canada))]
internal sealed partial class CamelCaseContext : JsonSerializerContext;

[JsonSourceGenerationOptions(PropertyNamingPolicy = JsonKnownNamingPolicy.SnakeCaseLower)]
[JsonSerializable(typeof(Twitter))]
internal sealed partial class SnakeCaseContext : JsonSerializerContext;
