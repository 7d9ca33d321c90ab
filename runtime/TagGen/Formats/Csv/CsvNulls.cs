using System.Text;

namespace TagGen.Formats.Csv;

/// <summary>The texts of <see cref="CsvCodec.NullValues"/>. Codecs with the same texts are equal.</summary>
internal sealed class CsvNulls : IEquatable<CsvNulls>
{
    private static readonly CsvNulls Usual = new(["NULL", "null", "Null", @"\N", "NA", "N/A", "n/a", "#N/A", "None", "nil", "-"]);

    private readonly byte[][] utf8;

    public CsvNulls(IReadOnlyList<string> texts)
    {
        Texts = [.. texts];
        utf8 = [.. Texts.Select(text => Encoding.UTF8.GetBytes(text))];
    }

    public IReadOnlyList<string> Texts { get; }

    /// <summary>Whether some programs write this text for a null.</summary>
    public static bool IsUsual(ReadOnlySpan<byte> text) => Usual.Contains(text);

    public bool Contains(ReadOnlySpan<byte> text)
    {
        foreach (byte[] candidate in utf8)
        {
            if (text.SequenceEqual(candidate))
                return true;
        }

        return false;
    }

    /// <summary>Empties the cells that hold one of the texts. Quotes protect it only where it could be the value.</summary>
    public void Clear(CsvRow row, ReadOnlySpan<byte> input, CsvTable table)
    {
        for (int i = 0; i < row.Count; i++)
        {
            ref CsvCell cell = ref row.Cells[i];
            if ((cell.Kind == CellKind.Plain || !table.HoldsText[i]) && Contains(row.TextOf(input, cell).Trim(CsvRow.Blanks)))
                cell = new CsvCell((int)cell.Position.Offset, 0);
        }
    }

    public bool Equals(CsvNulls? other) => other is not null && Texts.SequenceEqual(other.Texts);

    public override bool Equals(object? obj) => Equals(obj as CsvNulls);

    public override int GetHashCode() => Texts.Count;
}
