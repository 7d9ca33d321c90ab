using System.Xml;
using TagGen.CompilerServices;
using TagGen.Tags;

namespace TagGen.Formats.Xml;

/// <summary>What a tag says of an element's or attribute's name: <c>namespace-uri outer&gt;prefix:local</c>.</summary>
/// <param name="Local">The name, with what XML does not allow in one spelt as <c>_x0020_</c>.</param>
/// <param name="Prefix">The prefix that the tag spells out, or empty.</param>
/// <param name="Namespace">The namespace; without one, the name matches in any.</param>
/// <param name="Wrappers">The elements around it, outermost first.</param>
internal sealed record XmlTagName(string Local, string Prefix, string? Namespace, XmlTagName[] Wrappers)
{
    public string Qualified => Prefix.Length == 0 ? Local : $"{Prefix}:{Local}";

    public string Path => string.Concat(Array.ConvertAll(Wrappers, wrapper => wrapper.Qualified + ".")) + Qualified;

    /// <summary>Whether the name asks for more than its local part.</summary>
    public bool IsQualified { get; } = Namespace is not null || Prefix.Length > 0;

    public static XmlTagName OfMember(MemberEntry member, string text, string inlinePrefix)
    {
        // A name that other formats share, such as "unit price", holds a space without meaning a namespace.
        bool isOwn = member.Tag(TagKeys.Xml) is { } own && own.Contains(text, StringComparison.Ordinal);
        string? space = CutNamespace(ref text, isOwn);
        string[] steps = Array.ConvertAll(text.Split('>'), step => step.Length > 0 ? step : member.PolicyName);
        steps[0] = inlinePrefix + steps[0];
        return Create(steps[^1], space, Array.ConvertAll(steps[..^1], step => Create(step, null, [])));
    }

    public static XmlTagName OfRoot(string text)
    {
        string? space = CutNamespace(ref text, isOwn: false);
        return Create(text, space, []);
    }

    /// <summary>Whether the text can stand as a name without a prefix.</summary>
    public static bool IsLocalName(ReadOnlySpan<char> text)
    {
        foreach (char character in text)
        {
            if (!XmlConvert.IsNCNameChar(character))
                return false;
        }

        return !text.IsEmpty && XmlConvert.IsStartNCNameChar(text[0]);
    }

    public bool IsSameAs(XmlTagName other) =>
        Local == other.Local && Namespace == other.Namespace && (Namespace is not null || Prefix == other.Prefix);

    /// <summary>Whether a node's namespace, or else its prefix, is the one asked for.</summary>
    public bool Admits(in XmlTreeNode node) =>
        Namespace is not null ? Namespace == node.Namespace
        : Prefix.Length > 0 ? Prefix == node.Prefix
        : node.Prefix != XmlNamespaces.DeclarationPrefix;

    public bool HasLocal(ReadOnlySpan<char> name, bool caseSensitive) =>
        name.Equals(Local, caseSensitive ? StringComparison.Ordinal : StringComparison.OrdinalIgnoreCase);

    private static string? CutNamespace(ref string text, bool isOwn)
    {
        int space = text.IndexOf(' ');
        if (space <= 0 || space == text.Length - 1 || !(isOwn || text.AsSpan(0, space).Contains(':')))
            return null;

        (string uri, text) = (text[..space], text[(space + 1)..]);
        return uri;
    }

    private static XmlTagName Create(string name, string? space, XmlTagName[] wrappers)
    {
        int colon = name.IndexOf(':');
        return colon > 0 && IsLocalName(name.AsSpan(0, colon)) && IsLocalName(name.AsSpan(colon + 1))
            ? new(name[(colon + 1)..], name[..colon], space, wrappers)
            : new(IsLocalName(name) ? name : XmlConvert.EncodeLocalName(name), "", space, wrappers);
    }
}
