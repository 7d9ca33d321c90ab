namespace TagGen.Tests.Yaml;

public sealed partial class YamlOctalTests
{
    [Theory]
    [InlineData("0644")]
    [InlineData("'0644'")]
    [InlineData("0o644")]
    [InlineData("420")]
    public void A_file_mode_with_a_leading_zero_is_octal(string text) =>
        Assert.Equal((UnixFileMode)420, Permissions.FromYaml($"Mode: {text}").Mode);

    [Fact]
    public void Under_the_Go_dialect_any_number_is()
    {
        Volume volume = Volume.FromYaml("mode: 0644\nmasks: [-010, 0, 00, 089, 10]\nratio: 017\nname: 0644");

        Assert.Equal((420, 15.0, "0644"), (volume.Mode, volume.Ratio, volume.Name));
        Assert.Equal([-8, 0, 0, 89, 10], volume.Masks);
    }

    [Tagged]
    public sealed partial record Permissions(UnixFileMode Mode);

    [Tagged(Dialect = TagDialect.Go)]
    public sealed partial record Volume(int? Mode, List<long> Masks, double Ratio, string Name);
}
