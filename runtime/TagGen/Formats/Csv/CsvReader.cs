using System.Diagnostics.CodeAnalysis;
using System.Runtime.CompilerServices;
using TagGen.CompilerServices;
using TagGen.Engine;

namespace TagGen.Formats.Csv;

/// <summary>
/// Reads values from rows. Each row is first cut into cells, which the table's steps then visit in member order.
/// </summary>
internal ref partial struct CsvReader : IFormatReader<CsvReader>
{
    private readonly ReadOnlySpan<byte> input;
    private readonly CsvTable table;
    private readonly CsvStep[] steps;
    private readonly CsvRow row;
    private readonly bool isGuarded;
    private Pass pass;

    /// <summary>The cell of the next value. When that is no whole cell, it has no length and only tells the position.</summary>
    private CsvCell cell;

    private Place place;

    /// <summary>The step of the next value, when that is spread over columns.</summary>
    private int step;

    private int nextRow;

    /// <summary>The text of the open list or dictionary that is joined in one cell.</summary>
    private ReadOnlySpan<byte> joined;

    private ReadOnlySpan<byte> part;
    private bool isPartQuoted;

    private CsvReader(ReadOnlySpan<byte> input, Pass pass, CsvTable table, CsvRow row)
    {
        this.input = input;
        this.pass = pass;
        (this.table, steps, this.row) = (table, table.Steps, row);
        (isGuarded, nextRow) = (table.Codec.GuardFormulas, table.BodyStart);
    }

    /// <summary>What the next value is, unless <see cref="cell"/> has a length.</summary>
    private enum Place
    {
        Document,
        Columns,
        Cell,

        /// <summary>A piece of a joined list or dictionary, or the name of a column.</summary>
        Part,
    }

    [UnscopedRef]
    public ref Pass Pass => ref pass;

    public readonly Position Position => cell.Position;

    private readonly Place Current => cell.Length > 0 ? Place.Cell : place;

    public static T ReadDocument<T, TShape>(
        ReadOnlySpan<byte> input, scoped ref Pass pass, T? existing, Field root, CsvTable table, CsvRow row)
        where TShape : IShape<T>
    {
        foreach (CsvProblem problem in table.Problems)
            problem.ReportTo(ref pass);

        var reader = new CsvReader(input, pass, table, row);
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

    /// <summary>Reads a row that is cut already.</summary>
    public static T ReadItem<T, TShape>(
        ReadOnlySpan<byte> input, scoped ref Pass pass, T? existing, Field root, CsvTable table, CsvRow row)
        where TShape : IShape<T>
    {
        var reader = new CsvReader(input, pass, table, row);
        reader.EnterRow(0);
        T value = TShape.Read(ref reader, existing, root);
        pass = reader.pass;
        return value;
    }

    public readonly ValueKind Peek(Field field) => Current switch
    {
        Place.Document => ValueKind.List,
        Place.Columns => table.Codec.HasHeader ? ValueKind.Map : ValueKind.List,
        _ => ValueKind.String,
    };

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public readonly bool TryReadNull(Field field) => !(cell.Length > 0 && input[cell.Start] > ' ') && IsNull(field);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool BeginObject(ref ObjectFrame frame, Field field)
    {
        ref readonly CsvStep opened = ref steps[step];
        frame.Entries.Index = opened.First;
        frame.Seen = opened.Present;
        return Current == Place.Columns || RefuseParts(field);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Field? NextMember(ref ObjectFrame frame)
    {
        ref readonly CsvStep next = ref steps[frame.Entries.Index];
        if (next.Member is not { } member)
            return null;
        if (next.Cell < 0 || next.IsAbsentIfEmpty)
            return NextMemberSlowly(ref frame);

        MoveToCell(next.Cell);
        frame.Entries.Index++;
        return member;
    }

    public Field? BeginCase(ref ReadFrame frame, Field field)
    {
        ref readonly CsvStep union = ref steps[step];
        if (Current != Place.Columns)
        {
            RefuseParts(field);
            return null;
        }

        CsvCell name = union.Discriminator < 0 ? cell : row.Cells[union.Discriminator];
        if (name.Length == 0)
        {
            KeyedUnions.ReportMissing(field, ref pass, name.Position);
            return null;
        }

        ReadOnlySpan<byte> text = row.TextOf(input, name).Trim((byte)' ');
        Field? chosen = KeyedUnions.Named(isGuarded ? FormulaGuard.Remove(text) : text, field, ref pass, name.Position);
        if (chosen is not null)
            MoveTo(union.First + chosen.Index);

        return chosen;
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    private Field? NextMemberSlowly(ref ObjectFrame frame)
    {
        while (steps[frame.Entries.Index].Member is { } member)
        {
            bool isAbsentIfEmpty = steps[frame.Entries.Index].IsAbsentIfEmpty;
            MoveTo(frame.Entries.Index++);
            if (!isAbsentIfEmpty || !TryReadNull(member))
            {
                frame.Seen.Add(member.Index);
                return member;
            }
        }

        return null;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void MoveToCell(int index) => (cell, place) = (row.Cells[index], Place.Cell);

    private void MoveTo(int index)
    {
        ref readonly CsvStep next = ref steps[step = index];
        if (next.Cell >= 0)
            MoveToCell(next.Cell);
        else
            (cell, place) = (row.Cells[next.Within is [var first, ..] ? first.Cell : 0] with { Length = 0 }, Place.Columns);
    }

    /// <summary>Whether the next value has nothing in it. Quotes around nothing count only where there is such a text.</summary>
    private readonly bool IsNull(Field field)
    {
        bool hasEmptyText = field.Kind.HasEmptyText && field.Kind != ValueKind.Text;
        return Current switch
        {
            Place.Cell => HoldsNothing(cell, hasEmptyText),
            Place.Part => part.IsEmpty && !isPartQuoted,
            Place.Columns => step != 0 && AllHoldNothing(steps[step].Within),
            _ => false,
        };
    }

    private readonly bool AllHoldNothing((int Cell, bool HasEmptyText)[] cells)
    {
        foreach ((int index, bool hasEmptyText) in cells)
        {
            if (!HoldsNothing(row.Cells[index], hasEmptyText))
                return false;
        }

        return true;
    }

    private readonly bool HoldsNothing(CsvCell one, bool hasEmptyText) => one.Length == 0
        ? one.Kind == CellKind.Plain || !hasEmptyText
        : one.Kind == CellKind.Plain && !hasEmptyText && CsvRow.IsBlank(input.Slice(one.Start, one.Length));

    private bool NextRow()
    {
        while (nextRow < input.Length)
        {
            int start = nextRow, end = row.Scan(input, start, table.Delimiter);
            if (end < 0)
                return Stop(row.Problem!);

            nextRow = CsvRow.After(input, end);
            if (row.IsEmpty(input))
                continue;
            if (row.Count != table.Width)
                return Stop(table.Ragged(row.Count, start));

            EnterRow(start);
            return true;
        }

        return false;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void EnterRow(int start)
    {
        if (table.Trims)
            row.Trim(input);

        (step, cell, place) = (0, new CsvCell(start, 0), Place.Columns);
        if (steps[0].Cell >= 0)
            MoveTo(0);
    }

    private bool Stop(CsvProblem problem)
    {
        problem.ReportTo(ref pass);
        nextRow = input.Length;
        return false;
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    private bool RefuseParts(Field field)
    {
        pass.Report(TagErrorKind.Type, CsvCells.Unfit(field), Position);
        return false;
    }
}
