using System.Data.Common;

namespace TagGen.Tests.Rows;

// Columns as Go's libraries name and fill them.
public abstract partial class RowContract
{
    [DatabaseFact]
    public void Underscores_do_not_count_where_no_name_matches()
    {
        Assert.Equal(new Account(7, "Ada"), Db.One<Account>("SELECT 7 AS user_id, 'Ada' AS full_name"));
        Assert.Equal(new Account(1, "Ada"), Db.One<Account>("SELECT 7 AS user_id, 1 AS userid, 'Ada' AS full_name"));
    }

    [DatabaseFact]
    public void A_row_without_any_column_of_the_type_is_an_error()
    {
        Assert.Equal(
            "none of the columns (a, b) matches a member of Switch (Id, On)",
            Db.Errors<Switch>("SELECT 1 AS a, 2 AS b")[0].Message);
        Assert.Empty(Db.Query<Switch>("SELECT 1 AS a WHERE 1 = 0"));
        Assert.Single(Db.One<Loose>("SELECT 1 AS a").Rest);
    }

    [DatabaseFact]
    public void A_prepared_command_takes_values_after_a_null()
    {
        SqlTable<Wide> table = Db.Create<Wide>();
        Wide[] rows =
            [new(null, null, null), new(5, 1.5m, TimeSpan.FromHours(1)), new(ulong.MaxValue, 2, null), new(6, null, null)];
        using DbCommand insert = Db.Command(table.Insert);
        foreach (Wide row in rows)
        {
            insert.AddParameters(row);
            if (row.Count is null)
                insert.Prepare();

            insert.ExecuteNonQuery();
        }

        Assert.Equal(rows, Db.Query<Wide>(table.Select));
    }

    [DatabaseFact]
    public void A_null_parameter_has_the_type_of_its_member()
    {
        string[] names =
            ["Count", "Price", "Wait", "Text", "Flag", "Id", "Day", "Clock", "At", "Instant", "Data", "Tags", "Shade"];
        using DbCommand command =
            Db.Command($"SELECT 1 AS content WHERE {string.Join(" AND ", names.Select(name => $"@{name} IS NULL"))}");
        command.AddParameters(new Wide(null, null, null));
        command.AddParameters(new Filter());

        Assert.NotNull(command.ExecuteScalar());
    }

    [DatabaseFact]
    public void Arrays_and_jsonb_come_back()
    {
        var post = new Post(["a", "b,c", "\"", null], [1, 2], [Color.Blue], new Point(1, 2), null, """{"a": 1}""");
        SqlTable<Post> table = Db.Create(post, post with { Tags = [], Scores = null });

        Assert.Equal(2, Db.Query<Post>(table.Select).Count);
        Assert.Empty(post.Diff(Db.Query<Post>(table.Select)[0]));
        Assert.Null(Db.Query<Post>(table.Select)[1].Scores);
    }

    [DatabaseFact]
    public void A_gorm_model_gets_keys_defaults_and_times_in_the_place_of_zeros()
    {
        SqlTable<Customer> table = Db.Create(
            new Customer { NickName = "a", Email = "a@example.com", Home = new() { City = "Bern" } },
            new Customer { NickName = "b", Email = "b@example.com", Age = 40, Role = "admin", Rank = 9, Level = 0 },
            new Customer { ID = 50, NickName = "c", Email = "c@example.com" });

        List<Customer> rows = Db.Query<Customer>(table.Select + " ORDER BY id");

        Assert.Equal([1ul, 2, 50], rows.Select(row => row.ID));
        Assert.Equal([(18, "it's", 3), (40, "admin", 0)], rows.Take(2).Select(row => (row.Age, row.Role, row.Level)));
        Assert.Equal((true, 1.5m, Color.Blue, "Bern"), (rows[0].Active, rows[0].Credit, rows[0].Shade, rows[0].Home.City));
        Assert.Equal((0, "2"), (rows[1].Rank, rows[1].Code));
        Assert.Equal("ab"u8, rows[1].Seal);
        Assert.InRange(rows[0].Created, DateTime.UtcNow.AddMinutes(-10), DateTime.UtcNow.AddMinutes(10));
        Assert.InRange(DateTimeOffset.UtcNow.ToUnixTimeMilliseconds() - rows[0].Changed, -600_000, 600_000);
        Assert.Equal(
            "a", Db.One<Box<string>>("""SELECT nick_name AS content FROM "Customer" WHERE home_city = 'Bern'""").Content);
        Assert.DoesNotContain("friends", table.CreateTable);
        Assert.DoesNotContain("company", table.CreateTable);
    }

