using System.Runtime.CompilerServices;
using TagGen.Engine;

namespace TagGen.Formats.Csv;

internal ref partial struct CsvWriter
{
    /// <summary>Stands in for the column while cells come in any order.</summary>
    private const int Anywhere = -1;

    private readonly int Width => memberColumns + (job.Open?.Count ?? 0);

    private void BeginRow()
    {
        node = job.Schema.Root;
        expected = null;
        rowStart = output.Length;
        column = job.Schema.IsInOrder ? 0 : Anywhere;
        isQuick = areScalarsPlain && !isInFirstRow;
    }

    private void EndRow()
    {
        int last = Width - 1;
        if (isFlat)
            output.Length = Math.Max(output.Length - 1, rowStart);
        else if (column == Anywhere)
            Gather();
        else
            MoveTo(last);

        if (output.Length - rowStart <= Math.Max(last, 0))
            MarkEmptyRow();

        output.Write((byte)'\n');
        job.Open?.NoteRow(rowStart);
        node = null;
        rowStart = Outside;
        isInFirstRow = false;
    }

    private void MoveTo(int target)
    {
        if (column == Anywhere)
        {
            scattered.Add((target, output.Length));
            return;
        }

        for (; column < target; column++)
            output.Write(delimiter);
    }

    private void MoveToKey(scoped ReadOnlySpan<char> key)
    {
        if (job.Open is null)
            return;

        if (job.Schema.Find(key, pass.Has(PassOptions.CaseSensitive)) >= 0)
            pass.Report(TagErrorKind.Duplicate, "would read back as the column of a member");
        else if (job.Open.IndexOf(key) is >= 0 and int index)
            MoveTo(memberColumns + index);
        else
            pass.Report(TagErrorKind.Type, "has no column, since the first row of a stream settles the header");
    }

    /// <summary>Writes the scattered cells again from left to right, and drops the first copy.</summary>
    private void Gather()
    {
        int width = Width, length = output.Length - rowStart;
        if (length > 0 && (scattered.Count == 0 || scattered.Items[0].Start > rowStart))
            pass.Report(TagErrorKind.Type, "is a single value, but a dynamic row must be a dictionary or a list");
        if (width > CsvRow.MostCells)
            pass.Stop(TagErrorKind.Limit, $"a row has more cells than the limit of {CsvRow.MostCells}");

        var byColumn = new Scratch<Range>(stackalloc Range[64]);
        Span<Range> cells = byColumn.Reserve(width)[..width];
        cells.Clear();
        for (int i = 0; i < scattered.Count; i++)
        {
            cells[scattered.Items[i].Column] =
                scattered.Items[i].Start..(i + 1 < scattered.Count ? scattered.Items[i + 1].Start : output.Length);
        }

        output.Reserve(length + width);
        for (int i = 0; i < width; i++)
        {
            output.Write(i > 0 ? [delimiter] : default(ReadOnlySpan<byte>));
            output.Write(output.Written[cells[i]]);
        }

        output.Resize(rowStart, length, 0);
        byColumn.Dispose();
        scattered.Count = 0;
    }

    // Readers skip a row of bare delimiters.
    [MethodImpl(MethodImplOptions.NoInlining)]
    private void MarkEmptyRow()
    {
        if (pass.IsFaulty)
            return;

        if (job.Schema.NullColumn >= 0)
            output.Resize(rowStart + job.Schema.NullColumn, 0, 2).Fill(DoubledQuotes.Quote);
        else
            pass.Report(TagErrorKind.Type, "has nothing in any cell, so it would read back as an empty row, which is skipped");
    }
}
