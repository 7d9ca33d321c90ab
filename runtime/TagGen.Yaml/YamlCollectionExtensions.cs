namespace TagGen;

/// <summary>YAML with the default options, on lists and dictionaries of tagged types.</summary>
public static class YamlCollectionExtensions
{
    extension<T>(IEnumerable<T> values)
        where T : ITagged<T>
    {
        /// <summary>Writes the values as one list in YAML.</summary>
        public string ToYaml() => YamlCodec.Default.EncodeListToString(values);
    }

    extension<T>(List<T>)
        where T : ITagged<T>
    {
        /// <summary>Reads a list from YAML.</summary>
        public static List<T> FromYaml(string yaml) => YamlCodec.Default.DecodeList<T>(yaml);

        /// <summary>Reads a list from YAML in bytes.</summary>
        public static List<T> FromYaml(ReadOnlySpan<byte> yaml) => YamlCodec.Default.DecodeList<T>(yaml);
    }

    extension<TKey, T>(IEnumerable<KeyValuePair<TKey, T>> entries)
        where TKey : notnull
        where T : ITagged<T>
    {
        /// <summary>Writes a dictionary as YAML.</summary>
        public string ToYaml() => YamlCodec.Default.EncodeEntriesToString(entries);
    }

    extension<TKey, T>(Dictionary<TKey, T>)
        where TKey : notnull
        where T : ITagged<T>
    {
        /// <summary>Reads a dictionary from YAML.</summary>
        public static Dictionary<TKey, T> FromYaml(string yaml) => YamlCodec.Default.Decode<Dictionary<TKey, T>>(yaml);

        /// <summary>Reads a dictionary from YAML in bytes.</summary>
        public static Dictionary<TKey, T> FromYaml(ReadOnlySpan<byte> yaml) =>
            YamlCodec.Default.Decode<Dictionary<TKey, T>>(yaml);
    }
}
