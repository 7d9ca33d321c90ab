using System.Text.Json;
using System.Text.Json.Nodes;
using System.Text.Json.Serialization;
using static TagGen.Tests.Json.Checks;

namespace TagGen.Tests.Json;

public sealed partial class OptionTests
{
    public enum Level
    {
        Low,
        [Tag("hi,alias:high")] High,
        [Tag(",fallback")] Unknown,
    }

    [Fact]
    public void Names_and_omitting()
    {
        Travels(
            new Product { ProductId = 101, Name = "Laptop", Price = 1200.50, InStock = true },
            """{"product_id":101,"name":"Laptop","price":1200.5,"in_stock":true}""");
        Travels(new Sparse(), "{}");
        Travels(new Sparse(0, "x", new(0, 1), new(3), 1), """{"Count":0,"Text":"x","Point":{"X":0,"Y":1},"Odd":{"N":3},"-":1}""");
        Assert.Equal("{}", new Sparse(Odd: new(2)).ToJson());
        Travels(new Names(1, 2), """{"http-server-id":1,"x2":2}""");
    }

    [Fact]
    public void Styles_have_their_text() => Travels(
        Styled.Example,
        """
        {"Quoted":"9007199254740993","Joined":"chess,hiking","Hex":"cafe","Url":"-_8","Unix":1700000000,"Milli":-1500,"Day":"03/04/2024","Units":"1h30m","Iso":"PT26H1.5S","Seconds":1.5,"Infinite":"-Infinity"}
        """);

    [Fact]
    public void A_quoted_number_needs_the_option()
    {
        Assert.Equal(
            "X must be a 32-bit integer, not a string; the tag option 'string' accepts it in quotes; the option Lenient accepts it",
            ErrorOf<Point>("""{"X":"12345"}""").Message);
        Assert.Equal("Joined[1]", Refusal(() => (Styled.Example with { Joined = ["a", "b,c"] }).ToJson()).Path);
    }

    [Fact]
    public void Inline_members_stand_in_their_parent()
    {
        Travels(Person.Example with { Shipping = null }, """{"name":"Al","street":"1 Main St","city":"Bern"}""");
        Assert.Equal(
            new Person("Al", new("s", ""), new("", "c")), Person.FromJson("""{"ship_city":"c","name":"Al","street":"s"}"""));
        Assert.Equal(
            ("ship_city", "Person.Shipping.City"),
            ErrorOf<Person>("""{"name":"Al","ship_city":1}""") is var error ? (error.Path, error.Member) : default);
        Travels(Extensible.Example, """{"id":1,"x":"one","y":"two"}""");
        Assert.Equal(TagErrorKind.Duplicate, Refusal(() => new Extensible { Rest = { ["id"] = "" } }.ToJson()).Kind);
    }

    [Fact]
    public void Keys_match_exactly_then_in_any_case()
    {
        Assert.Equal(new Cased(1, 2, 3), Cased.FromJson("""{"ID":2,"Id":1,"GRÖßE":3}"""));
        Assert.Equal(new Point(0, 0), (Plain with { CaseSensitive = true }).Decode<Point>("""{"x":1}"""));
        Assert.Equal(
            "server_host is not a known key; did you mean 'ServerHost'?",
            ErrorOf<Defaults>("""{"Id":0,"server_host":"h"}""", Plain with { RejectUnknown = true }).Message);
    }

    [Theory]
    [InlineData("""{"Id":1,"ID":9}""")]
    [InlineData("""{"Id":1,"I\u0064":9}""")]
    [InlineData("""{"Id":1,"key":9}""")]
    public void A_member_that_is_set_twice_is_a_duplicate(string json)
    {
        Assert.Equal(TagErrorKind.Duplicate, ErrorOf<Defaults>(json).Kind);
        Assert.Equal(9, (Plain with { AllowDuplicates = true }).Decode<Defaults>(json).Id);
    }

