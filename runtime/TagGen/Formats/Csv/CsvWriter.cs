using System.Diagnostics.CodeAnalysis;
using System.Runtime.CompilerServices;
using TagGen.CompilerServices;
using TagGen.Engine;

namespace TagGen.Formats.Csv;

/// <summary>What one call writes.</summary>
/// <param name="Codec">The options.</param>
/// <param name="Schema">The columns of the members.</param>
/// <param name="Open">The columns of keys, if the schema is open.</param>
/// <param name="HasRows">Whether the value is a list of rows, and not one row.</param>
/// <param name="IsFirst">Whether the file starts here.</param>
internal readonly record struct CsvJob(CsvCodec Codec, CsvSchema Schema, OpenColumns? Open, bool HasRows, bool IsFirst);

/// <summary>Writes rows. Each member moves on to its column, so whatever is null or left out leaves its cells empty.</summary>
internal ref partial struct CsvWriter : IFormatWriter<CsvWriter>
{
    private const int Outside = -1;
    private const string NoRows = "a CSV document is a list of rows, or one tagged value";

    private readonly CsvJob job;
    private readonly byte delimiter;
    private readonly bool hasDecimalComma;
    private readonly int memberColumns;

    /// <summary>Whether each member is the next cell, so that a delimiter after it is all there is to do.</summary>
    private readonly bool isFlat;

    /// <summary>Whether the plain text of a number or a time is a cell as it is.</summary>
    private readonly bool areScalarsPlain;

    private Output output;
    private Pass pass;

    /// <summary>The value that comes next; null outside a row, and in the column of a key.</summary>
    private CsvNode? node;

    private CsvNode? expected;
    private int column;
    private int rowStart = Outside;
    private bool isInFirstRow;

    /// <summary>Whether a text is a whole cell with nothing unusual about it.</summary>
    private bool isQuick;

    /// <summary>Where the text of the open list or dictionary starts that is joined in one cell.</summary>
    private int joinedStart = Outside;

    private CsvItems items;
    private bool hasSeenRows;
    private bool isAtKey;

    /// <summary>The cells of a row whose columns come in any order, as they were written.</summary>
    private Scratch<(int Column, int Start)> scattered = new([]);

    private CsvWriter(Output output, Pass pass, CsvJob job)
    {
        this.output = output;
        this.pass = pass;
        this.job = job;
        delimiter = job.Codec.WrittenDelimiter;
        hasDecimalComma = job.Codec.HasDecimalComma;
        areScalarsPlain =
            !hasDecimalComma && CsvHeaderSearch.Usual.Contains(delimiter) && job.Codec is { Comment: null, Nulls: null };
        memberColumns = job.Schema.Names.Count;
        isFlat = job.Schema.IsFlat;
        isInFirstRow = job.IsFirst && !job.Codec.HasHeader;
    }

    [UnscopedRef]
    public ref Pass Pass => ref pass;

    public static void Write<T, TShape>(ref Output output, scoped ref Pass pass, T value, Field root, CsvJob job)
        where TShape : IShape<T>
    {
        var writer = new CsvWriter(output, pass, job);
        if (!job.HasRows)
            writer.BeginRow();

        TShape.Write(ref writer, value, root);
        if (!job.HasRows)
            writer.EndRow();
        else if (!writer.hasSeenRows)
            writer.pass.Stop(TagErrorKind.Type, NoRows);

        writer.Dispose();
        output = writer.output;
        pass = writer.pass;
    }

    public static WriteFrame BeginCase(ref CsvWriter writer, Field union, Field chosen)
    {
        writer.node = writer.node?.First?.Seek(chosen);
        return default;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static void EndMember(ref CsvWriter writer, Field member)
    {
        if (writer.isFlat)
            writer.output.Write(writer.delimiter);
    }

    public static void OmitMember(ref CsvWriter writer, Field member) => EndMember(ref writer, member);

    // Without a branch, since truth values seldom follow a pattern.
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static void WriteBoolean(ref CsvWriter writer, bool value, Field field)
    {
        int isTrue = value ? 1 : 0;
        Unchecked.Write(
            writer.output.Reserve(sizeof(ulong)), 0, Unchecked.Read<ulong>("false   true    "u8, isTrue * sizeof(ulong)));
        writer.output.Length += "false".Length - isTrue;
    }

    public void Dispose() => scattered.Dispose();

    public void WriteNull(Field field)
    {
        if (field.IsOptional)
            pass.Report(TagErrorKind.Type, "is null, which an empty CSV cell cannot tell from absent");
        else if (node == job.Schema.Root && node.HasParts && rowStart != Outside)
            pass.Report(TagErrorKind.Type, "is null, which a row cannot be");
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    public void WriteScalar<T, TScalar>(T value, Field field)
        where T : struct
        where TScalar : IScalar<T>
    {
        int start = output.Length;
        output.WriteText<T, TScalar>(value);
        if (!isQuick)
            FinishScalar(start, TScalar.Kind);
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    public void WriteString(scoped ReadOnlySpan<char> value, Field field)
    {
        int at = output.Length;
        if (isQuick && output.HasRoom(value.Length + CsvStrings.Slack)
            && CsvStrings.TryCopy(value, Unchecked.Tail(output.Buffer, at), delimiter))
        {
            output.Length = at + value.Length;
            return;
        }

        WriteStringSlowly(value, field);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public WriteFrame BeginObject(Field field)
    {
        WriteFrame frame = CsvWriteFrames.ForObject(expected);
        if (node is { HasParts: true, Field.Kind: ValueKind.Object })
        {
            expected = node.First;
            node = null;
        }
        else
        {
            RefuseParts(field);
        }

        return frame;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool BeginMember(Field member) => isFlat || SeekMember(member);

    public void EndObject(WriteFrame frame, Field field) => expected = frame.ExpectedAfter;

    [MethodImpl(MethodImplOptions.NoInlining)]
    private bool SeekMember(Field member)
    {
        if (expected?.Seek(member) is not { } found)
            return false;

        node = found;
        expected = found.Next;
        MoveTo(found.Column);
        return true;
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    private void WriteStringSlowly(scoped ReadOnlySpan<char> value, Field field)
    {
        int start = output.Length;
        if (!output.TryWrite(value))
            pass.ReportLoneSurrogate();

        if (isAtKey && joinedStart == Outside)
        {
            output.Length = start;
            MoveToKey(value);
        }
        else if (!isQuick || !CsvStrings.TryFinish(ref output, start, value, delimiter))
        {
            FinishText(start, guards: !KeepsSign(field.Kind));
        }
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    private void FinishScalar(int start, ValueKind kind)
    {
        if (hasDecimalComma && kind.IsNumber && joinedStart == Outside)
            output.Written[start..].Replace((byte)'.', (byte)',');

        FinishText(start, guards: false);
    }

    private void FinishText(int start, bool guards)
    {
        if (joinedStart == Outside)
            CsvCells.Finish(ref output, start, job.Codec, guards, isInFirstRow);
        else
            JoinedText.EndPart(ref output, start, isAtKey);
    }

    /// <summary>Whether all text of this kind is the codec's own, so that a minus before it starts no formula.</summary>
    private static bool KeepsSign(ValueKind kind) => kind.IsNumber || kind == ValueKind.TimeSpan;

    [MethodImpl(MethodImplOptions.NoInlining)]
    private void RefuseParts(Field field)
    {
        pass.Report(TagErrorKind.Type, CsvCells.Unfit(field));
        expected = null;
    }
}
