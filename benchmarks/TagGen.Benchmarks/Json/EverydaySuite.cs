using System.Text.Json.Serialization.Metadata;
using TagGen.Payloads;

namespace TagGen.Benchmarks;

/// <summary>What services really send: small, sparse and varied.</summary>
public sealed class JsonEverydaySuite : ISuite
{
    public IEnumerable<Race> Races()
    {
        CamelCaseContext peer = CamelCaseContext.Default;
        JsonPayload<Tickets> sparse = Of("sparse", Tickets.Create(), peer.Tickets);
        JsonPayload[] plain =
        [
            Of("three members", Ping.Create(), peer.Ping), sparse, Of("unions", Gestures.Create(), peer.Gestures),
            Of("records", Products.Create(), peer.Products),
        ];
        JsonCodec indenting = JsonCodec.Default with { Indent = "  " };
        Race[] overloads = [.. sparse.Overloads()];
        return
        [
            .. plain.Select(payload => payload.Encode()),
            sparse.Encode(indenting) with { Name = "sparse, indented" },
            overloads.Single(race => race.Group == "to string") with { Group = "encode", Name = "sparse, string" },
            .. plain.Select(payload => payload.Decode("decode", payload.Json)),
            sparse.Decode("decode", indenting.Encode(Tickets.Create())) with { Name = "sparse, indented" },
            overloads.Single(race => race.Group == "from string") with { Group = "decode", Name = "sparse, string" },
            Of("sparse, two members", new TicketStates(), peer.TicketStates).Decode("decode", sparse.Json),
        ];
    }

    private static JsonPayload<T> Of<T>(string name, T value, JsonTypeInfo<T> peer)
        where T : ITagged<T> => new(name, JsonCodec.Default.Encode(value), peer) { IsOwn = true };
}
