using System.Text;

namespace TagGen.Tests.Xml;

public class ErrorTests
{
    [Theory]
    [InlineData("", "the input is empty", 1, 1)]
    [InlineData("<!-- only -->", "no root element", 1, 14)]
    [InlineData("{\"name\":1}", "does not start with a tag", 1, 1)]
    [InlineData("<person>\r\n<name>é", "ends before <name> is closed", 2, 8)]
    [InlineData("<person>\n<name>😀</nam></person>", "does not match <name>", 2, 10)]
    [InlineData("<person>\n  <name>A & B</name></person>", "an & must begin", 2, 11)]
    [InlineData("<person><name>&nbsp;</name></person>", "an & must begin", 1, 15)]
    [InlineData("<person a='x&y'/>", "an & must begin", 1, 13)]
    [InlineData("<person><name>&#1;</name></person>", "names no character", 1, 15)]
    [InlineData("<person><name>\u0001</name></person>", "control character", 1, 15)]
    [InlineData("<person><name>1 < 2</name></person>", "write < as &lt;", 1, 18)]
    [InlineData("<person a=1/>", "value in quotes", 1, 11)]
    [InlineData("<person a='1' a='2'/>", "appears once", 1, 15)]
    [InlineData("<person/>\n<person/>", "second root", 2, 2)]
    [InlineData("<person/>x", "outside the root", 1, 10)]
    [InlineData("<person><!-- a -- b --></person>", "'--'", 1, 16)]
    [InlineData("<?xml version='2.0'?><person/>", "version 1.0", 1, 16)]
    public void Malformed_markup_is_explained_at_its_place(string xml, string cause, int line, int column)
    {
        TagError error = Only<Person>(xml);

        Assert.Contains(cause, error.Message);
        Assert.Equal((TagErrorKind.Syntax, line, column), (error.Kind, error.Line, error.Column));
    }

    [Theory]
    [InlineData("<a><password>x&hunter2;</password></a>")]
    [InlineData("<a><password>x<hunter2 '</password></a>")]
    public void A_syntax_error_does_not_quote_the_value(string xml) =>
        Assert.DoesNotContain("hunter", Only<Account>(xml).Message);

    [Fact]
    public void All_errors_come_with_path_and_place()
    {
        const string Xml = "<p>\n  <groups><value>1</value><value>x</value></groups>\n  <name><last><b/></last></name>\n</p>";

        Assert.False(XmlCodec.Default.TryDecode<Paths>(Xml, out _, out TagErrors errors));
        Assert.Equal(
            [("name.last", "Paths.Last", 3, 9), ("groups.value[1]", "Paths.Groups[1]", 2, 27)],
            errors.Select(error => (error.Path, error.Member, error.Line, error.Column)));
    }

    [Fact]
    public void A_failed_rule_is_placed_at_its_element()
    {
        TagError error = Only<Ruled>("<a>\n<all><n>1</n>\n <n>0</n></all></a>", XmlCodec.Default with { Validate = true });

        Assert.Equal(("gt", "all.n[1]", 3, 2), (error.Rule, error.Path, error.Line, error.Column));
    }

    [Fact]
    public void An_attribute_has_its_own_place()
    {
        TagError error = Only<Page>("<Page xmlns='urn:x' a='>'\n   id='x'/>");

        Assert.Equal((TagErrorKind.Type, "id", 2, 4), (error.Kind, error.Path, error.Line, error.Column));
    }

    [Fact]
    public void A_second_element_for_one_value_is_a_duplicate()
    {
        const string Xml = "<person><age>1</age><AGE>2</AGE></person>";

        Assert.Equal((TagErrorKind.Duplicate, 21), (Only<Person>(Xml).Kind, Only<Person>(Xml).Column));
        Assert.Equal(2, (XmlCodec.Default with { AllowDuplicates = true }).Decode<Person>(Xml.ToLowerInvariant()).Age);
    }

    [Theory]
    [InlineData("<person><nmae/></person>", "nmae is not a known element; did you mean 'name'?")]
    [InlineData("<person xmlns='urn:x' xml:lang='en' size='1'/>", "size is not a known attribute")]
    [InlineData("<person><age unit='y'>1</age></person>", "age.unit is not a known attribute")]
    [InlineData("<person><age>1</age>old</person>", "the value holds text, which no member takes")]
    public void What_no_member_takes_is_passed_over_or_rejected(string xml, string message)
    {
        Assert.Equal("", Person.FromXml(xml).Name);
        Assert.Equal(message, Only<Person>(xml, XmlCodec.Default with { RejectUnknown = true }).Message);
    }

