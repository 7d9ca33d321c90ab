using System.Data;
using System.Data.Common;
using System.Globalization;

namespace TagGen.Tests.Rows;

/// <summary>What holds on every database. Each one's tests derive from this class.</summary>
public abstract partial class RowContract(Database database) : IDisposable
{
    public static TheoryData<string> SampleNames => [.. Samples.All.Select(sample => sample.Name)];

    protected Database Db => database;

    /// <summary>The samples of which the database loses something by its nature, with the paths that are lost.</summary>
    protected virtual IReadOnlyDictionary<string, string[]> Lossy => new Dictionary<string, string[]>
    {
        ["CatchAll"] = ["Extensible.Rest[x]", "Extensible.Rest[y]"],
    };

    public void Dispose()
    {
        database.Dispose();
        GC.SuppressFinalize(this);
    }

    [DatabaseTheory]
    [MemberData(nameof(SampleNames))]
    public void A_sample_comes_back_from_its_own_table(string name)
    {
        var trip = new RoundTrip(Db);
        if (name == "Union")
        {
            Assert.Contains("cannot be a row", Assert.Throws<TagException>(() => Samples.Named(name).Accept(trip)).Message);
            return;
        }

        Samples.Named(name).Accept(trip);
        Assert.Equal(Lossy.GetValueOrDefault(name, []), trip.Lost);
    }

    [DatabaseFact]
    public void Rows_are_inserted_updated_and_deleted_by_their_generated_key()
    {
        SqlTable<User> table =
            Db.Create(new User { FullName = "Ada", Password = "secret" }, new User { FullName = "Bob", Email = "b@example.com" });

        Assert.Equal(1, Db.Execute(table.Update, new User { Id = 2, FullName = "Rob", Logins = 3 }));
        Assert.Equal(
            [new() { Id = 1, FullName = "Ada" }, new() { Id = 2, FullName = "Rob", Logins = 3 }],
            Db.Query<User>(table.Select + " ORDER BY 1"));
        Assert.Equal(1, Db.Execute(table.Delete, new User { Id = 2, FullName = "" }));
        Assert.Equal(1, Db.Execute(table.Insert, new User { FullName = "Cy" }));
        Assert.Equal([1, 3], Db.Query<User>(table.Select + " ORDER BY 1").Select(user => user.Id));
    }

    [DatabaseFact]
    public void A_key_of_several_columns_finds_one_row()
    {
        SqlTable<Membership> table =
            Db.Create<Membership>(new(1, new(1), Color.Red), new(1, new(2), Color.Red), new(2, new(1), Color.Red));

        Assert.Equal(1, Db.Execute(table.Update, new Membership(1, new(2), Color.Blue)));
        Assert.Equal(new Membership(1, new(2), Color.Blue), Db.One<Membership>(table.Select + " WHERE role = 'Blue'"));
        Assert.ThrowsAny<DbException>(() => Db.Execute(table.Insert, new Membership(1, new(1), Color.Red)));
    }

    [DatabaseFact]
    public void The_database_fills_generated_ids_and_times()
    {
        SqlTable<Stamped> table = Db.Create<Stamped>();
        Stamped row = Db.One<Stamped>(table.Insert + " RETURNING *");

        Assert.Equal(4, row.Id.Version);
        Assert.Equal(DateTimeKind.Utc, row.Created.Kind);
        Assert.InRange(row.Created, DateTime.UtcNow.AddMinutes(-10), DateTime.UtcNow.AddMinutes(10));
        Assert.Equal(1, Db.Execute(table.Delete, row));
    }

    [DatabaseFact]
    public void Names_and_values_stay_text_whatever_they_hold()
    {
        var row = new Odd(1, "'; DELETE FROM users; --", "@unit_price", "\"", "東京 😀");
        SqlTable<Odd> table = Db.Create(row with { Spaced = "" });

        Assert.Equal(1, Db.Execute(table.Update, row));
        Assert.Equal(row, Db.One<Odd>(table.Select));
    }

    [DatabaseFact]
    public void A_column_that_the_table_lacks_is_an_error_and_not_a_string()
    {
        Db.Execute("CREATE TABLE users (full_name text)");
        var table = new SqlTable<User>(Db.Dialect);

        Assert.ThrowsAny<DbException>(() => Db.Query<User>(table.Select));
        Assert.ThrowsAny<DbException>(() => Db.Execute(table.Delete, new User { FullName = "" }));
    }

