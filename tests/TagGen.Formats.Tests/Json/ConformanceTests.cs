using System.Text;
using System.Text.Json;
using TagGen.Payloads;
using static TagGen.Tests.Json.Checks;

namespace TagGen.Tests.Json;

public sealed partial class ConformanceTests
{
    [DataFact]
    public void Each_case_of_JSONTestSuite_gets_its_verdict() => Assert.All(TestData.Cases("json/parsing.jsonl"), item =>
    {
        Exception? asDynamic = Record.Exception(() => Plain.DecodeDynamic(item.Input));
        bool whenSkipped = Plain.TryDecode([.. "{\"unknown\":"u8, .. item.Input, (byte)'}'], out Point _, out _);

        Assert.True(asDynamic is null or TagException);
        Assert.Equal(item.IsValid ?? asDynamic is null, asDynamic is null);
        Assert.Equal(item.IsValid ?? whenSkipped, whenSkipped);
    });

    [DataFact]
    public void The_public_files_keep_all_their_values()
    {
        AssertKept<Twitter>("twitter.json");
        AssertKept<Catalog>("citm_catalog.json");
        AssertKept<Canada>("canada.json");
    }

    [DataFact]
    public void Real_settings_files_read()
    {
        byte[] tsconfig = TestData.Read("real/tsconfig.json");

        Assert.Contains("AllowComments", Refusal(() => Plain.Decode<TypeScript>(tsconfig)).Message);
        Assert.Equal(true, (Plain with { AllowComments = true }).Decode<TypeScript>(tsconfig).CompilerOptions["strict"]);
        Assert.Equal("*", Plain.Decode<AppSettings>(TestData.Read("real/appsettings.json")).AllowedHosts);
    }

    [Fact]
    public void The_shipment_is_what_Go_writes()
    {
        Assert.Equal(TestData.Shipment("json"), (Plain with { EscapeHtml = true, SortKeys = true }).Encode(Shipment.Example));
        Assert.Empty(Shipment.Example.Diff(Plain.Decode<Shipment>(TestData.Shipment("json"))));
    }

    [Fact]
    public void Damaged_documents_get_the_verdict_of_System_Text_Json()
    {
        byte[] valid = (Plain with { Indent = " " }).Encode(Shipment.Example);
        Assert.All(Mutations.Seeded(valid, 5000), damaged =>
        {
            // The peer checks the text of a string only when it is asked for it.
            bool isValid =
                Record.Exception(() => JsonElement.Parse(damaged).ToString() + Strings(JsonElement.Parse(damaged))) is null;
            Assert.True(
                isValid == (Record.Exception(() =>
                    Plain.Decode<Box<RawJson>>([.. "{\"Content\":"u8, .. damaged, (byte)'}'])) is null),
                Encoding.UTF8.GetString(damaged));
        });
    }

    private static string Strings(JsonElement element) => element.ValueKind switch
    {
        JsonValueKind.Object => string.Concat(element.EnumerateObject().Select(member => member.Name + Strings(member.Value))),
        JsonValueKind.Array => string.Concat(element.EnumerateArray().Select(Strings)),
        _ => element.ToString(),
    };

    private static void AssertKept<T>(string file)
        where T : ITagged<T>
    {
        byte[] original = TestData.Read($"bench/{file}");

        Assert.Equal(
            Leaves(JsonElement.Parse(original), "").Order(),
            Leaves(JsonElement.Parse(Plain.Encode(JsonCodec.Strict.Decode<T>(original))), "").Order());
    }

    private static IEnumerable<string> Leaves(JsonElement element, string path) => element.ValueKind switch
    {
        JsonValueKind.Object =>
            element.EnumerateObject().SelectMany(member => Leaves(member.Value, $"{path}.{member.Name}")).Append(path),
        JsonValueKind.Array => element.EnumerateArray().SelectMany((item, i) => Leaves(item, $"{path}[{i}]")).Append(path),
        JsonValueKind.Number when !element.TryGetInt64(out _) =>
            [$"{path}={BitConverter.DoubleToInt64Bits(element.GetDouble())}"],
        _ => [$"{path}={element.ValueKind} {element}"],
    };

    [Tagged]
    public sealed partial record TypeScript(Dictionary<string, object?> CompilerOptions);

    [Tagged]
    public sealed partial record AppSettings(string AllowedHosts);
}
