using System.Net;

namespace TagGen.Tests.Maps;

[Tagged]
public sealed partial class Fields
{
    [Tag(Json = "field1", Db = "field_1_db")] public string Field1 { get; init; } = "a";
    [Tag(Json = "field2", Db = "field_2_db", Validate = "min=1")] public int Field2 { get; set; } = 2;
    [StructTag("""json:"field3" db:"field_3_db" param:"p3" audit:"" """)] public bool Field3 { get; set; } = true;
    [Tag(Json = "field4,omitempty")] public int? Field4 { get; set; }
    [Tag("-")] public string Password { get; set; } = "";
}

[Tagged(Naming = Naming.LowerCase)]
public sealed partial record Resident(string Name, int Age, Place? Address);

[Tagged]
public sealed partial record Loose(
    IPAddress? E = null, string[]? Names = null, int Count = 0, float Ratio = 0, decimal Money = 0, bool On = false,
    Color Color = default);

[Tagged]
public sealed partial record Options(
    [Tag(Map = ",string")] int Quoted, [Tag(Map = ",omitnested")] Place Whole, [Tag(Map = ",omitempty")] string Gone,
    [StructTag("""structs:"renamed" """)] Color Other);

[Tagged]
public sealed partial class Config
{
    public string Name { get; set; } = "";
    public Database Database { get; set; } = new();
    public Point Origin { get; set; }
    public List<int> Ports { get; set; } = [];
    public int? Retries { get; set; }
    [Tag("-")] public string Cache { get; set; } = "";
}

[Tagged]
public sealed partial class Database
{
    public string Host { get; set; } = "";
    [Tag(Secret = true)] public string Password { get; set; } = "";
}

[Tagged]
public partial class Basket
{
    private readonly List<Database> items = [];

    public IReadOnlyList<Database> Items => items;

    public Dictionary<string, int> Counts { get; } = new(StringComparer.OrdinalIgnoreCase);

    public Staff? Owner { get; set; }

    public void Add(Database item) => items.Add(item);
}
