namespace TagGen.Yaml.Tests;

public sealed class YamlContract : CodecContract
{
    protected override Codec Codec => YamlCodec.Default;
}
