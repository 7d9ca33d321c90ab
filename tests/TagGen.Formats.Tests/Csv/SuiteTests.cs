using System.Text.Json;

namespace TagGen.Tests.Csv;

public sealed partial class SuiteTests
{
    [DataFact]
    public void Every_case_of_csv_spectrum_gives_its_values()
    {
        List<SuiteCase> cases = [.. TestData.Cases("csv/csv-spectrum.jsonl")];

        Assert.NotEmpty(cases);
        Assert.All(cases, one =>
        {
            CsvCodec codec = new() { HasHeader = one.Record.GetProperty("header").GetBoolean() };
            JsonElement read = JsonElement.Parse(JsonCodec.Default.EncodeDynamic(codec.DecodeDynamic(one.Input)));
            Assert.True(JsonElement.DeepEquals(one.Record.GetProperty("expected"), read), one.Name);
        });
    }

    [DataTheory]
    [InlineData("country-codes.csv", 250)]
    [InlineData("regions.csv", 3988)]
    [InlineData("PackageAssets.csv", 1695)]
    public void Every_cell_of_a_real_file_is_what_an_independent_parser_finds(string name, int count)
    {
        CsvCodec codec = new() { HasHeader = false };
        byte[] file = TestData.Read($"csv/{name}");
        var rows = (List<object?>)codec.DecodeDynamic(file)!;

        Assert.Equal(count, rows.Count);
        Assert.Equal(Peer.Parse(file), rows.Select(row => ((List<object?>)row!).Select(cell => (string?)cell ?? "").ToArray()));
        Assert.Equal(JsonCodec.Default.EncodeDynamic(rows),
            JsonCodec.Default.EncodeDynamic(codec.DecodeDynamic(codec.EncodeDynamic(rows))));
    }

    [DataFact]
    public void Real_files_are_read_into_types()
    {
        List<Country> countries = Read.Rows<Country>(TestData.Read("csv/country-codes.csv"));
        List<Region> regions = CsvCodec.Default.DecodeList<Region>(TestData.Read("csv/regions.csv"));
        List<Asset> assets = new CsvCodec { HasHeader = false }.DecodeList<Asset>(TestData.Read("csv/PackageAssets.csv"));

        Assert.Equal((249, 3987, 1695), (countries.Count, regions.Count, assets.Count));
        Assert.Equal(("AF", 1149361, "阿富汗"), (countries[0].Code, countries[0].GeonameId, countries[0].OfficialNameCn));
        Assert.Equal(["fa-AF", "ps", "uz-AF", "tk"], countries[0].Languages);
        Assert.Equal(new Region(302811, "02", "Canillo Parish", new Uri("https://en.wikipedia.org/wiki/Canillo")), regions[0]);
        Assert.Equal((2020, "Akinzekeel.BlazorGrid"), (assets[0].Scanned.Year, assets[0].Id));
    }

    [Tagged]
    public sealed partial record Country(
        [Tag("ISO3166-1-Alpha-2")] string Code, int? GeonameId, string OfficialNameCn, List<string> Languages);

    [Tagged]
    public sealed partial record Region(int Id, string LocalCode, string Name, Uri? WikipediaLink);

    [Tagged]
    public sealed partial record Asset(Guid ScanId, DateTimeOffset Scanned, string Id);
}
