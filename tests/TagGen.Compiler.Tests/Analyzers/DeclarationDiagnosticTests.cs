namespace TagGen.Tests.Analyzers;

public sealed class DeclarationDiagnosticTests
{
    private const string Converter =
        "class K : ITagConverter<Uri, string> { public static string ToWire(Uri v) => \"\"; public static Uri FromWire(string w) => new(w); }";

    [Theory]
    [InlineData(
        "TAG0001",
        """public int A; [«Tag("b")»] private int B { get; set; }""",
        "'B' is not public, so its tag has no effect; make it public, or remove the tag")]
    [InlineData(
        "TAG0001",
        """public int A; [«Tag("b")»] protected internal int B;""",
        "'B' is not public, so its tag has no effect; make it public, or remove the tag")]
    [InlineData(
        "TAG0001",
        """public int A; [«StructTag("")»] public static int B;""",
        "'B' is static, so its tag has no effect; remove the tag")]
    [InlineData(
        "TAG0002",
        """[Tagged] partial class «C» { int a; }""",
        "'C' has no public property or field, so it is always written empty; make its members public")]
    [InlineData(
        "TAG0015", """[Tagged] class «C» { public int A; }""", "'C' must be partial, since generated code is added to it")]
    [InlineData(
        "TAG0015",
        """class «O» { [Tagged] partial record C(int A); }""",
        "'O' must be partial, since it contains the tagged type 'C'")]
    [InlineData(
        "TAG0016",
        """record C([«Tag("a")»] int A);""",
        "'C' is not marked [Tagged], so its tags have no effect; mark it, and make it partial")]
    [InlineData(
        "TAG0017",
        """class N; [Tagged] partial record C(List<N> «A»);""",
        "'N' in 'A' is not tagged; mark it [Tagged] and partial, or name it in [assembly: TaggedExternal], "
            + "give it a [TagConverter], or implement IParsable")]
    [InlineData(
        "TAG0018",
        """public Action? «A»;""",
        "'Action' in 'A' cannot be serialized; add an [assembly: TagConverter] for it, give the member a Converter, or skip it with [Tag(\"-\")]")]
    [InlineData(
        "TAG0018",
        """public unsafe int* «A»;""",
        "'int*' in 'A' cannot be serialized; skip it with [Tag(\"-\")]")]
    [InlineData(
        "TAG0018",
        """public Span<int> «A» => default;""",
        "'Span<int>' in 'A' cannot be serialized; skip it with [Tag(\"-\")]")]
    [InlineData(
        "TAG0019",
        """[Tagged(Dialect = default)] [method: System.Text.Json.Serialization.JsonConstructor] partial class C(int «seed») { public int A = seed; }""",
        "'C' cannot be read: the parameter 'seed' matches no public member; add one of its name and type, or give it a default value")]
    [InlineData(
        "TAG0020",
        """[«Tag(Converter = typeof(string))»] public int A;""",
        "The converter 'string' must implement ITagConverter<int, TWire>")]
    [InlineData(
        "TAG0020",
        Converter + """[Tagged] partial record C([«Tag(Converter = typeof(K))»] int A);""",
        "The converter takes neither 'int' nor its elements; implement ITagConverter<int, TWire>")]
    [InlineData(
        "TAG0021",
        """[Tagged, «TaggedCase(typeof(A), "a")»] abstract partial record U; [Tagged] partial record A(int X);""",
        "The case 'A' must derive from 'U'")]
    [InlineData(
        "TAG0021",
        """[Tagged, «TaggedCase(typeof(A), "a")»] abstract partial record U; record A : U;""",
        "The case 'A' must be marked [Tagged] and partial")]
    [InlineData(
        "TAG0022",
        """[Tagged] file partial class «C» { public int A; }""",
        "'C' cannot be tagged: a file-local type cannot be reached from generated code; remove 'file'")]
    [InlineData(
        "TAG0022",
        """[Tagged] ref partial struct «C» { public int A; }""",
        "'C' cannot be tagged: a ref struct cannot be a type argument; make it an ordinary struct")]
    [InlineData(
        "TAG0022",
        """[Tagged(Transparent = true)] partial record «C»(int A, int B);""",
        "'C' is transparent, so it needs exactly one public member, which can be set")]
    [InlineData(
        "TAG0033",
        """public List<C> A = []; byte[] M() => «CsvCodec.Default.EncodeList([this])»;""",
        "CSV cannot carry 'C': 'C.A' is a list of values that fit no cell; skip it")]
    [InlineData(
        "TAG0033",
        """public int A; byte[] M() => «ProtobufCodec.Default.Encode(this)»;""",
        "Protobuf cannot carry 'C': 'C.A' has no number; give it one, as in Proto = \"1\"")]
    [InlineData(
        "TAG0033",
        """public object? A; C M() => «BinaryCodec.Default.Decode<C>([])»;""",
        "The binary layout cannot carry 'C': 'C.A' is a dynamic value; give it a type, or skip it")]
    [InlineData(
        "TAG0022",
        """[Tagged] partial class «C» : List<int>;""",
        "'C' cannot be tagged: its elements would be lost; remove [Tagged], or hold the collection in a member")]
    [InlineData(
        "TAG0008",
        """[«System.Text.Json.Serialization.JsonConverter(typeof(object))»] public int A;""",
        "TagGen does not call this converter; give the member a Converter of TagGen's")]
    [InlineData(
        "TAG0008",
        """[«System.Xml.Serialization.XmlIgnore»] public int A;""",
        "TagGen writes 'A' all the same; skip it with [Tag(Xml = \"-\")]")]
    [InlineData(
        "TAG0008",
        """[Tagged, «System.Text.Json.Serialization.JsonDerivedType(typeof(C))»] partial class C { public int A; }""",
        "TagGen writes only this type's own members; make it abstract, and list its cases with [TaggedCase]")]
    [InlineData(
        "TAG0035",
        """[Tagged] partial class B { public int N; } [Tagged] partial class C { public B «A» { get; } = new(); }""",
        "'A' is written, but never read; give it 'init' or 'set'")]
    public Task A_mistake_is_marked_where_it_stands(string id, string source, string message) =>
        Marked.AssertReportsAsync(source, id, message);

    [Theory]
    [InlineData("""[Tag("a")] public int A { get; private set; } private int b; internal int B => b;""")]
    [InlineData("""[Tagged, TaggedCase(typeof(A), "a")] abstract partial record U; [Tagged] partial record A : U;""")]
    [InlineData("""class B { [Tag("a")] public int A; } [Tagged] partial class D : B;""")]
    [InlineData("""enum E { [Tag("a,fallback")] A }""")]
    [InlineData("""[System.Xml.Serialization.XmlIgnore, Tag(Xml = "-")] public int A; public List<int> B { get; } = new();""")]
    [InlineData("""[Tagged] partial record B(int N); [Tagged] partial record C(int N) { public B A { get; } = new(N); }""")]
    [InlineData("""public int A; [Tag("-")] public Action? B; [Tag("-")] public Span<int> S => default;""")]
    [InlineData("""[Tagged] partial class C(int a, int seed = 1) { public int A { get; } = a + seed; }""")]
    [InlineData(Converter + """[Tagged] partial record C([Tag(Converter = typeof(K))] List<Uri?> A);""")]
    [InlineData("""public List<int> A = []; byte[] M() => CsvCodec.Default.EncodeList([this]);""")]
    [InlineData("""[Tag(Proto = "1")] public int A; byte[] M() => ProtobufCodec.Default.Encode(this);""")]
    public Task A_look_alike_is_left_alone(string source) => Marked.AssertSilentAsync(source);
}
