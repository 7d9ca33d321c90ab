using System.Runtime.CompilerServices;

namespace TagGen.Tests.Generator;

/// <summary>Generated code is part of the product, so each change to it is seen in review.</summary>
public sealed class SnapshotTests
{
    private const int WidthOfScreen = 120;

    [ModuleInitializer]
    internal static void Initialize() => VerifySourceGenerators.Initialize();

    [Fact]
    public Task A_typical_record() => Snapshot("""
        namespace Shop;

        public enum Role { Guest, [Tag("admin")] Administrator }

        [Tagged(Naming = Naming.SnakeCase)]
        public sealed partial record User
        {
            [Tag("id", Json = "id,string", Db = "user_id,key")] public long Id { get; init; }
            [Tag(Validate = "required,min=2,max=40")] public required string FullName { get; init; }
            [Tag(",omitempty", Validate = "omitempty,email")] public string? Email { get; set; }
            [Tag(Validate = "dive,ne=Guest")] public List<Role> Roles { get; set; } = [];
        }
        """);

    [Fact]
    public Task A_union_of_a_positional_generic_record_and_a_wrapper() => Snapshot("""
        [Tagged, TaggedCase(typeof(Some<Id>), "some")] public partial interface IResult;
        [Tagged] public sealed partial record Some<T>(T Value, [Tag(Default = "1")] int Count) : IResult;
        [Tagged(Transparent = true)] public readonly partial record struct Id(Guid Value);
        """);

    [Fact]
    public Task A_struct_with_omitted_and_quoted_members() => Snapshot("""
        [Tagged] public partial struct Size { [Tag(",omitzero")] public int Width; [Tag(",string")] public long Height; }
        """);

    [Fact]
    public Task A_class_with_a_private_setter_and_an_inline_map() => Snapshot("""
        [Tagged]
        public sealed partial class Note
        {
            [Tag("id")] public int Id { get; private set; }
            [Tag(",inline")] public Dictionary<string, string> Rest { get; } = [];
        }
        """);

    [Fact]
    public Task A_message_with_field_numbers() => Snapshot("""
        [Tagged] public sealed partial record Ping([Tag(Proto = "1")] int Id, [Tag(Proto = "2")] List<string> Hops);
        """);

    [Fact]
    public Task Flags_and_formats() => Snapshot("""
        namespace Shop;

        [Flags] public enum Days { None = 0, Saturday = 1, Sunday = 2 }

        [Tagged]
        public sealed partial record Sale(Days Days, [Tag(",format:unix")] DateTime Start, [Tag(",format:hex")] byte[] Key);
        """);

    [Fact]
    public Task Collections_and_an_optional() => Snapshot("""
        namespace Shop;

        [Tagged] public sealed partial record Stock(Dictionary<int, string[]> Bins, HashSet<Guid> Ids, Optional<int?> Limit);
        """);

    [Fact]
    public Task A_tuple_and_a_converter() => Snapshot("""
        namespace Shop;

        public sealed class AsText : ITagConverter<int, string>
        {
            public static string ToWire(int value) => $"{value}";
            public static int FromWire(string wire) => int.Parse(wire);
        }

        [Tagged] public sealed partial record Pin((int X, int Y) Place, [Tag(Converter = typeof(AsText))] int Code);
        """);

    [Fact]
    public Task An_external_type() => Snapshot("""
        [assembly: TaggedExternal(typeof(Shop.Point))]

        namespace Shop;

        public struct Point { public int X; }
        """);

    [Fact]
    public Task A_secret_and_an_inline_object() => Snapshot("""
        namespace Shop;

        [Tagged] public sealed partial record Login([Tag(",secret")] string Password, [Tag(",inline")] Origin Origin);
        [Tagged] public sealed partial record Origin(string Host);
        """);

    [Fact]
    public Task A_row_in_a_project_that_names_a_positional_format() => Snapshot("""
        namespace Shop;

        [Tagged] public readonly partial record struct Row(int Id) { public byte[] Bytes() => BinaryCodec.Default.Encode(this); }
        """);

    [Fact]
    public Task A_dialect() => Snapshot("""
        using System.Text.Json.Serialization;

        namespace Shop;

        [Tagged(Dialect = TagDialect.SystemTextJson)]
        public sealed partial class Item { [JsonPropertyName("n"), JsonInclude] public int Count; }
        """);

    [Fact]
    public void Shortening_and_breaking_lines_leave_the_text_of_a_tag_alone()
    {
        string name = string.Concat(Enumerable.Repeat("global::System.Text (a) => b < c ", 6));
        var build = new Build($"namespace Shop; [Tagged] public sealed partial record Odd([Tag(\"{name}\")] int Id);");

        Assert.Contains(build.Driver.GetRunResult().GeneratedTrees, tree => tree.ToString().Contains($"\"{name}\""));
    }

    [Fact]
    public async Task A_users_names_do_not_clash_with_the_aliases()
    {
        var build = new Build("""
            namespace Shop.Generic { [Tagged] public sealed partial record Own(List<Shop.Sys> Generic, DateTime Sys); }
            namespace Shop { [Tagged] public sealed partial record Sys(Generic.Own? Own, int @class); }
            """);

        Assert.Empty(await build.AnalyzeAsync());
    }

    private static Task Snapshot(string source)
    {
        // The name of an external type's shape depends on that of the assembly.
        var build = new Build(Build.Parse(source).WithAssemblyName("Shop"));
        IEnumerable<string> lines = build.Driver.GetRunResult().GeneratedTrees.SelectMany(tree => tree.ToString().Split('\n'));

        Assert.All(lines, line => Assert.True(line.Length <= WidthOfScreen, line));
        return Verify(build.Driver).UseDirectory("Snapshots");
    }
}
