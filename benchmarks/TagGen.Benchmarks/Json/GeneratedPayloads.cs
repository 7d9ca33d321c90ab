using TagGen.Payloads;

namespace TagGen.Benchmarks;

/// <summary>Seeded stand-ins for the public files, for a machine that does not have them.</summary>
internal static class GeneratedPayloads
{
    private static readonly Random Random = new(1);

    public static Twitter Twitter() => new()
    {
        SearchMetadata = new() { Query = Words(1), Count = 100 },
        Statuses = Many(300, () => new Status
        {
            Metadata = new() { ResultType = "recent", IsoLanguageCode = "ja" },
            Id = Random.NextInt64(),
            Text = Words(20),
            Source = $"<a href=\"https://example.com/{Words(1)}\">{Words(2)}</a>",
            User = new()
            {
                Id = Random.Next(),
                Name = Words(2),
                Description = Words(15),
                Entities = new() { Description = new() { Urls = [] } }
            },
            Entities = new()
            {
                Hashtags = Many(2, () => new Hashtag { Text = Words(1), Indices = [3, 9] }),
                Symbols = [],
                Urls = [],
                UserMentions = []
            },
        }),
    };

    public static Catalog Catalog() => new()
    {
        AreaNames = Names(),
        AudienceSubCategoryNames = [],
        BlockNames = [],
        Events = [],
        SeatCategoryNames = Names(),
        SubTopicNames = Names(),
        SubjectNames = [],
        TopicNames = [],
        TopicSubTopics = [],
        VenueNames = [],
        Performances = Many(250, () => new Performance
        {
            Id = Random.Next(),
            Start = Random.NextInt64(1L << 41),
            Prices = Many(4, () => new Price { Amount = Random.Next(100_000), SeatCategoryId = Random.Next() }),
            SeatCategories = Many(4, () =>
                new SeatCategory { Areas = Many(10, () => new Area { AreaId = Random.Next(), BlockIds = [] }) }),
        }),
    };

    public static Canada Canada() => new()
    {
        Features =
        [
            new()
            {
                Properties = new(),
                Geometry = new() { Coordinates = [.. Many<double[][]>(500, () => [.. Many(100, Place)])] }
            }
        ],
    };

    private static double[] Place() => [-140 + (Random.NextDouble() * 90), 40 + (Random.NextDouble() * 40)];

    private static Dictionary<string, string> Names() => Enumerable.Range(0, 30).ToDictionary(id => $"key{id}", _ => Words(2));

    private static List<T> Many<T>(int count, Func<T> create) => [.. Enumerable.Range(0, count).Select(_ => create())];

    private static string Words(int count) =>
        string.Join(' ', Random.GetItems(["the", "harbour", "こんにちは", "größer", "2026", "today"], count));
}
