using System.Globalization;
using System.Xml;
using System.Xml.Schema;
using System.Xml.Serialization;

namespace TagGen.Tests.Dialects;

public sealed partial class XmlSerializerTests
{
    private const TagDialect Dialect = TagDialect.XmlSerializer;

    internal static readonly Peer Library = new(
        XmlCodec.Default,
        (value, type) => Peer.Collect(stream => new XmlSerializer(type).Serialize(stream, value)),
        (bytes, type) =>
            new XmlSerializer(type).Deserialize(XmlReader.Create(new MemoryStream(bytes), new() { IgnoreWhitespace = true })));

    public enum Phase
    {
        Open,
        [XmlEnum("in-transit")] InTransit,
    }

    [Flags]
    public enum Rights
    {
        Read = 1,
        [XmlEnum(Name = "w")] Write = 2,
        Run = 4,
    }

    [Fact]
    public void Members_agree() => Library.AssertAgrees<Parcel>();

    [Fact]
    public void Namespaces_agree() => Library.AssertAgrees<Envelope>();

    [Fact]
    public void Included_types_agree()
    {
        Library.AssertAgrees<Staff>();
        Library.AssertAgrees<Canvas>();
    }

    [Theory]
    [InlineData("<parcel/>")]
    [InlineData("<parcel><Labels /></parcel>")]
    [InlineData("<parcel><Labels><string>a</string></Labels><Size>3</Size><Pin>1</Pin></parcel>")]
    [InlineData("<parcel><Sent>2024-01-15T10:00:00+02:00</Sent></parcel>")]
    public void Text_reads_as_in_the_library(string xml) => Library.AssertReadsAlike<Parcel>(xml);

    [Theory]
    [InlineData("<Kept> </Kept><Labels><string>\n</string><string> a </string></Labels>")]
    [InlineData("<Kept>\n  <![CDATA[ a ]]>\n  </Kept>")]
    [InlineData("<Kept> <![CDATA[ ]]> <![CDATA[]]> <![CDATA[b]]> c </Kept>")]
    [InlineData("<Kept> <!-- one --> a <!-- two --> </Kept>")]
    [InlineData("<Kept>&#32;&#xA;</Kept><Code> a  b </Code>")]
    [InlineData("<Labels xml:space='preserve'><string> </string><string xml:space='default'> </string></Labels>")]
    [InlineData("<note> </note><note> <![CDATA[a]]> </note><note xml:space='preserve'> </note>")]
    [InlineData("<note>a<b/>c</note><note>a<b/> </note><note><b/>a<![CDATA[ ]]>c</note>")]
    public void White_space_reads_as_in_the_library(string content)
    {
        Library.AssertReadsAlike<Parcel>($"<parcel>{content}</parcel>");
        Library.AssertReadsAlike<Parcel>($"<?needs the-full-parser?><parcel>{content}</parcel>");
    }

    [Fact]
    public void A_blank_string_is_written_so_that_both_keep_it()
    {
        byte[] xml = XmlCodec.Default.Encode(new Parcel { Kept = " ", Notes = [new() { Text = "\n" }] });

        Assert.All(
            [XmlCodec.Default.Decode<Parcel>(xml), (Parcel)Library.Read(xml, typeof(Parcel))!],
            read => Assert.Equal((" ", "\n"), (read.Kept, read.Notes![0].Text)));
    }

    [Theory]
    [InlineData("<parcel ID='1'><kept>a</kept><LABELS><string>a</string></LABELS></parcel>")]
    [InlineData("<parcel xmlns:p='urn:p' p:id='1'><p:Kept>a</p:Kept><Rank xmlns='urn:q'>1</Rank></parcel>")]
    [InlineData("<parcel Kept='a'><id>1</id></parcel>")]
    public void Only_the_exact_name_in_its_place_is_read(string xml) => Library.AssertReadsAlike<Parcel>(xml);

    [Fact]
    public void Another_root_is_refused() => Library.AssertBothRefuse<Parcel>("<letter/>");

    [Fact]
    public void Unknown_nodes_are_kept()
    {
        const string Xml = """<Open a="1" xmlns:p="urn:p" p:b="2"><Id>1</Id><x>one</x><p:y>two</p:y></Open>""";
        Library.AssertReadsAlike<Open>(Xml);
        Assert.Equal(ObjectText.Of(Open.FromXml(Xml)),
            ObjectText.Of(Library.Read(XmlCodec.Default.Encode(Open.FromXml(Xml)), typeof(Open))));
    }

    [Fact]
    public void A_type_s_name_is_among_the_unknown_attributes()
    {
        const string Xml = $"""<Open xmlns:xsi="{XmlSchema.InstanceNamespace}" xsi:type="Wider"><More>1</More></Open>""";
        Library.AssertReadsAlike<Open>(Xml);
        Assert.IsType<Wider>(Library.Read(XmlCodec.Default.Encode(Open.FromXml(Xml)), typeof(Open)));
    }

