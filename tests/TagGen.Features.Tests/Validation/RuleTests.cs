using System.Collections.Immutable;

namespace TagGen.Tests.Validation;

public sealed partial class RuleTests
{
    public enum Tier
    {
        Free,
        Pro,
        Team,
    }

    private static string[] Messages<T>(T value)
        where T : ITagged<T>
    {
        Assert.Equal(value.Validate().Count == 0, value.IsValid());
        return [.. value.Validate().Select(error => error.Message)];
    }

    [TagRule("sku", Message = "must start with {0}")]
    internal static bool IsSku(string text, string prefix) => text.StartsWith(prefix, StringComparison.Ordinal);

    [Fact]
    public void A_member_reports_its_first_failing_rule_and_every_member_is_checked()
    {
        TagErrors errors = new Person("Frank03 is a very long name", 120).Validate();

        Assert.Equal(
            [("Person.FirstName", "first_name", "alpha", null), ("Person.Age", "age", "lt", "120")],
            errors.Select(error => (error.Member, error.Path, error.Rule, error.Param)));
        Assert.Equal("age must be less than 120", errors[1].Message);
        Assert.All(errors, error => Assert.Equal(TagErrorKind.Rule, error.Kind));
        Assert.Empty(Messages(new Person("Frank", 0)));
        Assert.Equal(2, Assert.Throws<TagException>(() => new Person("", -1).EnsureValid()).Errors.Count);
    }

    [Fact]
    public void Tagged_types_are_checked_wherever_they_are_nested()
    {
        Person bad = new("", 1), good = new("Al", 1);

        Assert.Equal(
            ["Lead.first_name", "Crew[1].first_name", "ByRole.cook.first_name", "Spare.first_name", "Any.first_name"],
            new Team(bad, [good, bad], new() { ["cook"] = bad }, bad, bad, bad).Validate().Select(error => error.Path));
        Assert.Empty(Messages(new Team(null, [], [], default, null, bad)));
    }

    [Fact]
    public void Comparisons_fit_each_kind_of_value()
    {
        Assert.Empty(Messages(new Kinds()));
        Assert.Equal(
            [
                "Emoji must have at most 2 characters", "Price must be greater than 0.01", "Timeout must be at most 1h30m",
                "Plan must be one of Free, pro", "Born must be before now", "Day must be no earlier than 2020-01-01",
                "Codes must have at least 1 element", "Id must be greater than 0", "Site must be an HTTPS URL",
                "Level must be at least 1",
            ],
            Messages(new Kinds
            {
                Emoji = "abc",
                Price = 0.01m,
                Timeout = TimeSpan.FromHours(2),
                Plan = Tier.Team,
                Born = DateTime.MaxValue,
                Day = default,
                Codes = default,
                Id = new(0),
                Site = new("http://example.com"),
                Level = 0,
            }));
    }

    [Fact]
    public void Own_rules_messages_and_the_whole_object_hook_run()
    {
        Assert.Empty(Messages(new Custom(2, "AB-1", "ab12", "x")));
        Assert.Equal(
            ["Even is not valid", "Sku must start with AB-", @"Code must match ^[a-z]{1,2}(\d|_)+$", "Say something", "Odd numbers need a long note"],
            Messages(new Custom(3, "X", "ab12\n", "")));
        Assert.Equal("Custom.Note", new Custom(3, "AB-", "a1", "x").Validate()[1].Member);
        Assert.False(new Custom(2, "AB-", "a٣", "x").IsValid());
    }

    [Fact]
    public void Rules_reach_other_members_also_through_a_null()
    {
        Assert.Empty(Messages(new Cross(new("Al", 30), 30, null, null, [new("A", 1), new("B", 1)])));
        Assert.Equal(
            ["Years must equal Owner.Age", "Until must be greater than Since", "People must not hold two elements with the same FirstName"],
            Messages(new Cross(null, 30, 5, 5, [new("A", 1), new("A", 2)])));
    }

    [Fact]
    public void A_cycle_ends_in_a_limit_error()
    {
        var node = new Node();
        node.Children.AddRange(node, node);

        Assert.Equal(TagErrorKind.Limit, Assert.Single(node.Validate()).Kind);
        Assert.False(node.IsValid());
    }

