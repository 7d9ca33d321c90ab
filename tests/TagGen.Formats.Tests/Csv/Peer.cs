using CsvHelper;

namespace TagGen.Tests.Csv;

/// <summary>CsvHelper, as the independent parser and writer.</summary>
internal static class Peer
{
    public static List<string[]> Parse(byte[] bytes, char delimiter = ',')
    {
        using var reader = CsvReader.Create(bytes, new() { Separator = delimiter, HasHeader = false });
        var rows = new List<string[]>();
        while (reader.Read())
            rows.Add([.. Enumerable.Range(0, reader.FieldCount).Select(reader.GetString)]);

        return rows;
    }

    public static byte[] Write(IEnumerable<string[]> rows, char delimiter)
    {
        using var bytes = new MemoryStream();
        using var writer = CsvWriter.Create(bytes, new() { Separator = delimiter });
        foreach (string[] row in rows)
            writer.WriteRecord(row);

        writer.Flush();
        return bytes.ToArray();
    }
}
