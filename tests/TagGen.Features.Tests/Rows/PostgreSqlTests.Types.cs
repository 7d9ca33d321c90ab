using System.Data.Common;
using Npgsql;
using NpgsqlTypes;

namespace TagGen.Tests.Rows;

// The types that only PostgreSQL has.
public sealed partial class PostgreSqlTests
{
    public enum Mood
    {
        Calm,
        VeryHappy,
    }

    [DatabaseTheory]
    [InlineData("date", "America/New_York")]
    [InlineData("timestamp", "America/New_York")]
    [InlineData("timestamptz", "America/New_York")]
    [InlineData("timestamp", "Asia/Tokyo")]
    public void A_time_that_is_read_and_written_back_stays_as_it_was(string type, string zone)
    {
        Db.Execute(
            $"SET TIME ZONE '{zone}'; CREATE TABLE t (content {type}); INSERT INTO t VALUES ('2024-01-15 02:30:00.123456')");
        Box<DateTime> read = Db.One<Box<DateTime>>("SELECT * FROM t");

        Assert.Equal(1, Db.Execute("INSERT INTO t (content) VALUES (@Content)", read));
        Assert.Equal(2, Db.Execute("UPDATE t SET content = @Content WHERE content = @Content", read));
        Assert.Equal([read, read], Db.Query<Box<DateTime>>("SELECT * FROM t"));
    }

    [DatabaseTheory]
    [InlineData("@Content IS NULL OR at = @Content")]
    [InlineData("at = @Content - interval '0 hours'")]
    [InlineData("date_trunc('minute', @Content) = at")]
    [InlineData("at IN (SELECT * FROM (VALUES (@Content)) AS given)")]
    [InlineData("at BETWEEN @Content AND @Content")]
    public void A_time_without_a_kind_is_UTC_wherever_it_is_used(string condition)
    {
        Db.Execute("CREATE TABLE t (at timestamptz); INSERT INTO t VALUES ('2024-06-01 12:00Z')");

        Assert.Equal(1, Db.Execute($"DELETE FROM t WHERE {condition}", new Box<DateTime>(new DateTime(2024, 6, 1, 12, 0, 0))));
    }

    [DatabaseFact]
    public void A_named_type_holds_for_the_column_and_its_parameter()
    {
        Db.Execute("SET TIME ZONE 'America/New_York'");
        var midnight = new DateTime(2024, 1, 15, 0, 0, 0, DateTimeKind.Utc);
        var visit = new Visit(midnight, midnight, Guid.Empty.ToString());
        SqlTable<Visit> table = Db.Create(visit);

        Assert.Contains("\"Day\" date NOT NULL", table.CreateTable);
        Assert.Equal(visit, Db.One<Visit>(table.Select));
        Assert.Equal(1, Db.Execute("""DELETE FROM "Visit" WHERE @At IS NULL OR "At" = @At""", visit));
    }

    [DatabaseFact]
    public void A_list_is_an_array_and_an_object_is_jsonb()
    {
        var post = new Post(["a"], [2, 3], [], new Point(1, 2), null, "7");
        Db.Create(post);

        Assert.Equal(1, Db.Execute("""DELETE FROM "Post" WHERE 3 = ANY(@Scores) AND "Tags" && @Tags AND "At" @> @At""", post));
    }

    [DatabaseFact]
    public void A_list_of_lists_is_an_array_of_two_dimensions_if_it_is_a_rectangle()
    {
        var grid = new Grid([["a", "b"], ["c", "d"]], null, [], [], []);
        SqlTable<Grid> table = Db.Create(grid);

        Assert.Equal("c", Db.One<Box<string>>("""SELECT cells[2][1] AS content FROM "Grid" """).Content);
        Assert.All<List<List<string?>>>([[["a"], ["b", "c"]], [[]], [null!]], cells => Assert.Contains(
            "lists of one length",
            Assert.Throws<TagException>(() => Db.Execute(table.Insert, grid with { Cells = cells })).Message));
    }

    [DatabaseFact]
    public void A_type_that_the_caller_sets_stays()
    {
        Db.Execute("CREATE TABLE t (content jsonb)");
        using DbCommand insert = Db.Command("INSERT INTO t VALUES (@Text)");
        insert.AddParameters(new Filter());
        ((NpgsqlParameter)insert.Parameters[0]).NpgsqlDbType = NpgsqlDbType.Jsonb;
        insert.AddParameters(new Filter(Text: "[]"));

        Assert.Equal(1, insert.ExecuteNonQuery());
    }

    [DatabaseFact]
    public void A_gorm_default_fills_a_column_of_a_named_type()
    {
        SqlTable<Ticket> table = Db.Create(new Ticket("", []), new Ticket(Guid.Empty.ToString(), ["a"]));
        List<Ticket> rows = Db.Query<Ticket>(table.Select);

        Assert.Equal([4, 0], rows.Select(row => Guid.Parse(row.ID).Version));
        Assert.Equal(["a"], rows[1].Labels);
    }

    [DatabaseFact]
    public void An_enum_of_the_database_is_read_and_written()
    {
        string schema = "test_" + Guid.NewGuid().ToString("N");
        Db.Execute($"CREATE SCHEMA {schema}; CREATE TYPE {schema}.mood AS ENUM ('calm', 'very_happy')");
        try
        {
            var builder = new NpgsqlDataSourceBuilder(Environment.GetEnvironmentVariable("TAGGEN_POSTGRES"));
            builder.ConnectionStringBuilder.SearchPath = $"pg_temp,{schema}";
            builder.MapEnum<Mood>("mood");
            using NpgsqlDataSource source = builder.Build();
            using var mapped = new Database(source.OpenConnection(), SqlDialect.PostgreSql);
            Diary[] rows = [new(Mood.VeryHappy, Mood.Calm), new(Mood.Calm, null)];

            Assert.Equal(rows, mapped.Query<Diary>(mapped.Create(rows).Select));
            Assert.Equal(Mood.VeryHappy, mapped.One<Box<Mood>>("SELECT 'very_happy'::mood AS content").Content);
            Assert.Equal([Mood.VeryHappy], mapped.One<Box<Mood[]>>("SELECT ARRAY['very_happy'::mood] AS content").Content);
        }
        finally
        {
            Db.Execute($"DROP SCHEMA {schema} CASCADE");
        }
    }

    [Tagged]
    private sealed partial record Visit(
        [Tag(Db = ",type:date")] DateTime Day, [Tag(Db = ",type:timestamp")] DateTime At, [Tag(Db = ",type:uuid")] string Guest);

    [Tagged]
    private sealed partial record Diary([Tag(Db = ",type:mood")] Mood Today, [Tag(Db = ",type:mood")] Mood? Before);

    [Tagged(Dialect = TagDialect.Go)]
    private sealed partial record Ticket(
        [StructTag("""gorm:"type:uuid;default:gen_random_uuid()" """)] string ID,
        [StructTag("""gorm:"type:text[]" """)] string[] Labels);
}
