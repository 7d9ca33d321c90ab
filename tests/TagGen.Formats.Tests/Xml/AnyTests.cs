using System.Text;
using System.Xml.Linq;

namespace TagGen.Tests.Xml;

/// <summary>Elements and attributes whose names are data.</summary>
public sealed partial class AnyTests
{
    private const string Document = """
        <item id="7" lang="en" xmlns:m="urn:m" m:size="2"><title>T</title><m:title>U</m:title><extra a="1">x<b/>y</extra></item>
        """;

    [Fact]
    public void What_no_member_takes_is_collected_in_order_and_written_back()
    {
        Open item = (XmlCodec.Default with { RejectUnknown = true }).Decode<Open>(Document);

        Assert.Equal((7, "T"), (item.Id, item.Title));
        Assert.Equal(["lang=en", "{urn:m}size=2"], item.Attributes.Select(one => $"{one.Name}={one.Value}"));
        Assert.Equal(["{urn:m}title", "extra"], item.Rest.Select(one => one.Name.ToString()));
        Assert.Equal(
            """<Open id="7" lang="en" xmlns:p1="urn:m" p1:size="2"><title>T</title><title xmlns="urn:m">U</title>"""
            + """<extra a="1">x<b />y</extra></Open>""",
            item.ToXml());
        Assert.Empty(item.Diff(Open.FromXml(item.ToXml())));
        Assert.Empty(item.Diff(Open.FromJson(item.ToJson())));
        Assert.Empty(item.Diff(MsgPackCodec.Default.Decode<Open>(MsgPackCodec.Default.Encode(item))));
    }

    [Fact]
    public void Dictionaries_and_tagged_types_collect_too()
    {
        const string Xml = """<Loose a="1" xml:lang="en"><x>1</x><y>2</y></Loose>""";
        const string Tree = """<r k="v"><a><b xmlns="urn:b">t</b></a><c></c></r>""";

        Assert.Equal(["a", "xml:lang", "x", "y"], [.. Loose.FromXml(Xml).Attributes.Keys, .. Loose.FromXml(Xml).Rest.Keys]);
        Assert.Equal(Xml, Loose.FromXml(Xml).ToXml());
        Assert.Equal("{urn:b}b", AnyNode.FromXml(Tree).Children[0].Children[0].Name);
        Assert.Equal(Tree, AnyNode.FromXml(Tree).ToXml());
    }

    [Fact]
    public void One_member_takes_one_element()
    {
        Assert.Equal("x", Lone.FromXml("<a><b>x</b></a>").Other);
        Assert.Equal("x", Lone.FromXml(new Lone("x").ToXml()).Other);
        Assert.Contains("make it a list", Assert.Throws<TagException>(() => Lone.FromXml("<a><b/><c/></a>")).Message);
    }

    [Fact]
    public void What_would_not_read_back_is_refused()
    {
        Open[] values =
        [
            new() { Rest = [new("title")] }, new() { Attributes = [new("id", 1)] },
            new() { Attributes = [new("a", 1), new("a", 2)] }, new() { Rest = [new("a", "\u0001")] },
        ];

        Assert.All(values, value => Assert.Throws<TagException>(() => value.ToXml()));
        Assert.Throws<TagException>(() => new Loose { Attributes = { ["a=\"\" b"] = "" } }.ToXml());
        Assert.Throws<TagException>(() => new AnyNode { Name = "a><b" }.ToXml());
        Assert.Throws<TagException>(() => new Holder(new("a"), new("other")).ToXml());
    }

    [Fact]
    public void An_XElement_is_the_child_of_its_member_and_keeps_its_namespace()
    {
        var holder = new Holder(XElement.Parse("<a b='&#xA;'><![CDATA[<]]><!--c--></a>"), new("note", "1\r\n2"));
        string xml = holder.ToXml();

        Assert.StartsWith("""<h xmlns="urn:h"><Body><a xmlns="" b=""", xml);
        Assert.True(XNode.DeepEquals(holder.Body, Holder.FromXml(xml).Body));
        Assert.Equal("1\r\n2", Holder.FromXml(xml).Note!.Value);
        Assert.Equal("{urn:h}a", Holder.FromXml("<h xmlns='urn:h'><Body>\n<a/>\n</Body></h>").Body.Name);
        Assert.Contains(
            "'any'", Assert.Throws<TagException>(() => Holder.FromXml("<h xmlns='urn:h'><Body>x</Body></h>")).Message);
        Assert.NotSame(holder.Body, holder.DeepClone().Body);
    }

