using TagGen.Analyzers;

namespace TagGen.Tests.Analyzers;

public sealed class LargeModelTests
{
    [Fact]
    public async Task A_flaw_is_found_behind_a_member_with_millions_of_paths()
    {
        IEnumerable<string> layers = Enumerable.Range(0, 14).Select(layer =>
            $"[Tagged] partial record L{layer}(L{layer + 1} A, L{layer + 1} B, L{layer + 1} C, L{layer + 1} D);");
        var build = new Build(string.Concat(layers) + """
            [Tagged] partial record L14(int Id);
            [Tagged] partial record Root(L0 Wide, object Last) { byte[] Save() => BinaryCodec.Default.Encode(this); }
            """);

        Assert.Contains("'Root.Last' is a dynamic value", Assert.Single(await build.AnalyzeAsync()).GetMessage(null));
    }

    [Fact]
    public void A_cancelled_search_for_types_leaves_the_next_one_whole()
    {
        Compilation compilation = Build.Parse("class Pet; class Outer { [Tagged] class Cat : Pet; }");
        INamedTypeSymbol pet = compilation.GetTypeByMetadataName("Pet")!;
        var types = new TaggedTypes(compilation);

        Assert.Throws<OperationCanceledException>(() => types.SubclassOf(pet, new CancellationToken(true)));
        Assert.Equal("Cat", types.SubclassOf(pet, CancellationToken.None)?.Name);
    }
}
