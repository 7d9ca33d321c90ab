using System.Globalization;
using System.Runtime.CompilerServices;
using TagGen.CompilerServices;
using TagGen.Engine;
using TagGen.Formats.Csv;
using TagGen.Tags;

namespace TagGen;

/// <summary>CSV, as in RFC 4180 and as spreadsheets save it. A value is one row; a list or a stream is many.</summary>
public sealed record CsvCodec : TextCodec
{
    private const int LongestSmallFile = 4096;

    internal static readonly FormatProfile Names = new(TagKeys.Csv, "CSV") { HasMixedLists = false };

    /// <summary>The default options.</summary>
    public static CsvCodec Default { get; } = new();

    /// <summary>
    /// What separates cells: a tab, a space or ASCII punctuation other than a quote. By default a comma is written,
    /// and a reader finds out whether the file has commas, semicolons, tabs or pipes.
    /// </summary>
    public char? Delimiter
    {
        get;
        init => field = value is null || (IsDelimiter(value.Value) && value != Comment)
            ? value
            : throw new ArgumentException(
                "A delimiter is a tab, a space or ASCII punctuation other than a quote and the Comment.", nameof(value));
    }

    /// <summary>Whether a row names the columns. Without one, they are the members in their order. By default, true.</summary>
    public bool HasHeader { get; init; } = true;

    /// <summary>
    /// Decides what can be read in two ways, such as <c>1,234</c> and <c>03/04/2024</c>, which is otherwise an error. If it
    /// has a decimal comma, numbers are written with one. Amounts that are read may have its currency sign.
    /// </summary>
    public CultureInfo? Culture { get; init; }

    /// <summary>
    /// Whether an apostrophe is written before text that a spreadsheet would run as a formula, and taken away again on
    /// reading. By default, true.
    /// </summary>
    public bool GuardFormulas { get; init; } = true;

    /// <summary>
    /// Whether text that is not in quotes loses the blanks around it. Otherwise it does only if the header has such.
    /// </summary>
    public bool Trim { get; init; }

    /// <summary>
    /// Texts that are read like an empty cell, such as <c>NULL</c> and <c>\N</c>. In quotes, a string keeps them, and such a
    /// string is written in quotes.
    /// </summary>
    public IReadOnlyList<string>? NullValues { get => Nulls?.Texts; init => Nulls = value is null or [] ? null : new(value); }

    /// <summary>The punctuation that starts a comment line, such as <c>#</c>. A cell that starts with it is quoted.</summary>
    public char? Comment
    {
        get;
        init => field = value is null || (value > ' ' && IsDelimiter(value.Value) && value != ',' && value != Delimiter)
            ? value
            : throw new ArgumentException(
                "A comment starts with ASCII punctuation other than a quote, a comma and the Delimiter.", nameof(value));
    }

    /// <summary>
    /// Gets the errors of each bad row of a list or a stream, which is then left out, and reading goes on. A bad header, an
    /// unclosed quote and an exceeded limit still end the call.
    /// </summary>
    public Action<TagErrors>? OnBadRow { get; init; }

    internal override FormatProfile Profile => Names;

    internal CsvNulls? Nulls { get; init; }

    internal byte WrittenDelimiter => (byte)(Delimiter ?? ',');

    internal bool HasDecimalComma => Culture?.NumberFormat.NumberDecimalSeparator == ",";

    internal static bool IsDelimiter(int character) =>
        character is > 0 and < 0x7F and not ('"' or '\'' or '\r' or '\n') && !char.IsAsciiLetterOrDigit((char)character);

    internal override void Write<T, TShape>(ref Output output, scoped ref Pass pass, T value, Field root)
    {
        var joiner = pass.Joiner as CsvJoiner;
        bool hasRows = joiner is null && HasRows(root);
        bool isFirst = joiner is null or { Count: 0 };
        CsvSchema schema = CsvSchema.Of(hasRows ? root.Element : root);
        OpenColumns? open = schema.IsOpen ? joiner?.Open ?? new() : null;
        int start = output.Length;
        if (isFirst && open is null)
            CsvCells.WriteHeader(ref output, this, schema, null);

        CsvWriter.Write<T, TShape>(ref output, ref pass, value, root, new(this, schema, open, hasRows, isFirst));
        if (isFirst && !pass.IsFaulty)
            open?.Settle(ref output, start, this, schema);
    }

    internal override T Read<T, TShape>(ReadOnlySpan<byte> input, scoped ref Pass pass, T? existing, Field root)
        where T : default => pass.Splitter is CsvSplitter splitter
        ? CsvReader.ReadItem<T, TShape>(input, ref pass, existing, root, splitter)
        : ReadWhole<T, TShape>(input, ref pass, existing, root);

    // Apart from Read, whose stack frame each row of a stream pays for.
    [MethodImpl(MethodImplOptions.NoInlining)]
    private T ReadWhole<T, TShape>(ReadOnlySpan<byte> input, scoped ref Pass pass, T? existing, Field root)
        where TShape : IShape<T>
    {
        input = CsvRow.WithoutEndMark(input);
        CsvRow row = CsvRow.Rent();
        if (input.Length > LongestSmallFile)
            row.ShareShortStrings();

        CsvTable table = CsvHeaderSearch.InWhole(input, this, CsvSchema.Of(HasRows(root) ? root.Element : root), row);
        var file = new CsvFile(this, table, row);
        T value = file.SkipsBadRows && HasRows(root)
            ? CsvReader.ReadGoodRows<T, TShape>(input, ref pass, existing, root, file)
            : CsvReader.ReadDocument<T, TShape>(input, ref pass, existing, root, file);
        row.Return();
        return value;
    }

    internal override ItemSplitter CreateSplitter(Field item) => new CsvSplitter(this, CsvSchema.Of(item));

    internal override ItemJoiner CreateJoiner(Field item, bool asList) => new CsvJoiner(this, CsvSchema.Of(item));

    /// <summary>Whether a document is any number of rows, and not just one.</summary>
    internal static bool HasRows(Field root) => root.Kind is ValueKind.List or ValueKind.Dynamic;

    /// <summary>The first row brings the header with it, since it may have a say in the columns.</summary>
    private sealed class CsvJoiner(CsvCodec codec, CsvSchema schema) : ItemJoiner
    {
        public OpenColumns Open { get; } = new();

        public override void End(ref Output output)
        {
            if (Count == 0)
                CsvCells.WriteHeader(ref output, codec, schema, null);
        }
    }
}
