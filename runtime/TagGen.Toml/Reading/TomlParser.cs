using TagGen.Engine;
using Tomlyn.Parsing;
using Tomlyn.Syntax;

namespace TagGen.Formats.Toml;

/// <summary>
/// Builds a tree from the tokens. This part has the headers and keys, and the rules on what may still add to a table. A
/// method that gives a node gives 0 after an error.
/// </summary>
internal sealed partial class TomlParser(Tree tree, bool allowsDuplicates)
{
    private readonly TomlTokens tokens = new(tree);

    public int ParseDocument()
    {
        int root = tree.Create(ValueKind.Map, 0, 0, style: NodeStyle.Header);
        (int table, int depth) = (root, 1);
        while (tokens.NextAcrossLines(TomlLexerMode.Key) != TokenKind.Eof)
        {
            if (tokens.Kind is TokenKind.OpenBracket or TokenKind.OpenBracketDouble)
                table = ParseHeader(root, out depth);
            else
                ParsePair(table, depth);

            if (tokens.Next(TomlLexerMode.Key) is not (TokenKind.NewLine or TokenKind.Eof))
                tokens.Unexpected("the end of the line; text needs quotes");

            tokens.Place = table;
        }

        return root;
    }

    private int ParseHeader(int root, out int depth)
    {
        (bool isArray, int start, depth, tokens.Place) = (tokens.Kind == TokenKind.OpenBracketDouble, tokens.Offset, 1, root);
        tokens.Next(TomlLexerMode.Key);
        int key = ParseKey(root, ref depth, NodeStyle.Implied);
        if (key == 0 || tokens.Kind != (isArray ? TokenKind.CloseBracketDouble : TokenKind.CloseBracket))
            return tokens.Unexpected(isArray ? "']]'" : "']'");

        ValueKind kind = isArray ? ValueKind.List : ValueKind.Map;
        int node = ValueUnder(key);
        if (node == 0)
            node = AddContainer(key, kind, NodeStyle.Header, start);
        else if (tree[node].Kind != kind || tree[node].Style != (isArray ? NodeStyle.Header : NodeStyle.Implied))
            return tree.FailAsDuplicate("is defined twice", start, node);

        tree[node].Style = NodeStyle.Header;
        if (isArray)
            node = tree.Attach(tree.Create(ValueKind.Map, node, start, style: NodeStyle.Header));

        depth += isArray ? 2 : 1;
        return tree.AllowsDepth(depth, node) ? node : 0;
    }

    private void ParsePair(int table, int depth)
    {
        int key = ParseKey(table, ref depth, NodeStyle.Dotted);
        if (key == 0 || tokens.Kind != TokenKind.Equal)
        {
            tokens.Unexpected("'='");
            return;
        }

        int earlier = ValueUnder(key), owner = tree[key].Parent;
        if (earlier != 0 && !(allowsDuplicates && tree[earlier].Style == NodeStyle.Fixed))
        {
            tree.FailAsDuplicate("is set twice", tree[key].Offset, earlier);
            return;
        }

        if (earlier == 0)
            tree.Attach(key);

        int value = tree.Create(ValueKind.Null, owner, tokens.Offset);
        tokens.Place = earlier == 0 ? tree.Attach(value) : earlier;
        tokens.Next(TomlLexerMode.Value);
        ParseValue(value, depth);
        if (earlier != 0)
            tree[earlier] = tree[value] with { Next = tree[earlier].Next };
    }

    /// <summary>
    /// Reads a dotted key up to the token after it, and gives its last part, not yet attached to the table that the parts
    /// before it lead to. Tables that are not there yet are created in <paramref name="style"/>.
    /// </summary>
    private int ParseKey(int table, ref int depth, NodeStyle style)
    {
        while (table != 0)
        {
            if (tokens.Kind is not (TokenKind.BasicKey or TokenKind.String or TokenKind.StringLiteral))
                return tokens.Unexpected("a key");

            int key = tree.Create(ValueKind.String, table, tokens.Offset, TomlStrings.Read(tokens, tree));
            if (tokens.Next(TomlLexerMode.Key) != TokenKind.Dot)
                return key;

            table = Descend(key, ref depth, style);
            tokens.Next(TomlLexerMode.Key);
        }

        return 0;
    }

    private int Descend(int key, ref int depth, NodeStyle style)
    {
        int node = ValueUnder(key);
        if (node == 0)
            node = AddContainer(key, ValueKind.Map, style, tree[key].Offset);

        // Nothing adds to a value that was written whole, and only headers reach into a table that has one.
        if (tree[node].Style == NodeStyle.Fixed || (style == NodeStyle.Dotted && tree[node].Style == NodeStyle.Header))
            return tree.FailAsDuplicate("is already defined, and cannot be added to from here", tree[key].Offset, node);

        if (style == NodeStyle.Dotted)
            tree[node].Style = style;
        if (tree[node].Kind == ValueKind.List)
            (node, depth) = (tree[node].Last, depth + 1);

        return tree.AllowsDepth(++depth, node) ? node : 0;
    }

    private int ValueUnder(int key) => tree[tree.FindKey(tree[key].Parent, key)].Next;

    private int AddContainer(int key, ValueKind kind, NodeStyle style, int offset)
    {
        tree.Attach(key);
        return tree.Attach(tree.Create(kind, tree[key].Parent, offset, style: style));
    }
}
