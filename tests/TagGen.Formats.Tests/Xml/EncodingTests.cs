using System.Text;

namespace TagGen.Tests.Xml;

public class EncodingTests
{
    private static readonly Encoding Western = CodePagesEncodingProvider.Instance.GetEncoding(1252)!;

    [Theory]
    [InlineData("utf-8", "UTF-8", true)]
    [InlineData("utf-8", "utf-16", false)]
    [InlineData("utf-8", "utf8", false)]
    [InlineData("utf-16", "UTF-16", true)]
    [InlineData("utf-16", "UTF-8", true)]
    [InlineData("utf-16", "UTF-16", false)]
    [InlineData("utf-16BE", "UTF-16", false)]
    [InlineData("utf-32", "UTF-32", true)]
    [InlineData("iso-8859-1", "ISO-8859-1", false)]
    [InlineData("windows-1252", "windows-1252", false)]
    public void A_file_is_read_in_the_encoding_that_it_shows(string actual, string declared, bool hasMark)
    {
        Encoding encoding = CodePagesEncodingProvider.Instance.GetEncoding(actual) ?? Encoding.GetEncoding(actual);
        string xml = $"<?xml version='1.0' encoding = '{declared}'?>\r\n<all>\r\n<person><name>Zoë</name></person>\r\n</all>";
        byte[] file = [.. hasMark ? encoding.Preamble : default, .. encoding.GetBytes(xml)];

        Assert.Equal([new Person("Zoë")], XmlCodec.Default.DecodeList<Person>(file));
        Assert.Equal([new Person("Zoë")], XmlCodec.Default.DecodeStream<Person>(new TrickleStream(file, 1)));
    }

    [Fact]
    public void A_code_page_that_is_not_declared_needs_the_option()
    {
        byte[] file = Western.GetBytes("<person>\n<name>Zoë</name></person>");
        TagError error = Assert.Single(Assert.Throws<TagException>(() => Person.FromXml(file)).Errors);

        Assert.Contains("Encoding option", error.Message);
        Assert.Equal((2, 9), (error.Line, error.Column));
        Assert.Equal("Zoë", (XmlCodec.Default with { Encoding = Western }).Decode<Person>(file).Name);
    }

    [Fact]
    public void A_code_page_is_declared_when_it_is_written()
    {
        byte[] file = (XmlCodec.Default with { Encoding = Western }).Encode(new Note("5 €"));

        Assert.Equal(Western.GetBytes("<?xml version=\"1.0\" encoding=\"windows-1252\"?>\n<Note>5 €</Note>"), file);
        Assert.Equal("5 €", Note.FromXml(file).Text);
    }

    [Fact]
    public void A_string_is_text_whatever_it_declares() =>
        Assert.Equal("é", Note.FromXml("\n  <?xml version='1.0' encoding='ISO-8859-1'?><Note>é</Note>").Text);
}
