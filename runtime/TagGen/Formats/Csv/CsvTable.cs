using System.Text;
using TagGen.Tags;

namespace TagGen.Formats.Csv;

/// <summary>
/// What the head of one file says: how its rows are cut, and which cell belongs to which column. It does not change.
/// </summary>
internal sealed class CsvTable
{
    private const int LongestKeptHead = 8192;

    public readonly CsvCodec Codec;
    public readonly byte Delimiter;

    /// <summary>How many cells each row has.</summary>
    public readonly int Width;

    public readonly bool Trims;

    /// <summary>Where the first row of values starts. With no rows to be found, that is beyond any input.</summary>
    public readonly int BodyStart = int.MaxValue;

    /// <summary>The cells that belong to no member, with their names in UTF-8, if a dictionary takes them.</summary>
    public readonly List<(int Cell, byte[] Name)> OpenCells = [];

    public readonly List<CsvProblem> Problems = [];
    public readonly CsvStep[] Steps = [];

    /// <summary>Whether a required column is missing, so that every row would give the same error.</summary>
    public readonly bool LacksRequired;

    /// <summary>Takes the header, or without one the first row, from <paramref name="row"/>.</summary>
    public CsvTable(CsvCodec codec, CsvSchema schema, CsvRow row, ReadOnlySpan<byte> input, byte delimiter, int bodyStart)
    {
        (Codec, Delimiter, Width, BodyStart) = (codec, delimiter, row.Count, bodyStart);
        Trims = codec.Trim || (codec.HasHeader && IsPadded(row, input));
        int[] cellOfColumn = new int[schema.Names.Count];
        for (int column = 0; column < cellOfColumn.Length; column++)
            cellOfColumn[column] = codec.HasHeader ? -1 : column;

        if (codec.HasHeader)
            MatchNames(schema, row, input, cellOfColumn);
        else if (Width < cellOfColumn.Length || (Width > cellOfColumn.Length && codec.RejectUnknown && !schema.IsOpen))
            Problems.Add(new(TagErrorKind.Syntax, Ragged(Width, "the type", cellOfColumn.Length), bodyStart));

        var plan = new CsvPlan(schema, cellOfColumn, [.. OpenCells.ConvertAll(open => open.Cell)]);
        (Steps, LacksRequired) = ([.. plan.Steps], plan.LacksRequired);
    }

    private CsvTable(CsvCodec codec) => Codec = codec;

    /// <summary>The bytes up to the body, by which the same head is known again.</summary>
    public byte[] Head { get; private set; } = [];

    /// <summary>A table without rows.</summary>
    public static CsvTable Failed(CsvCodec codec, CsvProblem? problem)
    {
        var table = new CsvTable(codec);
        if (problem is not null)
            table.Problems.Add(problem);

        return table;
    }

    public static string NameOf(ReadOnlySpan<byte> text, CsvCell cell, CsvCodec codec)
    {
        text = cell.Kind == CellKind.Plain ? text[Ascii.Trim(text)] : text;
        return Encoding.UTF8.GetString(codec.GuardFormulas ? FormulaGuard.Remove(text) : text);
    }

    public bool TryKeepHead(ReadOnlySpan<byte> input)
    {
        Head = BodyStart <= LongestKeptHead ? input[..BodyStart].ToArray() : [];
        return Head is [.., (byte)'\n' or (byte)'\r'];
    }

    /// <summary>What is wrong with a row that has another number of cells than <see cref="Width"/>.</summary>
    public CsvProblem Ragged(int count, int start) =>
        new(TagErrorKind.Syntax, Ragged(count, Codec.HasHeader ? "the header" : "the first row", Width), start);

    private static string Ragged(int count, string measure, int width) =>
        $"the row has {count} {(count == 1 ? "cell" : "cells")}, but {measure} has {width}"
        + (count > width ? "; a cell that holds the delimiter must be in quotes" : "");

    /// <summary>Whether a blank follows a delimiter, as in a file that was typed or lined up by hand.</summary>
    private static bool IsPadded(CsvRow row, ReadOnlySpan<byte> input)
    {
        for (int i = 1; i < row.Count; i++)
        {
            int first = row.Cells[i - 1].End + (row.Cells[i - 1].Kind == CellKind.Plain ? 1 : 2);
            if (row.Cells[i].Length > 0 && input[first] == ' ')
                return true;
        }

        return false;
    }

    private void MatchNames(CsvSchema schema, CsvRow row, ReadOnlySpan<byte> input, int[] cellOfColumn)
    {
        var openNames = new HashSet<string>();
        for (int i = 0; i < row.Count; i++)
        {
            CsvCell cell = row.Cells[i];
            string name = NameOf(row.TextOf(input, cell), cell, Codec);
            int column = schema.Find(name, Codec.CaseSensitive), offset = (int)cell.Position.Offset;

            // Spreadsheets leave columns without a name at the right.
            if (column < 0 && name.Length == 0 && cell.Kind == CellKind.Plain && (!schema.IsOpen || i > 0))
                continue;

            if ((column >= 0 ? cellOfColumn[column] >= 0 : schema.IsOpen && !openNames.Add(name)) && !Codec.AllowDuplicates)
            {
                Problems.Add(
                    new(TagErrorKind.Duplicate, "is in the header twice", offset, column >= 0 ? schema.Names[column] : name));
            }
            else if (column >= 0)
            {
                cellOfColumn[column] = i;
            }
            else if (schema.IsOpen)
            {
                OpenCells.Add((i, Encoding.UTF8.GetBytes(name)));
            }
            else if (Codec.RejectUnknown && Problems.Count < Codec.MaxErrors)
            {
                Problems.Add(new(TagErrorKind.Unknown, "is not a known column" + Suggestion(name, schema), offset, name));
            }
        }
    }

    private static string Suggestion(string name, CsvSchema schema) =>
        NearestName.Find(name, schema.Names) is { } nearest ? $"; did you mean '{nearest}'?" : "";
}
