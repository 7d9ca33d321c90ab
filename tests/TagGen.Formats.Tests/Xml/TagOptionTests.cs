using System.Xml.Linq;

namespace TagGen.Tests.Xml;

public class TagOptionTests
{
    private const string Xsi = "xmlns:xsi=\"http://www.w3.org/2001/XMLSchema-instance\"";

    private static readonly XmlCodec Indented = XmlCodec.Default with { Indent = "  " };

    [Fact]
    public void An_indent_puts_each_element_on_its_line() =>
        Assert.Equal("<person>\n  <name>Bob</name>\n  <age>25</age>\n</person>", Indented.EncodeToString(new Person("Bob", 25)));

    [Fact]
    public void A_prefix_begins_every_line_after_the_declaration() => Assert.Equal(
        "<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n\t<p>\n\t  <name></name>\n\t  <age>0</age>\n\t</p>",
        (Indented with { Prefix = "\t", Declaration = true, RootName = "p" }).EncodeToString(new Person()));

    [Fact]
    public void An_attribute_may_follow_the_content_in_the_type() =>
        Travels(new Note("a<b", "en"), """<Note lang="en">a&lt;b</Note>""");

    [Fact]
    public void A_section_is_split_around_its_own_end() =>
        Travels(new Script("a[b[0]]>1"), "<Script><![CDATA[a[b[0]]]]><![CDATA[>1]]></Script>");

    [Fact]
    public void Text_is_gathered_from_all_its_pieces() =>
        Assert.Equal("a <b> c", Note.FromXml("<Note>a<!-- no --> <![CDATA[<b>]]><i>no</i> c</Note>").Text);

    [Fact]
    public void Inner_markup_travels_as_it_is_spelt() => Travels(
        new Page("é<p  class='a>b'>1 &amp; 2<br/></p><!-- </Page> -->", 7),
        """<Page id="7">é<p  class='a>b'>1 &amp; 2<br/></p><!-- </Page> --></Page>""");

    [Theory]
    [InlineData("</Page><Page>")]
    [InlineData("</x><x>")]
    [InlineData("<b>")]
    [InlineData("a & b")]
    [InlineData("<!DOCTYPE x>")]
    public void Inner_markup_must_be_well_formed(string markup) =>
        Assert.Contains("well-formed", Assert.Throws<TagException>(() => new Page(markup).ToXml()).Message);

    [Fact]
    public void A_comment_is_a_member()
    {
        Travels(new Remark(" <hi> ", 1), "<Remark><!-- <hi> --><value>1</value></Remark>");
        Travels(new Remark(""), "<Remark><value>0</value></Remark>");
        Assert.Throws<TagException>(() => new Remark("a --> <b/>").ToXml());
    }

    [Fact]
    public void Neighbours_share_their_wrappers() => Travels(
        new Paths { First = "A", Last = "B", Initial = "C", Groups = [1, 2] },
        "<Paths><name><first>A</first><last>B</last><middle><initial>C</initial></middle></name>"
            + "<groups><value>1</value><value>2</value></groups></Paths>");

    [Fact]
    public void A_wrapper_tells_an_empty_list_from_none()
    {
        Travels(new Paths { Groups = [] }, "<Paths><name><first></first><last></last></name><groups></groups></Paths>");
        Travels(new Paths(), "<Paths><name><first></first><last></last></name></Paths>");
    }

    [Fact]
    public void Elements_of_one_member_may_be_scattered()
    {
        Paths read = Paths.FromXml(
            "<p><groups/><name><last>B</last></name><groups><value>1</value></groups><name><first>A</first></name>"
            + "<groups><other/><value>2</value></groups></p>");

        Assert.Equal(("A", "B"), (read.First, read.Last));
        Assert.Equal([1, 2], read.Groups);
    }

    [Fact]
    public void A_null_is_left_out_where_absence_says_the_same() => Travels(
        new Absences { Ids = [], Day = new DateOnly(2024, 2, 29) },
        """<Absences retries="3"><limit>10</limit><day>2024-02-29</day><ports>80</ports></Absences>""");

    [Fact]
    public void Null_and_empty_are_marked_where_absence_would_not() => Travels(
        new Absences { Ids = [], Retries = null, Limit = null, Nick = new(null), Ports = [], Names = [null] },
        $"""<Absences {Xsi}><?taggen null @retries?><limit xsi:nil="true"></limit><nick xsi:nil="true"></nick>"""
            + """<?taggen empty ports?><names xsi:nil="true"></names></Absences>""");

    [Fact]
    public void A_blank_number_is_null_where_it_may_be()
    {
        Absences read = Absences.FromXml("<a retries=''><limit> </limit><day/></a>");

        Assert.Equal((null, null, null), (read.Retries, read.Limit, read.Day));
        Assert.Throws<TagException>(() => Person.FromXml("<person><age/></person>"));
    }

