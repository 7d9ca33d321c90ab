namespace TagGen;

/// <summary>YAML with the default options, on every tagged type.</summary>
public static class YamlExtensions
{
    extension<T>(T value)
        where T : ITagged<T>
    {
        /// <summary>Reads a value from YAML.</summary>
        public static T FromYaml(string yaml) => YamlCodec.Default.Decode<T>(yaml);

        /// <summary>Reads a value from YAML in bytes.</summary>
        public static T FromYaml(ReadOnlySpan<byte> yaml) => YamlCodec.Default.Decode<T>(yaml);

        /// <summary>Writes the value as YAML.</summary>
        public string ToYaml() => YamlCodec.Default.EncodeToString(value);
    }
}
