using System.Runtime.CompilerServices;
using TagGen.CompilerServices;
using TagGen.Engine;

namespace TagGen.Formats.Csv;

internal ref partial struct CsvReader
{
    public static T ReadDocument<T, TShape>(ReadOnlySpan<byte> input, scoped ref Pass pass, T? existing, Field root, CsvFile file)
        where TShape : IShape<T>
    {
        foreach (CsvProblem problem in file.Table.Problems)
            problem.ReportTo(ref pass);

        // The rows would only repeat that a column is missing.
        if (pass.IsFaulty && file.Table.LacksRequired)
            return default!;

        var reader = new CsvReader(input, pass, file);
        bool isOneRow = !CsvCodec.HasRows(root);
        if (isOneRow && !pass.IsStopped && !reader.NextRow())
            reader.pass.Stop(TagErrorKind.Syntax, "the input has no row of values", new Position(input.Length));

        T value = reader.pass.IsStopped ? default! : TShape.Read(ref reader, existing, root);
        if (isOneRow && !reader.pass.IsStopped && reader.NextRow())
        {
            reader.pass.Stop(
                TagErrorKind.Syntax, "the input has more than one row; read it as a list or a stream", reader.Position);
        }

        pass = reader.pass;
        return value;
    }

    /// <summary>Reads the row that a splitter has cut.</summary>
    public static T ReadItem<T, TShape>(
        ReadOnlySpan<byte> input, scoped ref Pass pass, T? existing, Field root, CsvSplitter splitter)
        where TShape : IShape<T>
    {
        if (splitter.Problem is { } problem)
        {
            problem.ReportOutsideItem(ref pass);
            return default!;
        }

        var reader = new CsvReader(input, pass, splitter.File);
        reader.EnterRow(0);
        T value = TShape.Read(ref reader, existing, root);
        if (reader.pass.IsFaulty)
            pass = reader.pass;

        return value;
    }

    private bool NextRow()
    {
        while (nextRow < input.Length)
        {
            int start = nextRow;
            if (input[start] == codec.Comment)
            {
                SkipTo(default(CsvRowEnd).FindInComment(input[start..]));
                continue;
            }

            int end = row.Scan(input, start, table.Delimiter);
            if (end >= 0)
                nextRow = CsvRow.After(input, end);
            if (end >= 0 && row.IsEmpty(input))
                continue;

            if ((end < 0 ? row.Problem : table.Fit(row, input, start)) is not { } problem)
            {
                EnterRow(start);
                return true;
            }

            Refuse(problem, start);
        }

        return false;
    }

    /// <summary>Moves past the line break that stands so far into the next row, or with -1 to the end.</summary>
    private void SkipTo(int lineEnd) => nextRow = lineEnd < 0 ? input.Length : CsvRow.After(input, nextRow + lineEnd);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void EnterRow(int start)
    {
        if (table.Trims)
            row.Trim(input);

        codec.Nulls?.Clear(row, input, table);
        rowStart = start;
        step = 0;
        cell = new CsvCell(start, 0);
        place = CsvPlace.Columns;
        if (steps[0].Cell >= 0)
            MoveTo(0);
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    private void Refuse(CsvProblem problem, int start)
    {
        if (badRows is null || problem.IsFinal)
        {
            problem.ReportTo(ref pass);
            nextRow = input.Length;
            return;
        }

        if (nextRow == start)
            SkipTo(default(CsvRowEnd).Find(input[start..], [table.Delimiter]));

        pass.Tracker!.Add(problem.Kind, problem.Text, aboutValue: false, new Position(problem.Offset));
        badRows.Report(pass.Tracker.Errors, input, start, nextRow);
    }
}
