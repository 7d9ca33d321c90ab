using System.Text.Json.Nodes;
using TagGen.CompilerServices;

namespace TagGen.Tests.Validation;

public sealed partial class RegexpTests
{
    [Theory]
    [InlineData(@"^[\w-.]+$", "a-b.c", "a/b")]
    [InlineData(@"^[\w-~]+$", "a-~", "{")]
    [InlineData(@"^[\d-z]+$", "1-z", "A")]
    [InlineData(@"^[+-\d]+$", "+-1", ".")]
    [InlineData(@"^[\p{L}-.]+$", "é-.", "1")]
    [InlineData(@"^[^\W_]+$", "a1", "é")]
    [InlineData(@"^[\D]$", "٣", "3")]
    [InlineData(@"^[]a]+$", "]a", "b")]
    [InlineData(@"^[^]$]+$", "a", "$")]
    [InlineData(@"^[[:alpha:][:digit:]]+$", "a1", ":]")]
    [InlineData(@"^[[:^alpha:]]$", "😀", "a")]
    [InlineData(@"^[a-z-[aeiou]]+$", "xyz", "a")]
    [InlineData(@"^(?P<year>\d{4})$", "2024", "24")]
    [InlineData(@"^\Qa.b\E\_\pL$", "a.b_é", "axb_é")]
    [InlineData(@"(?im)^A$", "b\na\nb", "ab")]
    [InlineData(@"(?m:^a$)|^b$", "a\n", "b\n")]
    [InlineData(@"(?U)^a+$", "aa", "b")]
    [InlineData(@"^a{$", "a{", "a")]
    [InlineData(@"^.{2}$", "😀😀", "😀")]
    [InlineData(@"^[^a]\S\W\D$", "😀😀😀😀", "😀😀")]
    [InlineData(@"^😀+$", "😀😀", "😀😁")]
    [InlineData(@"^[😀-🙏a]{2}$", "😁a", "🚀a")]
    [InlineData(@"^\x{1F600}\x41$", "😀A", "😁A")]
    [InlineData(@"^\p{L}$", "𠮷", "😀")]
    [InlineData(@"^[\P{L}]$", "😀", "𠮷")]
    [InlineData(@"^\P{C}+$", "a😀", "a\u0001")]
    [InlineData(@"^[\x{20}-\x{FFFF}]+$", "aé\uFFFD", "😀")]
    [InlineData(@"^[\x{100}-\x{1F600}\p{Lu}]+$", "Ā😀A", "😁")]
    [InlineData(@"^\uD83D[\uDE00-\uDE4F]$", "😀", "🚀")]
    [InlineData(@"^\P{Cs}+$", "aé", "😀")]
    public void A_pattern_has_the_syntax_of_Go_and_counts_code_points(string parameter, string matching, string other)
    {
        var pattern = Pattern.ForRule(parameter);

        Assert.True(pattern.IsMatch(matching));
        Assert.False(pattern.IsMatch(other));
    }

    [Fact]
    public void Rules_use_such_patterns_without_allocating()
    {
        var valid = new Handle("a-b.c", "😀😀", "a{", "-");

        Assert.Equal(0, Allocations.Of(() => Assert.True(valid.IsValid())));
        Assert.Equal(["Name", "Pair"], (valid with { Name = "a/b", Pair = "😀" }).Validate().Select(error => error.Path));
        Assert.True((valid with { Pair = "\uD83Da" }).IsValid());
    }

    [Fact]
    public void A_schema_has_the_pattern_in_the_strict_syntax_of_ECMAScript()
    {
        JsonObject properties = JsonNode.Parse(JsonSchema.For<Handle>())!["properties"]!.AsObject();

        Assert.Equal(
            [@"^[\w\-.]+$", "^.{2}$", @"^a\{$", @"^(-|\}|\]|a\{,2\})$"],
            properties.Select(property => (string?)property.Value!["pattern"]));
    }

    [Tagged]
    private sealed partial record Handle(
        [Tag(Validate = @"regexp=^[\w-.]+$")] string Name,
        [Tag(Validate = "regexp=^.{2}$")] string Pair,
        [Tag(Validate = "regexp=^a{$")] string Brace,
        [Tag(Validate = @"regexp=\A(\-0x7C}0x7C]0x7Ca{0x2C2})\z")] string Loose);
}
