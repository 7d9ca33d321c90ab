namespace TagGen;

/// <summary>XML with the default options, on every tagged type.</summary>
public static class XmlExtensions
{
    extension<T>(T value)
        where T : ITagged<T>
    {
        /// <summary>Reads a value from XML.</summary>
        public static T FromXml(string xml) => XmlCodec.Default.Decode<T>(xml);

        /// <summary>Reads a value from XML in bytes, in the encoding that the document declares.</summary>
        public static T FromXml(ReadOnlySpan<byte> xml) => XmlCodec.Default.Decode<T>(xml);

        /// <summary>Writes the value as XML.</summary>
        public string ToXml() => XmlCodec.Default.EncodeToString(value);
    }
}
