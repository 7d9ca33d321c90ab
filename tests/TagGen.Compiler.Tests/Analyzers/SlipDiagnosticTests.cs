namespace TagGen.Tests.Analyzers;

public sealed class SlipDiagnosticTests
{
    [Theory]
    [InlineData(
        "TAG0006",
        """[Tag(Json = "«id:omitempty»")] public int A;""",
        "'id:omitempty' is all a name; write 'id,omitempty' to use the option")]
    [InlineData(
        "TAG0006",
        """[Tag(Json = "«id;string»")] public int A;""",
        "'id;string' is all a name; write 'id,string' to use the option")]
    [InlineData(
        "TAG0035",
        "public int «A» { get; private set; }",
        "'A' is written, but never read, since its setter is not public; add [Tag] to have it set")]
    [InlineData(
        "TAG0038",
        "[Tagged] abstract partial record Pet; [Tagged] partial record C(List<Pet?> «A»);",
        "'Pet' has no cases, so 'A' can only be null; list them with [TaggedCase]")]
    [InlineData(
        "TAG0039",
        """[Tag(Validate = "«required»")] public bool A;""",
        "The rule 'required' refuses false; to require the key, use the option ',required'")]
    [InlineData(
        "TAG0039",
        """[Tag(Validate = "«required»")] public DayOfWeek A;""",
        "The rule 'required' refuses the value 0; to require the key, use the option ',required'")]
    [InlineData(
        "TAG0040",
        "[Tagged] partial record Pet(int Age); [Tagged] partial record Cat(int Age) : Pet(Age); [Tagged] partial record C(Pet[] «A»);",
        "Of a 'Cat' in 'A', only the members of 'Pet' are written; a union keeps them all")]
    [InlineData(
        "TAG0037",
        "[Tagged(Dialect = TagDialect.Newtonsoft)] partial record C((int, int) «A»);",
        "The tuple in 'A' is a list in JSON, where the dialect's library has an object; use a tagged record")]
    public Task A_slip_is_reported(string id, string marked, string message) => Marked.AssertReportsAsync(marked, id, message);

    [Theory]
    [InlineData("""[Tag(Xml = "xs:string")] public int A; [Tag("dc:title")] public int B; [Tag(Json = "'a:omitempty'")] public int D;""")]
    [InlineData("""[Tag] public int A { get; private set; } [Tag("-")] public int B { get; private set; }""")]
    [InlineData("public List<int> A { get; private set; } = [];")]
    [InlineData("[Tagged] partial class C(int a) { public int A { get; private set; } = a; }")]
    [InlineData("""[Tag(Validate = "required")] public bool? A;""")]
    [InlineData("[Tagged] abstract partial record Entity(int Id); [Tagged] partial record C(int Id) : Entity(Id);")]
    public Task What_looks_like_one_is_not(string source) => Marked.AssertSilentAsync(source);
}