    [Fact]
    public void A_codec_reports_rules_with_their_place_in_the_input()
    {
        const string Json =
            "{\"Crew\": [\n  {\"first_name\": \"Al\", \"age\": 1},\n  {\"first_name\": \"Bo\", \"age\": 200}],\n \"ByRole\": {}}";
        JsonCodec codec = JsonCodec.Default with { Validate = true };

        Assert.False(codec.TryDecode(Json, out Team? _, out TagErrors errors));
        Assert.Equal(
            [("Crew[1].age", "Team.Crew[1].Age", 3, 31)],
            errors.Select(error => (error.Path, error.Member, error.Line, error.Column)));
    }

    [Fact]
    public void Errors_stop_at_the_limit() =>
        Assert.Equal(
            100, new Team(null, [.. Enumerable.Repeat(new Person("", 500), 80)], [], default, null, null).Validate().Count);

    [Fact]
    public void Messages_can_be_translated()
    {
        TagErrors errors = new Person("", 200).Validate()
            .Translate(error => error.Rule == "lt" ? $"{error.Path} muss unter {error.Param} liegen" : null);

        Assert.Equal(["first_name is required", "age muss unter 120 liegen"], errors.Select(error => error.Message));
    }

    [Fact]
    public void A_valid_value_allocates_nothing()
    {
        Kinds kinds = new();
        Person person = new("Al", 3);
        var team = new Team(person, [person], new() { ["cook"] = person }, person, person, null);
        var common = new Common(
            "ada@example.com", "https://example.com/a", "0f8fad5b-d9cb-469f-a165-70867728950e", ["a", "b"], "192.0.2.1");

        Assert.Equal(
            0, Allocations.Of(() => Assert.True(kinds.Validate().Count + team.Validate().Count == 0 && common.IsValid())));
    }

    [Tagged(Naming = Naming.SnakeCase)]
    public sealed partial record Person(
        [Tag(Validate = "required,alpha,lte=15")] string FirstName, [Tag(Validate = "omitempty,number,gt=0,lt=120")] int Age);

    [Tagged]
    public sealed partial record Team(
        Person? Lead, List<Person> Crew, Dictionary<string, Person> ByRole, Optional<Person> Spare, object? Any,
        [Tag(Validate = "-")] Person? Unchecked);

    [Tagged(Transparent = true)]
    public readonly partial record struct Key(int Value);

    [Tagged]
    public sealed partial class Kinds
    {
        [Tag(Validate = "max=2")] public string Emoji { get; init; } = "😀😀";
        [Tag(Validate = "gt=0.01")] public decimal Price { get; init; } = 0.02m;
        [Tag(Validate = "max=1h30m")] public TimeSpan Timeout { get; init; }
        [Tag(Validate = "oneof=Free pro")] public Tier Plan { get; init; }
        [Tag(Validate = "lt")] public DateTime Born { get; init; }
        [Tag(Validate = "gte=2020-01-01")] public DateOnly Day { get; init; } = new(2020, 1, 1);
        [Tag(Validate = "min=1,dive,gt=0")] public ImmutableArray<int> Codes { get; init; } = [1];
        [Tag(Validate = "gt=0")] public Key Id { get; init; } = new(1);
        [Tag(Validate = "omitempty,https_url")] public Uri? Site { get; init; }
        [Tag(Validate = "min=1")] public Optional<int> Level { get; init; }
    }

    [Tagged]
    public sealed partial record Common(
        [Tag(Validate = "required,email")] string Email,
        [Tag(Validate = "url")] string Url,
        [Tag(Validate = "uuid4")] string Id,
        [Tag(Validate = "unique,dive,oneof=a b,alphanum,regexp=^.$")] IReadOnlyList<string> Roles,
        [Tag(Validate = "ip|hostname")] string Host);

    [Tagged]
    public sealed partial record Custom(
        [Tag(Validate = "call=IsEven")] int Even,
        [Tag(Validate = "sku=AB-")] string Sku,
        [Tag(Validate = @"regexp=^[a-z]{1,2}(\d|_)+$")] string Code,
        [Tag(Validate = "required", Message = "Say something")] string Note) : IValidatable
    {
        public void Check(ref RuleReport report)
        {
            if (!IsEven(Even) && Note.Length < 5)
                report.Fail("Odd numbers need a long note", nameof(Note));
        }

        private static bool IsEven(int number) => number % 2 == 0;
    }

    [Tagged]
    public sealed partial record Cross(
        Person? Owner,
        [Tag(Validate = "eqcsfield=Owner.Age")] int Years,
        int? Since,
        [Tag(Validate = "omitnil,gtfield=Since")] long? Until,
        [Tag(Validate = "unique=FirstName")] List<Person> People);

    [Tagged]
    public sealed partial class Node
    {
        public List<Node> Children { get; } = [];
    }
}
