using TagGen.CompilerServices;
using TagGen.Engine;

namespace TagGen.Formats.Csv;

internal ref partial struct CsvReader
{
    public bool BeginList(ref ReadFrame frame, Field field)
    {
        frame.State = (long)Current;
        return Current is Place.Document or Place.Columns || BeginJoined(field);
    }

    public bool NextElement(ref ReadFrame frame, Field field)
    {
        switch ((Place)frame.State)
        {
            case Place.Document:
                return !(table.LacksRequired && pass.IsFaulty) && NextRow();
            case Place.Columns when frame.Index < row.Count:
                MoveToCell(frame.Index++);
                return true;
            case Place.Cell when frame.Index <= joined.Length:
                NextPart(ref frame, isKey: false);
                return true;
            default:
                return false;
        }
    }

    public bool BeginMap(ref ReadFrame frame, Field field)
    {
        frame.State = (long)Current;
        if (Current == Place.Columns && !table.Codec.HasHeader && !field.IsInline)
            pass.Stop(TagErrorKind.Type, CsvCells.KeysNeedHeader, Position);

        return Current == Place.Columns || BeginJoined(field);
    }

    public bool NextKey(ref ReadFrame frame, Field field)
    {
        if ((Place)frame.State == Place.Columns)
            return NextOpenColumn(ref frame, field);
        if (frame.Index > joined.Length)
            return false;

        NextPart(ref frame, isKey: true);
        if (JoinedText.IsAfterKey(joined, frame.Index))
            return true;

        pass.Report(TagErrorKind.Type, JoinedText.NoColon, Position);
        return false;
    }

    public void BeginValue(ref ReadFrame frame, Field field)
    {
        if ((Place)frame.State == Place.Columns)
            MoveToCell(table.OpenCells[frame.Index - 1].Cell);
        else
            NextPart(ref frame, isKey: false);
    }

    /// <summary>An empty cell is no entry, unless the whole row is a dictionary that can hold a null.</summary>
    private bool NextOpenColumn(ref ReadFrame frame, Field field)
    {
        while (frame.Index < table.OpenCells.Count)
        {
            (int index, byte[] name) = table.OpenCells[frame.Index++];
            if (HoldsNothing(row.Cells[index], field.Element.Kind.HasEmptyText) && (field.IsInline || !field.Element.IsNullable))
                continue;

            (cell, place, isPartQuoted) = (row.Cells[index] with { Length = 0 }, Place.Part, true);
            part = name;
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
        (cell, place) = (cell with { Length = 0 }, Place.Part);
        part = JoinedText.Next(joined, ref frame.Index, isKey, out isPartQuoted);
    }
}
