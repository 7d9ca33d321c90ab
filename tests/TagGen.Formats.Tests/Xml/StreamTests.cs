using System.Text;

namespace TagGen.Tests.Xml;

public class StreamTests
{
    [Fact]
    public void Markup_that_looks_like_tags_does_not_split_an_item()
    {
        byte[] xml = """
            <?xml version="1.0"?>
            <!DOCTYPE all [ <!ELEMENT all ANY> <!-- it's <x> --> <!ATTLIST all a CDATA "]>"> ]>
            <all a="/>"> <!-- <person> --> <?note </all> ?>
              <title>Staff</title>
              <person x='">'><name><![CDATA[</person>]]></name></person>
              <person/>
            </all >
            <!-- the end -->
            """u8.ToArray();

        Assert.Equal([new("</person>"), new()], XmlCodec.Default.DecodeStream<Person>(new TrickleStream(xml, 1)));
        Assert.Equal([new("</person>"), new()], XmlCodec.Default.DecodeList<Person>(xml));
    }

    [Fact]
    public void Items_see_the_namespaces_of_the_root()
    {
        byte[] xml = "<all xmlns='urn:a' xmlns:b='urn:b'><order><id>1</id><b:id>2</b:id></order></all>"u8.ToArray();

        Assert.Equal([new Spaced { First = 1, Second = 2 }], XmlCodec.Default.DecodeStream<Spaced>(new MemoryStream(xml)));
        Assert.Equal(new Spaced(), Spaced.FromXml("<s:order xmlns:s='urn:shop'><id>1</id><b:id>2</b:id></s:order>"));
    }

    [Theory]
    [InlineData("<all>\n<person/>\n<person><age>x</age></person></all>")]
    [InlineData("<all>\n<person/>\n<person><age>1</person></all>")]
    [InlineData("<all>\n<person/>\n")]
    [InlineData("<all>\n<person/>\n<person")]
    [InlineData("<all>\n<person/>\n</other>")]
    [InlineData("<all>\n<person/>\n</all>\n<all/>")]
    [InlineData("<all>\n<person/>\n</all>\ntext")]
    [InlineData("<all>\n<person/>\n<other>&</other></all>")]
    [InlineData("<all>\n<!-- a -- b --></all>")]
    [InlineData("<all>text<person/></all>")]
    [InlineData("<all><user/></all>")]
    [InlineData("<all a=1><person/></all>")]
    [InlineData("[1]")]
    public void A_stream_and_a_list_refuse_the_same_documents(string xml)
    {
        byte[] bytes = Encoding.UTF8.GetBytes(xml);
        TagError whole = Assert.Throws<TagException>(() => XmlCodec.Default.DecodeList<Person>(bytes)).Errors[0];
        TagError piecewise =
            Assert.Throws<TagException>(() => XmlCodec.Default.DecodeStream<Person>(new TrickleStream(bytes, 1)).ToList())
                .Errors[0];

        Assert.Equal((whole.Kind, whole.Message, whole.Line), (piecewise.Kind, piecewise.Message, piecewise.Line));
    }

    [Theory]
    [InlineData(0, "<ArrayOfNote></ArrayOfNote>")]
    [InlineData(2, "<ArrayOfNote>\n <Note>x</Note>\n <Note>x</Note>\n</ArrayOfNote>")]
    public async Task A_stream_is_written_like_a_list(int count, string xml)
    {
        XmlCodec codec = XmlCodec.Default with { Indent = " " };
        Note[] notes = [.. Enumerable.Repeat(new Note("x"), count)];
        var output = new MemoryStream();
        await codec.EncodeStreamAsync(output, notes.ToAsyncEnumerable());

        Assert.Equal(xml, codec.EncodeListToString(notes));
        Assert.Equal(xml, Encoding.UTF8.GetString(output.ToArray()));
    }
}
