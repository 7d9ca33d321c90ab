using TagGen.CompilerServices;
using TagGen.Engine;
using TagGen.Tags;

namespace TagGen.Formats.Xml;

// Names and strings as .NET's own serializers read them.
internal ref partial struct XmlTreeReader
{
    /// <summary>The field that has the current element's name, or else the one that takes any.</summary>
    public readonly Field? ChoiceAmong(Field[] choices)
    {
        Field? any = null;
        foreach (Field choice in choices)
        {
            XmlSlot slot = XmlSlot.Of(choice);
            if (slot.TakesAnyName)
                any = choice;
            else if (slot.Name.Local == tree[node].Name && slot.Name.Admits(tree[node]))
                return choice;
        }

        return any;
    }

    /// <summary>Finds a node by its exact name. One that asks for no namespace means that of the document around it.</summary>
    private readonly XmlRoute? FindExactly(XmlRoutes routes, int child, int parent, ref int next)
    {
        XmlRoute? route = routes.Find(tree[child], caseSensitive: true, ref next);
        string? space = tree[child].Namespace;
        bool isAtHome = tree[child].Kind == XmlNodeKind.Attribute
            ? space is null
            : space == tree[parent].Namespace || space == tree[XmlTree.Root].Namespace;
        return isAtHome || route is { Name.IsQualified: true } ? route : null;
    }

    private string ReadStringByHabit(string? existing, Field field)
    {
        if (IsElement && field.Tag.Has(Habits.SkipsBlanks) && !PreservesSpace(node))
            tree.DropBlanks(node);

        TryReadWhole(field, out ReadOnlySpan<byte> text);
        return Utf8Text.ToString(field.Tag.Has(Habits.Trimmed) ? Trimmed(text) : text, existing)!;
    }

    /// <summary>Gives what XmlSerializer takes for an element's own text. False means that it finds none.</summary>
    private bool TryGiveLastText(int element)
    {
        if (!tree.HasWords(element) || !PreservesSpace(element))
            tree.DropBlanks(element);

        tree.KeepLastText(element);
        Give(element, tree.TextOf(element));
        return given.Length > 0;
    }

    private bool PreservesSpace(int element)
    {
        mentionsSpace ??= input.IndexOf("xml:space"u8) >= 0;
        for (; mentionsSpace is true && element > 0; element = Ancestry.ParentOf(element))
        {
            if (tree.AttributeOf(element, "space", XmlNamespaces.Xml) is > 0 and int setting)
                return Trimmed(tree[tree.TextOf(setting)]).SequenceEqual("preserve"u8);
        }

        return false;
    }
}
