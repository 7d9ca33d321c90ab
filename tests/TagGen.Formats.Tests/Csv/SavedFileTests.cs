using System.Text;

namespace TagGen.Tests.Csv;

/// <summary>One table, as people and programs save it.</summary>
public sealed class SavedFileTests
{
    private const string Header = "id,full_name,unit_price,day,is_paid";
    private const string First = "1,Zoë,1234.5,2024-01-31,true";
    private const string Second = "2,Bob,-7.25,2023-12-25,false";
    private const string Clean = $"{Header}\n{First}\n{Second}\n";

    private static readonly Sale[] Expected =
        [new(1, "Zoë", 1234.5m, new(2024, 1, 31), true), new(2, "Bob", -7.25m, new(2023, 12, 25), false)];

    public static TheoryData<string> Files =>
    [
        Clean,
        Clean.TrimEnd(),
        Clean.Replace("\n", "\r\n"),
        Clean.Replace('\n', '\r'),
        Clean.Replace(',', ';'),
        Clean.Replace(',', '\t'),
        Clean.Replace(',', '|'),
        Clean.Replace(",", " , "),
        Clean.Replace("\n", ",\n"),
        $"{Header}\n{First},\n{Second},, \n",
        $"{Header},\n{First}\n{Second}\n",
        Clean + "\x1A",
        Clean.TrimEnd() + "\x1A",
        Clean.Replace("true", "Y").Replace("false", "f"),
        "\uFEFF\"" + Clean.TrimEnd().Replace(",", "\",\"").Replace("\n", "\"\n\"") + "\"",
        "sep=;\r\n" + Clean.Replace(',', ';'),
        "\"sep=^\"\n" + Clean.Replace(',', '^'),
        $"\n{Header}\n\n{First}\n  \n,,,,\n{Second}\n,,,,\n\n",
        $"Sales; first \"quarter\",,,,\n\"Made\non\",Monday\nDay,2024-02-01\nid\n,,,,\n{Clean}",
        $"ID,Full Name ,UNIT-PRICE,Day,IsPaid\n{First}\n{Second}",
        "is_paid,note,day,unit_price,full_name,id\nYES,5\" nail,2024-01-31,1234.5,Zoë,1\n0,,2023-12-25,-7.25,Bob,2",
        "id;full_name;unit_price;day;is_paid\n1;Zoë;1.234,5;31.01.2024;TRUE\n2.0;Bob;-7,25;25.12.2023;FALSE",
        $"{Header}\n1,Zoë,\"1,234.50\",1/31/2024,1\n2,Bob,(7.25),\"Dec 25, 2023\",no",
    ];

    [Theory]
    [MemberData(nameof(Files))]
    public void It_reads_like_the_clean_file(string text) => Assert.Equal(Expected, Read.Rows<Sale>(text));

    [Fact]
    public void Encodings_are_found_by_their_mark_or_named_in_the_error()
    {
        byte[] legacy = Encoding.Latin1.GetBytes(Clean);
        TagError error = Assert.Throws<TagException>(() => CsvCodec.Default.DecodeList<Sale>(legacy)).Errors[0];

        Assert.Equal(
            Expected, Read.Rows<Sale>([.. Encoding.Unicode.Preamble, .. Encoding.Unicode.GetBytes(Clean.Replace(',', '\t'))]));
        Assert.Equal(Expected, Read.Rows<Sale>(legacy, new() { Encoding = Encoding.Latin1 }));
        Assert.Equal((2, 5, true), (error.Line, error.Column, error.Message.Contains("Encoding")));
        Assert.Contains("UTF-16",
            Assert.Throws<TagException>(() => CsvCodec.Default.DecodeList<Sale>(Encoding.Unicode.GetBytes(Clean))).Message);
    }

    [Fact]
    public void Bad_text_is_found_in_a_column_that_is_not_read() =>
        Assert.Throws<TagException>(() => CsvCodec.Default.DecodeList<Sparse>([.. "a,other\nx,\""u8, 0xFF, .. "\"\n"u8]));

    [Theory]
    [InlineData($"{First}\n{Second}")]
    [InlineData("1;Zoë;1234,5;2024-01-31;true\n\n2;Bob;-7,25;2023-12-25;false\n")]
    [InlineData($"{First},x\n{Second},y")]
    public void Without_a_header_the_columns_go_by_position(string text) =>
        Assert.Equal(Expected, Read.Rows<Sale>(text, new() { HasHeader = false }));

