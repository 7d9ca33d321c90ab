namespace TagGen.Tests.Yaml;

public sealed class YamlContract : CodecContract
{
    protected override Codec Codec => YamlCodec.Default;
}