    [DatabaseFact]
    public void A_gorm_model_counts_a_column_that_is_not_its_only_key()
    {
        SqlTable<Edition> table = Db.Create(new Edition(0, "de"), new Edition(0, "de"), new Edition(9, "fr"));

        Assert.Equal([1, 2, 9], Db.Query<Edition>(table.Select + " ORDER BY number").Select(row => row.Number));
    }

    [DatabaseFact]
    public void A_gorm_model_has_its_serializers_and_its_times_by_name()
    {
        SqlTable<Draft> table = Db.Create(new Draft { Due = 1_700_000_000 });
        Draft row = Db.One<Draft>(table.Select);

        Assert.Equal((1_700_000_000, 420), (row.Due, row.Mode));
        Assert.Null(row.Roles);
        Assert.Equal(2023, Db.One<Box<DateTime>>("""SELECT due AS content FROM "Draft" """).Content.Year);
        Assert.InRange(row.CreatedAt, DateTime.UtcNow.AddMinutes(-10), DateTime.UtcNow.AddMinutes(10));
        Assert.Equal(0, row.UpdatedAt);
        Assert.Null(Db.One<Draft>("SELECT '' AS roles").Roles);
    }

    [DatabaseFact]
    public void Lists_of_lists_come_back()
    {
        var grid = new Grid(
            [["a", "b,\\"], ["\"", null], ["NULL", "{}"]], [[[1.5], [-2]]], [[DateTime.UnixEpoch.AddSeconds(1.5)]],
            [[TimeSpan.FromHours(-25)]], [[[1, 255]]]);
        SqlTable<Grid> table = Db.Create(grid, new Grid([], null, [], [], []));

        Assert.Empty(grid.Diff(Db.Query<Grid>(table.Select)[0]));
        Assert.Empty(Db.Query<Grid>(table.Select)[1].Cells);
    }

    [DatabaseFact]
    public void A_gorm_model_reads_a_null_as_zero() =>
        Assert.Equal(new Site(), Db.One<Site>("SELECT NULL AS id, NULL AS city"));

    [DatabaseFact]
    public void A_gorm_model_keeps_its_constraints_and_permissions()
    {
        var first = new Customer { NickName = "a", Email = "a@example.com", Origin = "shop", Token = "t" };
        SqlTable<Customer> table = Db.Create(first);

        Assert.ThrowsAny<DbException>(() => Db.Execute(table.Insert, first with { NickName = "b" }));
        Assert.ThrowsAny<DbException>(() => Db.Execute(table.Insert, first with { Email = "b" }));
        Assert.ThrowsAny<DbException>(() => Db.Execute(table.Insert, first with { NickName = "b", Email = null }));
        Assert.ThrowsAny<DbException>(() => Db.Execute(table.Insert, first with { NickName = "b", Email = "b", Age = 3 }));

        Db.Execute(table.Update, first with { ID = 1, Age = 20, Origin = "web", Rank = 4, Active = false });
        Customer row = Db.One<Customer>("""SELECT * FROM "Customer" """);

        Assert.Equal((20, "shop", 0, false, ""), (row.Age, row.Origin, row.Rank, row.Active, row.Token));
    }
}

[Tagged]
public sealed partial record Account(int UserId, string FullName);

[Tagged]
public sealed partial record Wide(ulong? Count, decimal? Price, TimeSpan? Wait);

[Tagged]
public sealed partial record Filter(
    string? Text = null, bool? Flag = null, Guid? Id = null, DateOnly? Day = null, TimeOnly? Clock = null, DateTime? At = null,
    DateTimeOffset? Instant = null, byte[]? Data = null, [Tag(Db = ",array")] int[]? Tags = null, Color? Shade = null);

