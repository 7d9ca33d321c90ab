using System.Text.Json.Serialization;

namespace TagGen.Payloads;

/// <summary>A message of three members.</summary>
[Tagged(Naming = Naming.CamelCase)]
public sealed partial class Ping
{
    public long Id { get; set; }
    public string Name { get; set; } = "";
    public bool IsUrgent { get; set; }

    public static Ping Create() => new() { Id = 48_213, Name = "inventory.sync", IsUrgent = true };
}

public enum TicketState
{
    Open,
    InProgress,
    Waiting,
    Closed,
}

/// <summary>A sparse record: most members are left out most of the time. Both libraries follow the same attributes.</summary>
[Tagged(Naming = Naming.CamelCase)]
public sealed partial class Ticket
{
    private const JsonIgnoreCondition Zero = JsonIgnoreCondition.WhenWritingDefault;

    public int Id { get; set; }
    public string Title { get; set; } = "";
    public TicketState State { get; set; }
    public DateTimeOffset OpenedAt { get; set; }
    [JsonIgnore(Condition = Zero)] public string? Assignee { get; set; }
    [JsonIgnore(Condition = Zero)] public string? Note { get; set; }
    [JsonIgnore(Condition = Zero)] public int Priority { get; set; }
    [JsonIgnore(Condition = Zero)] public double? Hours { get; set; }
    [JsonIgnore(Condition = Zero)] public bool IsBlocked { get; set; }
    [JsonIgnore(Condition = Zero)] public List<string>? Labels { get; set; }
    [JsonIgnore(Condition = Zero)] public DateOnly? Due { get; set; }
    [JsonIgnore(Condition = Zero)] public long? ParentId { get; set; }
}

[Tagged(Naming = Naming.CamelCase)]
public sealed partial class Tickets
{
    private static readonly string[] Titles =
    [
        "Printer on the third floor is offline", "Crème brûlée is missing from the menu", "Login fails with \"invalid token\"",
        "Größe der Anhänge prüfen", "Export to C:\\Reports is slow", "Update the onboarding checklist",
    ];

    public List<Ticket> Items { get; set; } = [];

    public static Tickets Create()
    {
        var random = new Random(17);
        return new() { Items = [.. Enumerable.Range(0, 30).Select(index => Ticket(index, random))] };
    }

    private static Ticket Ticket(int index, Random random)
    {
        return new()
        {
            Id = 10_400 + index,
            Title = Titles[random.Next(Titles.Length)],
            State = (TicketState)random.Next(4),
            OpenedAt = new DateTimeOffset(2026, 3, 1, 8, 0, 0, TimeSpan.Zero).AddSeconds(random.Next(5_000_000)),
            Assignee = Sometimes() ? "Zoë Müller" : null,
            Note = Sometimes() ? "Seen twice this week.\nCall back after 14:00." : null,
            Priority = Sometimes() ? random.Next(1, 5) : 0,
            Hours = Sometimes() ? random.Next(1, 40) / 4.0 : null,
            IsBlocked = Sometimes(),
            Labels = Sometimes() ? ["billing", "eu-west"] : null,
            Due = Sometimes() ? new DateOnly(2026, 5, random.Next(1, 29)) : null,
            ParentId = Sometimes() ? random.Next(10_000) : null,
        };

        bool Sometimes() => random.Next(5) == 0;
    }
}

/// <summary>What a client takes of <see cref="Tickets"/>.</summary>
[Tagged(Naming = Naming.CamelCase)]
public sealed partial class TicketStates
{
    public List<TicketBrief> Items { get; set; } = [];
}

[Tagged(Naming = Naming.CamelCase)]
public sealed partial class TicketBrief
{
    public int Id { get; set; }
    public TicketState State { get; set; }
}

/// <summary>A small union.</summary>
[Tagged, TaggedCase(typeof(Clicked), "click"), TaggedCase(typeof(Typed), "key"), TaggedCase(typeof(Scrolled), "scroll")]
[JsonPolymorphic(TypeDiscriminatorPropertyName = "type")]
[JsonDerivedType(typeof(Clicked), "click"), JsonDerivedType(typeof(Typed), "key"), JsonDerivedType(typeof(Scrolled), "scroll")]
public abstract partial class Gesture;

[Tagged(Naming = Naming.CamelCase)]
public sealed partial class Clicked : Gesture
{
    public int X { get; set; }
    public int Y { get; set; }
}

[Tagged(Naming = Naming.CamelCase)]
public sealed partial class Typed : Gesture
{
    public string Key { get; set; } = "";
}

[Tagged(Naming = Naming.CamelCase)]
public sealed partial class Scrolled : Gesture
{
    public double Distance { get; set; }
}

[Tagged(Naming = Naming.CamelCase)]
public sealed partial class Gestures
{
    public List<Gesture> Items { get; set; } = [];

    public static Gestures Create()
    {
        var random = new Random(17);
        return new() { Items = [.. Enumerable.Range(0, 30).Select(_ => Next())] };

        Gesture Next() => random.Next(3) switch
        {
            0 => new Clicked { X = random.Next(1920), Y = random.Next(1080) },
            1 => new Typed { Key = "Enter" },
            _ => new Scrolled { Distance = random.Next(-800, 800) / 8.0 },
        };
    }
}

/// <summary>A positional record.</summary>
[Tagged(Naming = Naming.CamelCase)]
public sealed partial record Product(Guid Id, string Sku, string Name, decimal Price, int Stock, bool IsListed);

[Tagged(Naming = Naming.CamelCase)]
public sealed partial record Products(int Page, IReadOnlyList<Product> Items)
{
    public static Products Create()
    {
        var random = new Random(17);
        return new(1, [.. Enumerable.Range(0, 20).Select(Next)]);

        Product Next(int index) => new(
            new Guid(random.GetItems<byte>([0x1F, 0x42, 0xA7, 0xD0], 16)), $"SKU-{index:D5}", "Stainless water bottle, 750 ml",
            random.Next(100, 20_000) / 100m, random.Next(500), index % 4 != 0);
    }
}
