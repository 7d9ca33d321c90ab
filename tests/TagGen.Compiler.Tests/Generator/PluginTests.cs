using System.Runtime.CompilerServices;
using System.Runtime.Loader;

namespace TagGen.Tests.Generator;

public sealed class PluginTests
{
    private const string Plugin = """
        public enum Color { Red }
        [Tagged] public partial record Page<T>([Tag(Proto = "1")] T Content);
        [Tagged] public partial record struct Line([Tag(Proto = "1")] int Count);
        [Tagged] public partial record Cart(
            [Tag(Proto = "1", Validate = "unique")] List<Line> Lines, [Tag(Proto = "2")] HashSet<Color> Colors,
            [Tag(Proto = "3")] Page<Color> Page, [Tag(Proto = "4")] Page<HashSet<ushort>> Shared);

        public static class Program
        {
            public static string Run()
            {
                var cart = new Cart([.. Enumerable.Range(0, 100).Select(count => new Line(count))], [Color.Red], new(Color.Red), new([1]));
                Codec[] codecs =
                [
                    JsonCodec.Default, XmlCodec.Default, MsgPackCodec.Default, ProtobufCodec.Default, GobCodec.Default,
                    BinaryCodec.Default, EnvCodec.Default,
                ];
                foreach (Codec codec in codecs)
                {
                    Cart copy = codec.Decode<Cart>(codec.Encode(cart));
                    codec.DecodeInto(codec.Encode(cart), ref copy);
                    copy.EnsureValid();
                }

                CsvCodec.Default.DecodeList<Line>(CsvCodec.Default.EncodeList(cart.Lines));
                JsonCodec.Default.DecodeObject("[]", typeof(List<>).MakeGenericType(cart.GetType()));
                return Cart.FromMap(cart.ToMap()).DeepClone().Page.ToJson();
            }
        }
        """;

    [Fact]
    public void A_plugin_unloads_after_it_has_used_every_format()
    {
        WeakReference context = RunPlugin();
        for (int round = 0; round < 20 && context.IsAlive; round++)
        {
            GC.Collect();
            GC.WaitForPendingFinalizers();
        }

        Assert.False(context.IsAlive);
    }

    [Fact]
    public void A_default_that_looks_like_a_template_stays_text() => Assert.Equal("page {0} of {1}", new Build("""
        [Tagged] public partial class Pager(int size, string format = "page {0} of {1}")
        {
            public int Size { get; } = size;
            public override string ToString() => format;
        }

        public static class Program { public static string Run() => Pager.FromJson("{}").ToString(); }
        """).Run<string>());

    [MethodImpl(MethodImplOptions.NoInlining)]
    private static WeakReference RunPlugin()
    {
        using var image = new MemoryStream();
        Assert.Empty(new Build(Plugin).Output.Emit(image).Diagnostics.Where(found => found.Severity == DiagnosticSeverity.Error));
        image.Position = 0;
        var context = new AssemblyLoadContext("Plugin", isCollectible: true);

        Assert.Equal(
            """{"Content":"Red"}""", context.LoadFromStream(image).GetType("Program")!.GetMethod("Run")!.Invoke(null, null));

        context.Unload();
        return new WeakReference(context);
    }
}