[Tagged]
public sealed partial record Post(
    [Tag(Db = ",array")] List<string?> Tags,
    [Tag(Db = ",array")] long[]? Scores,
    [Tag(Db = ",array")] Color[] Shades,
    [Tag(Db = ",jsonb")] Point At,
    [Tag(Db = ",jsonb")] Point? Before,
    [Tag(Db = ",jsonb")] string Raw);

[Tagged(Dialect = TagDialect.Go)]
public sealed partial record Customer
{
    [StructTag("""gorm:"primaryKey" """)] public ulong ID { get; init; }
    [StructTag("""gorm:"size:40;uniqueIndex:by_name,sort:desc;comment:a short name" """)]
    public string NickName { get; init; } = "";
    [StructTag("""gorm:"type:varchar(100);not null;unique" """)] public string? Email { get; init; }
    [StructTag("""gorm:"default:18;check:adult,age > 13;index" """)] public int Age { get; init; }
    [StructTag("""gorm:"default:it's;index:,where:age > 1" """)] public string Role { get; init; } = "";
    [StructTag("""gorm:"default:3" """)] public int? Level { get; init; }
    [StructTag("""gorm:"default:true" """)] public bool Active { get; init; }
    [StructTag("""gorm:"precision:9;scale:2;default:1.5" """)] public decimal Credit { get; init; }
    [StructTag("""gorm:"default:Blue" """)] public Color Shade { get; init; }
    [StructTag("""gorm:"->" """)] public int Rank { get; init; }
    [StructTag("""gorm:"<-:create" """)] public string Origin { get; init; } = "";
    [StructTag("""gorm:"->:false;<-:create" """)] public string Token { get; init; } = "";
    [StructTag("""gorm:"autoCreateTime" """)] public DateTime Created { get; init; }
    [StructTag("""gorm:"autoUpdateTime:milli" """)] public long Changed { get; init; }
    [StructTag("""gorm:"embedded;embeddedPrefix:home_" """)] public Site Home { get; init; } = new();
    [StructTag("""gorm:"serializer:json" """)] public List<Site> Visited { get; init; } = [];
    [StructTag("""gorm:"many2many:friends" """)] public List<Customer> Friends { get; init; } = [];
    [StructTag("""gorm:"default:(1+1)" """)] public string Code { get; init; } = "";
    [StructTag("""gorm:"default:ab" """)] public byte[] Seal { get; init; } = [];
    public Site? Company { get; init; }
}

[Tagged(Dialect = TagDialect.Go)]
public sealed partial record Site
{
    public int ID { get; init; }
    public string City { get; init; } = "";
}

[Tagged(Dialect = TagDialect.Go)]
public sealed partial record Edition(
    [StructTag("""gorm:"primaryKey;autoIncrement" """)] long Number, [StructTag("""gorm:"primaryKey" """)] string Language);

[Tagged(Dialect = TagDialect.Go)]
public sealed partial record Draft
{
    public DateTime CreatedAt { get; init; }
    [StructTag("""gorm:"autoUpdateTime:false" """)] public long UpdatedAt { get; init; }
    [StructTag("""gorm:"serializer:unixtime" """)] public long Due { get; init; }
    [StructTag("""gorm:"serializer:json;not null" """)] public List<string>? Roles { get; init; }
    [StructTag("""gorm:"size:65000000" """)] public string Body { get; init; } = "";
    [StructTag("""gorm:"default:0644" """)] public int Mode { get; init; }

    // The names of their indexes are alike as far as PostgreSQL keeps them.
    [StructTag("""gorm:"index;column:a_name_that_is_long_enough_to_be_cut_short_in_an_index_1" """)] public int A { get; init; }
    [StructTag("""gorm:"index;column:a_name_that_is_long_enough_to_be_cut_short_in_an_index_2" """)] public int B { get; init; }
}

[Tagged(Dialect = TagDialect.Go)]
public sealed partial record Grid(
    [StructTag("""gorm:"type:text[][]" """)] List<List<string?>> Cells,
    [Tag(Db = ",array")] double[][][]? Weights,
    [Tag(Db = ",array")] DateTime[][] Times,
    [Tag(Db = ",array")] TimeSpan[][] Waits,
    [Tag(Db = ",array")] byte[][][] Blobs);
