namespace TagGen.Tests.Csv;

public sealed class PropertyTests
{
    private static readonly string[] Pieces =
    [
        "a", "Z", "7", "plain", "a longer run of plain text", " ", "\t", "\n", "\r", "\r\n", "\"", "\"\"", "'", ",", ";", "|",
        ":", "=", "-", "@", "\\", "\0", "é", "\u0122", "東", "😀", "\uFEFF", "\u00A0", "sep=;",
    ];

    private static string Text(Random random) => string.Concat(random.GetItems(Pieces, random.Next(6)));

    [Theory]
    [InlineData(',')]
    [InlineData(';')]
    [InlineData('\t')]
    [InlineData('|')]
    public void Any_text_is_the_same_to_us_and_to_an_independent_parser(char delimiter)
    {
        var random = new Random(delimiter);
        CsvCodec codec = new() { Delimiter = delimiter, GuardFormulas = false };
        Texts3[] rows = [.. Enumerable.Range(0, 2000).Select(_ => new Texts3(Text(random), Text(random), Text(random) + "."))];
        List<string[]> cells = [["a", "b", "c"], .. rows.Select(row => new[] { row.A!, row.B!, row.C })];
        byte[] ours = codec.EncodeList(rows);

        Assert.Equal(cells, Peer.Parse(ours, delimiter));
        Assert.Equal(rows, Read.Rows<Texts3>(ours, codec with { Delimiter = null }));
        Assert.Equal(rows,
            codec.DecodeList<Texts3>(Peer.Write(cells, delimiter)).Select(row => new Texts3(row.A ?? "", row.B ?? "", row.C)));
    }

    [Fact]
    public void Under_the_guard_no_cell_starts_a_formula_and_all_come_back()
    {
        var random = new Random(1);
        Texts3[] rows =
            [.. Enumerable.Range(0, 3000).Select(i => new Texts3(Text(random), i % 3 == 0 ? null : Text(random), Text(random)))];
        byte[] bytes = CsvCodec.Default.EncodeList(rows);

        Assert.DoesNotContain(Peer.Parse(bytes).SelectMany(row => row), cell =>
            cell.TrimStart(' ') is ['=' or '+' or '-' or '@' or '\t' or '\r', ..]);
        Assert.Equal(rows, CsvCodec.Default.DecodeList<Texts3>(bytes));
    }

    [Fact]
    public void Any_key_is_the_same_to_us_and_to_an_independent_parser()
    {
        var random = new Random(2);
        for (int i = 0; i < 1500; i++)
        {
            CsvCodec codec = new() { GuardFormulas = i % 2 == 0 };
            Dictionary<string, object?> row = Enumerable.Range(0, random.Next(1, 4)).Select(_ => Text(random)).Distinct()
                .ToDictionary(key => key, object? (_) => Text(random));
            byte[] bytes = codec.EncodeDynamic(new List<object?> { row });

            Assert.Equal(new List<object?> { row }, codec.DecodeDynamic(bytes));
            Assert.True(codec.GuardFormulas || row.Keys.SequenceEqual(Peer.Parse(bytes)[0]));
        }
    }

    [Fact]
    public void Any_first_row_comes_back_without_a_header()
    {
        var random = new Random(3);
        CsvCodec codec = new() { HasHeader = false };
        for (int i = 0; i < 3000; i++)
        {
            Texts3 row = new(Text(random), Text(random), Text(random));
            Sku lone = new(Text(random));
            Assert.Equal(row, codec.Decode<Texts3>(codec.Encode(row)));
            Assert.Equal(lone, codec.Decode<Sku>(codec.Encode(lone)));
        }
    }

    [Theory]
    [InlineData(',')]
    [InlineData(' ')]
    [InlineData('.')]
    [InlineData('-')]
    [InlineData(':')]
    public void Numbers_lists_and_dictionaries_come_back_under_any_delimiter(char delimiter)
    {
        var random = new Random(4);
        CsvCodec codec = new() { Delimiter = delimiter };
        for (int i = 0; i < 500; i++)
        {
            var row = new Customer(
                random.Next() - (1 << 30), new(Text(random)), null, null, [Text(random), Text(random)],
                new() { [Text(random)] = -i });
            var number = new Cell<double>(i, Math.Round((random.NextDouble() - 0.5) * 2000, i % 6));
            Assert.Empty(row.Diff(codec.Decode<Customer>(codec.Encode(row))));
            Assert.Equal(number, codec.Decode<Cell<double>>(codec.Encode(number)));
        }
    }

    /// <summary>Alone, a short row is cut cell by cell. With a block's worth of input after it, it is cut by bit masks.</summary>
    [Fact]
    public void A_row_is_cut_alike_at_every_place_in_a_block()
    {
        var random = new Random(5);
        CsvCodec codec = new() { Delimiter = ',', HasHeader = false };
        string[] pieces = ["a", "é", ",", ",", "\"", "\"b\"", ",\"c,\n\"", ",\"\"", " "];
        string Cells(string text) => Record.Exception(() => text = string.Join('|', ((List<object?>)codec.DecodeDynamic(text)!)
            .SelectMany(row => (List<object?>)row!).Select(cell => ((string?)cell)?.TrimStart('x') ?? "null"))) is { } refusal
            ? Assert.IsType<TagException>(refusal).Errors[0].Message
            : text;
        for (int i = 0; i < 6000; i++)
        {
            string row = string.Concat(random.GetItems(pieces, random.Next(8)));
            Assert.Equal(Cells($"x,{row}\n"), Cells($"{new string('x', 44 + (i % 24))},{row}{new string('\n', 130)}"));
        }
    }

    [Fact]
    public void A_list_and_a_stream_agree_on_damaged_files()
    {
        byte[] valid = [.. "Title\n"u8, .. CsvCodec.Default.EncodeList(Enumerable.Range(0, 3).Select(Row.Numbered))];
        int accepted = 0;
        foreach (byte[] damaged in Mutations.Seeded(valid, 1500))
        {
            List<Row>? listed = OrNull(() => CsvCodec.Default.DecodeList<Row>(damaged));
            Assert.Equal(listed, OrNull(() => [.. CsvCodec.Default.DecodeStream<Row>(new TrickleStream(damaged, 3))]));
            accepted += listed is null ? 0 : 1;
        }

        Assert.InRange(accepted, 100, 1400);
    }

    private static List<Row>? OrNull(Func<List<Row>> read)
    {
        try
        {
            return read();
        }
        catch (TagException)
        {
            return null;
        }
    }
}
