using System.Diagnostics.CodeAnalysis;
using System.Globalization;
using System.Security.Cryptography;
using System.Text;
using TagGen.Tags;

namespace TagGen.Features.Rows;

/// <summary>The checks, indexes and comments that gorm tags add to a table.</summary>
internal static class GormConstraints
{
    private const int UsualPriority = 10;

    /// <summary>What follows a column's type and default.</summary>
    public static string OnColumn(GormTag gorm)
    {
        string unique = gorm.IsOn("UNIQUE") ? " UNIQUE" : "";
        if (gorm["CHECK"] is not { Length: > 0 } check)
            return unique;

        return check.Split(',', 2) is [var name, var condition] && name.All(IsInName)
            ? $"{unique}{(name.Length > 0 ? $" CONSTRAINT {SqlText.Name(name)}" : "")} CHECK ({condition})"
            : $"{unique} CHECK ({check})";
    }

    /// <summary>The statements that follow <c>CREATE TABLE</c>.</summary>
    public static IEnumerable<string> Statements(IReadOnlyList<RowColumn> columns, string table, SqlDialect dialect)
    {
        IEnumerable<IndexPart> parts = columns.SelectMany(column => PartsOf(column, table));
        foreach (IGrouping<string, IndexPart> index in parts.GroupBy(part => part.Index))
            yield return CreateIndex(index.Key, [.. index.OrderBy(part => part.Priority)], table, dialect);

        foreach (RowColumn column in columns)
        {
            if (dialect == SqlDialect.PostgreSql && column.Gorm?["COMMENT"] is { Length: > 0 } comment)
            {
                string text = SqlText.Literal(comment.Trim('\'').Trim('"'));
                yield return $"COMMENT ON COLUMN {SqlText.Name(table)}.{SqlText.Name(column.Name)} IS {text}";
            }
        }
    }

    private static bool IsInName(char character) => char.IsAsciiLetterOrDigit(character) || character is '_' or '-';

    private static IEnumerable<IndexPart> PartsOf(RowColumn column, string table)
    {
        foreach (TagPart setting in column.Gorm?.Settings.FindAll(setting => setting.Name is "INDEX" or "UNIQUEINDEX") ?? [])
        {
            string[] halves = (setting.Value ?? "").Split(',', 2);
            var options = new GormTag(halves.ElementAtOrDefault(1) ?? "", ',');
            string index = halves[0].Length > 0 ? halves[0] : IndexName(table, options["COMPOSITE"] ?? column.Name);
            bool isUnique = setting.Name == "UNIQUEINDEX" || options.Has("UNIQUE") || options.Is("CLASS", "unique");
            yield return new IndexPart(index, column, options, isUnique);
        }
    }

    /// <summary>PostgreSQL cuts a long name short, so that two may become one. As in gorm, a hash keeps them apart.</summary>
    [SuppressMessage("Security", "CA5350", Justification = "The hash is part of a name that gorm has chosen.")]
    private static string IndexName(string table, string column)
    {
        const int LongestName = 63;
        const int HashDigits = 8;
        string name = $"idx_{table}_{column}".Replace('.', '_');
        if (name.Length <= LongestName)
            return name;

        string hash = Convert.ToHexStringLower(SHA1.HashData(Encoding.UTF8.GetBytes(name)));
        return name[..(LongestName - HashDigits)] + hash[..HashDigits];
    }

    private static string CreateIndex(string name, List<IndexPart> parts, string table, SqlDialect dialect)
    {
        string Clause(string keyword, string option) =>
            parts.Find(part => part.Options.Has(option)) is { } part ? $" {keyword} {part.Options[option]}" : "";

        string unique = parts.Exists(part => part.IsUnique) ? "UNIQUE " : "";
        string method = dialect == SqlDialect.PostgreSql ? Clause("USING", "TYPE") : "";
        return $"CREATE {unique}INDEX {SqlText.Name(name)} ON {SqlText.Name(table)}{method}"
            + $" ({string.Join(", ", parts.Select(part => part.Term))}){Clause("WHERE", "WHERE")}";
    }

    /// <summary>One column of an index.</summary>
    private sealed record IndexPart(string Index, RowColumn Column, GormTag Options, bool IsUnique)
    {
        public int Priority =>
            int.TryParse(Options["PRIORITY"], CultureInfo.InvariantCulture, out int priority) ? priority : UsualPriority;

        public string Term => (Options["EXPRESSION"] ?? SqlText.Name(Column.Name))
            + (Options["COLLATE"] is { } collation ? $" COLLATE {collation}" : "")
            + (Options["SORT"] is { } order ? $" {order}" : "");
    }
}
