using System.Xml.Linq;

namespace TagGen.Tests.Xml;

/// <summary>Unions whose discriminator is <c>xsi:type</c>.</summary>
public sealed partial class TypeNameTests
{
    private const string Instance = "http://www.w3.org/2001/XMLSchema-instance";

    [Fact]
    public async Task The_prefixes_are_declared()
    {
        var wallet = new Wallet([new Card(1), new Coupon("c")]);
        XElement[] written = [.. XElement.Parse(wallet.ToXml()).Elements()];
        var stream = new MemoryStream();
        await XmlCodec.Default.EncodeStreamAsync(stream, wallet.Means.ToAsyncEnumerable());
        stream.Position = 0;

        Assert.Equal(["Card", "s:Coupon"], written.Select(one => (string?)one.Attribute(XName.Get("type", Instance))));
        Assert.Equal("urn:shop", written[1].GetNamespaceOfPrefix("s"));
        Assert.Equal(wallet.Means, Wallet.FromXml(wallet.ToXml()).Means);
        Assert.Equal(2, XElement.Load(stream).Elements().Count());
    }

    [Theory]
    [InlineData($"<w xmlns:xsi='{Instance}' xmlns:bo='urn:bo'><Means xsi:type='bo:Card'><Number>1</Number></Means></w>")]
    [InlineData($"<w xmlns:i='{Instance}'><Means i:type='Card'><Number>1</Number></Means></w>")]
    [InlineData("<Wallet><Means xsi:type=\"Card\"><Number>1</Number></Means></Wallet>")]
    public void The_attribute_and_its_value_match_under_any_prefix(string xml) =>
        Assert.Equal([new Card(1)], (XmlCodec.Default with { RejectUnknown = true }).Decode<Wallet>(xml).Means);

    [Fact]
    public void A_case_with_a_namespace_asks_for_it()
    {
        static string In(string space) =>
            $"<w xmlns:i='{Instance}' xmlns:q='{space}'><Means i:type='q:Coupon'><Code/></Means></w>";

        Assert.Equal([new Coupon("")], Wallet.FromXml(In("urn:shop")).Means);
        Assert.Throws<TagException>(() => Wallet.FromXml(In("urn:other")));
    }

    [Fact]
    public void Any_other_attribute_with_the_prefix_gets_it_declared_too() => Assert.Equal(
        "a.xsd", XElement.Parse(new Located("a.xsd").ToXml()).Attribute(XName.Get("schemaLocation", Instance))!.Value);

    [Tagged(Discriminator = "xsi:type")]
    [TaggedCase(typeof(Card), "Card")]
    [TaggedCase(typeof(Coupon), "urn:shop s:Coupon")]
    public partial interface IMeans;

    [Tagged]
    public sealed partial record Card(int Number) : IMeans;

    [Tagged]
    public sealed partial record Coupon(string Code) : IMeans;

    [Tagged]
    public sealed partial record Wallet(List<IMeans> Means);

    [Tagged]
    public sealed partial record Located([Tag(Xml = "xsi:schemaLocation,attr")] string Schema);
}
