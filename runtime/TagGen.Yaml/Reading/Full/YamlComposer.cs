using System.Runtime.InteropServices;
using TagGen.Engine;
using YamlDotNet.Core;
using YamlDotNet.Core.Events;

namespace TagGen.Formats.Yaml;

/// <summary>Builds the tree of one document from the full parser's events, without recursion.</summary>
internal ref partial struct YamlComposer
{
    /// <summary>The full parser's time for each token grows with the brackets that are open.</summary>
    private const int MostOpenBrackets = 1000;

    private readonly Tree tree;
    private readonly ref YamlAliases aliases;
    private readonly Func<string, string, string?>? resolveTag;
    private readonly List<int> roots = [];
    private readonly List<OpenNode> open = [];
    private int openBrackets;

    /// <summary>Where the last scalar, alias or closing bracket ends.</summary>
    private int contentEnd;

    public YamlComposer(Tree tree, ref YamlAliases aliases, Func<string, string, string?>? resolveTag)
    {
        this.tree = tree;
        this.aliases = ref aliases;
        this.resolveTag = resolveTag;
    }

    private readonly ref OpenNode Innermost => ref CollectionsMarshal.AsSpan(open)[^1];

    private readonly int Parent => open.Count == 0 ? 0 : Innermost.Node;

    private readonly bool IsAtKey =>
        open.Count > 0 && tree[Parent].Kind == ValueKind.Map && int.IsEvenInteger(tree.ChildrenOf(Parent).Count)
        && !Innermost.AwaitsMerge;

    /// <summary>Gives the root of the document in this part of the input, if there is one.</summary>
    public List<int> Compose(int start, int end)
    {
        var events = new YamlEvents(tree.Source[start..end].ToArray(), start);
        while (events.Next(tree, Parent) is { } next)
            Take(next, events.OffsetOf(next.Start), events.OffsetOf(next.End));

        return roots;
    }

    private void Take(ParsingEvent next, int start, int end)
    {
        switch (next)
        {
            case Scalar scalar:
                contentEnd = end;
                AddScalar(scalar, start);
                break;
            case MappingStart map:
                // The pair in "[a: b]" is a map without a position of its own.
                Open(ValueKind.Map, map, Math.Max(start, contentEnd), map.Style == MappingStyle.Flow);
                break;
            case SequenceStart list:
                Open(ValueKind.List, list, start, list.Style == SequenceStyle.Flow);
                break;
            case MappingEnd or SequenceEnd:
                contentEnd = Innermost.IsFlow ? start + 1 : contentEnd;
                Close();
                break;
            case AnchorAlias alias:
                contentEnd = end;
                AddAlias(alias.Value.Value, start);
                break;
        }
    }

    private void AddScalar(Scalar scalar, int start)
    {
        string? tag = scalar.Tag.IsEmpty ? null : scalar.Tag.Value;
        bool isPlain = scalar.Style == ScalarStyle.Plain;
        if (scalar.Value == "<<" && (tag is null ? isPlain : tag == CoreSchema.TagPrefix + "merge") && IsAtKey)
        {
            Innermost.AwaitsMerge = true;
            return;
        }

        string text = isPlain && scalar.Value.Length > 0 ? Mend(scalar.Value, start) : scalar.Value;
        int node = ByteText.CreateScalar(text, tree, start);
        if (!CoreSchema.TryResolve(tree, node, tag, isPlain))
            tree.Fail("a value is not of the type that its tag names", start, TreePlace.NextIn(Parent));

        if (LocalTags.IsLocal(tag))
            node = LocalTags.Apply(tree, node, tag, resolveTag);
        else if (isPlain && IsAtKey)
            CheckKey(node);

        if (!scalar.Anchor.IsEmpty)
            aliases.Define(scalar.Anchor.Value).Node = node;

        Add(node, default);
    }

    private void AddAlias(string name, int start)
    {
        if (aliases.Find(name) is not { } anchor)
            tree.Fail("an alias has no anchor before it; text that starts with '*' needs quotes", start, new(Parent));
        else if (aliases.Expand(tree, anchor, start, Parent) is > 0 and int copy)
            Add(copy, anchor.Source);
    }

    private void Open(ValueKind kind, NodeEvent opening, int start, bool isFlow)
    {
        int node = tree.CreateContainer(kind, Parent, start);
        YamlAnchor? anchor = opening.Anchor.IsEmpty ? null : aliases.Define(opening.Anchor.Value);
        open.Add(new OpenNode { Node = node, Anchor = anchor, IsFlow = isFlow });
        openBrackets += isFlow ? 1 : 0;
        if (tree.AllowsDepth(open.Count, node) && openBrackets > MostOpenBrackets)
            tree.Fail($"brackets are nested deeper than the limit of {MostOpenBrackets}", start, new(node), TagErrorKind.Limit);
        if (!isFlow && opening.Anchor.IsEmpty && opening.Tag.IsEmpty)
            RefuseTabBefore(node);
    }

    private void Close()
    {
        OpenNode closed = Innermost;
        open.RemoveAt(open.Count - 1);
        openBrackets -= closed.IsFlow ? 1 : 0;
        if (closed.Merged is not null)
            aliases.Merge(tree, closed.Merged, closed.Node);

        int start = Math.Min(tree[closed.Node].Offset, tree.Source.Length);
        var source = new TextRange(start, Math.Clamp(contentEnd, start, tree.Source.Length) - start);
        closed.Anchor?.Node = closed.Node;
        closed.Anchor?.Source = source;
        Add(closed.Node, source);
    }

    /// <summary>Puts a finished node in its place. A list or a map that is a key is there as its source text.</summary>
    private readonly void Add(int node, TextRange source)
    {
        if (open.Count == 0)
        {
            roots.Add(node);
        }
        else if (Innermost.AwaitsMerge)
        {
            Innermost.AwaitsMerge = false;
            (Innermost.Merged ??= []).Add(node);
        }
        else if (tree[node].IsContainer && IsAtKey)
        {
            tree.Attach(Parent, CreateKeyFrom(source, tree[node].Offset));
        }
        else
        {
            tree.Attach(Parent, node);
        }
    }

    // An alias is weighed by its nodes, and its source text can be far longer. So that must not be copied for each.
    private readonly int CreateKeyFrom(TextRange source, int offset) =>
        aliases.TryAdd(tree, offset == source.Start ? 0 : source.Length, offset, Parent)
            ? tree.CreateScalar(ValueKind.String, offset, source)
            : tree.CreateScalar(ValueKind.String, offset, new(offset, 0));

    private struct OpenNode
    {
        public int Node;
        public YamlAnchor? Anchor;
        public bool IsFlow;

        /// <summary>Whether the last key was a merge key, whose value comes next.</summary>
        public bool AwaitsMerge;

        public List<int>? Merged;
    }
}