    [Fact]
    public void In_a_dictionary_the_last_key_wins_unless_the_codec_is_strict()
    {
        const string Json = """{"ByName":{"a":1,"a":2}}""";

        Assert.Equal(2, Dictionaries.FromJson(Json).ByName["a"]);
        Assert.Equal(
            (TagErrorKind.Duplicate, "ByName.a"),
            ErrorOf<Dictionaries>(Json, JsonCodec.Strict) is var error ? (error.Kind, error.Path) : default);
    }

    [Fact]
    public void Defaults_fill_what_is_absent()
    {
        Defaults absent = Defaults.FromJson("""{"Id":0}""");

        Assert.Equal(
            """{"Id":0,"ServerHost":"localhost","Port":8080,"Wait":"01:30:00","Ports":[80,443],"Level":"hi","Host":"192.0.2.1","Limits":{"a":1}}""",
            absent.ToJson());
        Assert.Equal(0, Defaults.FromJson("""{"Id":0,"Port":0}""").Port);
        Assert.NotSame(absent.Ports, Defaults.FromJson("""{"Id":0}""").Ports);
        Assert.Equal((TagErrorKind.Missing, "Id"), ErrorOf<Defaults>("{}") is var error ? (error.Kind, error.Path) : default);
    }

    [Fact]
    public void Enums_travel_by_name()
    {
        Travels(Enums.Example, """{"First":"Red","Renamed":"dark-green","Unnamed":99,"Flags":"Read, Run","Numbered":10}""");
        Assert.Equal(
            [Level.High, Level.High, Level.Low, Level.Unknown, Level.Unknown],
            Box<List<Level>>.FromJson("""{"Content":["high",1,"LOW","new",7]}""").Content);
        Assert.Equal("First must be one of Red, dark-green, Blue", ErrorOf<Enums>("""{"First":"pink"}""").Message);
    }

    [Fact]
    public void An_optional_keeps_absent_and_null_apart()
    {
        Travels(new Patch(), "{}");
        Travels(new Patch { Nick = null, Age = 0 }, """{"age":0,"nick":null}""");
    }

    [Fact]
    public void A_converter_may_refuse_a_value()
    {
        Travels(Priced.Example, """{"price":1250,"discount":null,"history":[100,99]}""");
        Assert.Equal("history[1] was refused: money is never negative", ErrorOf<Priced>("""{"history":[1,-1]}""").Message);
    }

    [Fact]
    public void Embedded_JSON_passes_through()
    {
        Embedded read = Embedded.FromJson("""{"Raw": {"X": 1.0}, "Element": [1e2, "a"], "Node": {"n": null}}""");

        Assert.Equal(new Point(1, 0), read.Raw.Decode<Point>());
        Assert.Equal("""{"Raw":{"X":1.0},"Element":[1e2,"a"],"Node":{"n":null}}""", read.ToJson());
        Assert.Equal("Raw", Refusal(() => (read with { Raw = new RawJson("{") }).ToJson()).Path);
    }

    [Fact]
    public void Dynamic_integers_never_pass_through_a_double() => Assert.Equal(
        new List<object?> { 9007199254740993L, ulong.MaxValue, System.Numerics.BigInteger.Pow(10, 20), 1.0, null, "s", true },
        Plain.DecodeDynamic("""[9007199254740993, 18446744073709551615, 100000000000000000000, 1.0, null, "s", true]"""));

    [Fact]
    public void The_attributes_of_System_Text_Json_keep_their_meaning()
    {
        var user = new Migrated("ada") { Password = "hunter2", Own = 1 };

        Assert.Equal("""{"user_name":"ada","ours":1}""", user.ToJson());
        Assert.DoesNotContain("Password", user.ToMap().Keys);
        Assert.Equal("", Migrated.FromJson("""{"user_name":"ada","Password":"x"}""").Password);
        Assert.Equal("user_name", ErrorOf<Migrated>("{}").Path);
    }