    [Fact]
    public void An_item_of_a_stream_knows_the_prefixes_of_its_root()
    {
        var stream = new MemoryStream("<all xmlns:m='urn:m'><item><m:a m:b='1'/></item></all>"u8.ToArray());

        Assert.Equal("{urn:m}a", XmlCodec.Default.DecodeStream<Open>(stream).Single().Rest.Single().Name);
    }

    [Theory]
    [InlineData("<a>")]
    [InlineData("<!DOCTYPE a [<!ENTITY e 'x'>]><a>&e;</a>")]
    public void In_other_formats_the_markup_is_checked(string markup) =>
        Assert.Throws<TagException>(() => Holder.FromJson($$"""{"Body":"{{markup}}"}"""));

    [Fact]
    public void A_damaged_document_is_refused_or_is_written_back_as_read()
    {
        var random = new Random(1);
        string[] pieces =
        [
            "<b/>", "<title/>", "<m:b>", "</m:b>", " xmlns='urn:m'", " xmlns=''", " m:id='1'", " xml:lang='x'", " q:a='1'",
            "<q:a/>", " title='t'", "<![CDATA[>]]>", "<!-- > -->", "<?p >?>", "&#xD;", " ", "/",
        ];
        int read = 0;
        for (int round = 0; round < 4000; round++)
        {
            var text = new StringBuilder(Document);
            for (int change = random.Next(1, 4); change > 0; change--)
            {
                int tagEnd = text.ToString().IndexOf('>', random.Next(text.Length));
                string piece = pieces[random.Next(pieces.Length)];
                text.Insert(Math.Max(tagEnd, 0) + (piece[0] is ' ' or '/' ? 0 : 1), piece);
            }

            if (!XmlCodec.Default.TryDecode(text.ToString(), out Open? item, out _))
                continue;

            read++;
            Assert.True(item.Diff(Open.FromXml(item.ToXml())).Count == 0, text.ToString());
        }

        Assert.InRange(read, 1000, 4000);
    }

    [Fact]
    public void Under_the_Go_dialect_XMLName_names_the_element()
    {
        const string Xml = """<feed xmlns="urn:f"><link xmlns="urn:l" href="x"></link><person></person></feed>""";
        GoFeed feed = GoFeed.FromXml(Xml);

        Assert.Equal(("{urn:f}feed", "x"), (feed.XMLName!.ToString(), feed.Links.Single().Href));
        Assert.Equal(Xml, feed.ToXml());
        Assert.Contains("<feed>", Assert.Throws<TagException>(() => GoFeed.FromXml("<rss/>")).Message);
        Assert.Single(XmlCodec.Default.DecodeList<GoLink>(Encoding.UTF8.GetBytes(Xml)));
    }

    [Tagged]
    public sealed partial record Open
    {
        [Tag(Xml = "id,attr")] public int Id { get; init; }
        [Tag(Xml = ",any,attr")] public List<XAttribute> Attributes { get; init; } = [];
        [Tag(Xml = "title")] public string? Title { get; init; }
        [Tag(Xml = ",any")] public XElement[] Rest { get; init; } = [];
    }

    [Tagged]
    public sealed partial record Loose
    {
        [StructTag("xml:\",any,attr\"")] public Dictionary<string, string> Attributes { get; init; } = [];
        [StructTag("xml:\",any\"")] public Dictionary<string, int> Rest { get; init; } = [];
    }

    [Tagged]
    public sealed partial record AnyNode
    {
        [Tag(Xml = ",any,attr")] public Dictionary<string, string> Attributes { get; init; } = [];
        [Tag(Xml = ",any")] public List<AnyNode> Children { get; init; } = [];
        [Tag(Xml = ",chardata")] public string Text { get; init; } = "";
        [Tag(Xml = ",elementname")] public string Name { get; init; } = "";
    }

    [Tagged]
    public sealed partial record Lone([Tag(Xml = ",any")] string? Other);

    [Tagged(Name = "urn:h h")]
    public sealed partial record Holder(XElement Body, [Tag(Xml = "note,any")] XElement? Note);

    [Tagged(Dialect = TagDialect.Go)]
    public sealed partial record GoFeed
    {
        [StructTag("xml:\"urn:f feed\"")] public XName? XMLName { get; init; }
        public List<GoLink> Links { get; init; } = [];
        public GoPerson? Author { get; init; }
    }

    [Tagged(Dialect = TagDialect.Go)]
    public sealed partial record GoLink(
        [StructTag("xml:\"urn:l link\"")] string? XMLName, [StructTag("xml:\"href,attr\"")] string Href);

    [Tagged(Name = "person", Dialect = TagDialect.Go)]
    public sealed partial record GoPerson(string? Name);
}
