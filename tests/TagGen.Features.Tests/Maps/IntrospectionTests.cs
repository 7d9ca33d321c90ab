namespace TagGen.Tests.Maps;

public sealed class IntrospectionTests
{
    private static readonly TaggedType<Fields> Type = Fields.Describe();

    [Fact]
    public void Members_are_described_without_an_instance()
    {
        Assert.Equal(
            [("Field1", typeof(string), MemberKind.String), (
                "Field2",
                typeof(int),
                MemberKind.Integer), ("Field3", typeof(bool), MemberKind.Boolean), ("Field4", typeof(int?), MemberKind.Integer)],
            Type.Members.Select(member => (member.Name, member.Type, member.Kind)));
        Assert.Equal(["Street", "City"], Person.Describe()["Address"].Members.Select(member => member.Name));
        Assert.Equal((true, false), (Person.Describe()["Address"].IsInline, Account.Describe()["Owner"].CanSet));
        Assert.Equal("Boss.Boss.Name", Employee.Describe()["Boss.Boss.Name"].ToString());
        Assert.False(Type.TryGetMember("Nope", out _));
        Assert.Contains("did you mean 'Field1'", Assert.Throws<TagException>(() => Type["field1"]).Message);
    }

    [Fact]
    public void Tags_are_found_by_key()
    {
        Assert.Equal(["t.field_1_db", "t.field_2_db", "t.field_3_db", "t.Field4"], Type.Names("db", "t."));
        Assert.Equal(["name", "street", "city", "ship_street", "ship_city"], Person.Describe().Names("json"));
        Assert.Equal(new Dictionary<string, string> { ["Field2"] = "min=1" }, Type.Tags("validate"));
        Assert.Equal(
            ["field1:field_1_db", "field2:field_2_db", "field3:field_3_db"],
            Type.TagMapping("json", "db").Select(pair => $"{pair.Key}:{pair.Value}"));
        Assert.Equal(["field1", "field2", "p3", "field4"], Type.ByTag("param", "json").Keys);
        Assert.Equal(["json", "db", "param", "audit"], Type["Field3"].Tags.Keys);
        Assert.Equal(
            (true, null, "-"),
            (Type["Field3"].TryGetTag("audit", out _), Type["Field1"].Tag("audit"), Type["Password"].Tag("json")));
    }

    [Fact]
    public void Members_are_got_set_and_reset_by_name()
    {
        Fields fields = new();
        Config config = new();
        Type["Field1"].Set(ref fields, "b");
        Type["Field4"].Set(ref fields, 4);
        Config.Describe()["Origin.Y"].Set(ref config, 9);

        Assert.Equal(("b", 4, 9), (fields.Field1, Type["Field4"].Get(fields), config.Origin.Y));
        Type["Field1"].Reset(ref fields);
        Type["Field4"].Reset(ref fields);
        Assert.Equal(
            ("", null, true, false),
            (fields.Field1, fields.Field4, Type["Field1"].IsZero(fields), Type["Field2"].IsZero(fields)));
        Assert.Null(Employee.Describe()["Boss.Name"].Get(new Employee()));
    }

    [Fact]
    public void A_wrong_value_is_a_clear_error()
    {
        Fields fields = new();
        Account account = new("a", 1);

        Assert.Equal(
            "Fields.Field2 takes the type Int32, not String",
            Assert.Throws<TagException>(() => Type["Field2"].Set(ref fields, "2")).Errors[0].Message);
        Assert.Equal(
            "Fields.Field1 takes the type String, not null",
            Assert.Throws<TagException>(() => Type["Field1"].Set(ref fields, null)).Errors[0].Message);
        Assert.Equal(
            "Account.Owner has no setter",
            Assert.Throws<TagException>(() => Account.Describe()["Owner"].Set(ref account, "b")).Errors[0].Message);
    }

    [Fact]
    public void A_visitor_sees_the_members_without_boxing()
    {
        Fields fields = new();
        Summing visitor = default;

        Assert.Equal(0, Allocations.Of(() =>
        {
            visitor = default;
            Type.Visit(fields, ref visitor);
        }));
        Assert.Equal((4, 2), (visitor.Members, visitor.Sum));
    }

    [Fact]
    public void Go_tags_are_parsed()
    {
        Assert.Equal(
            new Dictionary<string, string> { ["json"] = "a,omitempty", ["x"] = "\"q\"" },
            GoTag.Parse("""json:"a,omitempty" x:"\"q\"" """));
        Assert.Equal(6, Assert.Throws<TagException>(() => GoTag.Parse("json:\"a")).Errors[0].Column);
    }

    private struct Summing : IMemberVisitor<Fields>
    {
        public int Members;
        public int Sum;

        public void Visit<TValue>(TaggedMember<Fields> member, TValue value) =>
            (Members, Sum) = (Members
                + 1, Sum
                + (typeof(TValue) == typeof(int) ? System.Runtime.CompilerServices.Unsafe.As<TValue, int>(ref value) : 0));
    }
}