    [Fact]
    public void Indent_and_prefix_are_those_of_Go() => Assert.Equal(
        "{\n>\t\"Rows\": [\n>\t\t[\n>\t\t\t1\n>\t\t],\n>\t\t[]\n>\t],\n>\t\"Groups\": {}\n>}",
        (Plain with { Indent = "\t", Prefix = ">" }).EncodeToString(new Grids([[1], []], [])));

    [Fact]
    public void A_secret_shows_neither_through_a_wrapper_nor_as_a_key_nor_through_the_unknown_keys()
    {
        Guarded read = Guarded.FromJson("""{"Tokens":["hunter2"],"Pin":"hunter3","x":"y"}""");

        Assert.Equal("""{"Tokens":["***"],"Codes":"***","x":"y"}""", (Plain with { Redact = true }).EncodeToString(read));
        Assert.Equal("Codes.***", ErrorOf<Guarded>("""{"Codes":{"hunter4":true}}""").Path);
    }

    [Fact]
    public void A_dictionary_keeps_the_comparer_of_its_initializer() =>
        Assert.Equal(1, Guarded.FromJson("""{"Codes":{"Ab":1}}""").Codes["aB"]);

    [Tagged(Transparent = true)]
    public partial record struct Token([Tag(Secret = true)] string Text);

    [Tagged]
    public partial class Guarded
    {
        public List<Token> Tokens { get; init; } = [];
        [Tag(Secret = true)] public Dictionary<string, int> Codes { get; init; } = new(StringComparer.OrdinalIgnoreCase);
        [JsonIgnore] public string Pin { get; init; } = "";
        [Tag(",inline")] public Dictionary<string, string> Rest { get; init; } = [];
    }

    [Tagged]
    public partial class Product
    {
        private readonly int hidden = 7;

        [StructTag("""json:"product_id" """)] public int ProductId { get; set; }
        [Tag("name")] public string Name { get; set; } = "";
        [Tag("cost", Json = "price")] public double Price { get; set; }
        [Tag(Json = "in_stock")] public bool InStock { get; set; }
        [Tag("tags,omitempty")] public List<string> Tags { get; set; } = [];
        [Tag("-")] public int Hidden => hidden;
    }

    [Tagged]
    public partial record struct Odd(int N)
    {
        public readonly bool IsZero() => N % 2 == 0;
    }

    [Tagged]
    public partial record Sparse(
        [Tag(",omitempty")] int? Count = null, [Tag(",omitempty")] string Text = "", [Tag(",omitzero")] Point Point = default,
        [Tag(",omitzero")] Odd Odd = default, [Tag("-,omitempty")] int Dash = 0);

    [Tagged(Naming = Naming.KebabCase)]
    public partial record Names(int HTTPServerID, int X2);

    [Tagged]
    internal sealed partial record Cased(int Id, int ID, int Größe);

    [Tagged]
    public partial class Defaults
    {
        [Tag(",required,alias:key")] public int Id { get; init; }
        [Tag(Default = "localhost")] public required string ServerHost { get; init; }
        [StructTag("""default:"8080" """)] public int? Port { get; init; }
        [Tag(Default = "1h30m")] public TimeSpan Wait { get; init; }
        [Tag(Default = "80, 443")] public IReadOnlyList<int> Ports { get; init; } = [];
        [Tag(Default = "hi")] public Level Level { get; init; }
        [Tag(Default = "192.0.2.1")] public System.Net.IPAddress? Host { get; init; }
        [Tag(Default = "a:1")] public Dictionary<string, int>? Limits { get; init; }
    }

    [Tagged]
    public partial record Embedded(RawJson Raw, JsonElement Element, JsonNode? Node);

    [Tagged]
    public partial class Migrated
    {
        public Migrated() => Name = "unused";

        [JsonConstructor]
        public Migrated(string name) => Name = name;

        [JsonPropertyName("user_name"), JsonRequired] public string Name { get; set; }
        [JsonIgnore] public string Password { get; set; } = "";
        [JsonIgnore(Condition = JsonIgnoreCondition.WhenWritingNull)] public string? Note { get; set; }
        [JsonPropertyName("theirs"), Tag("ours")] public int Own { get; set; }
    }
}
