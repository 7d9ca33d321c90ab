using TagGen.CompilerServices;
using TagGen.Engine;

namespace TagGen.Formats.Csv;

internal ref partial struct CsvReader
{
    public bool BeginList(ref ReadFrame frame, Field field)
    {
        frame.Place = Current;
        return Current is CsvPlace.Document or CsvPlace.Columns || BeginJoined(field);
    }

    public bool NextElement(ref ReadFrame frame, Field field)
    {
        switch (frame.Place)
        {
            case CsvPlace.Document:
                return !(table.LacksRequired && pass.IsFaulty) && NextRow();
            case CsvPlace.Columns when frame.ColumnsSeen < row.Count:
                MoveToCell(frame.ColumnsSeen++);
                return true;
            case CsvPlace.Cell when frame.NextPart <= joined.Length:
                NextPart(ref frame, isKey: false);
                return true;
            default:
                return false;
        }
    }

    public bool BeginMap(ref ReadFrame frame, Field field)
    {
        frame.Place = Current;
        if (Current == CsvPlace.Columns && !codec.HasHeader && !field.IsInline)
            pass.Stop(TagErrorKind.Type, CsvCells.KeysNeedHeader, Position);

        return Current == CsvPlace.Columns || BeginJoined(field);
    }

    public bool NextKey(ref ReadFrame frame, Field field)
    {
        if (frame.Place == CsvPlace.Columns)
            return NextOpenColumn(ref frame, field);
        if (frame.NextPart > joined.Length)
            return false;

        NextPart(ref frame, isKey: true);
        if (JoinedText.IsAfterKey(joined, frame.NextPart))
            return true;

        pass.Report(TagErrorKind.Type, JoinedText.NoColon, Position);
        return false;
    }

    public void BeginValue(ref ReadFrame frame, Field field)
    {
        if (frame.Place == CsvPlace.Columns)
            MoveToCell(table.OpenCells[frame.ColumnsSeen - 1].Index);
        else
            NextPart(ref frame, isKey: false);
    }

    /// <summary>An empty cell is no entry, unless the whole row is a dictionary that can hold a null.</summary>
    private bool NextOpenColumn(ref ReadFrame frame, Field field)
    {
        while (frame.ColumnsSeen < table.OpenCells.Count)
        {
            OpenCell open = table.OpenCells[frame.ColumnsSeen++];
            bool keepsNull = !field.IsInline && field.Element.IsNullable && !open.IsUnnamed;
            if (!keepsNull && HoldsNothing(row.Cells[open.Index], field.Element.Kind.HasEmptyText))
                continue;

            MoveWithin(row.Cells[open.Index], CsvPlace.Part);
            part = open.Key;
            isPartQuoted = true;
            return true;
        }

        return false;
    }

    private bool BeginJoined(Field field)
    {
        joined = Text();
        return !CsvRow.IsBlank(joined) && (JoinedText.CanJoin(field) || RefuseParts(field));
    }

    private void NextPart(scoped ref ReadFrame frame, bool isKey)
    {
        MoveWithin(cell, CsvPlace.Part);
        part = JoinedText.Next(joined, ref frame.NextPart, isKey, out isPartQuoted);
    }
}
