using System.Runtime.CompilerServices;
using System.Text;

namespace TagGen.Tests.Csv;

/// <summary>The options for files that hold more than rows of values.</summary>
public sealed partial class OptionTests
{
    private const string Messy =
        "Id,Name,Size\n1,a,1\nx,b,y\n3,c\n4,\"d\"d,4\n5,\"e\n\",5\n0,f,6\n7,g,7\n***END OF FILE***\n";

    [Theory]
    [InlineData("Id,Name,Size\n1,a,NULL", "NullValues")]
    [InlineData("Id,Name,Size\n\\N,a,1", "NullValues")]
    [InlineData("Id,Name,Color\n1,a,NULL", "NullValues")]
    [InlineData("Id,Name,Size\n# comment\n1,a,1", "Comment")]
    [InlineData("Id,Name,Size\n# one, two, three\n1,a,1", "Comment")]
    [InlineData("Id,Name,Size\n1,a,1\n***END OF FILE***", "OnBadRow")]
    [InlineData("Id,Name,Size\n1,a,1\n***END OF FILE***,,", "OnBadRow")]
    public void An_error_names_the_option(string csv, string option) => Assert.Contains(option, Read.Error<Part>(csv).Message);

    [Fact]
    public void A_null_value_is_an_empty_cell_unless_it_is_a_string_in_quotes()
    {
        CsvCodec codec = new() { NullValues = ["NULL", @"\N"] };
        Part[] parts = [new(1, "NULL"), new(2, null)];

        Assert.Equal(parts, Read.Rows<Part>("Id,Name,Size\n1,\"NULL\",\"NULL\"\n2,\\N, NULL", codec));
        Assert.Equal(parts, Read.Rows<Part>(codec.EncodeList(parts), codec));
        Assert.Equal(codec, new CsvCodec { NullValues = ["NULL", @"\N"] });
    }

    [Fact]
    public void A_comment_line_is_skipped_anywhere_but_in_quotes()
    {
        CsvCodec codec = new() { Comment = '#' };
        Sparse[] rows = [new("#1", "x\n# y"), new("2", "#")];

        Assert.Equal(rows, Read.Rows<Sparse>("# a,b \"\n#\r\na,b\n\"#1\",\"x\n# y\"\n#,\"\n2,#\n# end", codec));
        Assert.Equal(rows, Read.Rows<Sparse>(codec.EncodeList(rows), codec));
        Assert.Single((List<object?>)codec.DecodeDynamic("# made today\na,b\n1,2")!);
        Assert.Throws<ArgumentException>(() => new CsvCodec { Delimiter = ';', Comment = ';' });
    }

    [Theory]
    [InlineData(0)]
    [InlineData(1)]
    [InlineData(1000)]
    public void Each_bad_row_is_reported_once_and_left_out(int pieceSize)
    {
        var reports = new List<string>();
        CsvCodec codec = new()
        {
            Validate = true,
            OnBadRow = errors =>
                reports.Add(string.Join(' ', errors.Select(error => $"{error.Line}:{error.Column}{error.Path}"))),
        };
        byte[] bytes = Encoding.UTF8.GetBytes(Messy);
        IEnumerable<Part> parts =
            pieceSize == 0 ? codec.DecodeList<Part>(bytes) : codec.DecodeStream<Part>(new TrickleStream(bytes, pieceSize));

        Assert.Equal([1, 5, 7], parts.Select(part => part.Id).ToList());
        Assert.Equal(["3:1[1].Id 3:5[1].Size", "4:1", "5:5", "8:1[3].Id", "10:1"], reports);
    }

    [Theory]
    [InlineData("Id,Name\nx,a\n2,\"b\n3,c\n", "never closed", 2)]
    [InlineData("Id,Id\n1,1\n", "twice", 0)]
    [InlineData("Other\n1\n", "none of the columns", 0)]
    public void What_spoils_every_row_still_ends_the_call(string csv, string words, int reportsInListAndStream)
    {
        int reports = 0;

        Assert.Contains(words, Read.Error<Part>(csv, new() { OnBadRow = _ => reports++ }).Message);
        Assert.Equal(reportsInListAndStream, reports);
    }

    [Fact]
    public void A_list_and_a_stream_agree_on_any_damaged_file()
    {
        var random = new Random(1);
        string[] pieces = ["\"", ",", ";", "\n", "\r", "#", " ", "NULL", "Id", "Name", "0", "\x1A", "$", ",,", "é", "sep=;"];
        for (int round = 0; round < 3000; round++)
        {
            var text = new StringBuilder(Messy + Messy[Messy.IndexOf('1')..]);
            for (int change = random.Next(1, 6); change > 0; change--)
                text.Insert(random.Next(text.Length + 1), pieces[random.Next(pieces.Length)]).Remove(random.Next(text.Length), 1);

            byte[] bytes = Encoding.UTF8.GetBytes(text.ToString());
            int size = random.Next(1, 200);
            Assert.Equal(
                Outcome(codec => codec.DecodeList<Part>(bytes)),
                Outcome(codec => [.. codec.DecodeStream<Part>(new TrickleStream(bytes, size))]));
        }
    }

    private static string Outcome(Func<CsvCodec, List<Part>> read)
    {
        var log = new StringBuilder();
        CsvCodec codec = new()
        {
            Comment = '#',
            NullValues = ["NULL"],
            Validate = true,
            OnBadRow = errors => log.AppendJoin(' ', errors.Select(error => (error.Offset, error.Message))),
        };
        try
        {
            return string.Join(' ', read(codec)) + log;
        }
        catch (TagException refusal)
        {
            return $"{refusal.Errors[0].Kind} {refusal.Errors[0].Offset} {log}";
        }
    }

    [Fact]
    public void Dynamic_rows_can_be_bad_too()
    {
        int reports = 0;

        Assert.Equal(2, ((List<object?>)new CsvCodec { OnBadRow = _ => reports++ }.DecodeDynamic("a,b\n1,2\n3\n4,5")!).Count);
        Assert.Equal(1, reports);
    }

    [Fact]
    public void Nothing_keeps_a_callback_alive()
    {
        WeakReference target = ReadWithCallback();
        GC.Collect();

        Assert.False(target.IsAlive);
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    private static WeakReference ReadWithCallback()
    {
        var seen = new List<TagErrors>();
        new CsvCodec { OnBadRow = seen.Add }.DecodeList<Part>("Name,Id,Color\nx,1,\n");
        return new WeakReference(seen);
    }

    [Tagged]
    public sealed partial record Part([Tag(Validate = "gt=0")] int Id, string? Name, int? Size = null, Color? Color = null);
}
