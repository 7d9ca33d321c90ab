using System.Runtime.Loader;

namespace TagGen.Tests.Generator;

public sealed class OtherAssemblyTests
{
    private const string Library = """
        [assembly: System.Runtime.CompilerServices.InternalsVisibleTo("App")]

        public enum Size { [Tag("s")] Small }
        [Tagged] public partial record Page<T>(List<T> Items);

        [Tagged(Naming = Naming.SnakeCase)]
        public partial record Entity([Tag("key")] int EntityId)
        {
            public string CreatedBy { get; init; } = "system";
            public List<int> Log { get; } = [];
            [Tag("-")] public string Pin { get; set; } = "";
        }

        public static class Rules { [TagRule("even")] public static bool IsEven(int number) => number % 2 == 0; }
        """;

    private const string App = """
        [Tagged] public partial record Item(int EntityId, [Tag(Validate = "even")] int Count, Size Size) : Entity(EntityId);

        public static class Program
        {
            public static string Run() => Page<Item>.FromJson("{\"Items\":[{\"key\":1,\"log\":[2],\"Count\":3}]}").DeepClone() is var page
                ? $"{page.ToJson()} {page.Validate()}" : "";
        }
        """;

    [Fact]
    public void Bases_generic_types_enums_and_rules_come_from_another_assembly()
    {
        var context = new AssemblyLoadContext(null);
        using MemoryStream library = new(), app = new();
        Assert.True(new Build(Library).Output.Emit(library).Success);
        Compilation source =
            Build.Parse(App).WithAssemblyName("App").AddReferences(MetadataReference.CreateFromImage(library.ToArray()));
        Assert.DoesNotContain(new Build(source).Output.Emit(app).Diagnostics, found => found.Severity > DiagnosticSeverity.Info);
        context.LoadFromStream(new MemoryStream(library.ToArray()));

        Assert.Equal(
            """{"Items":[{"key":1,"created_by":"system","log":[2],"Count":3,"Size":"s"}]} Items[0].Count must be a valid even""",
            context.LoadFromStream(new MemoryStream(app.ToArray())).GetType("Program")!.GetMethod("Run")!.Invoke(null, []));
    }
}
