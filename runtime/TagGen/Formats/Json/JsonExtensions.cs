namespace TagGen;

/// <summary>JSON with the default options, on every tagged type.</summary>
public static class JsonExtensions
{
    extension<T>(T value)
        where T : ITagged<T>
    {
        /// <summary>Reads a value from JSON.</summary>
        public static T FromJson(string json) => JsonCodec.Default.Decode<T>(json);

        /// <summary>Reads a value from JSON in bytes.</summary>
        public static T FromJson(ReadOnlySpan<byte> json) => JsonCodec.Default.Decode<T>(json);

        /// <summary>Writes the value as JSON.</summary>
        public string ToJson() => JsonCodec.Default.EncodeToString(value);
    }
}
