namespace TagGen;

/// <summary>TOML with the default options, on dictionaries of tagged types.</summary>
public static class TomlCollectionExtensions
{
    extension<TKey, T>(IEnumerable<KeyValuePair<TKey, T>> entries)
        where TKey : notnull
        where T : ITagged<T>
    {
        /// <summary>Writes a dictionary as TOML.</summary>
        public string ToToml() => TomlCodec.Default.EncodeEntriesToString(entries);
    }

    extension<TKey, T>(Dictionary<TKey, T>)
        where TKey : notnull
        where T : ITagged<T>
    {
        /// <summary>Reads a dictionary from TOML.</summary>
        public static Dictionary<TKey, T> FromToml(string toml) => TomlCodec.Default.Decode<Dictionary<TKey, T>>(toml);

        /// <summary>Reads a dictionary from TOML in bytes.</summary>
        public static Dictionary<TKey, T> FromToml(ReadOnlySpan<byte> toml) =>
            TomlCodec.Default.Decode<Dictionary<TKey, T>>(toml);
    }
}
