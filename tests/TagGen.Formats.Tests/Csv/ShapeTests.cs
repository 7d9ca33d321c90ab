namespace TagGen.Tests.Csv;

#pragma warning disable TAG0033 // These tests are about the errors that such types give at run time.

/// <summary>How each kind of member travels.</summary>
public sealed class ShapeTests
{
    private static readonly CsvCodec Codec = CsvCodec.Default;

    private static string Refusal(Action action) => Assert.Throws<TagException>(action).Message;

    [Fact]
    public async Task The_header_is_written_even_for_no_rows()
    {
        using var stream = new MemoryStream();
        await Codec.EncodeStreamAsync(stream, AsyncEnumerable.Empty<Product>());

        Assert.Equal("ID,Name,In Stock\n", Codec.EncodeListToString<Product>([]));
        Assert.Equal("ID,Name,In Stock\n"u8, stream.ToArray());
    }

    [Fact]
    public void Rich_rows_keep_their_bytes()
    {
        const string Frozen = """"
            id,home.street,home.city,work.street,work.city,fill.type,fill.Color,tags,counts
            -1,"1 ""Quay"", top",Tromsø,,,solid,dark-green,"a,""b,c""","x:1,y:-2"
            2,"",'=1+1,"two
            lines"," ",clear,,"",""
            3,a,b,"","",,,'-x,""

            """";
        Customer[] rows =
        [
            new(-1, new("1 \"Quay\", top", "Tromsø"), null, new Solid(Color.Green), ["a", "b,c"],
                new() { ["x"] = 1, ["y"] = -2 }),
            new(2, new("", "=1+1"), new("two\nlines", " "), new Clear(), [], []),
            new(3, new("a", "b"), new(), null, ["-x"], []),
        ];

        Assert.Equal(Frozen, Codec.EncodeListToString(rows));
        Assert.Equal(rows, Read.Rows<Customer>(Frozen), (left, right) => left.DeepEquals(right));
    }

    [Fact]
    public void An_empty_cell_is_null_and_empty_quotes_are_text()
    {
        Assert.Equal([new("1", null, ""), new("", "", "")], Read.Rows<Texts3>("a,b,c\n1,,\"\"\n\"\",\"\","));
        Assert.Equal([new(1, null)], Read.Rows<Cell<int?>>("id,value\n\"1\",\"\""));
    }

    [Fact]
    public void An_empty_cell_leaves_a_default_in_place() => Assert.Equal(
        [new() { Id = 1, Port = 80, Region = "eu", Limit = null, Tag = "" },
            new() { Id = 2, Port = 0, Region = "", Limit = 0, Tag = "x" }],
        Read.Rows<Defaults>("id,port,region,discount,limit,label\n1,,,,,\n2,0,\"\",,0,x"));

    [Fact]
    public void A_row_of_nulls_is_never_lost()
    {
        Assert.Equal([new(), new()], Codec.DecodeList<Nullables>(Codec.EncodeList<Nullables>([new(), new()])));
        Assert.Contains("empty row", Refusal(() => Codec.EncodeList<Sparse>([new("a"), new()])));
        Assert.Contains("null", Refusal(() => Codec.EncodeList<Product>([null!])));
    }

    [Fact]
    public void The_cases_of_a_union_share_one_header()
    {
        Figure[] figures = [new Rectangle(2, 3), new Circle(1.5)];

        Assert.Equal("kind,r,width,height,parts\nrectangle,,2,3,\ncircle,1.5,,,\n", Codec.EncodeListToString(figures));
        Assert.Equal(figures, Read.Rows<Figure>("height,width,r,kind\n3,2,,rectangle\n,,1.5,circle"));
        Assert.Contains("one of circle", Read.Error<Figure>("kind,r\nsquare,1").Message);
    }

    [Fact]
    public async Task An_inline_dictionary_holds_the_other_columns()
    {
        const string Text = "id,x,y\n1,a,\n2,c,b\n";
        Extensible[] rows = [new() { Id = 1, Rest = { ["x"] = "a" } }, new() { Id = 2, Rest = { ["y"] = "b", ["x"] = "c" } }];

        Assert.Equal(Text, Codec.EncodeListToString(rows));
        Assert.Equal(rows, Read.Rows<Extensible>(Text), (left, right) => left.DeepEquals(right));
        Assert.Contains("first row", (await Assert.ThrowsAsync<TagException>(
            () => Codec.EncodeStreamAsync(Stream.Null, rows.ToAsyncEnumerable()))).Message);
        Assert.Contains("member", Refusal(() => Codec.Encode(new Extensible { Rest = { ["I_D"] = "1" } })));
    }

    [Fact]
    public void Dynamic_rows_are_dictionaries_or_without_a_header_lists()
    {
        CsvCodec bare = new() { HasHeader = false };

        Assert.Equal("""[{"a":"1","b":null}]"""u8, JsonCodec.Default.EncodeDynamic(Codec.DecodeDynamic("a;b\n1;")));
        Assert.Equal("""[["a","b"],["1",null]]"""u8, JsonCodec.Default.EncodeDynamic(bare.DecodeDynamic("a;b\n1;")));
        Assert.Equal("a,b\n1,\n,true\n"u8, Codec.EncodeDynamic(JsonCodec.Default.DecodeDynamic("""[{"a":1},{"b":true}]""")));
        Assert.Equal("1,x\n2,\n"u8, bare.EncodeDynamic(JsonCodec.Default.DecodeDynamic("""[[1,"x"],[2]]""")));
    }

    [Theory]
    [InlineData("5")]
    [InlineData("null")]
    [InlineData("[5]")]
    [InlineData("[null]")]
    [InlineData("[[1]]")]
    [InlineData("[{}]")]
    [InlineData("""{"a":[{"b":1}]}""")]
    [InlineData("""[{"a":[1]}]""")]
    [InlineData("""[{"a":{"b":1}}]""")]
    public void A_dynamic_value_that_is_no_table_is_refused(string json) =>
        Assert.Throws<TagException>(() => Codec.EncodeDynamic(JsonCodec.Default.DecodeDynamic(json)));

    [Fact]
    public void What_does_not_fit_a_cell_is_refused_both_ways()
    {
        Assert.Contains("lines holds objects", Refusal(() => Codec.Encode(Order.Example)));
        Assert.Contains("Boss is an object within itself", Refusal(() => Codec.Encode(Employee.Example)));
        Assert.Contains("within itself", Read.Error<Employee>("Name,Boss\na,b").Message);
        Assert.Contains("within itself", Read.Error<Link>("id,next.type\n1,link").Message);
        Assert.Contains("within itself", Refusal(() => Codec.Encode(new Link(1, new Link(2, null)))));
        Assert.Contains("two members have the column home.city", Refusal(() => Codec.EncodeList<Colliding>([])));
    }

    [Fact]
    public void A_wrapper_is_a_row_of_one_column() =>
        Assert.Equal([new(7), new(8)], Read.Rows<UserId>(Codec.EncodeList<UserId>([new(7), new(8)])));

    [Theory]
    [InlineData('"')]
    [InlineData('\n')]
    [InlineData('a')]
    [InlineData('§')]
    public void A_delimiter_that_cannot_work_is_refused(char delimiter) =>
        Assert.Throws<ArgumentException>(() => Codec with { Delimiter = delimiter });
}
