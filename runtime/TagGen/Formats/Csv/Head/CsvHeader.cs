using System.Text;
using TagGen.Tags;

namespace TagGen.Formats.Csv;

/// <summary>A cell that belongs to no member, with the key under which a dictionary gets it.</summary>
/// <param name="Index">Its place in the row.</param>
/// <param name="Key">The key in UTF-8.</param>
/// <param name="IsUnnamed">Whether the key is made up, so that an empty cell is no entry.</param>
internal readonly record struct OpenCell(int Index, byte[] Key, bool IsUnnamed = false);

/// <summary>Matches the cells of a header to the columns of a type.</summary>
internal sealed class CsvHeader
{
    private readonly CsvCodec codec;
    private readonly CsvSchema schema;
    private readonly string[] names;
    private readonly CsvCell[] cells;
    private readonly HashSet<string> keys = [];
    private readonly List<int> unused = [];

    public CsvHeader(CsvCodec codec, CsvSchema schema, CsvRow row, ReadOnlySpan<byte> input)
    {
        this.codec = codec;
        this.schema = schema;
        cells = row.Cells[..row.Count];
        names = new string[cells.Length];
        for (int i = 0; i < names.Length; i++)
            names[i] = NameOf(row.TextOf(input, cells[i]), cells[i], codec);

        CellOfColumn = new int[schema.Names.Count];
        Array.Fill(CellOfColumn, -1);
        for (int i = 0; i < names.Length; i++)
            Match(i);

        NameTheUnnamed();
        ReportRenamed();
    }

    /// <summary>-1 for a column that the header lacks.</summary>
    public int[] CellOfColumn { get; }

    public List<OpenCell> OpenCells { get; } = [];

    public List<CsvProblem> Problems { get; } = [];

    public static string NameOf(ReadOnlySpan<byte> text, CsvCell cell, CsvCodec codec)
    {
        text = cell.Kind == CellKind.Plain ? text[Ascii.Trim(text)] : text;
        return Encoding.UTF8.GetString(codec.GuardFormulas ? FormulaGuard.Remove(text) : text);
    }

    /// <summary>The words of a name in capitals, with a blank before and after each.</summary>
    private static string Words(string name)
    {
        char[] letters = [.. NameWords.Join(name, ' ').Select(next => char.IsLetterOrDigit(next) ? next : ' ')];
        return $" {string.Join(' ', new string(letters).Split(' ', StringSplitOptions.RemoveEmptyEntries))} ".ToUpperInvariant();
    }

    /// <summary>Whether a header has a member's words among others, or differs from them by a slip that is no digit.</summary>
    private static bool Resembles(string header, string member)
    {
        const int ShortestWithSlip = 5;
        if (header.Contains(member, StringComparison.Ordinal))
            return true;

        return member.Trim().Length >= ShortestWithSlip && Math.Abs(header.Length - member.Length) <= 1
            && header.Where(char.IsDigit).SequenceEqual(member.Where(char.IsDigit)) && NearestName.Distance(header, member) <= 1;
    }

    private void Match(int cell)
    {
        string name = names[cell];
        int column = schema.Find(name, codec.CaseSensitive);
        if (column >= 0)
        {
            Assign(column, cell);
        }
        else if (name.Length == 0 && cells[cell].Kind == CellKind.Plain && (!schema.IsOpen || cell > 0))
        {
            if (schema.IsOpen)
                OpenCells.Add(new OpenCell(cell, [], IsUnnamed: true));
        }
        else if (!schema.IsOpen)
        {
            unused.Add(cell);
            if (codec.RejectUnknown && Problems.Count < codec.MaxErrors)
                Report(TagErrorKind.Unknown, name, "is not a known column" + Suggestion(name), cell);
        }
        else if (keys.Add(name) || codec.AllowDuplicates)
        {
            OpenCells.Add(new OpenCell(cell, Encoding.UTF8.GetBytes(name)));
        }
        else
        {
            Report(TagErrorKind.Duplicate, name, "is in the header twice", cell);
        }
    }

    /// <summary>Of two cells for one column the last wins, unless only the first has the exact name.</summary>
    private void Assign(int column, int cell)
    {
        int earlier = CellOfColumn[column];
        if (earlier >= 0 && !codec.AllowDuplicates)
        {
            string hint = names[earlier] == names[cell] ? "" : $", as '{names[earlier]}' and '{names[cell]}'";
            bool isLoose = hint.Length > 0 && !(IsExact(earlier) && IsExact(cell));
            hint += isLoose ? "; set CaseSensitive to tell them apart" : "";
            Report(TagErrorKind.Duplicate, schema.Names[column], "is in the header twice" + hint, cell);
        }
        else if (earlier < 0 || IsExact(cell) || !IsExact(earlier))
        {
            CellOfColumn[column] = cell;
        }
    }

    private bool IsExact(int cell) => schema.Find(names[cell], caseSensitive: true) >= 0;

    private void NameTheUnnamed()
    {
        for (int i = 0; i < OpenCells.Count; i++)
        {
            if (!OpenCells[i].IsUnnamed)
                continue;

            string key = FormattableString.Invariant($"column{OpenCells[i].Index + 1}");
            while (schema.Find(key, caseSensitive: false) >= 0 || !keys.Add(key))
                key += "'";

            OpenCells[i] = OpenCells[i] with { Key = Encoding.UTF8.GetBytes(key) };
        }
    }

    /// <summary>A member whose column was renamed would otherwise be zero in every row.</summary>
    private void ReportRenamed()
    {
        List<string>? others = null;
        for (int column = 0; column < CellOfColumn.Length && Problems.Count < codec.MaxErrors; column++)
        {
            if (CellOfColumn[column] >= 0 || !schema.IsNeeded(column))
                continue;

            others ??= unused.ConvertAll(cell => Words(names[cell]));
            string wanted = Words(schema.Names[column]);
            if (others.FindIndex(other => Resembles(other, wanted)) is not (>= 0 and int found))
                continue;

            string predicate = $"has no column, but the header has '{names[unused[found]]}'; "
                + "give the member that Csv name or alias, or else a Default";
            Report(TagErrorKind.Missing, schema.Names[column], predicate, unused[found]);
        }
    }

    private string Suggestion(string name) =>
        NearestName.Find(name, schema.Names) is { } nearest ? $"; did you mean '{nearest}'?" : "";

    private void Report(TagErrorKind kind, string column, string predicate, int cell) =>
        Problems.Add(new(kind, predicate, (int)cells[cell].Position.Offset, column));
}
