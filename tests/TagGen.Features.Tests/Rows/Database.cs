using System.Data.Common;

namespace TagGen.Tests.Rows;

/// <summary>A connection to a database that is empty, and whose content no other test sees.</summary>
public sealed class Database(DbConnection connection, SqlDialect dialect) : IDisposable
{
    public SqlDialect Dialect => dialect;

    public DbCommand Command(string sql)
    {
        DbCommand command = connection.CreateCommand();
        command.CommandText = sql;
        return command;
    }

    public void Execute(string sql)
    {
        using DbCommand command = Command(sql);
        command.ExecuteNonQuery();
    }

    public int Execute<T>(string sql, T value)
        where T : ITagged<T>
    {
        using DbCommand command = Command(sql);
        command.AddParameters(value);
        return command.ExecuteNonQuery();
    }

    public List<T> Query<T>(string sql)
        where T : ITagged<T>
    {
        using DbCommand command = Command(sql);
        using DbDataReader reader = command.ExecuteReader();
        return reader.ReadAll<T>();
    }

    public T One<T>(string sql)
        where T : ITagged<T> => Assert.Single(Query<T>(sql));

    public TagErrors Errors<T>(string sql)
        where T : ITagged<T> => Assert.Throws<TagException>(() => Query<T>(sql)).Errors;

    /// <summary>Creates a type's table, with these rows in it.</summary>
    public SqlTable<T> Create<T>(params T[] rows)
        where T : ITagged<T>
    {
        var table = new SqlTable<T>(dialect);
        Execute(table.CreateTable);
        foreach (T row in rows)
            Assert.Equal(1, Execute(table.Insert, row));

        return table;
    }

    public void Dispose() => connection.Dispose();
}
