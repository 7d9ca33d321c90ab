using Microsoft.Data.Sqlite;

namespace TagGen.Tests.Rows;

public sealed class SqliteTests() : RowContract(Open())
{
    [Fact]
    public void Each_cell_is_checked_since_a_column_may_hold_any_type()
    {
        Db.Execute("CREATE TABLE t (content INTEGER); INSERT INTO t VALUES (1), ('many'), (2.5), (x'01')");

        Assert.All(Enumerable.Range(2, 3), bad =>
            Assert.Equal("[1].Content", Db.Errors<Box<long>>($"SELECT content FROM t WHERE rowid IN (1, {bad})")[0].Path));
    }

    [Fact]
    public void Bytes_are_not_taken_for_text_or_an_id()
    {
        AssertUnfit<Box<string>>("x'ff'");
        AssertUnfit<Box<Guid>>("randomblob(16)");
    }

    private static Database Open()
    {
        var connection = new SqliteConnection("Data Source=:memory:");
        connection.Open();
        return new Database(connection, SqlDialect.Sqlite);
    }
}
