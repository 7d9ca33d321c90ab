namespace TagGen.Tests.Yaml;

public sealed class YamlPropertyTests
{
    [Theory]
    [InlineData(" ", false)]
    [InlineData("  ", false)]
    [InlineData("    ", false)]
    [InlineData("  ", true)]
    public void Any_value_is_read_back_by_us_and_by_SharpYaml(string indent, bool isFlow)
    {
        YamlCodec codec = new() { Indent = indent };
        Random random = new(indent.Length);
        for (int round = 0; round < 1500; round++)
        {
            Dictionary<string, object?> value = RandomValues.Map(random);
            string yaml = isFlow ? codec.EncodeToString(new Flowing(value)) : codec.EncodeToString(new One<object>(value));

            Assert.True(RandomValues.AreSame(value, codec.Decode<One<object>>(yaml).V), yaml);
            Assert.True(RandomValues.AreSame(value, ((Dictionary<string, object?>)IndependentReader.Read(yaml))["v"]), yaml);
        }
    }

    [Fact]
    public void Any_string_is_read_back_as_a_whole_document()
    {
        var random = new Random(1);
        for (int round = 0; round < 5000; round++)
        {
            string text = RandomValues.Text(random);

            Assert.Equal(text, YamlCodec.Default.DecodeDynamic(YamlCodec.Default.EncodeDynamic(text)));
        }
    }
}
