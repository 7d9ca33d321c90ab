namespace TagGen.Tests;

/// <summary>Settings with objects, lists and dictionaries, and texts that need quotes, escapes and several lines.</summary>
[Tagged(Naming = Naming.SnakeCase)]
public sealed partial class ServiceSettings
{
    public string Motto { get; set; } = "";
    public TimeSpan Timeout { get; set; }
    public DateTimeOffset Since { get; set; }
    public List<string> Tags { get; set; } = [];
    public List<Upstream> Upstreams { get; set; } = [];
    public Dictionary<string, Upstream> Regions { get; set; } = [];

    public static long AllocatedByDecodeInto(Codec codec, int count)
    {
        byte[] input = codec.Encode(new ServiceSettings
        {
            Motto = "größe \"one\"\ntwo's $x",
            Timeout = TimeSpan.FromSeconds(90),
            Since = DateTimeOffset.UnixEpoch,
            Tags = ["a", "b, \"c\"", "true"],
            Upstreams = [.. Enumerable.Range(0, count).Select(Upstream.Create)],
            Regions = Enumerable.Range(0, count).ToDictionary(id => $"region{id}", Upstream.Create),
        });
        ServiceSettings target = codec.Decode<ServiceSettings>(input);
        return Allocations.Of(() => codec.DecodeInto(input, ref target));
    }

    [Tagged(Naming = Naming.SnakeCase)]
    public sealed partial class Upstream
    {
        public string HostName { get; set; } = "";
        public int Port { get; set; }
        public double Weight { get; set; }
        public bool UsesTls { get; set; }
        public DayOfWeek RestDay { get; set; }
        public Dictionary<string, int> Limits { get; set; } = [];

        public static Upstream Create(int id) =>
            new() { HostName = $"host-{id}", Port = id, Weight = id / 4.0, Limits = { ["reads"] = id, ["writes"] = 1 } };
    }
}
