namespace TagGen.Tests.Csv;

[Tagged]
public sealed partial record Product([Tag(Csv = "ID")] int Id, string Name, [Tag(Csv = "In Stock")] bool InStock);

[Tagged(Naming = Naming.SnakeCase)]
public sealed partial record Sale(int Id, string FullName, decimal UnitPrice, DateOnly Day, bool IsPaid);

/// <summary>A value beside a number, so that its row is never empty.</summary>
[Tagged(Naming = Naming.LowerCase)]
public sealed partial record Cell<T>(int Id, T Value);

/// <summary>The generator has to see each closed type that generic test code builds.</summary>
public sealed record ClosedCells(
    Cell<char> Letter, Cell<TimeSpan> Span, Cell<DateOnly> Date, Cell<TimeOnly> Clock, Cell<DateTimeOffset> Time,
    Cell<Color> Color, Cell<int[]> Numbers, Cell<List<string>> Texts, Cell<Dictionary<string, int>> Counts);

[Tagged(Naming = Naming.LowerCase)]
public sealed partial record Texts3(string? A, string? B, string C);

[Tagged(Naming = Naming.LowerCase)]
public sealed partial record Sparse(string? A = null, string? B = null);

[Tagged(Naming = Naming.LowerCase)]
public sealed partial record Defaults
{
    public int Id { get; init; }
    public int Port { get; init; } = 80;
    [Tag(Default = "eu")] public string Region { get; init; } = "";
    [Tag(",omitempty")] public double Discount { get; init; }
    public int? Limit { get; init; } = 10;
    [Tag("tag,alias:label")] public string Tag { get; init; } = "none";
}

[Tagged(Naming = Naming.LowerCase)]
public sealed partial record Customer(
    int Id, Place Home, Place? Work, IFill? Fill, List<string> Tags, Dictionary<string, int> Counts);

[Tagged(Naming = Naming.LowerCase)]
public sealed partial record Colliding(Place Home, [Tag("home.city")] string City);

[Tagged]
public sealed partial record Cased([Tag("id")] int Lower, [Tag("ID")] int Upper);

[Tagged]
[TaggedCase(typeof(Link), "link")]
public partial interface IChain;

[Tagged(Naming = Naming.LowerCase)]
public sealed partial record Link(int Id, IChain? Next) : IChain;

internal static class Read
{
    /// <summary>Reads the rows as a list, and checks that streams in pieces of any size give the same.</summary>
    public static List<T> Rows<T>(byte[] bytes, CsvCodec? codec = null)
        where T : ITagged<T>
    {
        codec ??= CsvCodec.Default;
        List<T> rows = codec.DecodeList<T>(bytes);
        Assert.All([1, 5, 1 << 20], size => Assert.Equal(
            JsonCodec.Default.EncodeList(rows),
            JsonCodec.Default.EncodeList(codec.DecodeStream<T>(new TrickleStream(bytes, size)))));
        return rows;
    }

    public static List<T> Rows<T>(string text, CsvCodec? codec = null)
        where T : ITagged<T> => Rows<T>(System.Text.Encoding.UTF8.GetBytes(text), codec);

    /// <summary>The first error in a list, which a stream has to find in the same place.</summary>
    public static TagError Error<T>(string text, CsvCodec? codec = null)
        where T : ITagged<T>
    {
        codec ??= CsvCodec.Default;
        byte[] bytes = System.Text.Encoding.UTF8.GetBytes(text);
        TagError error = Assert.Throws<TagException>(() => codec.DecodeList<T>(bytes)).Errors[0];
        TagError streamed =
            Assert.Throws<TagException>(() => codec.DecodeStream<T>(new TrickleStream(bytes, 1)).ToList()).Errors[0];
        Assert.Equal((error.Kind, error.Line, error.Column, error.Message),
            (streamed.Kind, streamed.Line, streamed.Column, streamed.Message));
        return error;
    }
}
