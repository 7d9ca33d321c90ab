using System.Xml.Serialization;

namespace TagGen.Tests.Dialects;

public sealed partial class XmlChoiceTests
{
    private const TagDialect Dialect = TagDialect.XmlSerializer;

    private static readonly Peer Library = XmlSerializerTests.Library;

    public enum Kind
    {
        Count,
        Size,
        [XmlEnum("day")] Day,
        [XmlEnum("urn:other:word")] Word,
        [XmlEnum("##any:")] Other,
    }

    public enum Side
    {
        Left,
        Right,
    }

    [Fact]
    public void Choices_by_type_agree() => Library.AssertAgrees<Canvas>();

    [Theory]
    [InlineData("<Form/>")]
    [InlineData("<Form><Size>1</Size><Count>2</Count><Size>3</Size><Right>a</Right></Form>")]
    [InlineData("<Form Id=' _x0031_a '/>")]
    [InlineData("<Form Words=' a  b '><Count>1</Count><Only/></Form>")]
    [InlineData("<Form><day>2024-01-15</day><x a='1'>y</x><word xmlns='urn:other'> a </word><Count>2</Count></Form>")]
    [InlineData("<Form><Plain>a</Plain><Note> a </Note></Form>")]
    [InlineData("<Form><Note> </Note></Form>")]
    public void Choices_and_their_identifiers_agree(string xml)
    {
        Library.AssertReadsAlike<Form>(xml);
        Form read = Form.FromXml(xml);
        Assert.Equal(ObjectText.Of(read), ObjectText.Of(Library.Read(XmlCodec.Default.Encode(read), typeof(Form))));
    }

    [Fact]
    public void A_value_without_an_element_is_refused() => Assert.Contains(
        "no element is declared",
        Assert.Throws<TagException>(() => new Form { Items = [1.5] }.ToXml()).Message,
        StringComparison.Ordinal);

    [Tagged(Dialect = Dialect)]
    public sealed partial class Form
    {
        [XmlAttribute] public string[]? Words { get; set; }
        [XmlAttribute(DataType = "NCName")] public string? Id { get; set; }

        [XmlElement("Count", typeof(int)), XmlElement("Size", typeof(int))]
        [XmlElement("day", typeof(DateTime), DataType = "date"), XmlAnyElement]
        [XmlElement("word", typeof(string), Namespace = "urn:other", DataType = "token"), XmlChoiceIdentifier(nameof(Kinds))]
        public object[]? Items { get; set; }

        [XmlIgnore] public Kind[]? Kinds { get; set; }

        [XmlElement("Only", typeof(Circle)), XmlElement("Plain", typeof(string)), XmlElement("Any", typeof(object))]
#pragma warning disable TAG0037 // No test has an <Any>; it must not take the other types.
        public object? Item { get; set; }
#pragma warning restore TAG0037

        [XmlElement("Left"), XmlElement("Right"), XmlChoiceIdentifier(nameof(Side))] public string? Margin { get; set; }
        [XmlIgnore] public Side Side { get; set; }
        public Note? Note { get; set; }
    }

    [Tagged(Dialect = Dialect)]
    public sealed partial class Note
    {
#pragma warning disable TAG0037 // No test has text between elements.
        [XmlText] public string[]? Texts { get; set; }
#pragma warning restore TAG0037
    }

    [Tagged(Dialect = Dialect), XmlRoot(Namespace = "urn:art")]
    public sealed partial class Canvas
    {
        [XmlElement(typeof(Circle)), XmlElement("ring", typeof(Ring)), XmlElement("box", typeof(Box))]
        public List<Figure>? Figures { get; set; }

        [XmlArray("spare"), XmlArrayItem(typeof(Circle)), XmlArrayItem("r", typeof(Ring)), XmlArrayItem(typeof(Box))]
        public Figure[]? Spare { get; set; }

        [XmlElement("c", typeof(Circle)), XmlElement("r", typeof(Ring))] public Circle? Sun { get; set; }
    }

    public abstract class Figure
    {
        [XmlAttribute] public int Id { get; set; }
    }

    [Tagged(Dialect = Dialect)]
    public partial class Circle : Figure
    {
        public double Radius { get; set; }
    }

    [Tagged(Dialect = Dialect)]
    public sealed partial class Ring : Circle
    {
        public double Hole { get; set; }
    }

    [Tagged(Dialect = Dialect)]
    public sealed partial class Box : Figure
    {
        public string? Label { get; set; }
    }
}
