namespace TagGen.Tests.Analyzers;

public sealed class OptionDiagnosticTests
{
    [Theory]
    [InlineData("TAG0003", """[Tag("a,«omitEmpty»")] public int A;""", "There is no option 'omitEmpty'; write 'omitempty'")]
    [InlineData("TAG0003", """[Tag(Json = "\u0061\t\x62,«zzz»")] public int A;""", "There is no option 'zzz'; remove it")]
    [InlineData("TAG0003", """[Tag(@"a""b,«alias=x»")] public int A;""", "There is no option 'alias=x'; write 'alias:x'")]
    [InlineData(
        "TAG0003",
        """[StructTag("json:\"a,«omitemtpy»\"")] public int A;""",
        "There is no option 'omitemtpy'; write 'omitempty'")]
    [InlineData(
        "TAG0003", """"[StructTag("""db:"x" json:"a,«alias»" """)] public int A;"""", "'alias' needs a value after a colon")]
    [InlineData(
        "TAG0003",
        "[StructTag(\"\"\"\n  db:\"x\"\n  json:\"a,«strng»\"\n  \"\"\")] public int A;",
        "There is no option 'strng'; write 'string'")]
    [InlineData("TAG0003", """const string T = "a,zzz"; [Tag(«T»)] public int A;""", "There is no option 'zzz'; remove it")]
    [InlineData(
        "TAG0003",
        """[Tag(",«format:unixmili»")] public DateTime A;""",
        "The type 'DateTime' has no format 'unixmili'; write 'unixmilli'")]
    [InlineData(
        "TAG0003",
        """[Tag(",«format:unix»")] public byte[]? A;""",
        "The type 'byte[]' has no format 'unix'; write base64, base64url, base64urlpadded or hex")]
    [InlineData(
        "TAG0004", """[Tag("preferredFish,« »omitempty")] public int A;""", "A space here would be part of the word; remove it")]
    [InlineData("TAG0005", """[Tag("a,string«,string»")] public int A;""", "'string' is repeated; remove it")]
    [InlineData(
        "TAG0005",
        """[StructTag("json:\"a\" «json»:\"b\"")] public int A;""",
        "The key 'json' is repeated, and only the first counts; join the two")]
    [InlineData(
        "TAG0006",
        """[Tag("«omitempty»")] public int A;""",
        "'omitempty' is in the place of the name; write ',omitempty' to use it as an option")]
    [InlineData(
        "TAG0007",
        """[Tag(Json = "a,«attr»")] public int A;""",
        "'attr' is an option of Xml, and has no effect under this key; move it there")]
    [InlineData(
        "TAG0008",
        """[Tag(",«inline»")] public int A;""",
        "'inline' has no effect on an int: it needs a tagged type that is no union, or a dictionary with string keys")]
    [InlineData(
        "TAG0008",
        """[Tag(",«omitempty»")] public Guid A;""",
        "'omitempty' has no effect on a Guid: it is never empty; write 'omitzero'")]
    [InlineData(
        "TAG0008", """enum E { [Tag("a,«omitempty»")] A }""", "'omitempty' has no effect on a member of an enum; remove it")]
    [InlineData(
        "TAG0009",
        """[Tag(",required,«omitempty»")] public int A;""",
        "'omitempty' contradicts 'required'; remove one of the two")]
    [InlineData("TAG0009", """[Tag(Xml = ",attr,«cdata»")] public int A;""", "'cdata' contradicts 'attr'; remove one of the two")]
    [InlineData(
        "TAG0010",
        """[StructTag(@"json:""a""«,»db:""b"" ")] public int A;""",
        "The Go tag is malformed: separate the pairs with a space")]
    [InlineData(
        "TAG0010",
        """[StructTag("json:«\"a»")] public int A;""",
        "The Go tag is malformed: close the value of 'json' with a double quote")]
    [InlineData(
        "TAG0010",
        """[StructTag("«json»\"a\"")] public int A;""",
        "The Go tag is malformed: write a colon and a quoted value after 'json'")]
    [InlineData(
        "TAG0011",
        """[StructTag("«jsno»:\"a\"")] public int A;""",
        "'jsno' is kept as a key of your own; if you meant 'json', write that")]
    [InlineData(
        "TAG0012", """[Tag("«json:\"a,omitempty\"»")] public int A;""", "This is a Go tag; paste it into [StructTag] instead")]
    [InlineData(
        "TAG0013",
        """public int A; [Tag(Yaml = "«A»")] public int B;""",
        "'B' and 'A' both take the name 'A' in yaml; rename or skip one of the two")]
    [InlineData(
        "TAG0013",
        """public int A; [Tag("«b,alias:A»")] public int B;""",
        "'B' and 'A' both take the name 'A' in json; rename or skip one of the two")]
    [InlineData(
        "TAG0013",
        """[Tagged] partial record I(int A); [Tagged] partial record O([Tag(",inline")] I A, [Tag("«,inline»")] I B);""",
        "'B' and 'A' both take the name 'A' in json; rename or skip one of the two")]
    [InlineData(
        "TAG0013",
        """class B { [Tag("x")] public int A; } [Tagged] partial class D : B { public int «x»; }""",
        "'x' and 'A' both take the name 'x' in json; rename or skip one of the two")]
    [InlineData(
        "TAG0013",
        """[Tag("«,inline»")] public C? Next;""",
        "'Next' is inline within its own type, so it has no end; remove 'inline'")]
    [InlineData(
        "TAG0014",
        """[Tag(Proto = "1")] public int A; [Tag(Proto = "«1»,zigzag")] public int B;""",
        "'A' has the number 1 already; choose another")]
    [InlineData(
        "TAG0014",
        """[Tag(Proto = "1")] public int A; public int «B»;""",
        "'B' has no Protobuf number, though other members have; give it one, or Proto = \"-\"")]
    [InlineData(
        "TAG0014", """[Tag(Proto = "«19000»")] public int A;""", "Protobuf reserves the numbers 19000 to 19999; choose another")]
    [InlineData("TAG0014", """[Tag(Proto = "«0»")] public int A;""", "A Protobuf number is from 1 to 536870911")]
    [InlineData("TAG0030", """[Tag(Default = "«300»")] public byte A;""", "The default is not a valid byte")]
    [InlineData(
        "TAG0031",
        """[Tag(",«omitempty»")] public bool On = true;""",
        "A zero in 'On' is left out, and then reads back as its initial value; remove 'omitempty' or that value")]
    [InlineData(
        "TAG0032",
        """[Tag(Json = "«-»")] public int Pin;""",
        "'Pin' is hidden from JSON, but every other format writes it; [Tag(\"-\")] hides it from all")]
    public Task A_mistake_is_marked_where_it_stands(string id, string source, string message) =>
        Marked.AssertReportsAsync(source, id, message);

    [Theory]
    [InlineData("""[Tag("unit price,omitempty,alias:a,alias:b")] public int A; [Tag("-,")] public int B;""")]
    [InlineData("""[Tag(",format:'MMM d, yyyy'")] public DateTime A; [Tag(",format:unix")] public List<DateTimeOffset?>? B;""")]
    [InlineData("""[Tag("key")] public int A; [Tag("comment")] public int B; [Tag("inline")] public bool Inline;""")]
    [InlineData("""[Tag("id,attr")] public int A; [Tag(Xml = "id")] public int B;""")]
    [InlineData(
        """[Tag(",omitempty")] public Guid? A; [Tag(",string")] public int[]? B; [Tag(Map = ",string")] public Uri? U;""")]
    [InlineData("""[StructTag("bson:\"a\" form:\"b, c\" param:\"x\" url:\"y\" gorm:\"primaryKey;autoIncrement;column:c\"")] public int A;""")]
    [InlineData("""[Tag(Doc = "json:\"a\"", Default = "a, b")] public string A = "";""")]
    [InlineData("""public int Id; public int ID;""")]
    [InlineData("""[Tagged] partial record I(int A); [Tagged] partial record O(int A, [Tag(",inline,prefix:b_")] I B);""")]
    [InlineData("""[Tag(Proto = "18999")] public int A; [Tag("-")] public int B; public int Twice => A * 2;""")]
    [InlineData("""[Tag(",omitempty")] public bool On = false; [Tag(",omitempty")] public List<int> L = [];""")]
    [InlineData("""[Tag("-", Db = "pin")] public int Pin;""")]
    [InlineData("""[Tag(Default = "1h30m")] public TimeSpan A; [Tag(Default = "a:1,b:2")] public Dictionary<string, int>? B;""")]
    public Task A_look_alike_is_left_alone(string source) => Marked.AssertSilentAsync(source);
}
