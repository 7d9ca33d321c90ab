using System.Numerics;
using static TagGen.Tests.MsgPack.Wire;

namespace TagGen.Tests.MsgPack;

public sealed partial class OtherLibraryTests
{
    private const string Undefined = "d40000";

    // Nerdbank.MessagePack 1.4 wrote these bytes.
    [Fact]
    public void The_extensions_of_Nerdbank_are_read()
    {
        Assert.Equal(
            new Guid("00112233-4455-6677-8899-aabbccddeeff"), Read<Bare<Guid>>("d802 00112233445566778899aabbccddeeff").Value);
        Assert.Equal(-19.90m, Read<Bare<decimal>>("d804 0000 02 80 00000000 c607000000000000").Value);
        Assert.Equal(decimal.MaxValue, Read<Bare<decimal>>("d804 0000 00 00 ffffffff ffffffffffffffff").Value);
        Assert.Equal(-BigInteger.Pow(2, 70), Read<Bare<BigInteger>>("c70903 c00000000000000000").Value);
        Assert.Equal(Int128.MinValue, Read<Bare<Int128>>("d805 80000000000000000000000000000000").Value);
        Assert.Equal(UInt128.MaxValue, Read<Bare<UInt128>>("d806 ffffffffffffffffffffffffffffffff").Value);
    }

    [Theory]
    [InlineData("d804 0000 1d 00 00000000 0100000000000000")]
    [InlineData("d804 0000 00 01 00000000 0100000000000000")]
    [InlineData("d704 0000 00 00 00000000")]
    [InlineData("d802 00112233445566778899aabbccddeeff")]
    public void An_extension_that_is_no_decimal_is_refused(string spelling) =>
        Assert.Equal(TagErrorKind.Type, Refusal<Bare<decimal>>(spelling).Kind);

    [Fact]
    public void An_undefined_member_is_absent()
    {
        string map = $"85 'Id' 01 'Tries' {Undefined} 'Note' {Undefined} 'Other' {Undefined} 'Tag' {Undefined}";

        Assert.Equal(new Form(1), Read<Form>(map, Maps with { RejectUnknown = true }));
        Assert.Equal(new Form(1), Read<Form>($"94 01 {Undefined} {Undefined} {Undefined}", Arrays));
        Assert.Equal(TagErrorKind.Missing, Refusal<Named>($"81 'Name' {Undefined}").Kind);
    }

    [Fact]
    public void Any_other_undefined_is_null()
    {
        Assert.Null(Maps.DecodeDynamic(Bytes(Undefined)));
        Assert.Equal(new List<object?> { 1L, null }, Maps.DecodeDynamic(Bytes($"92 01 {Undefined}")));
        Assert.Equal(new Dictionary<string, object?> { ["a"] = null }, Maps.DecodeDynamic(Bytes($"81 'a' {Undefined}")));
        Assert.Equal(TagErrorKind.Type, Refusal<Bare<int[]>>($"91 {Undefined}").Kind);
    }

    [Tagged]
    public sealed partial record Form(int Id, int Tries = 3, string? Note = "none", Optional<string?> Tag = default);

    [Tagged]
    public sealed partial record Named(string Name);
}