    [DatabaseFact]
    public void One_command_serves_many_rows()
    {
        SqlTable<Nullables> table = Db.Create<Nullables>();
        Nullables[] rows = [new(), Nullables.Zeros, new(Number: 5), new()];
        using DbCommand insert = Db.Command(table.Insert);
        foreach (Nullables row in rows)
        {
            insert.AddParameters(row);
            insert.ExecuteNonQuery();
        }

        Assert.Equal(6, insert.Parameters.Count);
        Assert.Equal(rows, Db.Query<Nullables>(table.Select));
    }

    [DatabaseFact]
    public void A_value_that_cannot_be_stored_leaves_the_command_alone()
    {
        using DbCommand command = Db.Command("");
        var user = new User { FullName = "a", Email = "\ud800" };

        Assert.Equal("email", Assert.Throws<TagException>(() => command.AddParameters(user)).Errors[0].Path);
        Assert.Empty(command.Parameters);
    }

    [DatabaseFact]
    public void Columns_are_matched_by_name_in_any_order_and_letter_case() =>
        Assert.Equal(
            new Switch(7, true), Db.One<Switch>("""SELECT CAST(1 AS bigint) AS "on", 'x' AS other, CAST(7 AS bigint) AS id"""));

    [DatabaseFact]
    public void A_null_overrides_an_initializer_and_an_absent_column_does_not()
    {
        Limits present = Db.One<Limits>("""SELECT NULL AS "limit", 'n' AS old_name""");
        Limits absent = Db.One<Limits>("SELECT 1 AS port");

        Assert.Equal((null, 8080, "n"), (present.Limit, present.Port, present.Name));
        Assert.Equal((10, 1, "none"), (absent.Limit, absent.Port, absent.Name));
    }

    [DatabaseFact]
    public void All_errors_of_a_row_name_the_row_and_the_column()
    {
        TagErrors errors = Db.Errors<Switch>("""SELECT 1 AS id, 0 AS "on" UNION ALL SELECT NULL, 2""");

        Assert.Equal(["[1].Id must not be null", "[1].On must be true or false"], errors.Select(error => error.Message));
        Assert.Equal("Switch[1].Id", errors[0].Member);
        Assert.Equal("[0].full_name is missing", Assert.Single(Db.Errors<User>("SELECT 1 AS user_id")).Message);
    }

    [DatabaseFact]
    public void Two_columns_for_one_member_are_an_error() =>
        Assert.Equal(TagErrorKind.Duplicate, Assert.Single(Db.Errors<Switch>("""SELECT 1 AS id, 1 AS "on", 2 AS id""")).Kind);

    [DatabaseFact]
    public void A_cell_is_converted_when_nothing_is_lost()
    {
        Assert.Equal(2, Cell<Box<byte>>("2.0").Content);
        Assert.Equal(12, Cell<Box<int>>("'12'").Content);
        Assert.Equal(3.0, Cell<Box<double>>("3").Content);
        Assert.Equal(0.1m, Cell<Box<decimal>>("CAST(0.1 AS double precision)").Content);
        Assert.Equal("42", Cell<Box<string>>("42").Content);
        Assert.Equal(Color.Blue, Cell<Box<Color>>("'blue'").Content);
        Assert.Equal(Color.Blue, Cell<Box<Color>>("10").Content);
        Assert.Equal(new DateTime(2024, 1, 2, 1, 4, 5), Cell<Box<DateTime>>("'2024-01-02 03:04:05+02:00'").Content);
        Assert.Empty(Cell<Box<List<int>>>("NULL").Content);
    }

    [DatabaseFact]
    public void A_cell_that_does_not_fit_is_an_error()
    {
        AssertUnfit<Box<byte>>("300");
        AssertUnfit<Box<int>>("3000000000");
        AssertUnfit<Box<ulong>>("-1");
        AssertUnfit<Box<int>>("1.5");
        AssertUnfit<Box<int>>("'12abc'");
        AssertUnfit<Box<long>>("CAST(9007199254740993 AS double precision)");
        AssertUnfit<Box<float>>("CAST(1e300 AS double precision)");
        AssertUnfit<Box<char>>("'ab'");
        AssertUnfit<Box<Guid>>("'no'");
        AssertUnfit<Box<DateTime>>("20240102");
        AssertUnfit<Box<Color>>("'mauve'");
        AssertUnfit<Box<byte[]>>("'text'");
        AssertUnfit<Box<string>>("NULL");
        AssertUnfit<Box<Point>>("NULL");
        AssertUnfit<Box<Point>>("5");
    }

