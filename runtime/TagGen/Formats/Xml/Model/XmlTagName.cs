using System.Xml;
using TagGen.CompilerServices;
using TagGen.Engine;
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

    public bool HasDefaultNamespace => Namespace is not null && Prefix.Length == 0;

    /// <summary>The name that a member's XML tag spells out, or null.</summary>
    public static string? WrittenFor(MemberEntry member) =>
        TagSyntax.Split(member.Tag(TagKeys.Xml) ?? "")[0].Name is { Length: > 0 } name ? name : null;

    /// <summary>The name that a type gives its element through a member with the option <c>elementname</c>, or null.</summary>
    public static string? OwnNameOf(ValueInfo type) => NameHolderIn(type, []) is { } holder ? WrittenFor(holder) : null;

    /// <summary>Reads a name that is data: <c>local</c>, <c>{uri}local</c> or <c>xml:lang</c>. Null if it is none.</summary>
    public static XmlTagName? OfValue(ReadOnlySpan<char> text)
    {
        string? space = null;
        if (text is ['{', ..] && text.LastIndexOf('}') is > 1 and int end)
        {
            space = text[1..end].ToString();
            text = text[(end + 1)..];
        }
        else if (text.StartsWith("xml:") || text.StartsWith("xsi:"))
        {
            space = text[1] == 'm' ? XmlNamespaces.Xml : XmlNamespaces.Instance;
            text = text["xml:".Length..];
        }

        return IsLocalName(text) && XmlEscaping.IsPrintable(space)
            ? new(text.ToString(), XmlNamespaces.UsualPrefix(space) ?? "", space, [])
            : null;
    }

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
    public bool Admits(in XmlTreeNode node)
    {
        if (!IsQualified)
            return node.Prefix != XmlNamespaces.DeclarationPrefix;
        if (Namespace is not null)
            return Namespace == (node.Namespace ?? "");

        return Prefix == node.Prefix || (Prefix == XmlNamespaces.InstancePrefix && node.Namespace == XmlNamespaces.Instance);
    }

    public bool HasLocal(ReadOnlySpan<char> name, bool caseSensitive) =>
        name.Equals(Local, caseSensitive ? StringComparison.Ordinal : StringComparison.OrdinalIgnoreCase);

    /// <summary>The type's own member with the option <c>elementname</c>, or else that of an inline object.</summary>
    private static MemberEntry? NameHolderIn(ValueInfo type, HashSet<Type> seen)
    {
        if (type.Kind != ValueKind.Object || !seen.Add(type.Type))
            return null;

        return Array.Find(type.Members, member => member.Resolve(TagKeys.Xml).Has(TagFlags.ElementName))
            ?? type.Members.Where(member => member.Resolve(TagKeys.Xml).Has(TagFlags.Inline))
                .Select(member => NameHolderIn(member.Type.Kind == ValueKind.Nullable ? member.Type.Inner! : member.Type, seen))
                .FirstOrDefault(holder => holder is not null);
    }

    private static string? CutNamespace(ref string text, bool isOwn)
    {
        int space = text.IndexOf(' ');
        if (space <= 0 || text[0] == '{' || space == text.Length - 1 || !(isOwn || text.AsSpan(0, space).Contains(':')))
            return null;

        string uri = text[..space];
        text = text[(space + 1)..];
        return uri;
    }

    private static XmlTagName Create(string name, string? space, XmlTagName[] wrappers)
    {
        // A dialect gives each step its own namespace, as in {uri}name. An empty one is no namespace at all.
        if (name is ['{', ..] && name.IndexOf('}') is > 0 and int end && end < name.Length - 1)
            return Create(name[(end + 1)..], name[1..end], wrappers);

        int colon = name.IndexOf(':');
        return colon > 0 && IsLocalName(name.AsSpan(0, colon)) && IsLocalName(name.AsSpan(colon + 1))
            ? new(name[(colon + 1)..], name[..colon], space, wrappers)
            : new(IsLocalName(name) ? name : XmlConvert.EncodeLocalName(name), "", space, wrappers);
    }
}
