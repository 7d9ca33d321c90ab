using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using TagGen.Engine;

namespace TagGen.Formats.Toml;

/// <summary>
/// Builds a tree from TOML 1.1 in UTF-8. This part has the lines, headers and keys, and the rules on what may still add to a
/// table. A method that gives a node gives 0 after an error.
/// </summary>
internal ref partial struct TomlParser(Tree tree, bool allowsDuplicates, Span<TomlParser.Origin> room)
{
    private const byte Delete = 0x7F;

    private readonly Tree tree = tree;
    private int position;

    /// <summary>For each container, in the order in which they were created.</summary>
    private Scratch<Origin> origins = new(room);

    /// <summary>The value whose path an error gets.</summary>
    private TreePlace place;

    /// <summary>How a container came to be, which limits what may add to it.</summary>
    internal enum Origin : byte
    {
        /// <summary>It was written whole, as a value.</summary>
        Value,

        /// <summary>A table or an array of tables that a header defines.</summary>
        Header,

        /// <summary>A table that headers have only passed through, so that one may still define it.</summary>
        Implied,

        /// <summary>A table that dotted keys define.</summary>
        Dotted,
    }

    private readonly int Current => tree.ByteAt(position);

    /// <summary>Gives the root table.</summary>
    public static int Parse(Tree tree, bool allowsDuplicates)
    {
        if (!tree.IsPrintableAscii && tree.Source.IndexOf(Delete) is >= 0 and int delete)
            tree.Fail("a control character has to be escaped", delete);
        if (tree.HasFailed)
            return 0;

        var parser = new TomlParser(tree, allowsDuplicates, stackalloc Origin[256]);
        int root = parser.ParseDocument();
        parser.Dispose();
        return root;
    }

    public void Dispose() => origins.Dispose();

    private int ParseDocument()
    {
        int root = CreateContainer(ValueKind.Map, 0, 0, Origin.Header);
        var table = new OpenTable(root, Depth: 1);
        for (SkipEmptyLines(); position < tree.Source.Length; SkipEmptyLines())
        {
            if (Current == '[' ? !TryParseHeader(root, out table) : !TryParsePair(ref table))
                return 0;

            SkipBlanks();
            if (Current is not ('\n' or '#' or 0) && !IsAtLineBreak())
                return Unexpected("the end of the line; text needs quotes");

            place = new TreePlace(table.Node);
        }

        return root;
    }

    private bool TryParseHeader(int root, out OpenTable table)
    {
        int start = position;
        bool isArray = tree.ByteAt(start + 1) == '[';
        position += isArray ? 2 : 1;
        place = new TreePlace(root);
        table = new OpenTable(root, Depth: 1) { KeyFilter = ulong.MaxValue };
        SkipBlanks();
        int key = ParseKey(ref table, Origin.Implied);
        if (key == 0 || Current != ']' || (isArray && tree.ByteAt(position + 1) != ']'))
            return Unexpected(isArray ? "']]'" : "']'") != 0;

        position += isArray ? 2 : 1;
        ValueKind kind = isArray ? ValueKind.List : ValueKind.Map;
        int node = ValueUnder(ref table, key);
        if (node == 0)
            node = AddContainer(table.Node, key, kind, Origin.Header, start);
        else if (tree[node].Kind != kind || OriginOf(node) != (isArray ? Origin.Header : Origin.Implied))
            return tree.FailAsDuplicate("is defined twice", start, new TreePlace(table.Node, node)) != 0;

        origins.Items[tree[node].ChildrenAt] = Origin.Header;
        if (isArray)
            node = tree.Attach(node, CreateContainer(ValueKind.Map, node, start, Origin.Header));

        table = Open(node, table.Depth + (isArray ? 2 : 1));
        return tree.AllowsDepth(table.Depth, node);
    }

    private bool TryParsePair(ref OpenTable table)
    {
        int key = ParseSimpleKey();
        return key == 0 || Current != '.' ? TryParseAssignment(ref table, key) : TryParseDotted(ref table, key);
    }

    private bool TryParseDotted(ref OpenTable table, int key)
    {
        OpenTable inner = Descend(ref table, key, Origin.Dotted);
        key = inner.Node == 0 ? 0 : ParseKey(ref inner, Origin.Dotted);
        return TryParseAssignment(ref inner, key);
    }

    private bool TryParseAssignment(ref OpenTable table, int key)
    {
        if (key == 0 || Current != '=')
            return Unexpected("'='") != 0;

        position++;
        SkipBlanks();
        if (ValueUnder(ref table, key) is > 0 and int earlier)
            return TryReplace(table, key, earlier);

        tree.Attach(table.Node, key);
        place = TreePlace.NextIn(table.Node);
        int value = ParseValue(table.Node, table.Depth);
        if (value == 0)
            return false;

        place = new TreePlace(table.Node, tree.Attach(table.Node, value));
        return true;
    }

    private bool TryReplace(OpenTable table, int key, int earlier)
    {
        place = new TreePlace(table.Node, earlier);
        if (!allowsDuplicates || OriginOf(earlier) != Origin.Value)
            return tree.FailAsDuplicate("is set twice", tree[key].Offset, place) != 0;

        int value = ParseValue(table.Node, table.Depth);
        if (value != 0)
            tree[earlier] = tree[value] with { Next = tree[earlier].Next };

        return value != 0;
    }

    /// <summary>
    /// Reads a dotted key and gives its last part, which is not yet attached. The parts before it lead from
    /// <paramref name="table"/> to another, and create those on the way with <paramref name="origin"/>.
    /// </summary>
    private int ParseKey(ref OpenTable table, Origin origin)
    {
        int key = ParseSimpleKey();
        while (key != 0 && Current == '.')
        {
            table = Descend(ref table, key, origin);
            key = table.Node == 0 ? 0 : ParseSimpleKey();
        }

        return key;
    }

    /// <summary>Reads one part of a key, and the blanks after it.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private int ParseSimpleKey()
    {
        int start = position;
        position = CharacterRules.FindRefused<BareKey>(tree.Source, start);
        int key = position > start ? tree.CreateScalar(ValueKind.String, start, new(start, position - start)) : ParseQuotedKey();
        SkipBlanks();
        return key;
    }

    private int ParseQuotedKey() => Current is '"' or '\'' && !IsAtThreeQuotes() ? ParseString() : Unexpected("a key");

    /// <summary>Goes over the dot, and into the table under a key. After an error, that has no node.</summary>
    private OpenTable Descend(ref OpenTable table, int key, Origin origin)
    {
        int node = ValueUnder(ref table, key), depth = table.Depth + 1;
        if (node == 0)
            node = AddContainer(table.Node, key, ValueKind.Map, origin, tree[key].Offset);

        // Nothing adds to a value that was written whole, and only headers reach into a table that has one.
        if (OriginOf(node) == Origin.Value || (origin == Origin.Dotted && OriginOf(node) == Origin.Header))
        {
            const string Closed = "is already defined, and cannot be added to from here";
            tree.FailAsDuplicate(Closed, tree[key].Offset, new TreePlace(table.Node, node));
            return default;
        }

        if (origin == Origin.Dotted)
            origins.Items[tree[node].ChildrenAt] = origin;
        if (tree[node].Kind == ValueKind.List)
        {
            node = tree.ChildrenOf(node).Last;
            depth++;
        }

        position++;
        SkipBlanks();
        return tree.AllowsDepth(depth, node) ? Open(node, depth) : default;
    }

    /// <summary>The value that the table has under a key, or 0 if the key is new, which the caller then adds.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private readonly int ValueUnder(ref OpenTable table, int key)
    {
        ReadOnlySpan<byte> text = tree.TextOf(key);
        ulong bit = text.IsEmpty ? 1 : 1UL << ((text[0] * 5) + (text[^1] * 3) + text.Length);
        bool isNew = (table.KeyFilter & bit) == 0;
        table.KeyFilter |= bit;
        return isNew ? 0 : tree[tree.FindKey(table.Node, text)].Next;
    }

    private readonly OpenTable Open(int table, int depth) =>
        new(table, depth) { KeyFilter = tree.ChildrenOf(table).Count == 0 ? 0 : ulong.MaxValue };

    private readonly Origin OriginOf(int node) => tree[node].IsContainer ? origins.Items[tree[node].ChildrenAt] : Origin.Value;

    private int AddContainer(int table, int key, ValueKind kind, Origin origin, int offset)
    {
        int container = CreateContainer(kind, table, offset, origin);
        tree.Attach(table, key, container);
        return container;
    }

    private int CreateContainer(ValueKind kind, int parent, int offset, Origin origin)
    {
        origins.Add(origin);
        return tree.CreateContainer(kind, parent, offset);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void SkipBlanks()
    {
        int at = position;
        while (tree.ByteAt(at) is ' ' or '\t')
            at++;

        position = at;
    }

    /// <summary>Goes over blanks, comments and line breaks.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void SkipEmptyLines()
    {
        int at = Current is '\n' or ' ' ? position + 1 : position;
        position = tree.ByteAt(at) > '#' ? at : EndOfEmptyLines(at);
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    private readonly int EndOfEmptyLines(int at)
    {
        for (int next; (next = tree.ByteAt(at)) <= '#';)
        {
            if (next is '\n' or ' ' or '\t' || (next == '\r' && tree.ByteAt(at + 1) == '\n'))
                at++;
            else if (next == '#')
                at = CharacterRules.FindRefused<LineContent>(tree.Source, at);
            else
                break;
        }

        return at;
    }

    private readonly bool IsAtLineBreak() => Current == '\n' || (Current == '\r' && tree.ByteAt(position + 1) == '\n');

    private readonly int Unexpected(string expected) => Fail(
        Current switch
        {
            0 => $"the input ends where {expected} should follow",
            _ when Current == '#' || IsAtLineBreak() => $"the line ends where {expected} should follow",
            '\r' => LoneReturn,
            _ => $"expected {expected}",
        },
        position);

    private readonly int Fail(string sentence, int offset) => tree.Fail(sentence, offset, place);

    /// <summary>A table that is getting keys.</summary>
    private record struct OpenTable(int Node, int Depth)
    {
        /// <summary>Each of the table's keys has its bit set here, so most new ones are known as such without a search.</summary>
        public ulong KeyFilter { get; set; }
    }

    private readonly struct BareKey : ICharacterRule
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public static Vector128<byte> Refused(Vector128<byte> bytes) =>
            ~((bytes | Vector128.Create((byte)' ')).Within('a', 'z') | bytes.Within('0', '9') | bytes.Is('_') | bytes.Is('-'));
    }
}
