using System.Runtime.CompilerServices;

namespace TagGen.Tests.Generator;

/// <summary>Generated code is part of the product, so each change to it is seen in review.</summary>
public sealed class SnapshotTests
{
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

    private static Task Snapshot(string source) => Verify(new Build(source).Driver).UseDirectory("Snapshots");
}
