using TagGen.CompilerServices;
using TagGen.Engine;

namespace TagGen.Formats.Csv;

/// <summary>Writes the text of cells: plain where that reads back, and otherwise guarded or in quotes.</summary>
internal static class CsvCells
{
    public const string KeysNeedHeader = "the keys of a dictionary are names of columns, so they need HasHeader";

    /// <summary>Why a value with parts cannot be in the one cell that it has.</summary>
    public static string Unfit(Field field) => field switch
    {
        { Role: FieldRole.Root } => "is a dynamic value with parts, which does not fit a CSV cell",
        { Kind: ValueKind.List or ValueKind.Map } =>
            "holds objects or collections, which do not fit a CSV cell; skip it with Csv = \"-\"",
        _ => "is an object within itself, which has no end as CSV columns; skip it with Csv = \"-\"",
    };

    public static void WriteHeader(ref Output output, CsvCodec codec, CsvSchema schema, OpenColumns? open)
    {
        int known = schema.Names.Count, count = codec.HasHeader ? known + (open?.Names.Count ?? 0) : 0;
        for (int i = 0; i < count; i++)
        {
            // A key with half of a surrogate pair is reported by the row that has it.
            int start = output.Length;
            output.TryWrite(i < known ? schema.Names[i] : open!.Names[i - known]);
            Finish(ref output, start, codec, isText: true, isInFirstRow: true);
            output.Write(i + 1 < count ? codec.WrittenDelimiter : (byte)'\n');
        }
    }

    /// <summary>
    /// Makes a cell of what was written from <paramref name="start"/> on. In a file's first row, more is quoted: all that a
    /// reader could take for another delimiter, another encoding or a line that names the delimiter.
    /// </summary>
    public static void Finish(ref Output output, int start, CsvCodec codec, bool isText, bool isInFirstRow)
    {
        bool guards = isText && codec.GuardFormulas;
        if (guards && FormulaGuard.IsNeeded(output.Written[start..]))
            output.Resize(start, 0, 1)[0] = FormulaGuard.Mark;

        ReadOnlySpan<byte> text = output.Written[start..];
        if (NeedsQuotes(text, codec) || (guards && FormulaGuard.HidesFormula(text))
            || (isInFirstRow && (text.ContainsAny(CsvHeaderSearch.Usual) || text[0] == 0xEF || text.ContainsAny("=\0"u8))))
        {
            DoubledQuotes.Wrap(ref output, start);
        }
    }

    private static bool NeedsQuotes(ReadOnlySpan<byte> text, CsvCodec codec) =>
        text is [] or [<= (byte)' ', ..] or [.., <= (byte)' ']
        || text.ContainsAny([codec.WrittenDelimiter, DoubledQuotes.Quote, (byte)'\r', (byte)'\n'])
        || text[0] == codec.Comment || codec.Nulls?.Contains(text) == true;
}
