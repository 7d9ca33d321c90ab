namespace TagGen.Tests.Rows;

[Tagged(Name = "users", Naming = Naming.SnakeCase)]
public sealed partial record User
{
    [Tag("id", Db = "user_id,key,generated")] public long Id { get; init; }
    public required string FullName { get; init; }
    [Tag(",omitempty")] public string? Email { get; init; }
    [Tag(",omitempty")] public int Logins { get; init; }
    [Tag("-")] public string Password { get; init; } = "";
}

[Tagged]
public sealed partial record Switch(int Id, bool On);

[Tagged]
public sealed partial class Limits
{
    public int? Limit { get; init; } = 10;
    [Tag(Default = "8080")] public int Port { get; init; }
    [Tag(",alias:old_name")] public string Name { get; init; } = "none";
}

[Tagged(Name = "odd \"table\"; --")]
public sealed partial record Odd(
    [Tag(Db = "select,key")] int Key, [Tag("unit price")] string Spaced, [Tag("unit_price")] string Joined,
    [Tag("a\"); DROP TABLE x; --")] string Hostile, [Tag("1größe @Key")] string Foreign);

[Tagged]
public sealed partial record Membership(
    [StructTag("""gorm:"column:team_id;primaryKey" """)] int Team,
    [StructTag("""db:"person_id,key" """)] UserId Person,
    [Tag(Db = "role,string")] Color Role,
    [StructTag("""gorm:"-" """)] int Cached = 0);

[Tagged]
public sealed partial record Stamped([Tag(Db = ",key,generated")] Guid Id, [Tag(Db = ",generated")] DateTime Created);

[Tagged]
public sealed partial record Unfillable([Tag(Db = ",generated")] string Slug);

[Tagged]
public sealed partial class Loose
{
    public int Id { get; set; }
    [Tag(",inline")] public Dictionary<string, object?> Rest { get; set; } = [];
}