    [Fact]
    public void The_dialect_changes_no_other_format()
    {
        string json = new Parcel { Pin = "1234", Phase = Phase.InTransit }.ToJson();

        Assert.Contains("\"Pin\":\"1234\"", json, StringComparison.Ordinal);
        Assert.Contains("\"Phase\":\"InTransit\"", json, StringComparison.Ordinal);
        Assert.Contains("\"Size\":0", json, StringComparison.Ordinal);
    }

    [Tagged(Dialect = Dialect), XmlRoot("parcel")]
    public sealed partial class Parcel
    {
        [XmlAttribute("id")] public int Id { get; set; }
        [XmlAttribute] public string? Carrier { get; set; }
        [XmlAttribute] public Rights Rights { get; set; }
        [XmlElement("state")] public Phase Phase { get; set; }
        public List<string>? Labels { get; set; }
        [XmlArray("stops"), XmlArrayItem("stop")] public int[]? Stops { get; set; }
        [XmlElement("note")] public List<Note>? Notes { get; set; }
        public List<Note> Filled { get; } = [];
        public DateTime Sent { get; set; }
        [XmlElement(DataType = "date")] public DateTime Day { get; set; }
        public TimeSpan Took { get; set; }
        public int? Rank { get; set; }
        [XmlElement(IsNullable = true)] public string? Nillable { get; set; }
        public string? Kept { get; set; } = "initial";
        [XmlElement(DataType = "hexBinary")] public byte[]? Hash { get; set; }
        [XmlElement(DataType = "token")] public string? Code { get; set; }
        public char Zone { get; set; }
        public double Ratio { get; set; }
        [XmlIgnore] public string? Pin { get; set; }
        public int Size { get; set; }
        [XmlIgnore] public bool SizeSpecified { get; set; }
        public Guid Key { get; set; }
        public int Twice => Id * 2;

        public bool ShouldSerializeKey() => Id % 2 == 0;
    }

    [Tagged(Dialect = Dialect), XmlType("remark")]
    public sealed partial class Note
    {
        [XmlAttribute("xml:lang")] public string? Language { get; set; }
        [XmlText] public string? Text { get; set; }
    }

    [Tagged(Dialect = Dialect), XmlRoot("envelope", Namespace = "urn:mail")]
    public sealed partial class Envelope
    {
        [XmlAttribute(Namespace = "urn:extra")] public int Stamp { get; set; }
        [XmlElement(Order = 3)] public Note? Inherits { get; set; }
        [XmlElement(Order = 2, Namespace = "urn:other")] public Note? Elsewhere { get; set; }
        [XmlElement(Order = 1, Form = XmlSchemaForm.Unqualified)] public string? Bare { get; set; }
        [XmlArray(Order = 4, Namespace = "urn:list")] public List<int>? Numbers { get; set; }
        [XmlElement(Order = 5)] public Point? Point { get; set; }
        [XmlArray(Order = 6)] public List<Point>? Points { get; set; }
    }

    public sealed class Point : IXmlSerializable
    {
        private int x;
        private int y;

        public XmlSchema? GetSchema() => null;

        public void ReadXml(XmlReader reader)
        {
            x = int.Parse(reader["x"]!, CultureInfo.InvariantCulture);
            reader.ReadStartElement();
            y = reader.ReadElementContentAsInt("y", "urn:mail");
            reader.ReadEndElement();
        }

        public void WriteXml(XmlWriter writer)
        {
            writer.WriteAttributeString("x", XmlConvert.ToString(x));
            writer.WriteElementString("y", XmlConvert.ToString(y));
        }
    }

    [Tagged(Dialect = Dialect), XmlInclude(typeof(Manager))]
    public partial class Staff
    {
        public string? Name { get; set; }
    }

    [Tagged(Dialect = Dialect), XmlType("boss")]
    public sealed partial class Manager : Staff
    {
        public List<Staff>? Team { get; set; }
    }

    [Tagged(Dialect = Dialect)]
    public sealed partial class Canvas
    {
        [XmlElement("item")] public List<Drawing>? Items { get; set; }
    }

    [Tagged(Dialect = Dialect), XmlInclude(typeof(Circle)), XmlType(Namespace = "urn:shapes")]
    public abstract partial class Drawing
    {
        [XmlAttribute("type")] public string? Style { get; set; }
    }

    [Tagged(Dialect = Dialect), XmlType(Namespace = "urn:shapes")]
    public sealed partial class Circle : Drawing
    {
        public float Radius { get; set; }
    }

    [Tagged(Dialect = Dialect)]
    public sealed partial class Wider : Open
    {
        public int More { get; set; }
    }

    [Tagged(Dialect = Dialect), XmlInclude(typeof(Wider))]
    public partial class Open
    {
        public int Id { get; set; }
        [XmlAnyElement] public XmlElement[]? Elements { get; set; }
        [XmlAnyAttribute] public XmlAttribute[]? Attributes { get; set; }
    }
}
