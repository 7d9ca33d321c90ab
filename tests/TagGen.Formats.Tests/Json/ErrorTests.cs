using System.Runtime.ExceptionServices;
using System.Text;
using static TagGen.Tests.Json.Checks;

namespace TagGen.Tests.Json;

public sealed class ErrorTests
{
    [Fact]
    public void All_errors_are_collected_with_their_places()
    {
        TagErrors errors =
            ErrorsOf<Order>("{\r\n  \"id\": \"é\", \"status\": true,\r\n  \"lines\": [{}, {\"unitPrice\": null}]\r\n}");

        Assert.Equal(
            [
                (TagErrorKind.Type, "id", "Order.Id", 2, 9),
                (TagErrorKind.Type, "status", "Order.Status", 2, 24),
                (TagErrorKind.Type, "lines[1].unitPrice", "Order.Lines[1].UnitPrice", 3, 31),
                (TagErrorKind.Missing, "shipTo", "Order.ShipTo", 1, 1),
            ],
            errors.Select(error => (error.Kind, error.Path, error.Member, error.Line, error.Column)));
        Assert.Equal(2, ErrorsOf<Sequences>("""{"Array":[true,true,true]}""", Plain with { MaxErrors = 2 }).Count);
    }

    [Fact]
    public void TryDecode_throws_nothing_inside()
    {
        int thread = Environment.CurrentManagedThreadId;
        int thrown = 0;
        void Count(object? sender, FirstChanceExceptionEventArgs args) =>
            thrown += Environment.CurrentManagedThreadId == thread ? 1 : 0;

        AppDomain.CurrentDomain.FirstChanceException += Count;
        int refused =
            Mutations.Seeded(Plain.Encode(Order.Example), 2000).Count(damaged => !Plain.TryDecode(damaged, out Order? _, out _));
        AppDomain.CurrentDomain.FirstChanceException -= Count;

        Assert.Equal(0, thrown);
        Assert.True(refused > 1000);
    }

    [Theory]
    [InlineData("""{"U8":300}""")]
    [InlineData("""{"U32":-1}""")]
    [InlineData("""{"I32":1.5}""")]
    [InlineData("""{"I64":9223372036854775808}""")]
    [InlineData("""{"I64":1e400}""")]
    [InlineData("""{"I32":1e-400}""")]
    [InlineData("""{"I32":null}""")]
    public void A_number_that_does_not_fit_is_a_type_error(string json) =>
        Assert.Equal(TagErrorKind.Type, ErrorOf<Integers>(json).Kind);

    [Fact]
    public void Other_values_that_do_not_fit()
    {
        Assert.Equal(new Point(1, 100), Point.FromJson("""{"X":1.0,"Y":1e2}"""));
        Assert.Equal(
            ["F16", "F32", "F64", "Money", "Most"],
            ErrorsOf<Floats>("""{"F16":7e4,"F32":1e39,"F64":1e400,"Money":1e-40,"Most":1e29}""").Select(error => error.Path));
        Assert.Equal("List[0] must not be null", ErrorOf<Sequences>("""{"List":[null]}""").Message);
        Assert.Empty(Sequences.FromJson("""{"List":null}""").List);
        Assert.Equal(
            ["Utc", "Date"],
            ErrorsOf<Times>("""{"Utc":"2023-02-29T00:00:00Z","Date":"2024-01-01T10:00"}""").Select(error => error.Path));
        Assert.Equal("the value must not be null", ErrorOf<Employee>("null").Message);
        Assert.StartsWith("the value was refused", ErrorOf<Account>("""{"Owner":"a","Level":-1}""").Message);
    }

    [Theory]
    [InlineData("", 1, "the input is empty")]
    [InlineData("""{"X":1,}""", 7, "a trailing comma is not JSON; set AllowComments to accept it")]
    [InlineData("""{"X":1 /* one */}""", 8, "a comment is not JSON; set AllowComments to accept it")]
    [InlineData("""{"X":1""", 7, "the input ends where ',' or '}' should follow")]
    [InlineData("""{X:1}""", 2, "expected a key in double quotes, but found 'X'")]
    [InlineData("""{"X":01}""", 6, "a number must not start with 0")]
    [InlineData("""{"X":NaN}""", 6, "NaN and Infinity are not JSON; format:nonfinite reads them in quotes")]
    [InlineData("""{"z":"\ud800"}""", 7, "a string holds half of a surrogate pair")]
    [InlineData("""{"z":"C:\Users"}""", 9, "a string holds an unknown escape; write a backslash as two")]
    [InlineData("{} {}", 4, "expected the end of the input, but found '{'")]
    public void A_syntax_error_names_its_cause(string json, int column, string message) =>
        Assert.Equal(
            (TagErrorKind.Syntax, 1, column, message),
            ErrorOf<Point>(json) is var error ? (error.Kind, error.Line, error.Column, error.Message) : default);

    [Fact]
    public void What_JSON_cannot_hold_is_refused_with_its_path()
    {
        Assert.Equal("lines[0].weight", Refusal(() => new Order { Lines = [new() { Weight = double.NaN }] }.ToJson()).Path);
        Assert.Equal(
            "Boss.Name", Refusal(() => new Employee { Boss = new() { Name = "a long enough text\uD800" } }.ToJson()).Path);
    }

    [Fact]
    public void A_union_finds_its_discriminator_anywhere()
    {
        Assert.Equal(new Circle(2), Figure.FromJson("""{"r":2,"kind":"circle"}"""));
        Travels<Figure>(new Circle(2), """{"kind":"circle","r":2}""");
        Assert.Equal("kind must be one of circle, rectangle, group", ErrorOf<Figure>("""{"kind":"star"}""").Message);
        Assert.Equal(TagErrorKind.Duplicate, ErrorOf<Figure>("""{"kind":"circle","r":2,"KIND":"group"}""").Kind);
        Assert.Equal(TagErrorKind.Missing, ErrorOf<Figure>("""{"r":2}""").Kind);
    }

    [Fact]
    public void Files_read_as_people_save_them()
    {
        const string Json = "{\r\n\r\n\"NAME\": \"Zoë\"}";
        Encoding[] marked = [Encoding.UTF8, Encoding.Unicode, Encoding.BigEndianUnicode, Encoding.UTF32];
        byte[] legacy = Encoding.Latin1.GetBytes(Json);

        Assert.All(marked, encoding =>
            Assert.Equal("Zoë", Plain.Decode<Employee>([.. encoding.Preamble, .. encoding.GetBytes(Json)]).Name));
        Assert.Equal(
            (3, 12),
            Refusal(() => Plain.Decode<Employee>(legacy)) is var error && error.Message.Contains("Encoding")
                ? (error.Line, error.Column)
                : default);
        Assert.Equal("Zoë", (Plain with { Encoding = Encoding.Latin1 }).Decode<Employee>(legacy).Name);
        Assert.Contains("Encoding", Refusal(() => Plain.Decode<Employee>(Encoding.Unicode.GetBytes(Json))).Message);
        Assert.Equal(
            "a//b", (Plain with { AllowComments = true }).Decode<Employee>("// x\n{\"Name\": /* \" */ \"a//b\", // y\n}").Name);
    }
}
