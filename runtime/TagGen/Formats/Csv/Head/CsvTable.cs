using System.Runtime.CompilerServices;
using TagGen.Engine;

namespace TagGen.Formats.Csv;

/// <summary>
/// What the head of one file says: how its rows are cut, and which cell belongs to which column. It does not change. It may be
/// kept for good, so it holds no codec, whose callback could keep a plugin from unloading.
/// </summary>
internal sealed class CsvTable
{
    private const int LongestKeptHead = 8192;

    public readonly byte Delimiter;

    /// <summary>How many cells each row has.</summary>
    public readonly int Width;

    public readonly bool Trims;

    /// <summary>Where the first row of values starts. With no rows to be found, that is beyond any input.</summary>
    public readonly int BodyStart = int.MaxValue;

    /// <summary>The cells that belong to no member, if a dictionary takes them.</summary>
    public readonly List<OpenCell> OpenCells = [];

    public readonly List<CsvProblem> Problems = [];
    public readonly CsvStep[] Steps = [];
    public readonly CsvSlots? Slots;

    /// <summary>For each cell, whether any text could be its value.</summary>
    public readonly bool[] HoldsText = [];

    /// <summary>Whether a required column is missing, so that every row would give the same error.</summary>
    public readonly bool LacksRequired;

    /// <summary>How many cells a row must have. Those after them have no name, and may be left out.</summary>
    private readonly int leastWidth;

    private readonly bool hasHeader;
    private readonly bool startsLikeComment;

    /// <summary>The bytes up to the body and the options, by which the same head is known again.</summary>
    private (byte[] Bytes, HeadOptions Options) head;

    /// <summary>Takes the header, or without one the first row, from <paramref name="row"/>.</summary>
    public CsvTable(CsvCodec codec, CsvSchema schema, CsvRow row, ReadOnlySpan<byte> input, byte delimiter, int bodyStart)
    {
        Delimiter = delimiter;
        Width = row.Count;
        BodyStart = bodyStart;
        Trims = codec.Trim || (codec.HasHeader && IsPadded(row, input));
        hasHeader = codec.HasHeader;
        startsLikeComment = row.StartsLikeComment(input);
        leastWidth = row.FilledCount(input);
        int[] cellOfColumn;
        if (hasHeader)
        {
            var header = new CsvHeader(codec, schema, row, input);
            cellOfColumn = header.CellOfColumn;
            OpenCells = header.OpenCells;
            Problems = header.Problems;
        }
        else
        {
            int columns = schema.Names.Count;
            cellOfColumn = [.. Enumerable.Range(0, columns)];
            if (Width < columns || (leastWidth > columns && codec.RejectUnknown && !schema.IsOpen))
                Problems.Add(new(TagErrorKind.Syntax, Ragged(Width, "the type", columns), bodyStart));

            leastWidth = schema.IsOpen ? Width : Math.Max(leastWidth, columns);
        }

        HoldsText = new bool[Math.Max(Width, cellOfColumn.Length)];
        Array.Fill(HoldsText, true);
        for (int column = 0; column < cellOfColumn.Length; column++)
        {
            if (cellOfColumn[column] >= 0)
                HoldsText[cellOfColumn[column]] = schema.HoldsText(column);
        }

        var plan = new CsvPlan(schema, cellOfColumn, [.. OpenCells.ConvertAll(open => open.Index)]);
        Steps = [.. plan.Steps];
        Slots = plan.Slots();
        LacksRequired = plan.LacksRequired;
    }

    private CsvTable()
    {
    }

    /// <summary>A table without rows.</summary>
    public static CsvTable Failed(CsvProblem? problem)
    {
        var table = new CsvTable();
        if (problem is not null)
            table.Problems.Add(problem);

        return table;
    }

    public bool TryKeepHead(ReadOnlySpan<byte> input, CsvCodec codec)
    {
        head = (BodyStart <= LongestKeptHead ? input[..BodyStart].ToArray() : [], HeadOptions.Of(codec));
        return head.Bytes is [.., (byte)'\n' or (byte)'\r'];
    }

    public bool IsHeadOf(ReadOnlySpan<byte> input, CsvCodec codec) =>
        input.StartsWith(head.Bytes) && head.Options == HeadOptions.Of(codec);

    /// <summary>Gives a row the table's width, if only empty cells at its end differ. Otherwise tells what is wrong.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public CsvProblem? Fit(CsvRow row, ReadOnlySpan<byte> input, int start) =>
        row.Count == Width ? null : FitSlowly(row, input, start);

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

    [MethodImpl(MethodImplOptions.NoInlining)]
    private CsvProblem? FitSlowly(CsvRow row, ReadOnlySpan<byte> input, int start)
    {
        if (row.Count >= leastWidth && row.FilledCount(input) <= Width)
        {
            row.Resize(Width);
            return null;
        }

        string hint = startsLikeComment || row.StartsLikeComment(input) ? CsvHints.Comment : CsvHints.BadRow;
        return new(TagErrorKind.Syntax, Ragged(row.Count, hasHeader ? "the header" : "the first row", Width) + hint, start);
    }

    /// <summary>The options that have a say in how a head is read.</summary>
    private readonly record struct HeadOptions(
        char? Delimiter, char? Comment, bool HasHeader, bool Trim, bool GuardFormulas, PassOptions Options, int MaxErrors)
    {
        public static HeadOptions Of(CsvCodec codec) =>
            new(codec.Delimiter, codec.Comment, codec.HasHeader, codec.Trim, codec.GuardFormulas, codec.Options, codec.MaxErrors);
    }
}
