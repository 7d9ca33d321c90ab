namespace TagGen.Tests.Generator;

public sealed class SecretPrintingTests
{
    private const string Secret = "[Tag(Secret = true)]";

    [Theory]
    [InlineData($"partial record R(string A, {Secret} string B);", "R { A = a, B = *** }")]
    [InlineData($"sealed partial record R({Secret} string A, string B);", "R { A = ***, B = b }")]
    [InlineData($"partial record struct R(string A, {Secret} string B);", "R { A = a, B = *** }")]
    [InlineData($"readonly partial record struct R(string A, {Secret} string B);", "R { A = a, B = *** }")]
    [InlineData("""partial record R(string A, [Tag("-", Secret = true)] string B);""", "R { A = a, B = *** }")]
    [InlineData(
        $"partial record R(string A, {Secret} string B) {{ public int? builder; public char[] @class = []; public int N => 1; }}",
        "R { A = a, B = ***, builder = , class = System.Char[], N = 1 }")]
    [InlineData($"partial record R(string A, {Secret} string B) : P(A); record P(string A);", "R { A = a, B = *** }")]
    [InlineData($"partial record R(string A, {Secret} string B) : P; abstract record P;", "R { A = a, B = *** }")]
    [InlineData($"partial record R(string A, string B) : P(A); record P({Secret} string A);", "R { A = ***, B = b }")]
    [InlineData($"abstract partial record P({Secret} string A); record R(string A, string B) : P(A);", "R { A = ***, B = b }")]
    [InlineData(
        $"partial record P<T>({Secret} T A, T B); record R(string A, string B) : P<string>(A, B);", "R { A = ***, B = b }")]
    [InlineData($"partial record R(string A, {Secret} string B) {{ public override string ToString() => A + B; }}", "ab")]
    [InlineData(
        $"sealed partial record R(string A, {Secret} string B) {{ bool PrintMembers(System.Text.StringBuilder to) => false; }}",
        "R { }")]
    public void A_record_prints_no_secret_unless_it_says_how_to_print(string declaration, string expected)
    {
        var build = new Build($$"""
            public static class Program { public static string Run() => new R("a", "b").ToString(); }
            [Tagged] {{declaration}}
            """);

        Assert.Equal(expected, build.Run<string>());
        Assert.Empty(build.InGeneratedCode);
    }
}
