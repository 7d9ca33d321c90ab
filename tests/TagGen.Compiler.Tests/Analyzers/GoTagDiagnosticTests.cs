namespace TagGen.Tests.Analyzers;

public sealed class GoTagDiagnosticTests
{
    [Theory]
    [InlineData("string", "binding:'«required»'", "'binding'")]
    [InlineData("int", "form:'page,«default=7»'", "'default='")]
    [InlineData("DateTime", "form:'day' time_format:'«2006-01-02»'", "'time_format'")]
    [InlineData("int", "env:'PORT' envDefault:'«80»'", "'envDefault'")]
    [InlineData("string", "env:'A' envExpand:'«true»'", "'envExpand:\"true\"'")]
    [InlineData("string[]", "env:'A' envSeparator:'«:»'", "'envSeparator'")]
    [InlineData("int", "env:'A,«-»'", "The option '-'")]
    [InlineData("byte[]", "json:'a,«format:base64url»'", "The padding of 'base64url'")]
    [InlineData("int", "ignored:'«true»'", "'ignored:\"true\"'")]
    [InlineData("string", "gorm:'column:a;«size»:10'", "gorm's 'size'")]
    [InlineData("string?", "gorm:'«not null»'", "gorm's 'not null'")]
    [InlineData("int", "gorm:'«primaryKey»'", "gorm's auto-increment of an integer key")]
    public async Task What_needs_the_dialect_says_so(string type, string tag, string what)
    {
        await Marked.AssertReportsAsync(
            Source(type, tag, "None"), "TAG0041", $"{what} is followed only under Dialect = TagDialect.Go; set that");
        await Marked.AssertSilentAsync(Source(type, tag.Replace("«", "").Replace("»", ""), "Go"));
    }

    [Theory]
    [InlineData("int", "gorm:'«constraint»:OnDelete:CASCADE'", "gorm's 'constraint'", "write that SQL yourself")]
    [InlineData("int", "gorm:'«serializer:gob»'", "the serializer 'gob'", "give the member a Converter")]
    [InlineData("int", "env:'A,«unset»'", "'unset'", "remove the variable yourself")]
    [InlineData("int?", "env:'A,«init»'", "'init'", "give the member an initializer")]
    [InlineData("byte[]", "json:'a,«format:base32»'", "'format:base32'", "give the member a Converter")]
    [InlineData("DateTime", "time_format:'«15:04 MST»'", "this layout", "give the member a Converter")]
    [InlineData("int", "validate:'min=1' binding:'«max=2»'", "'binding' beside 'validate'", "join the rules in one of the two")]
    public Task What_is_not_followed_is_a_warning(string type, string tag, string what, string advice) =>
        Marked.AssertReportsAsync(Source(type, tag, "Go"), "TAG0041", $"Go acts on {what}, and TagGen does not; {advice}");

    [Theory]
    [InlineData("gorm:'«primarykee»'", "gorm has no setting 'primarykee'; write 'primaryKey'")]
    [InlineData("gorm:'«size:big»'", "'size' takes a whole number; write one")]
    [InlineData("gorm:'«index:,uniqe»'", "An index has no option 'uniqe'; write 'unique'")]
    [InlineData("required:'«yes»'", "'required' takes true or false; write 'true'")]
    [InlineData("form:'a,«defualt»=1'", "gin has no option 'defualt'; write 'default'")]
    [InlineData("form:'a,«default=x»'", "The default is not a valid int; correct it")]
    [InlineData("form:'a,«parser=text»'", "gin has no 'parser=text'; write 'parser=encoding.TextUnmarshaler'")]
    [InlineData("collection_format:'«pipe»'", "gin has no format 'pipe'; write 'pipes'")]
    public Task A_misspelling_has_the_nearest_name(string tag, string message) =>
        Marked.AssertReportsAsync(Source("int", tag, "Go"), "TAG0042", message);

    [Theory]
    [InlineData("int", "audit:'x,y=1' patchStrategy:'merge' form:'a,omitempty'", "None")]
    [InlineData("int", "gorm:'primaryKey;autoIncrement;not null' required:'true' split_words:'true'", "None")]
    [InlineData("int", "yaml:'a' json:'-'", "None")]
    [InlineData("int", "proto:'varint,1,opt' protobuf:'varint,1,opt'", "None")]
    [InlineData("DateTime", "json:'at,omitempty,case:ignore,format:RFC3339'", "Go")]
    [InlineData("long", "gorm:'serializer:unixtime' form:'a,parser=encoding.TextUnmarshaler'", "Go")]
    [InlineData("DateOnly", "json:'day,format:DateOnly'", "Go")]
    public Task A_look_alike_is_left_alone(string type, string tag, string dialect) =>
        Marked.AssertSilentAsync(Source(type, tag, dialect));

    [Fact]
    public Task An_outer_member_may_have_the_name_of_an_inline_one() => Marked.AssertSilentAsync(
        """[Tagged] partial record I(int A); [Tagged] partial record O([Tag(",inline")] I B, int A);""");

    [Fact]
    public async Task Of_two_inline_members_with_one_name_the_first_wins()
    {
        const string Source = """
            [Tagged] partial record I(int A);
            [Tagged(Dialect = TagDialect.Go)] partial record O([Tag(",inline")] I B, [Tag(",inline")] I «C»);
            public static class Program { public static string Run() => new O(new(1), new(2)).ToJson(); }
            """;

        await Marked.AssertReportsAsync(
            Source, "TAG0041", "'C' and 'B' both take the name 'A' in json, and the first wins; rename or skip one");
        Assert.Equal("""{"A":1}""", new Build(Source.Replace("«", "").Replace("»", "")).Run<string>());
    }

    [Fact]
    public async Task A_rule_that_code_registers_is_a_warning_and_lets_nothing_pass()
    {
        string source = Source("int", "binding:'«isbusinessday»'", "Go")
            + "public static class Program { public static string Run() => new C(1).Validate()[0].Message; }";

        await Marked.AssertReportsAsync(
            source, "TAG0041", "TagGen does not have the rule 'isbusinessday', so every value fails it; write it as a [TagRule]");
        Assert.Equal(
            "A cannot be checked, since there is no rule 'isbusinessday'",
            new Build(source.Replace("«", "").Replace("»", "")).Run<string>());
    }

    [Fact]
    public Task A_list_of_lists_in_XML_is_a_warning() => Marked.AssertReportsAsync(
        """[Tagged(Dialect = TagDialect.Go)] partial record C([StructTag("xml:\"a\"")] int A, int[][] «B»);""",
        "TAG0041",
        "In XML, Go joins the lists in 'B', and TagGen keeps them apart; make it one list");

    [Fact]
    public Task A_parser_for_a_type_with_members_is_a_warning() => Marked.AssertReportsAsync(
        Source("P", "form:'a,«parser=encoding.TextUnmarshaler»'", "Go") + """
            [Tagged] partial record P(int X) : IParsable<P>
            {
                public static P Parse(string text, IFormatProvider? provider) => new(text.Length);
                public static bool TryParse(string? text, IFormatProvider? provider, out P value) => (value = new(0)).X == 0;
            }
            """,
        "TAG0041",
        "Go acts on 'parser' for a type with members, and TagGen does not; give the member a Converter");

    private static string Source(string type, string tag, string dialect) =>
        $$"""""
        [Tagged(Dialect = TagDialect.{{dialect}})]
        partial record C([StructTag("""{{tag.Replace('\'', '"')}} """)] {{type}} A);
        """"";
}
