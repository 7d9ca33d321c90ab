using System.Xml.Linq;

namespace TagGen.Tests.Go;

/// <summary>Go has written Peer/*.theirs.*, and has read Peer/*.ours.* to the same value; Peer/main.go does both.</summary>
public sealed partial class WireTests
{
    private static readonly Job Example = new(
        new Meta("", "ops & <dev>"), "no", Note: "", Absent: null, Label: "", TimeSpan.FromSeconds(90),
        [TimeSpan.FromMicroseconds(1500), TimeSpan.FromHours(1)], Steps: [], Soft: new(0, ""), Hard: new(3, ""),
        new DateTimeOffset(2024, 1, 15, 8, 30, 0, 500, TimeSpan.Zero), Finished: default, RetryMax: 1L << 60);

    [Theory]
    [InlineData("json")]
    [InlineData("xml")]
    [InlineData("yaml")]
    public void Go_and_we_read_each_other(string format)
    {
        TextCodec codec = format switch
        {
            "json" => JsonCodec.Default,
            "xml" => XmlCodec.Default,
            _ => YamlCodec.Default,
        };

        var parcel = new Parcel(
            "{urn:post}parcel", new Kind("v1"), new Route("Bern"), [.. "a<b"u8], new Seal([new("fragile", "yes")]),
            [new Extra("note", "ring")]);

        Exchange(codec, Example, $"job.*.{format}");
        Exchange(codec, parcel, $"parcel.*.{format}");
    }

    [Fact]
    public void Bytes_that_are_no_text_need_a_format_in_XML()
    {
        Assert.Contains("format:base64", Assert.Throws<TagException>(() => new Blob([0xFF], []).ToXml()).Message);
        Assert.Equal("<Blob><Plain>a</Plain><Coded>/w==</Coded></Blob>", new Blob([97], [0xFF]).ToXml());
        Assert.Equal("""{"Plain":"YQ==","Coded":"/w=="}""", new Blob([97], [0xFF]).ToJson());
    }

    [Fact]
    public void An_embedded_type_lends_its_element_name_and_stays_nested_in_a_map()
    {
        var wrapper = new Wrapper(new Rule(null, 1), new Kind("v1"));

        Assert.Equal("""<rule version="v1"><Days>1</Days></rule>""", wrapper.ToXml());
        Assert.Equal(["Rule", "Version"], wrapper.ToMap().Keys);
        Assert.Equal(wrapper, Wrapper.FromJson("""{"XMLName":{"Space":"","Local":""},"Days":1,"version":"v1"}"""));
    }

    [Fact]
    public void Formats_have_the_meaning_that_they_have_in_Go()
    {
        var token = new Token([0xFB, 0xFF], new DateTime(2024, 1, 15));

        Assert.Equal("""{"key":"-_8=","day":"15.01.2024"}""", token.ToJson());
        Assert.Empty(token.Diff(Token.FromJson(token.ToJson())));
    }

    [Fact]
    public void The_member_that_is_least_deeply_nested_wins_in_any_type()
    {
        var outer = new Outer(new Middle(new Inner(1, 2, 3), 4), 5);

        Assert.Equal("""{"C":3,"B":4,"A":5}""", outer.ToJson());
        Assert.Equal(new Outer(new Middle(new Inner(0, 0, 3), 4), 5), Outer.FromJson(outer.ToJson()));
        Assert.Equal(["C", "B", "A"], outer.ToMap().Keys);
        Assert.StartsWith("C,B,A", CsvCodec.Default.EncodeToString(outer));
        Assert.Equal(outer, BinaryCodec.Default.Decode<Outer>(BinaryCodec.Default.Encode(outer)));
    }

    private static void Exchange<T>(TextCodec codec, T value, string files)
        where T : ITagged<T>
    {
        byte[] ours = PeerFile(files.Replace("*", "ours"));

        Assert.Equal(ours, codec.Encode(value));
        Assert.Empty(value.Diff(codec.Decode<T>(ours)));
        Assert.Empty(value.Diff(codec.Decode<T>(PeerFile(files.Replace("*", "theirs")))));
    }

    private static byte[] PeerFile(string name) => File.ReadAllBytes(Path.Combine(AppContext.BaseDirectory, "Go", "Peer", name));

