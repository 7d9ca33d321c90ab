namespace TagGen.Payloads;

/// <summary>All of citm_catalog.json: small objects and integers.</summary>
[Tagged(Naming = Naming.CamelCase)]
public sealed partial class Catalog
{
    public Dictionary<string, string> AreaNames { get; set; } = null!;
    public Dictionary<string, string> AudienceSubCategoryNames { get; set; } = null!;
    public Dictionary<string, string> BlockNames { get; set; } = null!;
    public Dictionary<string, Event> Events { get; set; } = null!;
    public List<Performance> Performances { get; set; } = null!;
    public Dictionary<string, string> SeatCategoryNames { get; set; } = null!;
    public Dictionary<string, string> SubTopicNames { get; set; } = null!;
    public Dictionary<string, string> SubjectNames { get; set; } = null!;
    public Dictionary<string, string> TopicNames { get; set; } = null!;
    public Dictionary<string, List<int>> TopicSubTopics { get; set; } = null!;
    public Dictionary<string, string> VenueNames { get; set; } = null!;
}

[Tagged(Naming = Naming.CamelCase)]
public sealed partial class Event
{
    public string? Description { get; set; }
    public int Id { get; set; }
    public string? Logo { get; set; }
    public string Name { get; set; } = "";
    public List<int> SubTopicIds { get; set; } = null!;
    public string? SubjectCode { get; set; }
    public string? Subtitle { get; set; }
    public List<int> TopicIds { get; set; } = null!;
}

[Tagged(Naming = Naming.CamelCase)]
public sealed partial class Performance
{
    public int EventId { get; set; }
    public int Id { get; set; }
    public string? Logo { get; set; }
    public string? Name { get; set; }
    public List<Price> Prices { get; set; } = null!;
    public List<SeatCategory> SeatCategories { get; set; } = null!;
    public string? SeatMapImage { get; set; }
    public long Start { get; set; }
    public string VenueCode { get; set; } = "";
}

[Tagged(Naming = Naming.CamelCase)]
public sealed partial class Price
{
    public int Amount { get; set; }
    public int AudienceSubCategoryId { get; set; }
    public int SeatCategoryId { get; set; }
}

[Tagged(Naming = Naming.CamelCase)]
public sealed partial class SeatCategory
{
    public List<Area> Areas { get; set; } = null!;
    public int SeatCategoryId { get; set; }
}

[Tagged(Naming = Naming.CamelCase)]
public sealed partial class Area
{
    public int AreaId { get; set; }
    public List<int> BlockIds { get; set; } = null!;
}
