using TagGen.CompilerServices;
using TagGen.Engine;

namespace TagGen.Formats.Csv;

internal ref partial struct CsvWriter
{
    public static void EndElement(ref CsvWriter writer, Field element)
    {
        if (writer.items == CsvItems.Rows)
            writer.EndRow();
    }

    public WriteFrame BeginList(int count, Field field)
    {
        if (rowStart == Outside && field.Role == FieldRole.Root && !hasSeenRows && !pass.IsFaulty)
        {
            hasSeenRows = true;
            return Open(CsvItems.Rows, count);
        }

        if (!IsAtOpenRow)
            return BeginJoined(count, field);
        if (job.Codec.HasHeader)
            pass.Report(TagErrorKind.Type, "is a list, which has no names for a header; set HasHeader to false");

        job.Open!.Count = Math.Max(job.Open.Count, count);
        return Open(CsvItems.Cells, count);
    }

    public void BeginElement(int index, Field element)
    {
        if (items == CsvItems.Rows)
        {
            BeginRow();
        }
        else if (items == CsvItems.Cells)
        {
            node = null;
            MoveTo(index);
        }
        else if (index > 0)
        {
            output.Write(JoinedText.Comma);
        }
    }

    public void EndList(WriteFrame frame, Field field)
    {
        bool isJoined = items == CsvItems.Parts;
        items = frame.OuterItems;
        if (!isJoined || items == CsvItems.Parts)
            return;

        if (frame.Count > 0 && output.Length == frame.Start)
            pass.Report(TagErrorKind.Type, JoinedText.LoneNull);

        joinedStart = Outside;
        isQuick = areScalarsPlain && !isInFirstRow;
        FinishText(frame.Start, guards: field.Kind == ValueKind.Map || !KeepsSign(field.Element.Kind));
    }

    public WriteFrame BeginMap(int count, Field field) => IsAtOpenRow ? Open(CsvItems.Cells, count) : BeginJoined(count, field);

    public void BeginKey(int index, Field map)
    {
        isAtKey = true;
        isQuick = false;
        if (items == CsvItems.Parts)
            output.Write(index > 0 ? ","u8 : default);
        else if (map.IsInline && !job.Schema.IsCatchAll(map))
            pass.Report(TagErrorKind.Type, "is an unknown key of a nested object, but only a row has columns for those");
        else if (!job.Codec.HasHeader)
            pass.Stop(TagErrorKind.Type, CsvCells.KeysNeedHeader);
    }

    public void BeginValue(Field map)
    {
        node = null;
        isAtKey = false;
        if (items == CsvItems.Parts)
            output.Write(JoinedText.Colon);
        else
            isQuick = areScalarsPlain && !isInFirstRow;
    }

    public void EndMap(WriteFrame frame, Field field) => EndList(frame, field);

    /// <summary>Whether the next value is a whole row whose columns only the data tells.</summary>
    private readonly bool IsAtOpenRow =>
        node == job.Schema.Root && node.HasParts && node.Field.Kind is ValueKind.Map or ValueKind.Dynamic;

    private WriteFrame Open(CsvItems kind, int count)
    {
        WriteFrame frame = CsvWriteFrames.ForCollection(output.Length, items, count);
        items = kind;
        return frame;
    }

    private WriteFrame BeginJoined(int count, Field field)
    {
        bool isDynamic = field.Role == FieldRole.Root && node?.Field != field;
        if (rowStart == Outside)
            pass.Stop(TagErrorKind.Type, NoRows);
        else if (isDynamic || (count > 0 && !JoinedText.CanJoin(field)))
            pass.Stop(TagErrorKind.Type, $"{(field.Name == "" ? "a cell" : field.Name)} {CsvCells.Unfit(field)}");

        node = null;
        isQuick = false;
        joinedStart = output.Length;
        return Open(CsvItems.Parts, count);
    }
}
