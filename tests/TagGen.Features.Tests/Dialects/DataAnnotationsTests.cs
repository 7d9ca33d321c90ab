using System.ComponentModel.DataAnnotations;
using System.ComponentModel.DataAnnotations.Schema;
using System.Text.Json.Serialization;
using Microsoft.Data.Sqlite;

namespace TagGen.Tests.Dialects;

public sealed partial class DataAnnotationsTests
{
    private const TagDialect Dialect = TagDialect.DataAnnotations;

    [Fact]
    public void The_verdicts_and_messages_are_those_of_the_validator()
    {
        var random = new Random(7);
        var seen = new HashSet<string>();
        for (int round = 0; round < 3000; round++)
        {
            Signup value = Signup.Valid;
            for (int changes = random.Next(3); changes > 0; changes--)
                value = Spoil(value, random);

            List<ValidationResult> expected = [];
            Validator.TryValidateObject(value, new ValidationContext(value), expected, validateAllProperties: true);
            Assert.Equal(
                expected.Select(result => result.ErrorMessage).Order(), value.Validate().Select(error => error.Message).Order());
            seen.UnionWith(expected.Select(result => result.ErrorMessage!));
        }

        Assert.Equal(13, seen.Count);
    }

    [Fact]
    public void An_error_names_its_member_and_its_rule() =>
        Assert.Equal(
            [("Name", "required"), ("Qty", "range")], new Line().Validate().Select(error => (error.Path, error.Rule)).ToArray());

    [Fact]
    public void A_valid_value_allocates_nothing()
    {
        var line = new Line { Name = "tea", Qty = 2 };
        Assert.Equal(0, Allocations.Of(() => line.Validate()));
    }

    [Fact]
    public void Rows_follow_the_schema_s_attributes()
    {
        var table = new SqlTable<User>(SqlDialect.Sqlite);
        using var connection = new SqliteConnection("Data Source=:memory:");
        connection.Open();
        using SqliteCommand command = connection.CreateCommand();
        command.CommandText = $"{table.CreateTable}; {table.Insert}; SELECT usr_no || Hash FROM users";
        command.AddParameters(new User { Hash = "x" });

        Assert.Equal("SELECT \"usr_no\", \"Hash\" FROM \"users\"", table.Select);
        Assert.Equal("1x", command.ExecuteScalar());
        Assert.Equal("""{"Number":0,"Greeting":null}""", new User().ToJson());
    }

    private static Signup Spoil(Signup value, Random random)
    {
        string? text = random.GetItems<string?>([null, "", " ", "a", "ab@c", "😀😀", "AB-12", "much too long"], 1)[0];
        int number = random.Next(-1, 12);
        return random.Next(9) switch
        {
            0 => value with { Name = text },
            1 => value with { Email = text },
            2 => value with { Code = text },
            3 => value with { Repeated = text },
            4 => value with { Qty = number },
            5 => value with { Share = number < 0 ? null : number / 10.0 },
            6 => value with { Price = number },
            7 => value with { Tags = [.. Enumerable.Range(0, number + 1)] },
            _ => value with { Even = number },
        };
    }

    [Tagged(Dialect = Dialect)]
    public sealed partial class Line
    {
        [Required, StringLength(9)] public string? Name { get; set; }
        [Range(1, 9)] public int Qty { get; set; }
    }

    [Tagged(Dialect = Dialect), CustomValidation(typeof(Signup), nameof(CheckWhole))]
    public sealed partial record Signup : IValidatableObject
    {
        public static Signup Valid => new() { Name = "Ada", Repeated = "Ada", Qty = 1, Share = 0.5, Price = 1 };

        [Required, StringLength(8, MinimumLength = 3), Display(Name = "Full name")] public string? Name { get; init; }
        [EmailAddress(ErrorMessage = "{0} looks wrong")] public string? Email { get; init; }
        [RegularExpression("[A-Z]+-[0-9]+")] public string? Code { get; init; }
        [Compare(nameof(Name))] public string? Repeated { get; init; }
        [Range(1, 9)] public int Qty { get; init; }
        [Required, Range(0.0, 1.0, MinimumIsExclusive = true)] public double? Share { get; init; }
        [Range(typeof(decimal), "1", "5")] public decimal Price { get; init; }
        [MaxLength(3)] public List<int>? Tags { get; init; }
        [Even] public int Even { get; init; }

        public static ValidationResult? CheckWhole(Signup value) => value.Qty == 7 ? new("Seven is sold out.") : null;

        IEnumerable<ValidationResult> IValidatableObject.Validate(ValidationContext validationContext) =>
            Qty > 5 ? [new("That is too many.", [nameof(Qty)])] : [];
    }

    [AttributeUsage(AttributeTargets.Property)]
    public sealed class EvenAttribute : ValidationAttribute
    {
        protected override ValidationResult? IsValid(object? value, ValidationContext validationContext) =>
            (int)value! % 2 == 0 ? null : new($"{validationContext.MemberName} is odd.");
    }

    [Tagged(Dialect = Dialect), Table("users")]
    public sealed partial class User
    {
        [Key, Column("usr_no"), DatabaseGenerated(DatabaseGeneratedOption.Identity)] public long Number { get; set; }
        [JsonIgnore] public string? Hash { get; set; }
        [NotMapped] public string? Greeting { get; set; }
    }
}
