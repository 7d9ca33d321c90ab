using System.Text;

namespace TagGen.Tests.Xml;

/// <summary>Documents as feeds, services and settings files have them.</summary>
public sealed partial class SavedFileTests
{
    private static readonly XmlCodec Strict = new() { RejectUnknown = true };

    [Theory]
    [InlineData("<response><data><row><Host>a</Host></row><row><Host>b</Host></row></data></response>", "'data>row'")]
    [InlineData("<response><data><count>2</count><row Host='a'/><row Host='b'/></data></response>", "'data>row'")]
    [InlineData("<response><result><data><row><Host>a</Host></row></data></result></response>", "'result>data>row'")]
    public void A_wrapper_below_the_root_is_named(string xml, string path)
    {
        var stream = new MemoryStream(Encoding.UTF8.GetBytes(xml));

        Assert.Contains(path, Assert.Throws<TagException>(() => XmlCodec.Default.DecodeList<Smtp>(xml)).Message);
        Assert.Contains(path, Assert.Throws<TagException>(() => XmlCodec.Default.DecodeStream<Smtp>(stream).ToList()).Message);
    }

    [Fact]
    public void A_wrapper_is_named_also_when_the_type_names_its_items() => Assert.Contains(
        "<data> wraps them",
        Assert.Throws<TagException>(() => XmlCodec.Default.DecodeList<Person>("<r><data><person/></data></r>")).Message);

    [Theory]
    [InlineData("<f><Server><proxy><Host>x</Host></proxy></Server><Server><Host>a</Host></Server></f>")]
    [InlineData("<f><Server><proxy><Host>x</Host></proxy><note/></Server></f>")]
    [InlineData("<f><Server><note>x</note></Server></f>")]
    public void An_item_whose_children_are_all_unknown_is_read(string xml)
    {
        Assert.Equal(new Smtp(), Farm.FromXml(xml).Server[0]);
        Assert.Equal(new Smtp(), XmlCodec.Default.DecodeList<Smtp>(xml)[0]);
    }

    [Fact]
    public void An_attribute_serves_where_no_child_element_does()
    {
        Assert.Equal(new Smtp("mail", 587), Strict.Decode<Smtp>("<Smtp Host='mail' port='587'/>"));
        Assert.Equal(new Smtp("child", 587), Smtp.FromXml("<Smtp Host='mail' Port='587'><Host>child</Host></Smtp>"));
        Assert.Equal(new Smtp(), Smtp.FromXml("<Smtp xmlns:x='urn:x' x:Host='mail'/>"));
        Assert.Throws<TagException>(() => Strict.Decode<Smtp>("<Smtp Host='mail'><Host>child</Host></Smtp>"));
    }

    [Theory]
    [InlineData("<i xmlns:it='urn:it'><category>a</category><it:category text='b'/><category>c</category></i>")]
    [InlineData("<i><category xmlns='urn:it'>b</category><category>a</category><category>c</category></i>")]
    [InlineData("<p:i xmlns:p='urn:p' xmlns:t='urn:t'><t:category/><p:category>a</p:category><p:category>c</p:category></p:i>")]
    [InlineData("<i xmlns:it='urn:it'><it:category>a</it:category><it:category>c</it:category></i>")]
    public void A_list_prefers_its_own_namespace(string xml) => Assert.Equal(["a", "c"], Story.FromXml(xml).Category);

    [Fact]
    public void A_single_member_does_too()
    {
        Assert.Equal("a", Smtp.FromXml("<s><Host xmlns='urn:x'>b</Host><Host>a</Host></s>").Host);
        Assert.Throws<TagException>(() => Smtp.FromXml("<s xmlns='urn:x' xmlns:x='urn:x'><x:Host>b</x:Host><Host>a</Host></s>"));
    }

    [Theory]
    [InlineData("<?xml version=\"1.1\"?><s><Host>é</Host></s>")]
    [InlineData("<?xml version='1.1' encoding='UTF-8'?><?style?><s><Host>é</Host></s>")]
    public void The_version_may_be_1_1(string xml) => Assert.Equal("é", Smtp.FromXml(xml).Host);

    [Fact]
    public void Markup_in_a_string_is_named() => Assert.Matches(
        "<br>.*innerxml", Assert.Throws<TagException>(() => Smtp.FromXml("<s><Host>x<br/>y</Host></s>")).Message);

    [Fact]
    public void Of_two_spellings_the_exact_one_wins()
    {
        const string Xml = "<s><Host>a</Host><host>b</host></s>";

        Assert.Matches("'Host' and 'host'.*CaseSensitive", Assert.Throws<TagException>(() => Smtp.FromXml(Xml)).Message);
        Assert.Equal("a", new XmlCodec { AllowDuplicates = true }.Decode<Smtp>(Xml).Host);
    }

    [Fact]
    public void Reading_the_same_shape_into_a_value_allocates_nothing()
    {
        var target = new Farm([new("a", 1)]) { Limits = { ["a b"] = 1, ["c"] = 2 }, Ports = [] };
        byte[] xml = (XmlCodec.Default with { Indent = "  " }).Encode(target);

        Assert.Equal(0, Allocations.Of(() => XmlCodec.Default.DecodeInto(xml, ref target)));
    }

    [Fact]
    public void A_large_document_takes_room_in_proportion()
    {
        byte[] xml = XmlCodec.Default.EncodeList(Enumerable.Repeat(new Smtp("mail.example.com", 587), 80_000));
        long before = GC.GetAllocatedBytesForCurrentThread();

        Assert.Equal(80_000, XmlCodec.Default.DecodeList<Smtp>(xml).Count);
        Assert.InRange(GC.GetAllocatedBytesForCurrentThread() - before, 0, xml.Length * 7L);
        Assert.Equal(new Smtp(), Smtp.FromXml("<s/>"));
    }

    [Tagged]
    public sealed partial record Smtp(string Host = "localhost", int Port = 25);

    [Tagged]
    public sealed partial record Story(List<string> Category);

    [Tagged]
    public sealed partial record Farm(List<Smtp> Server)
    {
        public Dictionary<string, int> Limits { get; init; } = [];
        public List<int>? Ports { get; init; }
    }
}
