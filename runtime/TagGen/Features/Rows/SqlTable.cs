using System.Text;
using TagGen.Features.Rows;
using TagGen.Tags;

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
        table = Quote(T.Info.TagIn(TagKeys.Db).Name);
        keys = [.. columns.Where(column => column.IsKey)];
        Select = $"SELECT {Names(columns.Where(column => column.IsSelected))} FROM {table}";
        RowColumn[] given = [.. columns.Where(column => column.IsInserted)];
        IEnumerable<string> values = given.Select(column =>
            column.Gorm is null ? column.Parameter : GormValues.Inserted(column, dialect, table, keys.Length));
        Insert = given.Length == 0
            ? $"INSERT INTO {table} DEFAULT VALUES"
            : $"INSERT INTO {table} ({Names(given)}) VALUES ({string.Join(", ", values)})";
    }

    /// <summary>Creates the table, with its primary key. The indexes of gorm tags follow as further statements.</summary>
    /// <exception cref="TagException">The database has no way to fill a <c>generated</c> column.</exception>
    public string CreateTable => field ??= Create([.. columns.Where(column => column.Gorm is not { IsLeftOutOfTable: true })]);

    /// <summary>Selects all columns of all rows. Append a <c>WHERE</c> or an <c>ORDER BY</c> as needed.</summary>
    public string Select { get; }

    /// <summary>Inserts one row, without its <c>generated</c> columns. Append <c>RETURNING *</c> to read them.</summary>
    public string Insert { get; }

    /// <summary>Sets the columns of the row with the given key, except keys and <c>generated</c> ones.</summary>
    /// <exception cref="TagException">The type has no <c>key</c>, or nothing else.</exception>
    public string Update => field ??= columns.Where(column => column.IsUpdated).ToArray() is [_, ..] changed
        ? $"UPDATE {table} SET {string.Join(", ", changed.Select(Assignment))} {ByKey()}"
        : throw Refusal("has only keys and generated columns, so there is nothing to update");

    /// <summary>Deletes the row with the given key.</summary>
    /// <exception cref="TagException">The type has no <c>key</c>.</exception>
    public string Delete => field ??= $"DELETE FROM {table} {ByKey()}";

    private static TagException Refusal(string predicate) => new(TagErrorKind.Type, $"{T.Info.Name} {predicate}");

    // PostgreSQL would cut a longer name short, and the column would then belong to no member.
    private string Quote(string name) =>
        dialect == SqlDialect.PostgreSql && Encoding.UTF8.GetByteCount(name) > LongestPostgreSqlName
            ? throw Refusal($"has the name '{name}', which is longer than PostgreSQL's {LongestPostgreSqlName} bytes")
            : SqlText.Name(name);

    private string Names(IEnumerable<RowColumn> some) => string.Join(", ", some.Select(column => Quote(column.Name)));

    private string Assignment(RowColumn column) => $"{Quote(column.Name)} = {GormValues.Updated(column, dialect)}";

    private string ByKey() => keys.Length > 0
        ? $"WHERE {string.Join(" AND ", keys.Select(key => $"{Quote(key.Name)} = {key.Parameter}"))}"
        : throw Refusal("has no key to find a row by; tag a member with Db = \",key\"");

    // Without AUTOINCREMENT, SQLite gives the id of a deleted row to a new one.
    private string PrimaryKey() => keys switch
    {
        [] => "",
        [var key] when dialect == SqlDialect.Sqlite && SqlColumnTypes.IsCounter(key, dialect, 1) =>
            $", PRIMARY KEY ({Names(keys)} AUTOINCREMENT)",
        _ => $", PRIMARY KEY ({Names(keys)})",
    };

    private string Create(RowColumn[] created)
    {
        string create = $"CREATE TABLE {table} ({string.Join(", ", created.Select(Definition))}{PrimaryKey()})";
        return string.Join("; ", GormConstraints.Statements(created, T.Info.TagIn(TagKeys.Db).Name, dialect).Prepend(create));
    }

    private string Definition(RowColumn column)
    {
        bool isCounter = SqlColumnTypes.IsCounter(column, dialect, keys.Length);
        string type = isCounter ? SqlColumnTypes.Counter(column, dialect) : SqlColumnTypes.Of(column, dialect);
        string? initial = isCounter ? null : DefaultOf(column);
        bool mayBeNull = column.IsNullable || (initial is null && !column.IsInserted && !isCounter);
        bool forbidsNull = column.IsKey || column.SaysNotNull;
        return $"{Quote(column.Name)} {type}"
            + (mayBeNull && !forbidsNull ? "" : " NOT NULL")
            + (initial is null ? "" : $" DEFAULT {initial}")
            + (column.Gorm is null ? "" : GormConstraints.OnColumn(column.Gorm));
    }

    private string? DefaultOf(RowColumn column)
    {
        if (GormValues.Default(column, dialect) is { } given)
            return given;
        if (!column.IsGenerated)
            return column.IsInserted || column.IsNullable ? null : GormValues.Zero(column, dialect);

        // Insert works the next number out.
        if (column is { Gorm: not null, IsInserted: true })
            return null;

        return SqlColumnTypes.Default(column.Kind, dialect) ?? throw Refusal(
            $"has the generated column '{column.Name}', which {dialect} cannot fill; write CREATE TABLE by hand");
    }
}
