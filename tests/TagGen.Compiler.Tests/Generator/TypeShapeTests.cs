using System.Globalization;

namespace TagGen.Tests.Generator;

/// <summary>Each type is compiled without a warning, reads the first text, and writes the second.</summary>
public sealed class TypeShapeTests
{
    [Theory]
    [InlineData(
        """[Tagged] partial class T { public required int A { get; init; } public int Port { get; init; } = 80; [Tag("-")] public required int S { get; init; } = 5; public int Seen => S; }""",
        """{"A":1}""",
        """{"A":1,"Port":80,"Seen":5}""")]
    [InlineData(
        """partial interface I { partial struct S { [Tagged] internal partial record N(int A); } } [Tagged] partial record T(I.S.N N);""",
        """{"N":{"A":1}}""",
        null)]
    [InlineData(
        """record Pet([Tag("n")] string Name, int Legs); [Tagged] partial record T(string Name, [property: Tag("l")] int Lives) : Pet(Name, 4);""",
        """{"n":"c","l":9}""",
        """{"n":"c","Legs":4,"l":9}""")]
    [InlineData(
        """enum E { A, B } [Tagged] partial record T(float F = 1f, decimal M = 0.1m, E E = E.B, E? N = E.B, [Tag(",format:nonfinite")] double D = double.NaN, char C = '\'', long L = -5);""",
        "{}",
        """{"F":1,"M":0.1,"E":"B","N":"B","D":"NaN","C":"'","L":-5}""")]
    [InlineData(
        """namespace Shop.System { class Tag; class Json; class List; class Gen; [Tagged] partial record U(global::System.Guid? G, int[] A); } [Tagged] partial record T(Shop.System.U U);""",
        """{"U":{"G":null,"A":[1]}}""",
        null)]
    [InlineData(
        """class Gen; [Tagged] partial record T(int Gen, int Info, int Shape, int field, int index, int existing, int copy, int depth);""",
        """{"Gen":1,"Info":2,"Shape":3,"field":4,"index":5,"existing":6,"copy":7,"depth":8}""",
        null)]
    [InlineData(
        """namespace V1 { [Tagged] partial record User(int A); [Tagged] partial record USER(int B); } namespace V2 { [Tagged] partial record User(int C); } [Tagged] partial record Box<X>(X A); [Tagged] partial record Box<X, Y>(Box<List<X>> A, Y? B); [Tagged] partial record T(V1.User U, Box<V1.USER, V2.User> B);""",
        """{"U":{"A":1},"B":{"A":{"A":[{"B":2}]},"B":null}}""",
        null)]
    [InlineData(
        """class B { public int Id { get; set; } [Tag("-")] public virtual int Pin { get; set; } public virtual int V { get; set; } } [Tagged] partial class T : B { public new string Id { get; set; } = ""; public override int Pin { get; set; } public override int V => base.V; }""",
        """{"Id":"a","V":2}""",
        null)]
    [InlineData(
        """[Tagged] partial class T { public partial int A { get; set; } } partial class T { public partial int A { get => field; set => field = value * 2; } }""",
        """{"A":1}""",
        """{"A":2}""")]
    [InlineData(
        """[Tagged] partial class T { [Obsolete] public int A { get; set; } [System.Diagnostics.CodeAnalysis.Experimental("X1")] public int B { get; init; } [Obsolete("", true)] public int C { get; set; } }""",
        """{"A":1,"B":2}""",
        null)]
    [InlineData(
        "#nullable disable\nclass B { public string S { get; set; } public List<string> L { get; set; } }\n#nullable enable\n[Tagged] partial class T : B;",
        """{"L":[null]}""",
        """{"S":null,"L":[null]}""")]
    [InlineData(
        """abstract class B<K> where K : struct, IComparable<K> { public K Id { get; init; } public List<K> All { get; } = []; } [Tagged] partial class T : B<long>;""",
        """{"Id":1,"All":[2]}""",
        null)]
    [InlineData(
        """[Tagged] partial struct T { public int A; public readonly int B; public required string C { get; init; } public T(int b) => B = b; }""",
        """{"A":1,"B":2,"C":"c"}""",
        null)]
    [InlineData(
        """[Tagged] partial class T { private T() { } [Tag("a")] public int A { get; private set; } public int B { get; private set; } }""",
        """{"a":1,"B":2}""",
        """{"a":1,"B":0}""")]
    [InlineData(
        """[Tagged] partial record Ok<X>(X Value) : R<X>; [Tagged, TaggedCase(typeof(Ok<>), "ok")] abstract partial record R<X>; [Tagged] partial record T(R<int> R);""",
        """{"R":{"type":"ok","Value":1}}""",
        null)]
    [InlineData(
        """[Tagged] partial record P<X>(X A) where X : ITagged<X>; [Tagged] partial record T(P<T>? P);""",
        """{"P":{"A":{"P":null}}}""",
        null)]
    [InlineData(
        """[Tagged] partial record P<X>(X A); [Tagged] partial class T { [Tagged] private partial record H(int N); public string J { get => new P<H>(new(1)).ToJson(); set { } } }""",
        """{"J":"{\"A\":{\"N\":1}}"}""",
        null)]
    [InlineData(
        """using System.Collections.Immutable; using System.Collections.Frozen; using System.Collections.ObjectModel; using System.Collections.Concurrent; [Tagged] partial record T(ImmutableList<int> A, IImmutableSet<int> B, ImmutableStack<int> C, ImmutableQueue<int> D, Queue<int> E, LinkedList<int> F, SortedSet<int> G, ReadOnlyCollection<int> H, FrozenSet<int> I, IReadOnlySet<int> J, FrozenDictionary<int, int> K, ConcurrentDictionary<char, int> L, ImmutableSortedDictionary<bool, int> M, SortedList<int, int> N, ReadOnlyDictionary<int, int> O);""",
        """{"A":[1],"B":[2],"C":[3,4],"D":[5,6],"E":[7,8],"F":[9],"G":[1],"H":[2],"I":[3],"J":[4],"K":{"1":2},"L":{"c":3},"M":{"true":4},"N":{"5":6},"O":{"7":8}}""",
        null)]
    public void A_type_compiles_and_travels(string source, string input, string? output)
    {
        CultureInfo.CurrentCulture = new CultureInfo("de-DE");

        Assert.Equal(output ?? input, Travel(new Build(source, Program), input));
    }

    [Fact]
    public void Two_hundred_members_over_two_files_keep_their_order()
    {
        string Part(int first) =>
            $"partial class T {{ {string.Concat(Enumerable.Range(first, 100).Select(i => $"public required int M{i} {{ get; init; }}"))} }}";
        string json = $"{{{string.Join(',', Enumerable.Range(0, 200).Select(i => $"\"M{i}\":{i}"))}}}";
        Func<string, string> travel = new Build(Part(0), "[Tagged] " + Part(100), Program).Run<Func<string, string>>();

        Assert.Equal(json, travel(json));
        Assert.Equal(
            "M199",
            Assert.Throws<TagException>(() => travel(json.Replace("M199", "x", StringComparison.Ordinal))).Errors[0].Path);
    }

    private static string Program =>
        "public static class Program { public static Func<string, string> Run() => json => T.FromJson(json).DeepClone().ToJson(); }";

    private static string Travel(Build build, string input)
    {
        Assert.Empty(build.InGeneratedCode);
        return build.Run<Func<string, string>>()(input);
    }
}
