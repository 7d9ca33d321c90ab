using System.Text;
using TagGen.Features.Rows;

namespace TagGen;

/// <summary>
/// The SQL for the table of a tagged type. Names are always quoted, and values are always the parameters that
/// <see cref="RowExtensions.AddParameters"/> adds. An instance is thread-safe; keep one for each type.
/// </summary>
public sealed class SqlTable<T>
    where T : ITagged<T>
{
    private const int LongestPostgreSqlName = 63;

    private readonly SqlDialect dialect;
    private readonly IReadOnlyList<RowColumn> columns = RowColumns.Of(T.Info).All;
    private readonly RowColumn[] keys;
    private readonly string table;

    /// <summary>Describes the table, which has the name from <see cref="TaggedAttribute.Name"/> or else the type's.</summary>
    /// <exception cref="TagException">The type has no columns, or a name is too long for the database.</exception>
    public SqlTable(SqlDialect dialect)
    {
        if (dialect is not (SqlDialect.Sqlite or SqlDialect.PostgreSql))
            throw new ArgumentOutOfRangeException(nameof(dialect));
        if (columns.Count == 0)
            throw Refusal("has no member that could be a column");

        this.dialect = dialect;
        (table, keys) = (Quote(T.Info.WireName), [.. columns.Where(column => column.IsKey)]);
        Select = $"SELECT {Names(columns)} FROM {table}";

        RowColumn[] given = [.. columns.Where(column => !column.IsGenerated)];
        Insert = given.Length == 0
            ? $"INSERT INTO {table} DEFAULT VALUES"
            : $"INSERT INTO {table} ({Names(given)}) VALUES ({string.Join(", ", given.Select(column => column.Parameter))})";
    }

    /// <summary>Creates the table, with its primary key.</summary>
    /// <exception cref="TagException">The database has no way to fill a <c>generated</c> column.</exception>
    public string CreateTable =>
        field ??= $"CREATE TABLE {table} ({string.Join(", ", columns.Select(Definition))}{PrimaryKey()})";

    /// <summary>Selects all columns of all rows. Append a <c>WHERE</c> or an <c>ORDER BY</c> as needed.</summary>
    public string Select { get; }

    /// <summary>Inserts one row, without its <c>generated</c> columns. Append <c>RETURNING *</c> to read them.</summary>
    public string Insert { get; }

    /// <summary>Sets the columns of the row with the given key, except keys and <c>generated</c> ones.</summary>
    /// <exception cref="TagException">The type has no <c>key</c>, or nothing else.</exception>
    public string Update => field ??= columns.Where(column => !column.IsKey && !column.IsGenerated).ToArray() is [_, ..] changed
        ? $"UPDATE {table} SET {Equations(changed, ", ")} {ByKey()}"
        : throw Refusal("has only keys and generated columns, so there is nothing to update");

    /// <summary>Deletes the row with the given key.</summary>
    /// <exception cref="TagException">The type has no <c>key</c>.</exception>
    public string Delete => field ??= $"DELETE FROM {table} {ByKey()}";

    private static TagException Refusal(string predicate) => new(TagErrorKind.Type, $"{T.Info.Name} {predicate}");

    // PostgreSQL would cut a longer name short, and the column would then belong to no member.
    private string Quote(string name) =>
        dialect == SqlDialect.PostgreSql && Encoding.UTF8.GetByteCount(name) > LongestPostgreSqlName
            ? throw Refusal($"has the name '{name}', which is longer than PostgreSQL's {LongestPostgreSqlName} bytes")
            : $"\"{name.Replace("\"", "\"\"", StringComparison.Ordinal)}\"";

    private string Names(IEnumerable<RowColumn> some) => string.Join(", ", some.Select(column => Quote(column.Name)));

    private string Equations(RowColumn[] some, string separator) =>
        string.Join(separator, some.Select(column => $"{Quote(column.Name)} = {column.Parameter}"));

    private string ByKey() => keys.Length > 0
        ? $"WHERE {Equations(keys, " AND ")}"
        : throw Refusal("has no key to find a row by; tag a member with Db = \",key\"");

    // Without AUTOINCREMENT, SQLite gives the id of a deleted row to a new one.
    private string PrimaryKey() => keys switch
    {
        [] => "",
        [var key] when dialect == SqlDialect.Sqlite && SqlColumnTypes.IsCounter(key, dialect, 1) =>
            $", PRIMARY KEY ({Names(keys)} AUTOINCREMENT)",
        _ => $", PRIMARY KEY ({Names(keys)})",
    };

    private string Definition(RowColumn column)
    {
        string name = Quote(column.Name), nullability = column.IsNullable && !column.IsKey ? "" : " NOT NULL";
        if (SqlColumnTypes.IsCounter(column, dialect, keys.Length))
            return $"{name} {SqlColumnTypes.Counter(column.Kind, dialect)}{nullability}";

        string plain = $"{name} {SqlColumnTypes.Of(column.Kind, dialect)}{nullability}";
        return !column.IsGenerated ? plain
            : SqlColumnTypes.Default(column.Kind, dialect) is { } expression ? $"{plain} DEFAULT {expression}"
            : throw Refusal($"has the generated column '{column.Name}', which {dialect} cannot fill; write CREATE TABLE by hand");
    }
}
