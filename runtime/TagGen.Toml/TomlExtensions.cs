namespace TagGen;

/// <summary>TOML with the default options, on every tagged type.</summary>
public static class TomlExtensions
{
    extension<T>(T value)
        where T : ITagged<T>
    {
        /// <summary>Reads a value from TOML.</summary>
        public static T FromToml(string toml) => TomlCodec.Default.Decode<T>(toml);

        /// <summary>Reads a value from TOML in bytes.</summary>
        public static T FromToml(ReadOnlySpan<byte> toml) => TomlCodec.Default.Decode<T>(toml);

        /// <summary>Writes the value as TOML.</summary>
        public string ToToml() => TomlCodec.Default.EncodeToString(value);
    }
}
