namespace TagGen.Tests.Analyzers;

public sealed class RuleDiagnosticTests
{
    [Theory]
    [InlineData("TAG0023", "string", "required,«emial»", "There is no rule 'emial'; write 'email'")]
    [InlineData("TAG0023", "string", "required,« email»", "There is no rule ' email'; write 'email'")]
    [InlineData("TAG0024", "int", "min=«abc»", "'abc' is not a valid int")]
    [InlineData("TAG0024", "string", "max=«-1»", "'max' counts here, so it takes a whole number that is not negative, not '-1'")]
    [InlineData("TAG0024", "int", "«min»", "'min' needs a parameter; write 'min=value'")]
    [InlineData("TAG0024", "string", "email=«x»", "'email' takes no parameter")]
    [InlineData("TAG0024", "string", "regexp=«[a»", "The pattern is not a valid regular expression")]
    [InlineData(
        "TAG0024",
        "string",
        "regexp=«(?=a)b»",
        "The pattern cannot be matched in linear time; leave out lookarounds, backreferences and very large counts")]
    [InlineData("TAG0024", "string", "gtfield=«Other»", "The type 'string' cannot be compared with 'Other', which is an int")]
    [InlineData("TAG0025", "int", "«email»", "'email' does not fit an int; it fits strings, parsables")]
    [InlineData(
        "TAG0025", "string[]", "«email»", "'email' does not fit a string[]; write 'dive' before it to check the elements")]
    [InlineData("TAG0026", "int", "min=5,«max=4»", "No value passes both 'min=5' and 'max=4'; change one of the two")]
    [InlineData("TAG0027", "int", "eqfield=«Othr»", "There is no public member 'Othr'; write 'Other'")]
    [InlineData("TAG0027", "int", "call=«IsOdd»", "'C' has no method 'bool IsOdd(int)'")]
    [InlineData(
        "TAG0028", "int", "«dive»", "'dive' needs a list or a dictionary, not an int; a tagged type is checked without it")]
    [InlineData("TAG0028", "int[]", "dive,«keys»", "'keys' must follow 'dive' on a dictionary, and 'endkeys' must close it")]
    [InlineData("TAG0029", "string", "«image»", "TagGen does not have the rule 'image' yet; check it with 'call='")]
    public Task A_mistake_is_marked_where_it_stands(string id, string type, string rules, string message) =>
        Marked.AssertReportsAsync(Member(type, rules), id, message);

    [Fact]
    public Task A_method_that_cannot_be_a_rule_is_marked() => Marked.AssertReportsAsync(
        """static class R { [TagRule("email")] public static bool «M»(string s) => true; }""", "TAG0034",
        "The rule 'M' has the name of a built-in rule; choose another");

    [Theory]
    [InlineData("string", "required,email|e164,excludesall=0x2C0x7C,regexp=^a{1,2}(b|c)$")]
    [InlineData("int", "min=4,max=4,eqfield=Other,min=0x1")]
    [InlineData("string[]", "min=5,dive,max=4,email")]
    [InlineData("Dictionary<string, int>", "dive,keys,alpha,endkeys,gt=0")]
    [InlineData("string", "imaged")]
    public Task A_look_alike_is_left_alone(string type, string rules) => Marked.AssertSilentAsync(
        Member(type, rules) + """ [TagRule("imaged")] internal static bool M(string s) => s.Length > 0;""");

    private static string Member(string type, string rules) =>
        $$"""public int Other; [Tag(Validate = "{{rules}}")] public required {{type}} A;""";
}
