using System.Net;
using System.Numerics;
using Npgsql;

namespace TagGen.Tests.Rows;

[Requires("TAGGEN_POSTGRES", "the connection string of a PostgreSQL server; .ci/postgres starts one")]
public sealed partial class PostgreSqlTests() : RowContract(Open())
{
    // PostgreSQL keeps microseconds.
    protected override IReadOnlyDictionary<string, string[]> Lossy =>
        new Dictionary<string, string[]>(base.Lossy) { ["Times"] = ["Times.Utc"] };

    [DatabaseFact]
    public void The_types_of_PostgreSQL_are_read()
    {
        Assert.Equal([1, 2], Cell<Box<List<int>>>("ARRAY[1, 2]").Content);
        Assert.Equal(["a", "b"], Cell<Box<string[]>>("ARRAY['a', 'b']").Content);
        Assert.Equal(new Point(1, 2), Cell<Box<Point>>("""'{"X": 1, "Y": 2}'::jsonb""").Content);
        Assert.Equal(IPAddress.Parse("192.0.2.1"), Cell<Box<IPAddress>>("'192.0.2.1'::inet").Content);
        Assert.Equal(Guid.Empty.ToString(), Cell<Box<string>>($"'{Guid.Empty}'::uuid").Content);
        Assert.Equal(new DateTime(2024, 1, 2), Cell<Box<DateTime>>("'2024-01-02'::date").Content);
        Assert.Equal(new DateOnly(2024, 1, 2), Cell<Box<DateOnly>>("'2024-01-02'::timestamp").Content);
        Assert.Equal(BigInteger.Pow(10, 25), Cell<Box<BigInteger>>("1e25").Content);
    }

    [DatabaseFact]
    public void A_value_that_the_provider_cannot_give_names_its_column()
    {
        AssertUnfit<Box<decimal>>("1e40");
        AssertUnfit<Box<decimal>>("'NaN'::numeric");
        AssertUnfit<Box<TimeSpan>>("'1 month'::interval");
        AssertUnfit<Box<DateOnly>>("'20000-01-01'::date");
        AssertUnfit<Box<List<int>>>("ARRAY[[1], [2]]");
        Assert.Equal(1, Db.One<Box<int>>("SELECT 1e40 AS unread, 1 AS content").Content);
    }

    [DatabaseFact]
    public void A_time_without_a_kind_is_stored_as_UTC_in_any_session()
    {
        Db.Execute("SET TIME ZONE 'America/St_Johns'");
        var time = new DateTime(2024, 6, 1, 12, 0, 0);

        Assert.Equal(time, Db.One<Box<DateTime>>(Db.Create(new Box<DateTime>(time)).Select).Content);
    }

    // Tables go to the session's temporary schema, which is emptied when the connection returns to its pool.
    private static Database Open()
    {
        var connection = new NpgsqlConnection(Environment.GetEnvironmentVariable("TAGGEN_POSTGRES"));
        connection.Open();
        var database = new Database(connection, SqlDialect.PostgreSql);
        database.Execute("SET search_path = pg_temp");
        return database;
    }
}
