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
    private readonly CsvCodec codec;
    private Pass pass;

    /// <summary>The cell of the next value. When that is no whole cell, it has no length and only tells the position.</summary>
    private CsvCell cell;

    /// <summary>What the next value is, unless <see cref="cell"/> has a length.</summary>
    private CsvPlace place;

    /// <summary>The step of the next value, when that is spread over columns.</summary>
    private int step;

    /// <summary>While a flat row is read in order: the cell of each member, and which is next.</summary>
    private ReadOnlySpan<int> slotCells;

    private int nextSlot;
    private int rowStart;
    private int nextRow;

    /// <summary>The text of the open list or dictionary that is joined in one cell.</summary>
    private ReadOnlySpan<byte> joined;

    private ReadOnlySpan<byte> part;
    private bool isPartQuoted;

    /// <summary>Set while bad rows are left out of a list.</summary>
    private CsvBadRows? badRows;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private CsvReader(ReadOnlySpan<byte> input, scoped in Pass pass, CsvFile file)
    {
        this.input = input;
        this.pass = pass;
        codec = file.Codec;
        table = file.Table;
        steps = table.Steps;
        row = file.Row;
        nextRow = table.BodyStart;
    }

    [UnscopedRef]
    public ref Pass Pass => ref pass;

    public readonly Position Position => cell.Position;

    private readonly CsvPlace Current => cell.Length > 0 ? CsvPlace.Cell : place;

    public readonly ValueKind Peek(Field field) => Current switch
    {
        CsvPlace.Document => ValueKind.List,
        CsvPlace.Columns => codec.HasHeader ? ValueKind.Map : ValueKind.List,
        _ => ValueKind.String,
    };

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public readonly bool TryReadNull(Field field) => !(cell.Length > 0 && input[cell.Start] > ' ') && IsNull(field);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool BeginObject(ref ObjectFrame frame, Field field)
    {
        ref readonly CsvStep opened = ref steps[step];
        frame.Entries.NextStep = opened.First;
        frame.Seen = opened.Present;
        return Current == CsvPlace.Columns || RefuseParts(field);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Field? NextMember(ref ObjectFrame frame)
    {
        ref readonly CsvStep next = ref steps[frame.Entries.NextStep];
        if (!next.IsAlwaysOneCell)
            return next.Member is null ? null : NextMemberSlowly(ref frame);

        MoveToCell(next.Cell);
        frame.Entries.NextStep++;
        return next.Member;
    }

    public Field? BeginCase(ref ReadFrame frame, Field field)
    {
        ref readonly CsvStep union = ref steps[step];
        if (Current != CsvPlace.Columns)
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
        Field? chosen = KeyedUnions.Named(codec.GuardFormulas ? FormulaGuard.Remove(text) : text, field, ref pass, name.Position);
        if (chosen is not null)
            MoveTo(union.First + chosen.Index);

        return chosen;
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    private Field? NextMemberSlowly(ref ObjectFrame frame)
    {
        while (steps[frame.Entries.NextStep].Member is { } member)
        {
            bool isAbsentIfEmpty = steps[frame.Entries.NextStep].IsAbsentIfEmpty;
            MoveTo(frame.Entries.NextStep++);
            if (!isAbsentIfEmpty || !TryReadNull(member))
            {
                frame.Seen.Add(member.Index);
                return member;
            }
        }

        return null;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void MoveToCell(int index)
    {
        cell = row.Cells[index];
        place = CsvPlace.Cell;
    }

    /// <summary>Moves to a value that is no whole cell, and has its position from one.</summary>
    private void MoveWithin(CsvCell position, CsvPlace kind)
    {
        cell = position with { Length = 0 };
        place = kind;
    }

    private void MoveTo(int index)
    {
        ref readonly CsvStep next = ref steps[step = index];
        if (next.Cell >= 0)
            MoveToCell(next.Cell);
        else
            MoveWithin(row.Cells[next.Within is [var first, ..] ? first.Cell : 0], CsvPlace.Columns);
    }

    /// <summary>Whether the next value has nothing in it. Quotes around nothing count only where there is such a text.</summary>
    private readonly bool IsNull(Field field)
    {
        bool hasEmptyText = field.Kind.HasEmptyText && field.Kind != ValueKind.Text;
        return Current switch
        {
            CsvPlace.Cell => HoldsNothing(cell, hasEmptyText),
            CsvPlace.Part => part.IsEmpty && !isPartQuoted,
            CsvPlace.Columns => step != 0 && AllHoldNothing(steps[step].Within),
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

    [MethodImpl(MethodImplOptions.NoInlining)]
    private bool RefuseParts(Field field)
    {
        pass.Report(TagErrorKind.Type, CsvCells.Unfit(field), Position);
        return false;
    }
}
