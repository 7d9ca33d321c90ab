using System.Buffers;
using System.Text;
using CsvHelper;
using nietras.SeparatedValues;

namespace TagGen.Benchmarks.Csv;

/// <summary>
/// Typed rows against Sep and CsvHelper's generated mappers. TagGen has its formula guard on and finds the delimiter; the
/// peers have none and are told it. Sep works in UTF-16, so it gets a string and a reused StringBuilder, except for a stream.
/// </summary>
public sealed class CsvSuite : ISuite
{
    private const int SaleCount = 5000;

    public IEnumerable<Race> Races()
    {
        var random = new Random(1);
        IEnumerable<Race> races =
            Of<Sale>("sales", CsvCodec.Default.EncodeList(Enumerable.Range(0, SaleCount).Select(_ => Sale.Any(random))));
        return Suites.DataFolder is not { } data ? races :
        [
            .. races,
            .. Of<Region>("regions", File.ReadAllBytes(Path.Combine(data, "csv", "regions.csv"))),
            .. Of<Asset>("PackageAssets", File.ReadAllBytes(Path.Combine(data, "csv", "PackageAssets.csv"))),
        ];
    }

    private static IEnumerable<Race> Of<T>(string name, byte[] file)
        where T : ITagged<T>, ISepRow<T>
    {
        CsvCodec codec = new() { HasHeader = T.Columns.Length > 0 };
        List<T> rows = codec.DecodeList<T>(file);
        string text = Encoding.UTF8.GetString(file);
        ArrayBufferWriter<byte> bytes = new();
        StringBuilder builder = new();
        CsvReaderOptions reading =
            new() { Separator = ',', HasHeader = codec.HasHeader, NormalizeHeaderName = header => header.Replace("_", "") };
        CsvReaderOptions pooling = reading with { PoolStrings = true };
        CsvWriterOptions writing = new() { HasHeader = codec.HasHeader, NewLine = "\n" };
        var written = new MemoryStream();
        WriteCsvHelper(rows, written, writing);
        SepReaderOptions options = Sep.New(',').Reader(all => all with { HasHeader = codec.HasHeader, Unescape = true });
        SepReaderOptions sepPooling = options with { CreateToString = SepToString.PoolPerCol() };

        Agree(name, rows, ReadSep<T>(options.FromText(text)));
        Agree(name, rows, ReadCsvHelper<T>(CsvReader.Create(file, reading)));
        Agree(name, rows, ReadSep<T>(options.FromText(WriteSep(rows, builder).ToString())));
        Agree(name, rows, ReadCsvHelper<T>(CsvReader.Create(written.ToArray(), reading)));

        yield return new Race(
            "encode",
            name,
            () =>
            {
                bytes.ResetWrittenCount();
                codec.EncodeList(bytes, rows);
            },
            new("Sep", () => WriteSep(rows, builder)),
            new("CsvHelper", () => WriteCsvHelper(rows, written, writing)));
        yield return new Race(
            "decode",
            name,
            () => Suites.Sink = codec.DecodeList<T>(file),
            new("Sep", () => Suites.Sink = ReadSep<T>(options.FromText(text)).ToList()),
            new("Sep pooled", () => Suites.Sink = ReadSep<T>(sepPooling.FromText(text)).ToList()),
            new("CsvHelper", () => Suites.Sink = ReadCsvHelper<T>(CsvReader.Create(file, reading)).ToList()),
            new("CsvHelper pooled", () => Suites.Sink = ReadCsvHelper<T>(CsvReader.Create(file, pooling)).ToList()));
        yield return new Race(
            "decode stream",
            name,
            () => Suites.Sink = codec.DecodeStream<T>(new MemoryStream(file)).Last(),
            new("Sep", () => Suites.Sink = ReadSep<T>(options.From(new MemoryStream(file))).Last()),
            new("Sep pooled", () => Suites.Sink = ReadSep<T>(sepPooling.From(new MemoryStream(file))).Last()),
            new("CsvHelper", () => Suites.Sink = ReadCsvHelper<T>(CsvReader.Create(new MemoryStream(file), reading)).Last()),
            new("CsvHelper pooled", () =>
                Suites.Sink = ReadCsvHelper<T>(CsvReader.Create(new MemoryStream(file), pooling)).Last()));
    }

    private static void Agree<T>(string name, List<T> ours, IEnumerable<T> theirs)
    {
        if (!ours.SequenceEqual(theirs))
            throw new InvalidOperationException($"A peer does not do the same job on {name}.");
    }

    private static IEnumerable<T> ReadSep<T>(SepReader reader)
        where T : ISepRow<T>
    {
        using (reader)
        {
            while (reader.MoveNext())
                yield return T.Read(reader.Current);
        }
    }

    private static IEnumerable<T> ReadCsvHelper<T>(CsvReader reader)
    {
        using (reader)
        {
            while (reader.Read())
                yield return reader.GetRecord<T>();
        }
    }

    private static StringBuilder WriteSep<T>(List<T> rows, StringBuilder text)
        where T : ISepRow<T>
    {
        using SepWriter writer =
            Sep.New(',').Writer(all => all with { WriteHeader = T.Columns.Length > 0, Escape = true }).To(text.Clear());
        writer.Header.Add(T.Columns);
        foreach (T value in rows)
        {
            using SepWriter.Row row = writer.NewRow();
            value.Write(row);
        }

        return text;
    }

    private static void WriteCsvHelper<T>(List<T> rows, MemoryStream output, CsvWriterOptions options)
    {
        output.Position = 0;
        using var writer = CsvWriter.Create(output, options, leaveOpen: true);
        writer.WriteRecords(rows);
    }
}
