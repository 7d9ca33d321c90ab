namespace TagGen.Tests.Csv;

/// <summary>No guess about the header or the delimiter loses a cell.</summary>
public sealed partial class HeaderTests
{
    private static readonly CsvCodec Bare = new() { HasHeader = false };

    private static string AsJson(string csv, CsvCodec? codec = null) => System.Text.Encoding.UTF8.GetString(
        JsonCodec.Default.EncodeDynamic((codec ?? CsvCodec.Default).DecodeDynamic(csv))).Replace('"', '\'');

    [Theory]
    [InlineData("name,reach\nAda,post\nBo,post;email;phone")]
    [InlineData("name,reach,\nAda,post\nBo,post;name;email;phone,")]
    [InlineData("Contacts\n\nname;reach\nAda;email,phone\nBo;post")]
    [InlineData("Phone,Office\nname,email\nAda,\nBo,")]
    [InlineData("Name\nname;phone\nAda;\nBo;")]
    public void A_row_of_values_does_not_become_the_header(string csv) =>
        Assert.Equal(["Ada", "Bo"], Read.Rows<Contact>(csv).Select(contact => contact.Name));

    [Fact]
    public void Values_that_are_names_of_columns_stay_values()
    {
        Assert.Equal(["Ada", "email"], Read.Rows<Contact>("name,x\nAda,1\nemail,phone").Select(contact => contact.Name));
        Assert.Contains("none of the columns", Read.Error<Contact>("field,type\nid,int\nname,string\nage,int").Message);
        Assert.Contains("none of the columns", Read.Error<Contact>("\"Datum\";\"Betrag\"\n\"a\";\"b\"").Message);
    }

    [Theory]
    [InlineData("Amount (EUR)")]
    [InlineData("transaction_amount")]
    [InlineData("Ammount")]
    public void A_renamed_column_is_an_error_that_names_both(string column)
    {
        TagError error = Read.Error<Payment>($"Payee,{column}\nAda,5");

        Assert.Equal((TagErrorKind.Missing, 1, 7), (error.Kind, error.Line, error.Column));
        Assert.Contains($"Amount has no column, but the header has '{column}'", error.Message);
    }

    [Fact]
    public void A_column_may_be_absent_if_none_resembles_it_or_it_has_a_default() =>
        Assert.Equal([new("Ada", 0, 1)], Read.Rows<Payment>("Payee,Account,Fee (EUR),Paramount\nAda,5,2,x"));

    [Fact]
    public void A_column_without_a_name_gets_a_key()
    {
        Assert.Equal(
            "[{'Sales':'name','column2':'city'},{'Sales':'Ada','column2':'Rome','column3':'5'}]",
            AsJson("Sales,,,\nname,city,,\nAda,Rome,5,"));
        Assert.Equal("x", CsvCodec.Default.Decode<Extensible>("id,,column2\n1,x,y").Rest["column2'"]);
    }

    [Fact]
    public void The_rows_below_and_the_use_of_commas_tell_the_delimiter()
    {
        Assert.Equal("[{'Name':'Hans','Betrag, EUR':'5,20'}]", AsJson("Name;Betrag, EUR\nHans;5,20"));
        Assert.Equal("[{'a,b,c':'1','d':'2'}]", AsJson("a,b,c;d\n1;2"));
        Assert.Equal("[{'a':'1','b':'2','c;d':'3;4'}]", AsJson("a,b,c;d\n1,2,3;4"));
        Assert.Equal("[['a','2,5']]", AsJson("a;2,5", Bare));
        Assert.Contains("Delimiter", Assert.Throws<TagException>(() => AsJson("Name;Betrag,EUR\nHans;5,20")).Message);
        Assert.Contains("Delimiter", Assert.Throws<TagException>(() => AsJson("1,5;2,5", Bare)).Message);
    }

    [Theory]
    [InlineData(",", true)]
    [InlineData(";", true)]
    [InlineData(",", false)]
    public void A_first_row_with_too_many_cells_is_not_read_as_one(string delimiter, bool hasHeader)
    {
        string csv = string.Join(delimiter, Enumerable.Range(0, 70_000));
        CsvCodec codec = new() { HasHeader = hasHeader };

        Assert.Equal(TagErrorKind.Limit, Assert.Throws<TagException>(() => codec.DecodeDynamic(csv)).Errors[0].Kind);
        Assert.Equal(TagErrorKind.Limit, Assert.Throws<TagException>(() => codec.DecodeList<Contact>(csv)).Errors[0].Kind);
    }

    [Fact]
    public void Nor_is_one_with_an_unclosed_quote() =>
        Assert.Contains("never closed", Assert.Throws<TagException>(() => AsJson("a,\"b\n1,2")).Message);

    [Fact]
    public void Values_that_tell_their_columns_are_enumerated_once()
    {
        var pending = new Queue<int>([1, 2]);
        IEnumerable<int> Once()
        {
            while (pending.TryDequeue(out int next))
                yield return next;
        }

        Counted[] rows = [new(Once(), new() { ["a"] = "x\n,\"" }), new([3], new() { ["b"] = "y", ["c"] = "z" })];

        Assert.Equal("Items,a,b,c\n\"1,2\",\"x\n,\"\"\",,\n3,,y,z\n", CsvCodec.Default.EncodeListToString(rows));
    }

    [Tagged]
    public sealed partial record Contact(string Name, string? Email, string? Phone);

    [Tagged]
    public sealed partial record Payment(string Payee, decimal Amount, decimal Fee = 1);

    [Tagged]
    public sealed partial record Counted(IEnumerable<int> Items, [Tag(",inline")] Dictionary<string, string> Rest);
}
