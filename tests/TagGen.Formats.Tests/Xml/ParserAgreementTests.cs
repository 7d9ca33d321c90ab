namespace TagGen.Tests.Xml;

/// <summary>Plain documents take a quick path. An instruction after the root sends the same document through XmlReader.</summary>
public class ParserAgreementTests
{
    private static readonly string[] Seeds =
    [
        "<?xml version=\"1.0\" encoding='utf-8' standalone=\"no\" ?>\r\n<!-- c --><a b='1' c = \"2\"><d>x</d ><d/></a><!---->",
        "<a x='a\tb\r\nc&#10;&lt;>'>1\r\n2\r3&#xE9;&#x1F600;&#233;&amp;&apos;&quot;&gt;]]"
            + "<![CDATA[<&]]]\r\n]]>é<!--a-\r\nb--></a>",
        "<a xmlns='urn:a' xmlns:p='urn:b' p:kind='k' xml:lang='en'><id>1</id><p:id>2</p:id><b xmlns=''><id/></b><id.x-1/></a>",
        "<a xmlns:p='urn:a' xmlns:q='urn:b' p:kind='1' q:kind='2'><p:id xmlns:p='urn:b'>2</p:id><p:id>1</p:id></a>",
        "<a xmlns:i='http://www.w3.org/2001/XMLSchema-instance'><any i:nil='true'/><b i:type='int'> 1 </b></a>",
    ];

    private static readonly string[] Pieces =
    [
        "", "", "<", ">", "/", "&", ";", "#", "x", "a", "b", "p", "1", "0", ":", "=", "'", "\"", " ", "\r", "\n", "\t", "-",
        "--", "]", "]]>", "!", "?", "é", "\u0001", "\uFFFF", "\u00A0", "@", "[", "`", "xml", "xmlns", " xmlns:p=''",
        " xmlns:xml='u'", " xml:space='x'", " b='1'", "<b>", "</b>", "<b/>", "&#0;", "&#xD800;", "&#xFFFE;", "&#x110000;",
        "&#X41;", "&#+65;", "&#xFFFFFFFF;",
    ];

    [Fact]
    public void Both_paths_give_the_same_verdict_and_the_same_value()
    {
        var random = new Random(3);
        int accepted = 0;
        for (int round = 0; round < 8000; round++)
        {
            string xml = Seeds[round % Seeds.Length];
            for (int edits = round < Seeds.Length ? 0 : random.Next(1, 3); edits > 0; edits--)
            {
                int at = random.Next(xml.Length);
                xml = xml.Remove(at, random.Next(2)).Insert(at, Pieces[random.Next(Pieces.Length)]);
            }

            // Only XmlReader refuses a document, so there is nothing to compare unless it was accepted.
            if (Describe(xml) is not { } quick)
                continue;

            accepted++;
            Assert.True(quick == Describe(xml + "<?full?>"), xml);
        }

        Assert.InRange(accepted, 1000, 7000);
    }

    [Fact]
    public void A_plain_document_allocates_only_its_value()
    {
        byte[] xml = (XmlCodec.Default with { Indent = "  ", Declaration = true }).Encode(Row.Example);
        Row target = Row.Example;

        Assert.Equal(0, Allocations.Of(() => XmlCodec.Default.DecodeInto(xml, ref target)));
    }

    [Fact]
    public void A_tag_may_have_long_values_but_not_endless_attributes()
    {
        string value = new('x', 200_000), many = string.Concat(Enumerable.Range(0, 20_000).Select(i => $" a{i}=''"));

        Assert.Equal(value, Note.FromXml($"<a lang='{value}'/><?full?>").Lang);
        Assert.Equal(TagErrorKind.Limit, Assert.Throws<TagException>(() => Note.FromXml($"<a{many}/>")).Errors[0].Kind);
    }

    private static string? Describe(string xml)
    {
        if (!XmlCodec.Default.TryDecode<Probe>(xml, out Probe? probe, out _))
            return null;

        return XmlCodec.Default.TryDecode<Anything>(xml, out Anything? anything, out _)
            ? probe.ToJson() + anything.ToJson()
            : probe.ToJson();
    }
}

[Tagged(Transparent = true)]
public partial record Anything(object? Value);

/// <summary>What a dynamic value does not show: namespaces, comments and blank text.</summary>
[Tagged]
public partial record Probe(
    [Tag(Xml = "urn:a id")] List<object?> First,
    [Tag(Xml = "urn:b id")] List<object?> Second,
    [Tag(Xml = "urn:b kind,attr")] string? Kind,
    [Tag(Xml = ",comment")] string Comment,
    [Tag(Xml = ",chardata")] string Text,
    [Tag(Xml = "b")] List<Probe> Inner);
