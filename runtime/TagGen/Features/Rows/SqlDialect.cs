namespace TagGen;

/// <summary>The databases for which <see cref="SqlTable{T}"/> writes statements.</summary>
public enum SqlDialect
{
    /// <summary>SQLite.</summary>
    Sqlite,

    /// <summary>PostgreSQL, from version 13 on.</summary>
    PostgreSql,
}