    [Theory]
    [InlineData($"{Header}\n{First}\n2,Bob", TagErrorKind.Syntax, 3, 1, "the row has 2 cells, but the header has 5")]
    [InlineData($"{Header}\n1,Doe, Jo,1,2024-01-31,true", TagErrorKind.Syntax, 2, 1, "must be in quotes")]
    [InlineData($"{Header}\n1,\"Zoë,1,2024-01-31,true\n{Second}", TagErrorKind.Syntax, 2, 3, "never closed")]
    [InlineData($"{Header}\n1,\"a \"b\" c\",1,2024-01-31,true", TagErrorKind.Syntax, 2, 6, "write a quote as two")]
    [InlineData($"\n{First}\n{Second}", TagErrorKind.Missing, 2, 1, "none of the columns id, full_name")]
    [InlineData($"{Header},Id\n{First},1", TagErrorKind.Duplicate, 1, 37, "id is in the header twice")]
    [InlineData($"id,unit_price,day,is_paid\n1,1,2024-01-31,true", TagErrorKind.Missing, 2, 1, "full_name is missing")]
    [InlineData($"{Header}\n1,\"a\nb\",1,2024-01-31,true\n2,é,#N/A,2024-01-31,true", TagErrorKind.Type, 4, 5,
        "[1].unit_price must be a number")]
    [InlineData($"{Header}\n,a,1,2024-01-31,true", TagErrorKind.Type, 2, 1, "[0].id is empty")]
    public void A_mistake_is_placed_and_explained(string text, TagErrorKind kind, int line, int column, string words)
    {
        TagError error = Read.Error<Sale>(text);

        Assert.Equal((kind, line, column), (error.Kind, error.Line, error.Column));
        Assert.Contains(words, error.Message);
    }

    [Fact]
    public void Errors_in_cells_are_collected() => Assert.Equal(
        ["[0].ID", "[0].In Stock", "[2].ID"],
        Assert.Throws<TagException>(() =>
            CsvCodec.Default.DecodeList<Product>("ID,Name,In Stock\nx,a,q\n1,b,1\n1.5,c,0")).Errors.Select(error => error.Path));

    [Fact]
    public void Without_a_header_the_first_row_must_fit_in_one_way()
    {
        CsvCodec codec = new() { HasHeader = false };

        Assert.Contains("the type has 5", Read.Error<Sale>("1,Zoë", codec).Message);
        Assert.Contains("Delimiter", Read.Error<Sparse>("1;2,5", codec).Message);
        Assert.Equal([new("1", "2,5")], Read.Rows<Sparse>("1;2,5", codec with { Delimiter = ';' }));
    }

    [Fact]
    public void Options_about_names_apply()
    {
        Assert.Equal([new(2, 1)], Read.Rows<Cased>("ID,id\n1,2"));
        Assert.Equal([new(null, "2")], Read.Rows<Sparse>("A,b\n1,2", new() { CaseSensitive = true }));
        Assert.Equal([new("1", "4")], Read.Rows<Sparse>("a,A,b,b\n1,2,3,4", new() { AllowDuplicates = true }));
        Assert.Matches("'a' and 'A'.*CaseSensitive", Read.Error<Sparse>("a,A\n1,2").Message);
        Assert.Contains(
            "did you mean 'Name'", Read.Error<Product>("ID,Nmae,In Stock\n1,a,1", new() { RejectUnknown = true }).Message);
    }

    [Fact]
    public void Text_keeps_its_blanks_unless_asked()
    {
        Assert.Equal([new(" x ", " y ")], Read.Rows<Sparse>("a,b\n x , \" y \" "));
        Assert.Equal([new("x", " y ")], Read.Rows<Sparse>("a,b\n x , \" y \" ", new() { Trim = true }));
    }

    [Fact]
    public void One_value_is_exactly_one_row()
    {
        Assert.Empty(Read.Rows<Sale>(""));
        Assert.Empty(Read.Rows<Sale>(Header));
        Assert.Contains("no row", Assert.Throws<TagException>(() => CsvCodec.Default.Decode<Sale>(Header)).Message);
        Assert.Contains("more than one row", Assert.Throws<TagException>(() => CsvCodec.Default.Decode<Sale>(Clean)).Message);
    }

    [Fact]
    public void A_row_of_any_width_is_cut_right()
    {
        for (int width = 0; width < 400; width += 7)
        {
            string gap = new(',', width);
            Assert.Equal(
                [new("1", "2"), new("3", "4")], Read.Rows<Sparse>($"a,{gap}b\n1,{gap}2\n\"3\",{gap}4{new string('\n', 70)}"));
        }
    }

    [Fact]
    public void A_row_has_a_limit_on_its_cells() =>
        Assert.Equal(TagErrorKind.Limit, Assert.Throws<TagException>(
            () => CsvCodec.Default.DecodeList<Sparse>("a,b\nx" + new string(',', 100_000))).Errors[0].Kind);
}
