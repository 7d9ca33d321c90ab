using System.Text.Json.Serialization;
using TagGen.Payloads;

namespace TagGen.Benchmarks;

[JsonSourceGenerationOptions(PropertyNamingPolicy = JsonKnownNamingPolicy.CamelCase, UseStringEnumConverter = true)]
[JsonSerializable(typeof(Order))]
[JsonSerializable(typeof(List<Order>))]
[JsonSerializable(typeof(Catalog))]
[JsonSerializable(typeof(Canada))]
[JsonSerializable(typeof(Ping))]
[JsonSerializable(typeof(Tickets))]
[JsonSerializable(typeof(TicketStates))]
[JsonSerializable(typeof(Gestures))]
[JsonSerializable(typeof(Products))]
internal sealed partial class CamelCaseContext : JsonSerializerContext;

[JsonSourceGenerationOptions(PropertyNamingPolicy = JsonKnownNamingPolicy.SnakeCaseLower)]
[JsonSerializable(typeof(Twitter))]
internal sealed partial class SnakeCaseContext : JsonSerializerContext;
