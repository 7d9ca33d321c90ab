namespace TagGen.Formats.Xml;

/// <summary>The namespaces that XML and XML Schema reserve, and the names that TagGen adds to a document.</summary>
internal static class XmlNamespaces
{
    public const string Xml = "http://www.w3.org/XML/1998/namespace";
    public const string Declarations = "http://www.w3.org/2000/xmlns/";
    public const string Instance = "http://www.w3.org/2001/XMLSchema-instance";

    public const string DeclarationPrefix = "xmlns";
    public const string InstancePrefix = "xsi";

    /// <summary>The element for a dictionary's key that is no XML name.</summary>
    public const string Entry = "entry";

    public const string Key = "key";

    /// <summary>Takes the place of <see cref="Key"/> when the entry's value has an attribute of that name.</summary>
    public const string OuterKey = "entry-key";

    /// <summary>The processing instruction that says a member is null or empty, where XML has no way to.</summary>
    public const string MarkTarget = "taggen";

    public const string NullMark = "null ";
    public const string EmptyMark = "empty ";

    /// <summary>The prefix that a namespace has by rule or by custom, or null.</summary>
    public static string? UsualPrefix(string? uri) => uri switch
    {
        Xml => "xml",
        Instance => InstancePrefix,
        Declarations => DeclarationPrefix,
        _ => null,
    };
}
