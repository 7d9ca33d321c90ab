using TagGen.Engine;

namespace TagGen.Formats.Csv;

internal enum CellKind
{
    Plain,
    Quoted,

    /// <summary>Quoted, with pairs of quotes inside.</summary>
    Doubled,
}

/// <summary>Where a cell's text stands in the input, without its quotes.</summary>
internal readonly record struct CsvCell(int Start, int Length, CellKind Kind = CellKind.Plain)
{
    public int End => Start + Length;

    public Position Position => new(Kind == CellKind.Plain ? Start : Start - 1);
}