    [Tagged(Dialect = TagDialect.Go)]
    private sealed partial record Kind([StructTag("""json:"version" xml:"version,attr" """)] string Version);

    [Tagged(Dialect = TagDialect.Go)]
    private sealed partial record Route([StructTag("""json:"from" xml:"from" """)] string From);

    [Tagged(Dialect = TagDialect.Go)]
    private sealed partial record Extra(string XMLName, [StructTag("""xml:",chardata" """)] string Text);

    [Tagged(Dialect = TagDialect.Go)]
    private sealed partial record Seal([StructTag("""xml:",any,attr" """)] List<XAttribute> Marks);

    [Tagged(Dialect = TagDialect.Go)]
    private sealed partial record Parcel(
        [StructTag("""xml:"urn:post parcel" """)] string XMLName,
        [Tag(",embed"), StructTag("""json:"" """)] Kind Kind,
        [Tag(",embed"), StructTag("""json:"route" xml:"ignored" """)] Route Route,
        [StructTag("""xml:"label" """)] byte[] Label,
        [StructTag("""xml:"seal" """)] Seal Seal,
        [StructTag("""xml:",any" """)] List<Extra> Extras);

    [Tagged(Dialect = TagDialect.Go)]
    private sealed partial record Blob(byte[] Plain, [Tag(",format:base64")] byte[] Coded);

    [Tagged(Dialect = TagDialect.Go)]
    private sealed partial record Rule([StructTag("""xml:"rule" """)] XName? XMLName, int Days);

    [Tagged(Dialect = TagDialect.Go)]
    private sealed partial record Wrapper(
        [Tag(",embed")] Rule Rule, [Tag(",embed"), StructTag("""mapstructure:",squash" """)] Kind Kind);

    [Tagged(Dialect = TagDialect.Go)]
    private sealed partial record Limits(
        [StructTag("""json:"maxSize,omitempty" xml:"max,attr,omitempty" yaml:",omitempty" """)] int MaxSize,
        [StructTag("""json:"unit,omitempty" xml:"unit,omitempty" yaml:",omitempty" """)] string Unit);

    [Tagged(Dialect = TagDialect.Go)]
    private sealed partial record Meta(
        [StructTag("""json:"name" xml:"name" yaml:"metaName" """)] string Name,
        [StructTag("""json:"owner" xml:"owner" """)] string Owner);

    [Tagged(Dialect = TagDialect.Go)]
    private sealed partial record Job(
        [Tag(",inline")] Meta Meta,
        [StructTag("""json:"name" xml:"name" """)] string Name,
        [StructTag("""json:"note,omitempty" xml:"note,omitempty" yaml:"note,omitempty" """)] string? Note,
        [StructTag("""json:"absent,omitempty" xml:"absent,omitempty" yaml:"absent,omitempty" """)] string? Absent,
        [StructTag("""json:"label,omitempty" xml:"label,omitempty" yaml:"label,omitempty" """)] string Label,
        [StructTag("""json:"timeout" xml:"timeout,attr" """)] TimeSpan Timeout,
        [StructTag("""json:"waits" xml:"waits>wait" yaml:",flow" """)] TimeSpan[] Waits,
        [StructTag("""json:"steps,omitempty" xml:"step" yaml:",omitempty" """)] List<string> Steps,
        [StructTag("""json:"soft,omitempty" xml:"soft" yaml:",omitempty" """)] Limits Soft,
        [StructTag("""json:"hard" xml:"hard" yaml:",omitempty" """)] Limits Hard,
        [StructTag("""json:"started" xml:"started" """)] DateTimeOffset Started,
        [StructTag("""json:"finished,omitempty" xml:"finished" yaml:",omitempty" """)] DateTimeOffset Finished,
        [StructTag("""json:",string" """)] long RetryMax);

    [Tagged(Dialect = TagDialect.Go)]
    private sealed partial record Token(
        [StructTag("""json:"key,format:base64url" """)] byte[] Key,
        [StructTag("""json:"day,format:'02.01.2006'" """)] DateTime Day);

    [Tagged]
    private sealed partial record Inner(int A, int B, int C);

    [Tagged]
    private sealed partial record Middle([Tag(",inline")] Inner Inner, int B);

    [Tagged]
    private sealed partial record Outer([Tag(",inline")] Middle Middle, int A);
}
