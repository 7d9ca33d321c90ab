namespace TagGen;

/// <summary>JSON with the default options, on lists and dictionaries of tagged types.</summary>
public static class JsonCollectionExtensions
{
    extension<T>(IEnumerable<T> values)
        where T : ITagged<T>
    {
        /// <summary>Writes the values as one list in JSON.</summary>
        public string ToJson() => JsonCodec.Default.EncodeListToString(values);
    }

    extension<T>(List<T>)
        where T : ITagged<T>
    {
        /// <summary>Reads a list from JSON.</summary>
        public static List<T> FromJson(string json) => JsonCodec.Default.DecodeList<T>(json);

        /// <summary>Reads a list from JSON in bytes.</summary>
        public static List<T> FromJson(ReadOnlySpan<byte> json) => JsonCodec.Default.DecodeList<T>(json);
    }

    extension<TKey, T>(IEnumerable<KeyValuePair<TKey, T>> entries)
        where TKey : notnull
        where T : ITagged<T>
    {
        /// <summary>Writes a dictionary as JSON.</summary>
        public string ToJson() => JsonCodec.Default.EncodeEntriesToString(entries);
    }

    extension<TKey, T>(Dictionary<TKey, T>)
        where TKey : notnull
        where T : ITagged<T>
    {
        /// <summary>Reads a dictionary from JSON.</summary>
        public static Dictionary<TKey, T> FromJson(string json) => JsonCodec.Default.Decode<Dictionary<TKey, T>>(json);

        /// <summary>Reads a dictionary from JSON in bytes.</summary>
        public static Dictionary<TKey, T> FromJson(ReadOnlySpan<byte> json) =>
            JsonCodec.Default.Decode<Dictionary<TKey, T>>(json);
    }
}
