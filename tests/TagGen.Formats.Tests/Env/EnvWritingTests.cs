using System.Diagnostics;
using System.Text;

namespace TagGen.Tests.Env;

public sealed class EnvWritingTests
{
    private static readonly EnvCodec Codec = new() { Lookup = null };

    private static readonly string[] Pieces =
        ["a", "Z", " ", "\t", "\n", "\"", "'", "\\", "$", "${A}", "#", " #", ",", ":", "=", "`", "~", "é", "😀", "\u2028", "n",
            "\r"];

    private static string RandomText(Random random, int pieces) =>
        string.Concat(random.GetItems(Pieces[..pieces], random.Next(6)));

    [Fact]
    public void A_rich_value_keeps_its_bytes() => Assert.Equal(
        """
        APP_ID=9007199254740993
        APP_NOTE='Fragile: "glass" <b> & café 😀
        second line'
        APP_EXPRESS=true
        APP_SENT=2024-03-01T12:30:45.5+02:00
        APP_TAGS='no,0123,1.0,"a, b"'
        APP_TO_STREET='1 Quay Rd #4'
        APP_TO_CITY='Tromsø'
        APP_TO_ZIP=0901
        APP_PARCELS_0_SKU=A-1
        APP_PARCELS_0_COUNT=3
        APP_PARCELS_0_WEIGHT=0.25
        APP_PARCELS_0_LABEL=cups
        APP_PARCELS_1_SKU=B-2
        APP_PARCELS_1_COUNT=-1
        APP_PARCELS_1_WEIGHT=1200
        APP_PARCELS_1_LABEL=null
        APP_FEES=customs:-70000,fuel:5

        """,
        (Codec with { Prefix = "APP" }).EncodeToString(Shipment.Example));

    [Fact]
    public void A_null_is_left_out_unless_a_default_would_come_back()
    {
        var nulls = new Maybe(null, null);

        Assert.Equal("LIMIT=\nLABEL=\n", Codec.EncodeToString(nulls));
        Assert.Equal(nulls, Codec.Decode<Maybe>(Codec.Encode(nulls)));
        Assert.Equal(new Maybe(1, "", ""), Codec.Decode<Maybe>(Codec.Encode(new Maybe(1, "", ""))));
    }

    [Theory]
    [InlineData("EU", "capitals")]
    [InlineData("a b", "blanks")]
    [InlineData("a__b", "two levels")]
    [InlineData("", "empty")]
    public void A_key_that_would_not_read_back_from_a_name_is_refused(string key, string words) =>
        Assert.Contains(
            words, Assert.Throws<TagException>(() => Codec.Encode(new AppConfig { Regions = { [key] = new() } })).Message);

    [Fact]
    public async Task What_would_read_back_as_something_else_is_refused()
    {
        Assert.Throws<TagException>(() => Codec.Encode(new Clashing(1, 2)));
        Assert.Throws<TagException>(() => Codec.Encode(new Collected("", [null], [])));
        Assert.Throws<TagException>(() => Codec.Encode(new WithRest { Rest = { ["SERVER_PORT"] = "1" } }));
        Assert.Throws<TagException>(() => Codec.EncodeDynamic(5));
        await Assert.ThrowsAsync<TagException>(
            () => Codec.EncodeStreamAsync(Stream.Null, new Pair[] { new(), new() }.ToAsyncEnumerable()));
    }

    [Fact]
    public void Any_text_comes_back_as_a_value_an_element_or_a_key()
    {
        var random = new Random(1);
        string Text() => RandomText(random, Pieces.Length);
        for (int i = 0; i < 3000; i++)
        {
            var value = new Collected(
                Text(), i % 2 == 0 ? [Text()] : [Text(), null, Text()], new() { [Text()] = Text(), [Text()] = Text() });
            Assert.Empty(value.Diff(Codec.Decode<Collected>(Codec.Encode(value))));
        }
    }

    [ShellFact]
    public void A_shell_reads_any_text_as_it_was_written()
    {
        // A shell has no escape for the carriage return, which is the last piece.
        var random = new Random(2);
        Dictionary<string, object?> values =
            Enumerable.Range(0, 1000).ToDictionary(i => $"V{i}", object? (_) => RandomText(random, Pieces.Length - 1));
        var start = new ProcessStartInfo("/bin/sh") { RedirectStandardInput = true, RedirectStandardOutput = true };
        start.StandardOutputEncoding = Encoding.UTF8;
        using Process shell = Process.Start(start)!;
        shell.StandardInput.BaseStream.Write(Codec.EncodeDynamic(values));
        shell.StandardInput.Write($"printf '%s|' {string.Join(' ', values.Keys.Select(name => $"\"${name}\""))}\n");
        shell.StandardInput.Close();

        Assert.Equal(values.Values, shell.StandardOutput.ReadToEnd().Split('|')[..^1]);
    }

    private sealed class ShellFactAttribute : FactAttribute
    {
        public ShellFactAttribute() => Skip = File.Exists("/bin/sh") ? null : "Needs a POSIX shell.";
    }
}
