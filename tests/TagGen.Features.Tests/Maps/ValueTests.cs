namespace TagGen.Tests.Maps;

public sealed class ValueTests
{
    private static Config Full =>
        new()
        {
            Name = "app",
            Database = new() { Host = "db", Password = "old" },
            Origin = new(1, 2),
            Ports = [80],
            Retries = 0,
            Cache = "c"
        };

    [Theory]
    [MemberData(nameof(CodecContract.SampleNames), MemberType = typeof(CodecContract))]
    public void A_clone_is_alike(string name) => Samples.Named(name).Accept(new Cloning());

    [Fact]
    public void A_clone_shares_nothing_and_keeps_comparers_and_derived_types()
    {
        var basket = new Basket { Counts = { ["a"] = 1 }, Owner = new Manager { Reports = 3, Password = "p" } };
        basket.Add(new() { Host = "h" });
        Basket clone = basket.DeepClone();
        clone.Items[0].Host = "other";
        clone.Counts["A"] = 2;
        ((Manager)clone.Owner!).Password = "q";

        Assert.Equal(
            ["Basket.Items[0].Host: h -> other", "Basket.Counts[a]: 1 -> 2", "Basket.Owner.Password: p -> q"],
            basket.Diff(clone).Select(difference => difference.ToString()));
        Assert.False(basket.DeepEquals(clone));
    }

    [Fact]
    public void A_diff_hides_secrets()
    {
        Config changed = Full;
        changed.Database.Password = "new";
        changed.Ports.Add(443);

        Assert.Equal([new("Config.Database.Password", "***", "***"), new("Config.Ports[1]", null, 443)], Full.Diff(changed));
        Assert.Equal(
            [new("Config.Database", "***", null)],
            Full.Diff(new Config { Name = "app", Database = null!, Origin = new(1, 2), Ports = [80], Retries = 0, Cache = "c" }));
    }

    [Fact]
    public void Zero_goes_into_nested_types_and_skips_hidden_members()
    {
        Config partial = Full;
        partial.Database.Password = partial.Cache = "";

        Assert.Equal((true, false, false), (new Config { Cache = "c" }.IsZero(), Full.HasZero(), partial.IsZero()));
        Assert.Equal(["Config.Database.Password"], partial.ZeroPaths());
        Assert.Equal(["Options.Gone"], new Options(1, new(), "", Color.Blue).ZeroPaths());
    }

    [Fact]
    public void In_a_merge_what_is_not_zero_wins()
    {
        Config first = Full, second = new() { Database = new() { Host = "new" }, Origin = new(0, 7), Ports = [443], Retries = 3 };
        Config merged = first.MergedWith(second);

        Assert.Equal(
            ["Config.Database.Host", "Config.Origin.Y", "Config.Ports[0]", "Config.Retries"],
            first.Diff(merged).Select(difference => difference.Path));
        Assert.Empty(first.Diff(Full));
        Assert.NotSame(second.Ports, merged.Ports);
        Assert.Equal(
            ("a", 2),
            new Account("a", 1).MergedWith(new Account("", 2)) is var account ? (account.Owner, account.Level) : default);
    }

    [Fact]
    public void Two_cycles_end_in_a_limit_error()
    {
        Employee one = new(), other = new();
        one.Boss = one;
        other.Boss = other;

        Assert.True(one.DeepEquals(one));
        Assert.All<Func<object>>(
            [() => one.DeepEquals(other), () => one.Diff(other), () => new Employee().MergedWith(one), () => one.IsZero()],
            walk => Assert.Equal(TagErrorKind.Limit, Assert.Throws<TagException>(walk).Errors[0].Kind));
    }

    private sealed class Cloning : ISampleVisitor
    {
        public void Visit<T>(T value)
            where T : ITagged<T>
        {
            T clone = value.DeepClone();

            Assert.Equal(value.ToJson(), clone.ToJson());
            Assert.True(value.DeepEquals(clone));
            Assert.False(ReferenceEquals(value, clone));
        }
    }
}
