namespace TagGen.Tests.Analyzers;

public sealed class XmlDiagnosticTests
{
    [Fact]
    public Task XMLName_without_the_dialect_is_a_warning() => Marked.AssertReportsAsync(
        """[StructTag("xml:\"«feed»\"")] public string? XMLName;""",
        "TAG0008",
        "In Go, XMLName names the type's element, but here it is a child; set Dialect = TagDialect.Go, or add ',elementname'");

    [Fact]
    public Task Attributes_are_not_collected_without_their_names() => Marked.AssertReportsAsync(
        """[Tag(Xml = ",any,«attr»")] public List<string>? A;""",
        "TAG0008",
        "'attr' has no effect on a List<string>: beside 'any' it needs a list of XAttribute or a dictionary of scalars");

    [Theory]
    [InlineData("""[StructTag("xml:\",any\"")] public List<System.Xml.Linq.XElement>? A;""")]
    [InlineData("""[StructTag("xml:\",any,attr\"")] public Dictionary<string, string>? A;""")]
    [InlineData("""[Tagged(Dialect = TagDialect.Go)] partial record C([StructTag("xml:\"a\"")] string? XMLName, int a);""")]
    public Task What_Go_allows_is_left_alone(string source) => Marked.AssertSilentAsync(source);
}
