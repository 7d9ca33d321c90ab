using System.Text.Json;

namespace TagGen.Tests.Members;

public sealed partial class ForeignTypeTests
{
    [Fact]
    public void External_types_are_written_by_their_public_members() => Assert.Equal(
        """
        {"Corner":{"IsEmpty":false,"X":3,"Y":4},"Direction":{"X":0.5,"Y":-1},
        "Letter":{"Body":{"X":1,"Y":2},"Stamps":["air"]}}
        """.ReplaceLineEndings(""),
        Externals.Example.ToJson());

    [Fact]
    public void An_external_type_is_copied_compared_and_has_paths_in_errors()
    {
        Externals original = Externals.Example;
        Externals copy = original.DeepClone();
        copy.Letter.Stamps.Add("sea");

        Assert.Equal("Externals.Letter.Stamps[1]", Assert.Single(original.Diff(copy)).Path);
        Assert.Equal("Letter.Body", Assert.Throws<TagException>(() => Externals.FromJson("""{"Letter":{}}""")).Errors[0].Path);
    }

    [Fact]
    public void An_instant_goes_through_the_converter_of_the_assembly() => Assert.Equal(
        """
        {"At":"2024-01-15T12:00:00Z","Until":null,"Vouchers":["A-1"],"Redeemed":{"B2":"2024-01-15T12:00:00Z"},
        "Boxed":{"Content":"2024-01-15T12:00:00Z"}}
        """.ReplaceLineEndings(""),
        DeclaredConverters.Example.ToJson());

    [Fact]
    public void Dynamic_is_an_object_also_within_collections()
    {
        const string Json = """{"One":{"a":[1]},"Many":[true,null],"Named":{"k":"v"}}""";
        Loose read = Loose.FromJson(Json);

        Assert.IsType<Dictionary<string, object?>>((object)read.One);
        Assert.Equal(Json, read.DeepClone().ToJson());
        Assert.True(read.IsValid());
    }

    [Fact]
    public void A_copy_of_a_document_outlives_its_original_which_is_then_refused()
    {
        var options = new JsonDocumentOptions { CommentHandling = JsonCommentHandling.Skip };
        var original = new Documents((1, "a"), JsonDocument.Parse("[1/* one */]", options));
        Documents copy = original.DeepClone();
        original.Document.Dispose();

        Assert.Equal("""{"Loose":[1,"a"],"Document":[1]}""", copy.ToJson());
        Assert.Equal("Document", Assert.Throws<TagException>(() => original.ToJson()).Errors[0].Path);
    }

    [Tagged]
    private sealed partial class Loose
    {
        [Tag(Validate = "required")] public dynamic One { get; set; } = 0;

        public IList<dynamic?> Many { get; init; } = [];

        public Dictionary<string, dynamic> Named { get; } = [];
    }
}
