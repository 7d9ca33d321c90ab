namespace TagGen.Formats.Xml;

/// <summary>What is asked of a root and of its children, alike in a whole document and in a stream.</summary>
internal static class XmlRoots
{
    public const string TextInList = "there is text in place of the elements of a list";

    /// <summary>Why an element cannot be the root, or null if it can.</summary>
    public static string? Mismatch(in XmlTreeNode element, XmlSlot root, bool caseSensitive) =>
        !root.IsDemanded ? null
        : !root.Name.HasLocal(element.Name, caseSensitive) ? $"the root element must be <{root.Name.Local}>, not <{element.Name}>"
        : root.Name.Namespace is { } space && space != element.Namespace ? $"the root element must be in the namespace {space}"
        : null;

    public static string OtherChild(XmlSlot item) => $"a child of the root is not <{item.Name.Local}>";

    public static string NoItems(XmlSlot item) => $"none of the root's children is <{item.Name.Local}>";
}
