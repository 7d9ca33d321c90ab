using System.Numerics;

namespace TagGen.Tests.Binary;

#pragma warning disable TAG0032 // A member is hidden from JSON alone, to show that this format still has it.

[Tagged]
public sealed partial record Player(uint Id, string Name, float Score);

[Tagged(Transparent = true)]
public sealed partial record Note(string? Text);

[Tagged]
public sealed partial record Notes(Note? First, Sku? Code, byte Last);

[Tagged]
public sealed partial record Tuned(
    [Tag(",omitempty,string")] byte Zero, [Tag(",inline")] Point? Inline,
    [StructTag("""binary:"-" """)] int Skipped = 0, [Tag(Json = "-")] byte Kept = 0);

[Tagged]
public sealed partial record Summary(byte First)
{
    public List<string?> Words => [$"{First}", null];

    public byte Last { get; init; }
}

[Tagged]
public sealed partial record Vault(
    [Tag(Secret = true)] short Pin, [Tag(Secret = true)] Figure Shape, [Tag(Secret = true)] int? Maybe,
    [Tag(Secret = true)] string? Word, byte Open);

public sealed class LayoutTests
{
    private static readonly BinaryCodec Little = BinaryCodec.Default, Big = Little with { BigEndian = true };

    [Fact]
    public void A_small_object_has_the_bytes_that_Go_writes()
    {
        AssertTravels(new Player(1, "Alice", 95.5f), "0100000005000000416c6963650000bf42");
        AssertTravels(new Player(1, "Alice", 95.5f), "00000001 00000005416c696365 42bf0000", Big);
    }

    [Fact]
    public void Each_scalar_keeps_its_bytes_in_both_orders()
    {
        AssertScalar(new Box<bool>(true), "01", "01");
        AssertScalar(new Box<short>(-2), "feff", "fffe");
        AssertScalar(new Box<ulong>(0x0102030405060708UL), "0807060504030201", "0102030405060708");
        AssertScalar(new Box<Int128>(new(1, 2)), "0200000000000000 0100000000000000", "0000000000000001 0000000000000002");
        AssertScalar(new Box<BigInteger>(new(-129)), "02000000 7fff", "00000002 ff7f");
        AssertScalar(new Box<Half>((Half)1), "003c", "3c00");
        AssertScalar(new Box<double>(-2.0), "00000000000000c0", "c000000000000000");
        AssertScalar(new Box<decimal>(-1.50m), "96000000 00000000 00000000 00000280", "00000096 00000000 00000000 80020000");
        AssertScalar(new Box<char>('東'), "7167", "6771");
        AssertScalar(new Box<string>("é"), "02000000 c3a9", "00000002 c3a9");
        AssertScalar(new Box<Guid>(Texts.Example.Id), "00112233445566778899aabbccddeeff", "00112233445566778899aabbccddeeff");
        AssertScalar(new Box<DateTime>(new(5, DateTimeKind.Utc)), "0500000000000000 01", "0000000000000005 01");
        AssertScalar(new Box<DateTimeOffset>(new(5, TimeSpan.FromMinutes(-1))), "0546c32300000000 ffff", "0000000023c34605 ffff");
        AssertScalar(new Box<DateOnly>(new(1, 1, 3)), "02000000", "00000002");
        AssertScalar(new Box<TimeOnly>(new(5)), "0500000000000000", "0000000000000005");
        AssertScalar(new Box<TimeSpan>(new(-2)), "feffffffffffffff", "fffffffffffffffe");
    }

    [Fact]
    public void Containers_keep_their_bytes()
    {
        AssertTravels(Enums.Example, "00000000 01000000 63000000 05 0a000000");
        AssertTravels(Wrappers.Example, "0700000000000000 01000000 03000000612d31 01000000 0800000000000000 050000006569676874");
        AssertTravels(NullElements.Example, "03000000 0101000000 00 0100000000 02000000 00 010100000061");
        AssertTravels(new Patch { Age = 2, Nick = null }, "0102000000 0100 00");
        AssertTravels(new Page<Clear>([new(), new()], 2), "02000000 00 00 02000000");
        AssertTravels(
            Drawing.Example,
            "02000000 00000000 0000000000000000 02000000 01000000 01000000 02000000 03000000 00000000 0a000000 01 01000000");
    }

    [Fact]
    public void Times_keep_their_kind_and_offset()
    {
        Assert.Equal(DateTimeKind.Unspecified, Again(new Box<DateTime>(new(5))).Content.Kind);
        Assert.Equal(DateTimeKind.Utc, Again(Times.Example).Utc.Kind);
        Assert.Equal(Times.Example.Zoned.Offset, Again(Times.Example).Zoned.Offset);
        Assert.Equal(DateTime.UnixEpoch, Again(new Box<DateTime>(DateTime.UnixEpoch.ToLocalTime())).Content);
    }

    [Fact]
    public void Only_skipping_changes_the_layout() => AssertTravels(new Tuned(0, null, Kept: 9), "00 00 09");

    [Fact]
    public void A_get_only_member_is_written_and_stepped_over() =>
        AssertTravels(new Summary(1) { Last = 2 }, "01 02000000 010100000031 00 02");

    [Fact]
    public void A_place_has_one_presence_byte_however_many_nulls_it_can_hold()
    {
        AssertTravels(new Notes(new("a"), null, 9), "01 0100000061 00 09");
        Assert.Equal(new Notes(null, null, 9), Again(new Notes(new(null), new(null!), 9)));
    }

    [Fact]
    public void Redacted_members_keep_their_place() => Assert.Equal(
        new Vault(0, new Circle(0), null, "***", 9),
        Little.Decode<Vault>((Little with { Redact = true }).Encode(new Vault(1234, new Rectangle(1, 2), 5, "word", 9))));

    [Fact]
    public void What_cannot_be_carried_is_refused_with_its_path()
    {
        Assert.Equal("Name", Assert.Throws<TagException>(() => Little.Encode(new Player(1, null!, 0))).Errors[0].Path);
        Assert.Equal("Name", Assert.Throws<TagException>(() => Little.Encode(new Player(1, "\udc00", 0))).Errors[0].Path);
        Assert.Equal("Content", Assert.Throws<TagException>(() => Little.Encode(new Box<char>('\udc00'))).Errors[0].Path);
        Assert.Equal(
            "Content",
            Assert.Throws<TagException>(() => Little.Encode(new Box<BigInteger>(BigInteger.One << 40_000))).Errors[0].Path);
        Assert.Contains("dynamic", Assert.Throws<TagException>(() => Little.EncodeDynamic(null)).Message);
        Assert.Contains("dynamic", Assert.Throws<TagException>(() => Little.DecodeDynamic([0])).Message);
        Assert.Empty(Again(new Page<int>(null!, 0)).Items);
    }

    private static T Again<T>(T value)
        where T : ITagged<T> => Little.Decode<T>(Little.Encode(value));

    private static void AssertScalar<T>(Box<T> value, string little, string big)
    {
        AssertTravels(value, little);
        AssertTravels(value, big, Big);
    }

    private static void AssertTravels<T>(T value, string spaced, BinaryCodec? codec = null)
        where T : ITagged<T>
    {
        string hex = spaced.Replace(" ", "");
        Assert.Equal(hex, Convert.ToHexStringLower((codec ?? Little).Encode(value)));
        Assert.Empty(value.Diff((codec ?? Little).Decode<T>(Convert.FromHexString(hex))));
    }
}
