using System.Globalization;
using CsvHelper;
using nietras.SeparatedValues;

namespace TagGen.Benchmarks.Csv;

/// <summary>A row with the code that Sep needs, which maps nothing by itself. Columns go by index, as is fastest.</summary>
public interface ISepRow<TSelf>
{
    static abstract string[] Columns { get; }

    static abstract TSelf Read(SepReader.Row row);

    void Write(SepWriter.Row row);
}

/// <summary>Eight columns of mixed types, as in a business export. No text occurs twice.</summary>
[Tagged]
[CsvRecord]
public sealed partial record Sale : ISepRow<Sale>
{
    private static readonly string[] Names = ["Ada ", "Bo ", "Grace ", "Doe, ", "Zoë ", "Alan ", "Kim ", "Bartholomew "];

    public static string[] Columns { get; } = ["Id", "Customer", "Email", "PlacedAt", "Quantity", "Total", "Weight", "IsPaid"];

    public long Id { get; set; }
    public string Customer { get; set; } = "";
    public string Email { get; set; } = "";
    public DateTimeOffset PlacedAt { get; set; }
    public int Quantity { get; set; }
    public decimal Total { get; set; }
    public double Weight { get; set; }
    public bool IsPaid { get; set; }

    public static Sale Any(Random random) => new()
    {
        Id = random.NextInt64(10_000_000_000),
        Customer = Names[random.Next(Names.Length)] + random.GetString("abcdefghijklmnopqrstuvwxyz", random.Next(3, 11)),
        Email = $"customer{random.Next(100_000)}@example.com",
        PlacedAt = DateTimeOffset.FromUnixTimeSeconds(1_700_000_000 + random.Next(50_000_000)),
        Quantity = random.Next(1, 500),
        Total = random.Next(1_000_000) / 100m,
        Weight = random.Next(100_000) / 1000.0,
        IsPaid = random.Next(2) == 0,
    };

    public static Sale Read(SepReader.Row row) => new()
    {
        Id = row[0].Parse<long>(),
        Customer = row[1].ToString(),
        Email = row[2].ToString(),
        PlacedAt = row[3].Parse<DateTimeOffset>(),
        Quantity = row[4].Parse<int>(),
        Total = row[5].Parse<decimal>(),
        Weight = row[6].Parse<double>(),
        IsPaid = row[7].Parse<bool>(),
    };

    public void Write(SepWriter.Row row)
    {
        row[0].Format(Id);
        row[1].Set(Customer);
        row[2].Set(Email);
        row[3].Set(CultureInfo.InvariantCulture, $"{PlacedAt:O}");
        row[4].Format(Quantity);
        row[5].Format(Total);
        row[6].Format(Weight);
        row[7].Set(IsPaid ? "true" : "false");
    }
}

/// <summary>A row of regions.csv: nearly all text, in quotes, and not all ASCII.</summary>
[Tagged]
[CsvRecord]
public sealed partial record Region : ISepRow<Region>
{
    public static string[] Columns { get; } =
        ["Id", "Code", "LocalCode", "Name", "Continent", "IsoCountry", "WikipediaLink", "Keywords"];

    public int Id { get; set; }
    public string Code { get; set; } = "";
    public string LocalCode { get; set; } = "";
    public string Name { get; set; } = "";
    public string Continent { get; set; } = "";
    public string IsoCountry { get; set; } = "";
    public string WikipediaLink { get; set; } = "";
    public string Keywords { get; set; } = "";

    public static Region Read(SepReader.Row row) => new()
    {
        Id = row[0].Parse<int>(),
        Code = row[1].ToString(),
        LocalCode = row[2].ToString(),
        Name = row[3].ToString(),
        Continent = row[4].ToString(),
        IsoCountry = row[5].ToString(),
        WikipediaLink = row[6].ToString(),
        Keywords = row[7].ToString(),
    };

    public void Write(SepWriter.Row row)
    {
        row[0].Format(Id);
        row[1].Set(Code);
        row[2].Set(LocalCode);
        row[3].Set(Name);
        row[4].Set(Continent);
        row[5].Set(IsoCountry);
        row[6].Set(WikipediaLink);
        row[7].Set(Keywords);
    }
}

/// <summary>The first columns of a row of PackageAssets.csv, which has 25 and no header. The others are passed over.</summary>
[Tagged]
[CsvRecord]
public sealed partial record Asset : ISepRow<Asset>
{
    public static string[] Columns { get; } = [];

    [CsvColumn(Index = 0)] public Guid ScanId { get; set; }
    [CsvColumn(Index = 1)] public DateTimeOffset Scanned { get; set; }
    [CsvColumn(Index = 2)] public string Id { get; set; } = "";
    [CsvColumn(Index = 3)] public string Version { get; set; } = "";
    [CsvColumn(Index = 4)] public DateTimeOffset Created { get; set; }
    [CsvColumn(Index = 5)] public string ResultType { get; set; } = "";
    [CsvColumn(Index = 6)] public string PatternSet { get; set; } = "";

    public static Asset Read(SepReader.Row row) => new()
    {
        ScanId = row[0].Parse<Guid>(),
        Scanned = row[1].Parse<DateTimeOffset>(),
        Id = row[2].ToString(),
        Version = row[3].ToString(),
        Created = row[4].Parse<DateTimeOffset>(),
        ResultType = row[5].ToString(),
        PatternSet = row[6].ToString(),
    };

    public void Write(SepWriter.Row row)
    {
        row[0].Format(ScanId);
        row[1].Set(CultureInfo.InvariantCulture, $"{Scanned:O}");
        row[2].Set(Id);
        row[3].Set(Version);
        row[4].Set(CultureInfo.InvariantCulture, $"{Created:O}");
        row[5].Set(ResultType);
        row[6].Set(PatternSet);
    }
}
