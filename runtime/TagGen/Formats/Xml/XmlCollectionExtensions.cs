namespace TagGen;

/// <summary>XML with the default options, on lists and dictionaries of tagged types.</summary>
public static class XmlCollectionExtensions
{
    extension<T>(IEnumerable<T> values)
        where T : ITagged<T>
    {
        /// <summary>Writes the values as one list in XML.</summary>
        public string ToXml() => XmlCodec.Default.EncodeListToString(values);
    }

    extension<T>(List<T>)
        where T : ITagged<T>
    {
        /// <summary>Reads a list from XML.</summary>
        public static List<T> FromXml(string xml) => XmlCodec.Default.DecodeList<T>(xml);

        /// <summary>Reads a list from XML in bytes.</summary>
        public static List<T> FromXml(ReadOnlySpan<byte> xml) => XmlCodec.Default.DecodeList<T>(xml);
    }

    extension<TKey, T>(IEnumerable<KeyValuePair<TKey, T>> entries)
        where TKey : notnull
        where T : ITagged<T>
    {
        /// <summary>Writes a dictionary as XML.</summary>
        public string ToXml() => XmlCodec.Default.EncodeEntriesToString(entries);
    }

    extension<TKey, T>(Dictionary<TKey, T>)
        where TKey : notnull
        where T : ITagged<T>
    {
        /// <summary>Reads a dictionary from XML.</summary>
        public static Dictionary<TKey, T> FromXml(string xml) => XmlCodec.Default.Decode<Dictionary<TKey, T>>(xml);

        /// <summary>Reads a dictionary from XML in bytes.</summary>
        public static Dictionary<TKey, T> FromXml(ReadOnlySpan<byte> xml) =>
            XmlCodec.Default.Decode<Dictionary<TKey, T>>(xml);
    }
}
