using TagGen.CompilerServices;

namespace TagGen.Formats.Csv;

/// <summary>A value within a row: one column, or an object or a union whose parts have columns.</summary>
internal sealed class CsvNode(Field field, int column)
{
    public readonly Field Field = field;

    /// <summary>Its column, or the first of its columns. That of a union is its discriminator's.</summary>
    public int Column = column;

    /// <summary>The first member of an object, with inline ones in their place, or the first case of a union.</summary>
    public CsvNode? First;

    public CsvNode? Next;

    /// <summary>Whether it is spread over columns. A recursive object is not: it has one, which must stay empty.</summary>
    public bool HasParts;

    /// <summary>This node or the first after it that stands for <paramref name="wanted"/>.</summary>
    public CsvNode? Seek(Field wanted)
    {
        CsvNode? node = this;
        while (node is not null && node.Field != wanted)
            node = node.Next;

        return node;
    }
}
