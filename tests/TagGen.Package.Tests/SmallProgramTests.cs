namespace TagGen.Tests.Packages;

/// <summary>What else a program uses changes what Native AOT compiles, so each of these has one root and one format.</summary>
[Collection(nameof(Checkout))]
public sealed class SmallProgramTests(Checkout checkout)
{
    private const string Types = """
        [Tagged, TaggedCase(typeof(Circle), "circle")] public partial interface IFigure;
        [Tagged] public sealed partial record Circle([Tag(Proto = "1")] int Radius) : IFigure;
        [Tagged] public partial record struct Pair<T>(T First, T Second);
        """;

    private static readonly string[] Formats = ["Binary", "Csv", "Env", "Gob", "Json", "MsgPack", "Protobuf", "Xml"];

    [SlowFact]
    public Task An_interface_union_in_JSON() => RunsAloneAsync("Json", "IFigure", "new Circle(2)");

    [SlowFact]
    public Task A_generic_struct_over_a_union_in_MessagePack() =>
        RunsAloneAsync("MsgPack", "Pair<IFigure>", "new(new Circle(2), new Circle(3))");

    [SlowFact]
    public Task An_array_of_unions_in_Protobuf() => RunsAloneAsync("Protobuf", "IFigure[]", "[new Circle(2)]");

    private async Task RunsAloneAsync(string format, string type, string value)
    {
        string project = checkout.WriteProject(
            $"Only{format}",
            $$"""
            using TagGen;

            {{type}} value = {{value}};
            byte[] bytes = {{format}}Codec.Default.Encode(value);
            {{type}} read = {{format}}Codec.Default.Decode<{{type}}>(bytes);
            Console.Write(bytes.Length > 0 && bytes.SequenceEqual({{format}}Codec.Default.Encode(read)));

            {{Types}}
            """,
            await checkout.ReferencesAsync("TagGen"));
        await Processes.SucceedAsync(
            project, "dotnet", "publish", "-o", "out", "-p:PublishAot=true", "-p:IlcGenerateMapFile=true");
        string compiled = await File.ReadAllTextAsync(Directory.GetFiles(project, "*.map.xml", SearchOption.AllDirectories)[0]);

        Assert.Equal("True", await Processes.SucceedAsync(project, Path.Combine(project, "out", $"Only{format}")));
        Assert.Equal(
            [format],
            Formats.Where(name =>
                compiled.Contains($"<MethodCode Name=\"TagGen_TagGen_Formats_{name}_{name}Reader__", StringComparison.Ordinal)));
    }
}
