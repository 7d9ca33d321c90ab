using System.Runtime.CompilerServices;
using System.Runtime.Loader;

namespace TagGen.Tests.Maps;

public sealed class UnloadTests
{
    private const string Plugin = """
        [Tagged] public partial record Part([Tag(Validate = "regexp=^a")] string Name);
        [Tagged] public partial record Kit([Tag(Db = ",key")] int Id, [Tag(Validate = "min=1")] List<Part> Parts, Part Main);

        public static class Program
        {
            public static bool Run()
            {
                var kit = new Kit(1, [new("a")], new("ab"));
                var options = new MapOptions { Key = "plugin" };
                Dictionary<string, object?> map = kit.ToMap(options);
                (kit with { Id = 2 }).FillMap(map, options);
                return Kit.FromMap(map, options).IsValid() && !kit.HasZero() && Kit.Describe()["Main.Name"].CanSet
                    && JsonSchema.For<Kit>().Length > 0 && new SqlTable<Kit>(SqlDialect.Sqlite).CreateTable.Length > 0;
            }
        }
        """;

    [Fact]
    public void Maps_rows_rules_and_schemas_keep_no_plugin_loaded()
    {
        WeakReference context = RunAndUnload();
        for (int round = 0; round < 20 && context.IsAlive; round++)
        {
            GC.Collect();
            GC.WaitForPendingFinalizers();
        }

        Assert.False(context.IsAlive);
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    private static WeakReference RunAndUnload()
    {
        using var image = new MemoryStream();
        Assert.True(new Build(Plugin).Output.Emit(image).Success);
        image.Position = 0;

        var context = new AssemblyLoadContext("plugin", isCollectible: true);
        Assert.Equal(true, context.LoadFromStream(image).GetType("Program")!.GetMethod("Run")!.Invoke(null, null));
        context.Unload();
        return new WeakReference(context);
    }
}
