namespace TagGen.Formats.Csv;

/// <summary>What one call reads with.</summary>
/// <param name="Codec">The options.</param>
/// <param name="Table">What the head of the file says.</param>
/// <param name="Row">The current row.</param>
internal readonly record struct CsvFile(CsvCodec Codec, CsvTable Table, CsvRow Row)
{
    /// <summary>What is wrong with the header is wrong with every row, so none is skipped for it.</summary>
    public bool SkipsBadRows => Codec.OnBadRow is not null && Table is { Problems: [], LacksRequired: false };
}
