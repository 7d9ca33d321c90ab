using System.Runtime.CompilerServices;
using System.Text;
using TagGen.Engine;

namespace TagGen.Formats.Yaml;

/// <summary>
/// Builds the tree of one document straight from UTF-8. It gives up at tags, directives, explicit keys, tabs between tokens,
/// mistakes and whatever else is rare: a method that gives a node then gives 0. This part has the lines and the block
/// collections. After a block node, the parser is at the content of the next line that has any.
/// </summary>
internal ref partial struct YamlQuickParser
{
    /// <summary>The indent at a document marker or the end of the input. It is that of the root's parent too.</summary>
    private const int Outside = -1;

    private const int LongestKey = 1000;

    private readonly Tree tree;
    private readonly ref YamlAliases aliases;
    private int position;

    /// <summary>The column at which the content of the current line starts, or that of an item after its dash.</summary>
    private int indent;

    private YamlQuickParser(Tree tree, ref YamlAliases aliases, int start)
    {
        this.tree = tree;
        this.aliases = ref aliases;
        position = start;
    }

    private readonly int Current => tree.ByteAt(position);

    private readonly bool IsAtDash => Current == '-' && IsBlank(tree.ByteAt(position + 1));

    private readonly bool IsAtColon => Current == ':' && IsBlank(tree.ByteAt(position + 1));

    /// <summary>Parses the document at <paramref name="start"/>. Its root is 0 if there are only comments.</summary>
    public static bool TryParse(Tree tree, ref YamlAliases aliases, int start, out int end, out int root)
    {
        var parser = new YamlQuickParser(tree, ref aliases, start);
        bool isParsed = parser.TryParseDocument(out root);
        end = parser.position;
        return isParsed;
    }

    private static bool IsBlank(int next) => next <= ' ';

    private bool TryParseDocument(out int root)
    {
        root = 0;
        if (!TryFindContent())
            return false;
        if (Current == 0)
            return true;

        if (indent != Outside)
        {
            root = ParseBlock(0, Outside, depth: 1);
        }
        else if (Current == '-')
        {
            position += "---".Length;
            root = ParseValue(0, Outside, depth: 1, isInMap: false);
        }

        return root != 0 && indent == Outside && (Current != '.' || TrySkipEndMarker());
    }

    private bool TrySkipEndMarker()
    {
        position += "...".Length;
        return Current == 0 || TrySkipLineBreak();
    }

    /// <summary>Parses the node at the current indent, which may be a block collection.</summary>
    private int ParseBlock(int parent, int parentIndent, int depth)
    {
        if (IsAtDash)
            return ParseSequence(parent, depth);
        if (Current is '[' or '{' or '|' or '>' or '*')
            return ParseInline(parent, parentIndent, depth);

        int scalar = ParseScalar(parentIndent);
        if (scalar == 0)
            return 0;

        return Current == ':' ? ParseMapping(parent, scalar, depth) : EndScalar(scalar, parentIndent);
    }

    private int ParseMapping(int parent, int key, int depth)
    {
        int column = indent, map = tree.CreateContainer(ValueKind.Map, parent, tree[key].Offset);
        if (!tree.AllowsDepth(depth, map))
            return 0;

        List<int>? merged = null;
        for (; key != 0 && IsAtColon && IsUsualKey(key); key = ParseScalar(column))
        {
            position++;
            bool isMerge = IsMergeKey(key);
            if (!isMerge)
                tree.Attach(map, key);

            int value = ParseValue(map, column, depth + 1, isInMap: true);
            if (value == 0 || indent > column)
                return 0;

            if (isMerge)
                (merged ??= []).Add(value);
            else
                tree.Attach(map, value);
            if (indent < column)
                return merged is null ? map : Merge(merged, map);
        }

        return 0;
    }

    private int ParseSequence(int parent, int depth)
    {
        int column = indent, list = tree.CreateContainer(ValueKind.List, parent, position);
        if (!tree.AllowsDepth(depth, list))
            return 0;

        do
        {
            int dash = position++, content = EndOfSpaces(position), item;
            if (tree.ByteAt(content) is <= ' ' or '#' or '&')
            {
                item = ParseValue(list, column, depth + 1, isInMap: false);
            }
            else
            {
                position = content;
                indent = column + (content - dash);
                item = ParseBlock(list, column, depth + 1);
            }

            if (item == 0)
                return 0;

            tree.Attach(list, item);
        }
        while (indent == column && IsAtDash);

        return list;
    }

    /// <summary>Parses what follows a colon, a dash or a document marker, on its line or below.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private int ParseValue(int parent, int parentIndent, int depth, bool isInMap)
    {
        int afterIndicator = position;
        position = EndOfSpaces(position);
        if (!IsPlainStart(Current))
            return ParseOtherValue(parent, parentIndent, depth, isInMap, afterIndicator);

        return EndScalar(ParsePlain(), parentIndent);
    }

    private int ParseOtherValue(int parent, int parentIndent, int depth, bool isInMap, int afterIndicator)
    {
        int start = position;
        YamlAnchor? anchor = null;
        if (Current == '&')
        {
            if (ReadName() is not { } name || !IsBlank(Current))
                return 0;

            anchor = aliases.Define(name);
            position = EndOfSpaces(position);
        }

        int node = Current is '\n' or '\r' or '#' or 0
            ? ParseBelow(parent, parentIndent, depth, isInMap, afterIndicator)
            : ParseInline(parent, parentIndent, depth);
        return anchor is null || node == 0 ? node : Complete(anchor, node, start);
    }

    private int ParseBelow(int parent, int parentIndent, int depth, bool isInMap, int afterIndicator)
    {
        if (!TryEndLine())
            return 0;
        if (indent > parentIndent)
            return ParseBlock(parent, parentIndent, depth);

        // A list need not be indented below its key.
        if (isInMap && indent == parentIndent && IsAtDash)
            return ParseSequence(parent, depth);

        return tree.CreateScalar(ValueKind.Null, afterIndicator, new(afterIndicator, 0), NodeTraits.Plain);
    }

    /// <summary>Parses a node that is no block collection.</summary>
    private int ParseInline(int parent, int parentIndent, int depth)
    {
        if (Current is '|' or '>')
            return ParseBlockScalar(parentIndent);
        if (Current is not ('[' or '{' or '*'))
            return ParseScalar(parentIndent) is > 0 and int scalar ? EndScalar(scalar, parentIndent) : 0;

        int node = Current == '*' ? ParseAlias(parent) : ParseFlow(parent, parentIndent, depth);
        return node != 0 && TryEndLine() && indent <= parentIndent ? node : 0;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private readonly bool IsUsualKey(int key)
    {
        ref Node node = ref tree[key];
        if (position - node.Offset > LongestKey)
            return false;

        return node.Has(NodeTraits.Plain)
            ? tree.ByteAt(node.Offset) < 0x80 || OddSpaces.NameOfFirst(tree.TextOf(node)) is null
            : !tree.Source[node.Offset..position].Contains((byte)'\n');
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private readonly bool IsMergeKey(int key) => tree.ByteAt(tree[key].Offset) == '<' && tree.TextOf(key).SequenceEqual("<<"u8);

    private int Merge(List<int> values, int map)
    {
        aliases.Merge(tree, values, map);
        return tree.HasFailed ? 0 : map;
    }

    private int ParseAlias(int parent)
    {
        int start = position;
        return ReadName() is { } name && aliases.Find(name) is { Node: > 0 } anchor && IsAtEndOfAlias()
            ? aliases.Expand(tree, anchor, start, parent)
            : 0;
    }

    private readonly bool IsAtEndOfAlias() => Current is <= ' ' or ',' or ']' or '}';

    /// <summary>An anchored node starts at its anchor. It cannot be an alias.</summary>
    private readonly int Complete(YamlAnchor anchor, int node, int start)
    {
        if (tree.ByteAt(tree[node].Offset) == '*')
            return 0;

        if (tree[node].IsContainer)
            tree[node].Offset = start;
        else
            node = tree.Copy(node, start);

        return anchor.Node = node;
    }

    /// <summary>Reads the name of an anchor or an alias, with the sign before it.</summary>
    private string? ReadName()
    {
        int start = ++position;
        while (char.IsAsciiLetterOrDigit((char)Current) || Current is '-' or '_' or '.')
            position++;

        return position > start ? Encoding.ASCII.GetString(tree.Source[start..position]) : null;
    }
}