    [Fact]
    public void Only_a_root_name_that_was_chosen_is_asked_for()
    {
        Assert.Equal("the root element must be <person>, not <html>", Only<Person>("<html/>").Message);
        Assert.Contains("namespace urn:shop", Only<Spaced>("<order/>").Message);
        Assert.Equal("x", Note.FromXml("<any>x</any>").Text);
        Assert.Contains("<note>", Only<Note>("<any>x</any>", XmlCodec.Default with { RootName = "note" }).Message);
    }

    [Fact]
    public void A_wrapper_that_the_tag_does_not_name_is_pointed_out()
    {
        Assert.Contains("'item>person'", Only<Channel>("<c><item><person><name>A</name></person></item></c>").Message);
        Assert.Contains("'ids>int'", Only<Absences>("<a><ids><int>1</int></ids></a>").Message);
    }

    [Theory]
    [InlineData("<!DOCTYPE person [<!ENTITY a 'aaaa'><!ENTITY b '&a;&a;&a;'>]><person><name>&b;</name></person>")]
    [InlineData("<!DOCTYPE person [<!ENTITY a 'aaaa'>]><person x='&a;'/>")]
    public void Entities_are_not_expanded(string xml) => Assert.Equal(TagErrorKind.Limit, Only<Person>(xml).Kind);

    [Fact]
    public void Nothing_is_fetched_for_a_document_type()
    {
        string path = Path.GetTempFileName();
        try
        {
            File.WriteAllText(path, "<!ENTITY outer 'fetched'>");
            string uri = new Uri(path).AbsoluteUri;

            Assert.Equal(3, Person.FromXml($"<!DOCTYPE person SYSTEM '{uri}'><person><age>3</age></person>").Age);
            Assert.Equal(TagErrorKind.Syntax, Only<Person>($"<!DOCTYPE person SYSTEM '{uri}'><person>&outer;</person>").Kind);
            Assert.Equal(TagErrorKind.Limit, Only<Person>($"<!DOCTYPE p [<!ENTITY e SYSTEM '{uri}'>]><person>&e;</person>").Kind);
        }
        finally
        {
            File.Delete(path);
        }
    }

    [Fact]
    public void Nesting_is_limited_also_under_an_unknown_element()
    {
        TagError error = Only<Person>("<person>" + string.Concat(Enumerable.Repeat("<x>", 100_000)));

        Assert.Equal(TagErrorKind.Limit, error.Kind);
        Assert.Contains("MaxDepth", error.Message);
    }

    [Theory]
    [InlineData(0)]
    [InlineData(0x1B)]
    [InlineData(0xD800)]
    [InlineData(0xFFFE)]
    public void A_character_that_XML_cannot_hold_is_refused_wherever_it_stands(int code)
    {
        string text = $"a{(char)code}b";
        Everywhere[] values =
        [
            new() { Element = text }, new() { Attribute = text }, new() { Plain = new(text) }, new() { Script = new(text) },
            new() { Map = { ["k"] = text } }, new() { Map = { [text] = "" } },
        ];

        Assert.All(values, value => Assert.Contains("cannot carry", Assert.Throws<TagException>(() => value.ToXml()).Message));
        Assert.Throws<TagException>(() => new Remark(text).ToXml());
        Assert.Throws<TagException>(() => new Page(text).ToXml());
    }

    [Fact]
    public void A_list_cannot_be_an_attribute()
    {
        Assert.Contains("ListedInTag.Values", Assert.Throws<TagException>(() => new ListedInTag([1]).ToXml()).Message);
        Assert.Contains("option 'string'", Only<ListedInTag>("<a/>").Message);
    }

    private static TagError Only<T>(string xml, XmlCodec? codec = null)
        where T : ITagged<T> =>
        Assert.Single(Assert.Throws<TagException>(() => (codec ?? XmlCodec.Default).Decode<T>(Encoding.UTF8.GetBytes(xml)))
            .Errors);
}
