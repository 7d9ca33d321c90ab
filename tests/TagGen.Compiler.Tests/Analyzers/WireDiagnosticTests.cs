namespace TagGen.Tests.Analyzers;

/// <summary>The diagnostics about Protobuf, gob, binary and MessagePack.</summary>
public sealed class WireDiagnosticTests
{
    private const string Union = """
        [Tagged, TaggedCase(typeof(A), "a")] public partial interface IPick;
        [Tagged] public partial record A([Tag(Proto = "1")] int X) : IPick;
        """;

    [Theory]
    [InlineData(
        "TAG0008",
        """[StructTag("protobuf:\"varint,1,«pakced»\"")] public int[]? A;""",
        "protoc has no option 'pakced'; write 'packed'")]
    [InlineData(
        "TAG0008",
        """[StructTag("protobuf:\"«fixed32»,1,opt\"")] public long A;""",
        "'fixed32' does not fit a long, whose encoding is 'varint'; change the tag or the type")]
    [InlineData(
        "TAG0008",
        """[StructTag("protobuf:\"«group»,1,opt\"")] public C? A;""",
        "A group cannot be a member; skip it with Proto = \"-\"")]
    [InlineData(
        "TAG0008",
        """[StructTag("protobuf:\"varint,1\"")] public int A; [StructTag("protobuf:\"varint,1\"")] public int «B»;""",
        "'A' has the number 1 already; choose another")]
    [InlineData(
        "TAG0008",
        """[StructTag("protobuf_oneof:\"«kind»\"")] public string? A;""",
        "'A' cannot be a oneof: it needs a union whose cases have one member each")]
    [InlineData(
        "TAG0008",
        """[Tag(Proto = "1,«oneof:kind»")] public int A;""",
        "'oneof' has no effect on an int: it needs a nullable member that is no collection")]
    [InlineData(
        "TAG0014",
        Union + """[Tagged] partial record C([Tag(Proto = ",oneof:p")] IPick P, [Tag(Proto = "«1»")] int B);""",
        "'P' has the number 1 already; choose another")]
    [InlineData("TAG0003", """[Tag(Proto = "1,«keys:string»")] public int A;""", "Keys are 'zigzag' or 'fixed'")]
    [InlineData("TAG0030", """[Tag(Proto = "1,«default:x»")] public int A;""", "The default is not a valid int")]
    [InlineData("TAG0003", """[Tag(",«length:0»")] public int[]? A;""", "A length is a number from 1")]
    [InlineData(
        "TAG0008",
        """[Tag(",«length:4»")] public int A;""",
        "'length' has no effect on an int: it needs a list, an array or bytes")]
    [InlineData(
        "TAG0007",
        """[Tag(Json = ",«length:4»")] public int[]? A;""",
        "'length' is an option of gob and binary, and has no effect under this key; move it there")]
    [InlineData(
        "TAG0008",
        """[Tag(MsgPack = "0")] public int A; [Tag(MsgPack = "«2»")] public int B;""",
        "'2' is a name, not a position: CompactArrays puts 'B' at 1; "
            + "declare the members in order, or write \"'2'\" if a name is meant")]
    public Task A_mistake_is_marked(string id, string source, string message) => Marked.AssertReportsAsync(source, id, message);

    [Theory]
    [InlineData("IPet M() => «BinaryCodec.Default.Decode<IPet>([])»;")]
    [InlineData("public List<IPet?> Pets = []; byte[] M() => «BinaryCodec.Default.Encode(this)»;")]
    public Task The_binary_format_is_said_to_ignore_the_Number_of_a_case(string members) => Marked.AssertReportsAsync(
        Pets(catNumber: 2, dogNumber: 1, "public int Id; " + members),
        "TAG0033",
        $"The binary layout cannot carry '{(members.StartsWith('I') ? "IPet" : "C")}': "
            + "the case 'cat' of 'IPet' has the Number 2, "
            + "but is known by its position, 1; keep the cases in their order, and add new ones at the end");

    [Theory]
    [InlineData(1, 2, "BinaryCodec")]
    [InlineData(2, 1, "MsgPackCodec")]
    public Task Numbers_that_do_no_harm_are_silent(int catNumber, int dogNumber, string codec) =>
        Marked.AssertSilentAsync(Pets(catNumber, dogNumber, $"public int Id; IPet M() => {codec}.Default.Decode<IPet>([]);"));

    [Theory]
    [InlineData("""[StructTag("protobuf:\"bytes,1,opt,name=a,casttype=T,def=x,y\"")] public string? A; public int B;""")]
    [InlineData("""[StructTag("protobuf:\"-\"")] public int A; [StructTag("protobuf:\"varint,1\"")] public int B;""")]
    [InlineData("""[Tag(MsgPack = "0")] public int A; [Tag("-")] public int B; [Tag(MsgPack = "1")] public int D;""")]
    [InlineData("""[Tag(MsgPack = "'404'")] public int A;""")]
    [InlineData("""[Tag("length:m")] public int A;""")]
    public Task What_is_right_is_silent(string source) => Marked.AssertSilentAsync(source);

    private static string Pets(int catNumber, int dogNumber, string members) => $$"""
        [Tagged, TaggedCase(typeof(Cat), "cat", Number = {{catNumber}}), TaggedCase(typeof(Dog), "dog", Number = {{dogNumber}})]
        public partial interface IPet;
        [Tagged] public partial record Cat : IPet;
        [Tagged] public partial record Dog : IPet;
        [Tagged] public partial class C { {{members}} }
        """;
}
