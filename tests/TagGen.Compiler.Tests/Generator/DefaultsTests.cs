using TagGen.Tests.Analyzers;

namespace TagGen.Tests.Generator;

public sealed class DefaultsTests
{
    private const string Stage = """public enum Stage { InTransit, [Tag("done")] HandedOver }""";

    [Theory]
    [InlineData("", "", """{"LastStage":"InTransit","ByStage":{"InTransit":["done"]}}""")]
    [InlineData("", "EnumNaming = Naming.KebabCase", """{"LastStage":"in-transit","ByStage":{"in-transit":["done"]}}""")]
    [InlineData(
        "Naming = Naming.CamelCase, EnumNaming = Naming.SnakeCase",
        "",
        """{"lastStage":"in_transit","byStage":{"in_transit":["done"]}}""")]
    [InlineData(
        "Naming = Naming.CamelCase, EnumNaming = Naming.SnakeCase",
        "Naming = Naming.SnakeCase, EnumNaming = default",
        """{"last_stage":"InTransit","by_stage":{"InTransit":["done"]}}""")]
    public void The_nearest_setting_names_members_and_enum_values(string onAssembly, string onType, string expected)
    {
        var build = new Build($$"""
            [assembly: TagDefaults({{onAssembly}})]
            {{Stage}}
            [Tagged({{onType}})] partial record Parcel(Stage? LastStage, Dictionary<Stage, List<Stage>> ByStage);

            public static class Program
            {
                static readonly Parcel Sent = new(Stage.InTransit, new() { [Stage.InTransit] = [Stage.HandedOver] });
                public static string Run() => Parcel.FromJson(Sent.ToJson()).ToJson();
            }
            """);

        Assert.Equal(expected, build.Run<string>());
    }

    [Fact]
    public void Flags_defaults_rules_and_generic_arguments_take_the_names()
    {
        var build = new Build("""
            [assembly: TagDefaults(EnumNaming = Naming.SnakeCase)]
            [Flags] enum Rights { ReadAll = 1, WriteAll = 2 }
            [Tagged] partial record Box<T>(T Content);
            [Tagged] partial record User(
                [Tag(Default = "read_all|write_all")] Rights A, Box<Rights> B, [Tag(Validate = "eq=read_all")] Rights C);
            """,
            """"
            public static class Program
            {
                static readonly User Read = User.FromJson("""{"B":{"Content":"write_all"},"C":"read_all"}""");
                public static string Run() => $"{Read.ToJson()} {Read.IsValid()}";
            }
            """");

        Assert.Equal("""{"A":"read_all, write_all","B":{"Content":"write_all"},"C":"read_all"} True""", build.Run<string>());
    }

    [Fact]
    public void A_library_keeps_its_own_defaults()
    {
        var library = new Library($$"""
            [assembly: TagDefaults(Naming = Naming.SnakeCase, EnumNaming = Naming.SnakeCase)]
            {{Stage}}
            [Tagged] public partial class Parcel { public Stage LastStage { get; set; } }
            """);

        Assert.Equal("""{"last_stage":"in_transit","next-stage":"in-transit","inner":{"last_stage":"in_transit"}}""", library.Run("""
            [assembly: TagDefaults(Naming = Naming.KebabCase, EnumNaming = Naming.KebabCase)]
            [Tagged] partial class Crate : Parcel { public Stage NextStage { get; set; } public Parcel Inner { get; set; } = new(); }
            public static class Program { public static string Run() => new Crate().ToJson(); }
            """));
    }

    [Fact]
    public Task Two_values_that_get_one_name_are_reported() => Marked.AssertReportsAsync(
        "enum E { AtEnd, Atend } [Tagged(EnumNaming = Naming.LowerCase)] partial record «C»(E A);",
        "TAG0013",
        "EnumNaming names 'E.AtEnd' and 'E.Atend' 'atend'; rename one with [Tag]");
}