    [Fact]
    public void Blanks_count_in_a_string_but_not_around_a_number() =>
        Assert.Equal(new Person(" Al\n", 7), Person.FromXml("<person><name> Al\r\n</name><age>\n  7\n</age></person>"));

    [Fact]
    public void Namespaces_are_declared_where_they_are_used() => Travels(
        new Spaced { First = 1, Second = 2, Any = 3, Kind = "k", Rank = 4, Lang = "en" },
        """<order xmlns="urn:shop" xmlns:ns1="urn:a" ns1:kind="k" ns1:rank="4" xml:lang="en">"""
            + """<id xmlns="urn:a">1</id><id xmlns="urn:b">2</id><any>3</any></order>""");

    [Fact]
    public void A_namespace_is_matched_whatever_its_prefix_and_a_name_without_one_matches_any() => Assert.Equal(
        new Spaced { First = 1, Second = 2, Any = 3, Kind = "k" },
        Spaced.FromXml("""
            <s:order xmlns:s="urn:shop" xmlns:x="urn:a" xmlns:y="urn:b" x:kind="k" y:rank="9">
              <y:id>2</y:id><x:id>1</x:id><id>9</id><y:any>3</y:any>
            </s:order>
            """));

    [Fact]
    public void Prefixes_can_be_spelt_out() => Travels(
        new Envelope("urn:soap", 1.50m),
        """<soap:Envelope xmlns:soap="urn:soap"><soap:Body><Price>1.50</Price></soap:Body></soap:Envelope>""");

    [Fact]
    public void A_bare_name_wins_over_the_same_name_with_a_prefix() =>
        Assert.Equal("b", Channel.FromXml("<c xmlns:atom='urn:atom'><atom:link/><atom:link/><link>b</link></c>").Link);

    [Theory]
    [InlineData("<f kind='circle'><r>2</r></f>")]
    [InlineData("<f><r>2</r><kind>circle</kind></f>")]
    public void The_discriminator_is_an_attribute_or_any_child(string xml) =>
        Assert.Equal(new Circle(2), (XmlCodec.Default with { RejectUnknown = true }).Decode<Figure>(xml));

    [Fact]
    public void The_bytes_of_a_rich_value_stay_as_they_are() => Travels(
        new Mixture
        {
            Price = 9.90m,
            Note = new("hi", "de"),
            Grid = [[1, 2], []],
            Settings = { [1] = new("a") },
            Figures = [new Circle(double.PositiveInfinity), new Square(2)],
            Codes = [4, 5],
            Extra = new Dictionary<string, object?> { ["n"] = 1L, ["all"] = new List<object?> { true, "1", null } },
            Rest = { ["color"] = "red", ["figures"] = "none" },
        },
        $"""<Mixture to_lang="de" codes="4,5" {Xsi} xmlns:xs="http://www.w3.org/2001/XMLSchema">"""
            + "<unit_x0020_price>9.90</unit_x0020_price>hi<grid><item>1</item><item>2</item></grid><grid></grid>"
            + """<settings><entry entry-key="1" key="a"></entry></settings>"""
            + """<figures><figure kind="circle"><r>INF</r></figure><figure kind="square" side="2"></figure></figures>"""
            + """<extra><n xsi:type="xs:integer">1</n><all xsi:type="list"><item xsi:type="xs:boolean">true</item>"""
            + """<item>1</item><item xsi:nil="true"></item></all></extra>"""
            + """<color>red</color><entry key="figures">none</entry></Mixture>""");

    [Fact]
    public void Any_document_reads_as_a_dynamic_value() => Assert.Equal(
        """{"@id":"1","b":["x",{"@k":"v","#text":"y"}],"c":""}""",
        System.Text.Encoding.UTF8.GetString(
            JsonCodec.Default.EncodeDynamic(XmlCodec.Default.DecodeDynamic("<a id='1'> <b>x</b> <c/> <b k='v'>y</b> </a>"))));

    private static void Travels<T>(T value, string xml)
        where T : ITagged<T>
    {
        Assert.Equal(xml, value.ToXml());
        Assert.NotNull(XDocument.Parse(xml).Root);

        // JSON tells null, empty and absent apart, so it shows whether all came back.
        XmlCodec strict = XmlCodec.Default with { RejectUnknown = true, CaseSensitive = true };
        Assert.Equal(Dump(value), Dump(strict.Decode<T>(xml)));
        Assert.Equal(Dump(value), Dump(strict.Decode<T>(Indented.Encode(value))));
    }

    private static string Dump<T>(T value)
        where T : ITagged<T> => Convert.ToHexString(MsgPackCodec.Default.Encode(value));
}
