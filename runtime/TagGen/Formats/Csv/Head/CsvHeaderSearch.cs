using System.Text;
using TagGen.Engine;

namespace TagGen.Formats.Csv;

/// <summary>Decides, from a file's first rows, which is the header or the first row of values, and how it is cut.</summary>
internal abstract class CsvHeadChoice
{
    /// <summary>Sees the row that ends with the input, and tells whether to look no further.</summary>
    public abstract bool See(ReadOnlySpan<byte> input, int start, byte[] delimiters);

    /// <summary>Gives what is wrong, or else null.</summary>
    public abstract CsvProblem? Decide(ReadOnlySpan<byte> input, out int start, out byte delimiter);
}

/// <summary>Finds the first rows of a file that may arrive in pieces, and makes a table of the one that is chosen.</summary>
internal sealed class CsvHeaderSearch(CsvCodec codec, CsvSchema schema, CsvRow row)
{
    private const int MostTitleRows = 64;

    private readonly CsvHeadChoice choice =
        GoesByNames(codec, schema) ? new CsvChoiceByNames(codec, schema, row) : new CsvChoiceByWidth(schema, row);

    private byte[] delimiters = codec.Delimiter is { } chosen
        ? [(byte)chosen]
        : Array.FindAll(Usual.ToArray(), usual => usual != codec.Comment);

    private CsvRowEnd rowEnd;
    private int position;
    private int rowsSeen;

    /// <summary>The delimiters that are found without being named, the likeliest first.</summary>
    public static ReadOnlySpan<byte> Usual => ",;\t|"u8;

    public static CsvTable InWhole(ReadOnlySpan<byte> input, CsvCodec codec, CsvSchema schema, CsvRow row) =>
        schema.LastTable is { } last && last.IsHeadOf(input, codec)
            ? last
            : new CsvHeaderSearch(codec, schema, row).Continue(input, isFinal: true)!;

    /// <summary>Looks at what is new in the input, none of which is consumed meanwhile. Null means that more is needed.</summary>
    public CsvTable? Continue(ReadOnlySpan<byte> input, bool isFinal)
    {
        while (position < input.Length && rowsSeen <= MostTitleRows)
        {
            int start = position;
            bool isComment = input[start] == codec.Comment;
            int length = isComment ? rowEnd.FindInComment(input[start..]) : rowEnd.Find(input[start..], delimiters);
            if (length < 0 && !isFinal)
                return null;

            int end = length < 0 ? input.Length : start + length;
            position = CsvRow.After(input, end);

            // Where nothing is known about the first row, quotes make it a row of values, whatever it looks like.
            bool isTelling = start == 0 && (input[0] != DoubledQuotes.Quote || GoesByNames(codec, schema));
            if (isTelling && input[..Math.Min(end, 2)].Contains((byte)0))
                return CsvTable.Failed(new(TagErrorKind.Syntax, Utf8Text.NoMark, 0));
            if (isComment || IsEmpty(input[start..end]))
                continue;
            if (Utf8Text.IndexOfInvalid(input[start..end]) is >= 0 and int invalid)
                return CsvTable.Failed(new(TagErrorKind.Syntax, Utf8Text.NotUtf8, start + invalid));

            if (isTelling && NamedDelimiter(input[..end]) is { } named)
            {
                delimiters = codec.Delimiter is null ? [named] : delimiters;
                continue;
            }

            rowsSeen++;
            if (choice.See(input[..end], start, delimiters))
                return Finish(input, lastSeen: end < input.Length ? start : -1);
        }

        return isFinal || rowsSeen > MostTitleRows ? Finish(input, lastSeen: -1) : null;
    }

    private static bool GoesByNames(CsvCodec codec, CsvSchema schema) => codec.HasHeader && schema.Names.Count > 0;

    /// <summary>The delimiter that a first line such as <c>sep=;</c> names for Excel.</summary>
    private static byte? NamedDelimiter(ReadOnlySpan<byte> line)
    {
        line = line.TrimStart(DoubledQuotes.Quote);
        return line.Length > 4 && Ascii.EqualsIgnoreCase(line[..4], "sep="u8) && CsvCodec.IsDelimiter(line[4])
            && !line[5..].ContainsAnyExcept(line[4], DoubledQuotes.Quote, (byte)' ') ? line[4] : null;
    }

    private bool IsEmpty(ReadOnlySpan<byte> line) => line.Trim(CsvRow.Blanks) is var text
        && (text.IsEmpty || (delimiters.Contains(text[0]) && !text.ContainsAnyExcept(text[0], (byte)' ')));

    /// <param name="input">All that has arrived.</param>
    /// <param name="lastSeen">Where the whole row starts that settled the choice, or -1.</param>
    private CsvTable Finish(ReadOnlySpan<byte> input, int lastSeen)
    {
        if (rowsSeen == 0)
            return CsvTable.Failed(null);
        if (choice.Decide(input, out int start, out byte delimiter) is { } problem)
            return CsvTable.Failed(problem);

        int end = row.Scan(input, start, delimiter);
        if (end < 0)
            return CsvTable.Failed(row.Problem);

        // A choice that rests on nothing below the header holds for every file that starts alike.
        var table = new CsvTable(codec, schema, row, input, delimiter, codec.HasHeader ? CsvRow.After(input, end) : start);
        if (start == lastSeen && codec.HasHeader && table.TryKeepHead(input, codec))
            schema.LastTable = table;

        return table;
    }
}
