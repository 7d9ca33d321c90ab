using System.Runtime.CompilerServices;
using System.Text;
using TagGen.Engine;

namespace TagGen.Formats.Xml;

internal ref partial struct XmlQuickParser
{
    // Both are searched one by one, so a document with more is left to the full parser.
    private const int MostAttributes = 64;
    private const int MostDeclarations = 64;

    /// <summary>One bit for each of the characters 64 to 127 that may start a name: the letters and the underscore.</summary>
    private const ulong NameStarts = 0x07FF_FFFE_87FF_FFFE;

    /// <summary>One bit for each of the characters below 64 that may follow in a name: digits, hyphen and full stop.</summary>
    private const ulong NameParts = 0x03FF_6000_0000_0000;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private bool TryReadStartTag(scoped ref Scratch<XmlTextRange> names)
    {
        int element = tree.Count;
        int start = ++position;
        if (!TryAddNamed(XmlNodeKind.Element))
            return false;

        var name = new XmlTextRange(start, position - start);
        if (At(position) != '>' && !TryReadAttributes(element))
            return false;

        ref XmlTreeNode node = ref tree[element];
        if (node.Prefix is null ? defaultNamespace is not null : node.Prefix != XmlNamespaces.DeclarationPrefix)
            node.Namespace = node.Prefix is null ? defaultNamespace : NamespaceOf(node.Prefix);
        if (node is { Prefix: not null, Namespace: null })
            return false;

        tree.Enter(element);
        if (At(position++) == '>')
        {
            names.Add(name);
            return true;
        }

        Leave();
        return At(position++) == '>';
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private bool TryReadEndTag(XmlTextRange name)
    {
        if (!input[(position + 2)..].StartsWith(input.Slice(name.Start, name.Length)))
            return false;

        position += 2 + name.Length;
        if (At(position) != '>')
            SkipBlanks();

        Leave();
        return At(position++) == '>';
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void Leave()
    {
        if (declared > 0 && declarations[declared - 1] > tree.Open)
            DropDeclarations();

        tree.Leave();
    }

    private void DropDeclarations()
    {
        while (declared > 0 && declarations[declared - 1] > tree.Open)
            declared--;

        defaultNamespace = NamespaceOf("");
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private ReadOnlySpan<byte> ReadName()
    {
        ReadOnlySpan<byte> rest = Rest;
        int length = 0;
        for (ulong below64 = 0; length < rest.Length; length++, below64 = NameParts)
        {
            int next = rest[length];
            if (next > 0x7F || (((next < 64 ? below64 : NameStarts) >> next) & 1) == 0)
                break;
        }

        position += length;
        return rest[..length];
    }

    private bool TryAddNamed(XmlNodeKind kind)
    {
        ref XmlTreeNode node = ref tree.Add(kind);
        ReadOnlySpan<byte> name = ReadName();
        if (At(position) == ':' && !name.IsEmpty)
        {
            node.Prefix = tree.Names.Get(name);
            position++;
            name = ReadName();
        }

        node.Name = tree.Names.Get(name);
        return !name.IsEmpty;
    }

    /// <summary>Stops at the tag's <c>&gt;</c> or <c>/</c>.</summary>
    private bool TryReadAttributes(int element)
    {
        while (SkipBlanks() && At(position) is not ((byte)'>' or (byte)'/'))
        {
            if (tree.Count - element > MostAttributes || !TryAddNamed(XmlNodeKind.Attribute) || !TryReadValue(tree.Count - 1))
                return false;
        }

        for (int i = element + 1; i < tree.Count; i++)
        {
            ref XmlTreeNode attribute = ref tree[i];
            if (attribute is { Prefix: { } prefix, Namespace: null } && (attribute.Namespace = NamespaceOf(prefix)) is null)
                return false;
            if (attribute is { Prefix: "xml", Name: "space" }
                || tree.AttributeOf(element, attribute.Name, attribute.Namespace) != i)
            {
                return false;
            }
        }

        return At(position) is (byte)'>' or (byte)'/';
    }

    private bool TryReadValue(int index)
    {
        SkipBlanks();
        if (At(position++) != '=')
            return false;

        SkipBlanks();
        byte quote = At(position++);
        int length = quote is (byte)'"' or (byte)'\'' ? Rest.IndexOf(quote) : -1;
        if (length < 0 || XmlUnescaping.Attribute(input.Slice(position, length)) is not (>= 0 and int unescaped))
            return false;

        ref XmlTreeNode attribute = ref tree[index];
        attribute.Text = new XmlTextRange(position, unescaped);
        position += length + 1;
        return (attribute.Prefix ?? attribute.Name) != XmlNamespaces.DeclarationPrefix || TryDeclare(index);
    }

    private bool TryDeclare(int index)
    {
        ref XmlTreeNode declaration = ref tree[index];
        ReadOnlySpan<byte> uri = tree[declaration.Text];
        if (declared == MostDeclarations || uri.Length > XmlNameCache.LongestKept || !Ascii.IsValid(uri)
            || tree.Names.Get(uri) is XmlNamespaces.Xml or XmlNamespaces.Declarations
            || (declaration.Prefix is not null && (uri.IsEmpty || declaration.Name is "xml" or XmlNamespaces.DeclarationPrefix)))
        {
            return false;
        }

        declaration.Namespace = XmlNamespaces.Declarations;
        declarations[declared++] = index;
        defaultNamespace = declaration.Prefix is null ? NamespaceOf("") : defaultNamespace;
        return true;
    }

    /// <summary>Null if there is none.</summary>
    private readonly string? NamespaceOf(string prefix)
    {
        for (int i = declared - 1; i >= 0; i--)
        {
            ref XmlTreeNode declaration = ref tree[declarations[i]];
            if ((declaration.Prefix is null ? "" : declaration.Name) == prefix)
                return declaration.Text.Length == 0 ? null : tree.Names.Get(tree[declaration.Text]);
        }

        return prefix == "xml"
            ? XmlNamespaces.Xml
            : outerNamespaces?.GetValueOrDefault(prefix) is { Length: > 0 } uri ? uri : null;
    }
}