    [DatabaseFact]
    public void Errors_within_a_JSON_column_have_their_whole_path()
    {
        Assert.Equal("[0].Content[1]", Db.Errors<Box<List<int>>>("""SELECT '[1,"x"]' AS content""")[0].Path);
        Assert.Equal("[0].Content", Db.Errors<Box<List<int>>>("SELECT 'a,b' AS content")[0].Path);
    }

    [DatabaseFact]
    public void An_inline_object_is_null_when_all_of_its_columns_are()
    {
        Person stayer = Person.Example with { Shipping = null };
        SqlTable<Person> table = Db.Create(stayer);

        Assert.Equal(stayer, Db.One<Person>(table.Select));
        Assert.Equal(new Person("a", new Place()), Db.One<Person>("SELECT 'a' AS name"));
        Assert.Equal("[0].ship_city", Db.Errors<Person>("SELECT 'a' AS name, 's' AS ship_street, NULL AS ship_city")[0].Path);
    }

    [DatabaseFact]
    public void An_inline_dictionary_takes_the_other_columns() => Assert.Equal(
        new Dictionary<string, object?> { ["a"] = "x", ["b"] = null, ["c"] = 2L },
        Db.One<Loose>("SELECT 'x' AS a, 1 AS id, NULL AS b, 2 AS c").Rest);

    [DatabaseFact]
    public async Task Each_result_set_is_bound_anew_also_with_sequential_access()
    {
        await using DbCommand command =
            Db.Command("SELECT 2 AS y, 1 AS x; SELECT 3 AS x, 4 AS y WHERE 1 = 0; SELECT 5 AS x, 6 AS y");
        await using DbDataReader reader = await command.ExecuteReaderAsync(CommandBehavior.SequentialAccess);

        Assert.Equal([new(1, 2)], await reader.ReadAllAsync<Point>());
        Assert.True(await reader.NextResultAsync());
        Assert.Empty(await reader.ReadAllAsync<Point>());
        Assert.True(await reader.NextResultAsync());
        Assert.Equal([new(5, 6)], reader.ReadAll<Point>());
    }

    [DatabaseFact]
    public async Task Reading_stops_when_it_is_cancelled()
    {
        await using DbCommand command = Db.Command("SELECT 1 AS x, 2 AS y");
        await using DbDataReader reader = await command.ExecuteReaderAsync();

        await Assert.ThrowsAnyAsync<OperationCanceledException>(
            () => reader.ReadAllAsync<Point>(new CancellationToken(canceled: true)));
    }

    [DatabaseTheory]
    [InlineData("tr-TR")]
    [InlineData("de-DE")]
    [InlineData("ar-SA")]
    public void The_culture_changes_nothing(string culture)
    {
        CultureInfo original = CultureInfo.CurrentCulture;
        CultureInfo.CurrentCulture = new CultureInfo(culture);
        try
        {
            Assert.All((string[])["Order", "Floats", "WideIntegers", "Styled", "Times"], A_sample_comes_back_from_its_own_table);
            A_cell_is_converted_when_nothing_is_lost();
        }
        finally
        {
            CultureInfo.CurrentCulture = original;
        }
    }

    protected T Cell<T>(string expression)
        where T : ITagged<T> => Db.One<T>($"SELECT {expression} AS content");

    protected void AssertUnfit<T>(string expression)
        where T : ITagged<T>
    {
        TagError error = Assert.Single(Db.Errors<T>($"SELECT {expression} AS content"));
        Assert.Equal((TagErrorKind.Type, "[0].Content"), (error.Kind, error.Path));
    }

    private sealed class RoundTrip(Database database) : ISampleVisitor
    {
        public List<string> Lost { get; } = [];

        public void Visit<T>(T value)
            where T : ITagged<T> =>
                Lost.AddRange(value.Diff(database.One<T>(database.Create(value).Select)).Select(difference => difference.Path));
    }
}
