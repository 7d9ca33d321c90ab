using System.Text;
using System.Xml.Linq;

namespace TagGen.Tests.Xml;

public class PropertyTests
{
    private static readonly string[] Pieces =
    [
        "a", "Z", "0", "-", ".", ":", "_x0020_", "entry", "xmlns", "xml", " ", "  ", "\t", "\n", "\r", "\r\n", "<", ">", "&",
        "\"", "'", "]", "]]>", "<![CDATA[", "<!--", "-->", "<?", "?>", "&amp;", "&#10;", "</element>", "é", "ß", "中", "😀",
        "\u007F", "\u0085", "\u00A0", "\u2028", "\uFEFF", "\uFFFD", "a longer run of plain text, to fill a vector",
    ];

    [Theory]
    [InlineData(null)]
    [InlineData("\t")]
    public void Any_text_reads_back_the_same_here_and_in_LINQ_to_XML(string? indent)
    {
        var random = new Random(8);
        for (int round = 0; round < 3000; round++)
        {
            string text = string.Concat(random.GetItems(Pieces, random.Next(6)));
            byte[] xml = (XmlCodec.Default with { Indent = indent }).Encode(Filled(text));

            Everywhere ours = Everywhere.FromXml(xml);
            (string key, string value) = Assert.Single(ours.Map);
            AllAre(text, ours.Element, ours.Attribute, ours.Plain.Text, ours.Script.Code, key, value, Assert.Single(ours.List));

            XElement theirs = XDocument.Load(new MemoryStream(xml), LoadOptions.PreserveWhitespace).Root!;
            XElement entry = Assert.Single(theirs.Element("map")!.Elements());
            AllAre(
                text, theirs.Element("element")!.Value, theirs.Attribute("attribute")!.Value, theirs.Element("plain")!.Value,
                theirs.Element("script")!.Value, entry.Attribute("key")?.Value ?? entry.Name.LocalName, entry.Value,
                theirs.Element("list")!.Element("item")!.Value);
        }
    }

    [Fact]
    public void A_damaged_document_gives_a_value_that_travels_or_a_TagException()
    {
        var random = new Random(12);
        string[] seeds =
        [
            Filled("a<b").ToXml(),
            new Mixture { Note = new("x"), Figures = [new Circle(1)], Extra = new[] { 1L }, Rest = { ["1"] = "" } }.ToXml(),
            "<?xml version='1.0'?><!DOCTYPE a [<!ENTITY e 'x'>]><a xmlns:p='u'>"
                + "<Page id='1'><p:b c=\"'\"/><!--c--></Page><ids/></a>",
        ];
        int accepted = 0;
        for (int round = 0; round < 1500; round++)
        {
            string seed = seeds[round % seeds.Length];
            int at = random.Next(seed.Length), cut = Math.Min(random.Next(4), seed.Length - at);
            byte[] xml =
                Encoding.UTF8.GetBytes(seed.Remove(at, cut).Insert(at, random.Next(3) == 0 ? "" : random.GetItems(Pieces, 1)[0]));
            accepted += Survives<Everywhere>(() => [Everywhere.FromXml(xml)]) + Survives<Mixture>(() => [Mixture.FromXml(xml)])
                + Survives(() => XmlCodec.Default.DecodeStream<Page>(new MemoryStream(xml)).ToList());
        }

        Assert.InRange(accepted, 200, 4000);
    }

    private static Everywhere Filled(string text) =>
        new() { Element = text, Attribute = text, Plain = new(text), Script = new(text), Map = { [text] = text }, List = [text] };

    private static void AllAre(string expected, params string[] found) => Assert.All(found, text => Assert.Equal(expected, text));

    private static int Survives<T>(Func<List<T>> decode)
        where T : ITagged<T>
    {
        List<T> values;
        try
        {
            values = decode();
        }
        catch (TagException refusal)
        {
            Assert.All(refusal.Errors, error => Assert.True(error.Line > 0, error.Message));
            return 0;
        }

        string xml = XmlCodec.Default.EncodeListToString(values);
        Assert.Equal(xml, XmlCodec.Default.EncodeListToString(XmlCodec.Default.DecodeList<T>(xml)));
        return 1;
    }
}
