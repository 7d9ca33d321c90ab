using static TagGen.Testing.Yielding;

namespace TagGen.Tests.Validation;

public sealed partial class SequenceTests
{
    [Fact]
    public void All_rules_see_the_elements_of_a_sequence_that_yields_only_once()
    {
        var batch = new Batch(Once(1, -2), Once(3, 3), [Once(-1)], new(Once(0)), Once(new Part("")));

        Assert.Equal(
            ["Counted[1]", "Distinct", "Nested[0][0]", "Perhaps[0]", "Parts[0].Name"],
            batch.Validate().Select(error => error.Path));
    }

    [Fact]
    public void A_collection_is_not_copied()
    {
        var batch = new Batch([1], new List<int> { 2 }, [], default, []);

        Assert.Equal(0, Allocations.Of(() => Assert.True(batch.IsValid())));
    }

    [Fact]
    public void Merging_keeps_such_a_sequence()
    {
        var empty = new Batch([], [], [], default, []);

        Assert.Equal([1, 2], empty.MergedWith(empty with { Counted = Once(1, 2) }).Counted);
    }

    [Fact]
    public void A_float_that_is_no_number_fails_each_bound() =>
        Assert.Equal(["min", "lt", "gtfield"], new Bounds(double.NaN, float.NaN, 1).Validate().Select(error => error.Rule));

    [Tagged]
    private sealed partial record Part([Tag(Validate = "required")] string Name);

    [Tagged]
    private sealed partial record Batch(
        [Tag(Validate = "min=1,dive,gt=0")] IEnumerable<int> Counted,
        [Tag(Validate = "max=5,unique")] IEnumerable<int>? Distinct,
        [Tag(Validate = "dive,min=1,dive,gt=0")] List<IEnumerable<int>> Nested,
        [Tag(Validate = "min=1,dive,gt=0")] Optional<IEnumerable<int>> Perhaps,
        [Tag(Validate = "max=5")] IEnumerable<Part> Parts);

    [Tagged]
    private sealed partial record Bounds(
        [Tag(Validate = "min=0")] double Low, [Tag(Validate = "lt=1")] float? High, [Tag(Validate = "gtfield=Low")] int Above);
}
