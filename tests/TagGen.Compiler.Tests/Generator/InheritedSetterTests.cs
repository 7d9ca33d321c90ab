namespace TagGen.Tests.Generator;

/// <summary>A base type in another assembly is read as it would be in the same one.</summary>
public sealed class InheritedSetterTests
{
    private const string Entity = """
        public abstract class Entity<TKey>
        {
            private readonly List<TKey> links = [];
            private int[] marks = [];
            private int age;

            [Tag("id")] public TKey Id { get; private set; } = default!;
            [Tag("internal")] public int Internal { get; internal set; }
            [Tag("narrow")] public int Narrow { get; private protected set; }
            [Tag("protected")] public int Protected { get; protected set; }
            [Tag("init")] public int Init { get; private init; }
            [Tag("age")] public int Age { get => age; private set => age = value * 2; }
            [Tag("capped")] public int Capped { get; private set => field = Math.Min(value, 3); }
            [System.Text.Json.Serialization.JsonInclude] public int Included { get; private set; }
            [Tag("list")] public List<int>? List { get; private set; }
            [Tag("links")] public IReadOnlyList<TKey> Links => links;
            [Tag("marks")] public int[] Marks => marks;
            [Tag("field")] public int Field;
            [Tag("virtual")] public virtual int Virtual { get; private set; }

            public int Untagged { get; private set; }
            [Tag("constant")] public int Constant { get; } = 1;
            [Tag("computed")] public int Computed => 2;
            [Tag("readonly")] public readonly int ReadOnly = 3;
        }
        """;

    private const string Input = """
        {"id":7,"internal":7,"narrow":7,"protected":7,"init":7,"age":7,"capped":7,"Included":7,"list":[7],"links":[7],"marks":[7],
         "field":7,"virtual":7,"Untagged":7,"constant":7,"computed":7,"readonly":7}
        """;

    [Theory]
    [InlineData(Referenced.Whole)]
    [InlineData(Referenced.ReferenceAssembly)]
    [InlineData(Referenced.Source)]
    public void Every_kind_of_member_is_read_as_in_one_assembly(Referenced referenced)
    {
        string program = Program("Entity<long> { public override int Virtual => base.Virtual; }", Input);
        string expected = """
            {"id":7,"internal":7,"narrow":7,"protected":7,"init":7,"age":14,"capped":3,"Included":7,"list":[7],"links":[7],"marks":[7],
            "field":7,"virtual":7,"Untagged":0,"constant":1,"computed":2,"readonly":3}
            """.ReplaceLineEndings("");

        // A compiled type lists its fields before its properties.
        Assert.Equal(Entries(expected), Entries(new Build(Entity, program).Run<string>()));
        Assert.Equal(Entries(expected), Entries(new Library(Entity, referenced).Run(program)));
    }

    [Theory]
    [InlineData(Referenced.Whole)]
    [InlineData(Referenced.ReferenceAssembly)]
    public void A_library_that_the_generator_left_no_notes_in_is_read_too(Referenced referenced)
    {
        Compilation library = Build.Parse("""
            public class Entity
            {
                [Tag("id")] public int Id { get; private set; }
                [Tag("by")] public string By { get; internal init; } = "";
                [Tag("log")] public List<int> Log { get; } = [];
                [Tag("twice")] public int Twice => Id * 2;
            }
            """);

        Assert.Equal(
            """{"id":7,"by":"ada","log":[1],"twice":14}""",
            new Library(library, referenced).Run(Program("Entity;", """{"id":7,"by":"ada","log":[1],"twice":1}""")));
    }

    [Fact]
    public void A_package_shows_which_of_its_properties_have_setters()
    {
        Compilation library = Build.Parse("""
            public class Entity
            {
                private int age;
                [Tag("age")] public int Age { get => age; private set => age = value * 2; }
                [Tag("constant")] public int Constant { get; } = 1;
            }
            """);

        Assert.Equal(
            """{"age":14,"constant":1}""",
            new Library(library, Referenced.Whole).Run(Program("Entity;", """{"age":7,"constant":7}""")));
    }

    private static string Program(string basedOn, string input) => $$""""
        [Tagged] public partial class Item : {{basedOn}}

        public static class Program
        {
            public static string Run() => Item.FromJson("""{{input.ReplaceLineEndings("")}}""").DeepClone().ToJson();
        }
        """";

    private static IEnumerable<string> Entries(string json) => json.Trim('{', '}').Split(',').Order(StringComparer.Ordinal);
}
