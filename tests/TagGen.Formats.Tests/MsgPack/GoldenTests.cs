using static TagGen.Tests.MsgPack.Wire;

namespace TagGen.Tests.MsgPack;

[Tagged]
public sealed partial record Contact(string Name, int Age, string Email);

public sealed class GoldenTests
{
    [Fact]
    public void A_small_object_has_the_bytes_that_Go_writes() => AssertTravels(
        new Contact("Eve", 22, "eve@example.com"), "83a44e616d65a3457665a341676516a5456d61696caf657665406578616d706c652e636f6d");

    [Fact]
    public void The_shipment_that_Go_wrote_is_read()
    {
        Shipment shipment = Maps.Decode<Shipment>(TestData.Shipment("msgpack"));

        Assert.Empty(Shipment.Example.Diff(shipment));
        Assert.Equal(TimeSpan.Zero, shipment.Sent.Offset);
    }

    [Fact]
    public void The_shipment_differs_from_the_one_that_Go_wrote_only_in_shorter_integers()
    {
        string expected = Convert.ToHexStringLower(TestData.Shipment("msgpack"))
            .Replace("d30020000000000001", "cf0020000000000001").Replace("d200000003", "03").Replace("d2ffffffff", "ff")
            .Replace("d3fffffffffffeee90", "d2fffeee90").Replace("d30000000000000005", "05");

        Assert.Equal(expected, Convert.ToHexStringLower(Maps.Encode(Shipment.Example)));
    }

    [Fact]
    public void Times_keep_their_bytes() => AssertTravels(
        Times.Example,
        "86 'Utc' c70cff 075bccbc ffffffffff2795e4 'Zoned' d7ff 77359400 65e0cd27 'Date' '2024-12-31' 'Clock' '07:05:00.25'"
        + "'Span' '-1.02:03:04.0050000' 'Unset' c70cff 00000000 fffffff1886e0900");

    [Fact]
    public void Unions_keep_their_bytes()
    {
        AssertTravels(
            Drawing.Example,
            "83 'Figures' 92 82 'kind' 'circle' 'r' cb0000000000000000 82 'kind' 'group' 'parts' 91"
            + "83 'kind' 'rectangle' 'width' 02 'height' 03 'Fill' 82 'type' 'solid' 'Color' 0a 'Border' 81 'type' 'clear'");
        AssertTravels(
            Drawing.Example,
            "93 92 92 'circle' cb0000000000000000 92 'group' 91 93 'rectangle' 02 03 92 'solid' 0a 91 'clear'",
            Arrays);
    }

    [Fact]
    public void An_order_keeps_its_bytes() => AssertTravels(
        Order.Example,
        "9b cf0000000223557042 d924 37663363326139302d356231652d346436382d396334372d306538613662326431663335 'SO-2026-004217'"
        + "d7ff 8c6db500 69b529dd 02 c3 'EUR' '1384.47' 'ada.lovelace@example.com'"
        + "95 'Ada Lovelace' b4 3132205374204a616d6573277320537175617265 'London' 'SW1Y 4JH' 'GB' 93"
        + "95 'KB-1042' 'Mechanical keyboard, tenkeyless' 01 '129.99' cb3feb851eb851eb85"
        + "95 'MN-2770' '27-inch monitor with stand' 02 '612.25' cb401999999999999a"
        + "95 'CB-0007' 'USB-C cable, 2 m' 02 '14.99' cb3fb3333333333333",
        Arrays);
}
