namespace TagGen.Tests.Json;

/// <summary>Types whose options direct code resolves in ways of its own.</summary>
public static partial class DirectCodeSamples
{
    private static readonly DateTime Noon = new(2026, 3, 1, 12, 0, 0, DateTimeKind.Utc);

    public static Sample[] All =>
    [
        new Sample<Resource>("Inline objects", new(new("Pod", "v1"), "web", new(3, [new("Job", null)]))),
        new Sample<Resource>("Inline null", new(new("Pod", null), "web", null)),
        new Sample<Rivals>("Inline rivals", new("outer", "upper", new("inner", "v1"))),
        new Sample<Nested>("Inline twice", new(1, new(new("Pod", "v1"), "web", null)) { Rest = { ["more"] = 2 } }),
        new Sample<Stamps>("Unix times and bytes", new(Noon, Noon.AddMilliseconds(5), [Noon], [1, 2, 250, 251], [[], [7], null])),
    ];

    [Tagged(Naming = Naming.CamelCase)]
    public sealed partial record Meta([Tag(",required")] string Kind, [Tag(",omitempty,alias:version")] string? ApiVersion);

    [Tagged(Naming = Naming.CamelCase)]
    public sealed partial record Status(int Replicas, List<Meta> Owners);

    [Tagged(Naming = Naming.CamelCase)]
    public sealed partial record Resource([Tag(",inline")] Meta Meta, string Name, [Tag(",inline")] Status? Status);

    [Tagged]
    public sealed partial record Rivals([Tag("kind")] string Kind, [Tag("APIVERSION")] string Loud, [Tag(",inline")] Meta Meta);

    [Tagged]
    public sealed partial record Nested(int Id, [Tag(",inline")] Resource Resource)
    {
        [Tag(",inline")] public Dictionary<string, int> Rest { get; init; } = [];
    }

    [Tagged]
    public sealed partial record Stamps(
        [Tag(",format:unix")] DateTime Seconds,
        [Tag(",format:unixmilli")] DateTimeOffset? Milliseconds,
        [Tag(",format:unix")] List<DateTimeOffset> Several,
        byte[] Bytes,
        List<byte[]?> Pieces);
}
