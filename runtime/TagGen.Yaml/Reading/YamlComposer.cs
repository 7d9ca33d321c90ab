using System.Runtime.InteropServices;
using TagGen.Engine;
using YamlDotNet.Core;
using YamlDotNet.Core.Events;

namespace TagGen.Formats.Yaml;

/// <summary>Builds a tree from the parser's events, without recursion. An alias shares the nodes of its anchor.</summary>
internal sealed partial class YamlComposer(Tree tree, int maxAliasBytes)
{
    /// <summary>What a value weighs beside its text.</summary>
    private const int NodeBytes = 16;

    private readonly List<int> documents = [];
    private readonly List<OpenNode> open = [];
    private Dictionary<string, Anchor>? anchors;

    /// <summary>The weight of all that was read, with each alias counted as a copy.</summary>
    private long weight;

    private long aliasWeight;

    /// <summary>Where the last scalar, alias or closing bracket ends.</summary>
    private int contentEnd;

    private ref OpenNode Innermost => ref CollectionsMarshal.AsSpan(open)[^1];

    private int Parent => open.Count == 0 ? 0 : Innermost.Node;

    private bool IsAtKey =>
        open.Count > 0 && tree[Parent] is { Kind: ValueKind.Map, Count: int count } && int.IsEvenInteger(count)
        && !Innermost.AwaitsMerge;

    /// <summary>Gives the root of each document.</summary>
    public List<int> Compose()
    {
        // Each document gets a parser of its own, as it does in a stream.
        var splitter = new YamlSplitter(skipsEmpty: false);
        for (int start = 0, end; start < tree.Source.Length && !tree.HasFailed; start = end)
        {
            end = start + splitter.Next(tree.Source[start..], isFinal: true).Length;
            anchors = null;
            var events = new YamlEvents(tree, start, end);
            while (events.Next(Parent) is { } next)
                Take(next, events.OffsetOf(next.Start), events.OffsetOf(next.End));
        }

        return documents;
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
        int node = tree.Create(ValueKind.String, Parent, start, ByteText.Store(text, tree));
        if (!CoreSchema.TryResolve(tree, node, tag, isPlain))
            tree.Fail("a value is not of the type that its tag names", start, node);

        int own = NodeBytes + scalar.Value.Length;
        weight += own;
        if (!scalar.Anchor.IsEmpty)
            (anchors ??= [])[scalar.Anchor.Value] = new Anchor(node) { Weight = own };

        Add(node, default);
    }

    private void AddAlias(string name, int start)
    {
        if (anchors?.GetValueOrDefault(name) is not { } anchor)
            tree.Fail("an alias has no anchor before it; text that starts with '*' needs quotes", start, Parent);
        else if (anchor.Weight == 0)
            tree.Fail("an alias stands inside its own anchor, so the value has no end", start, Parent, TagErrorKind.Limit);
        else if (TryExpand(anchor.Weight, start))
            Add(tree.Copy(anchor.Node, Parent, start), anchor.Source);
    }

    private void Open(ValueKind kind, NodeEvent opening, int start, bool isFlow)
    {
        int node = tree.Create(kind, Parent, start);
        Anchor? anchor = opening.Anchor.IsEmpty ? null : (anchors ??= [])[opening.Anchor.Value] = new Anchor(node);
        open.Add(new OpenNode { Node = node, Anchor = anchor, WeightBefore = weight, IsFlow = isFlow });
        weight += NodeBytes;
        tree.AllowsDepth(open.Count, node);
        if (!isFlow && opening.Anchor.IsEmpty && opening.Tag.IsEmpty)
            RefuseTabBefore(node);
    }

    private void Close()
    {
        OpenNode closed = Innermost;
        open.RemoveAt(open.Count - 1);
        foreach (int merged in CollectionsMarshal.AsSpan(closed.Merged))
            MergeAll(merged, closed.Node);

        int start = Math.Min(tree[closed.Node].Offset, tree.Source.Length);
        var source = new TextRange(start, Math.Clamp(contentEnd, start, tree.Source.Length) - start);
        if (closed.Anchor is { } anchor)
            (anchor.Weight, anchor.Source) = (weight - closed.WeightBefore, source);

        Add(closed.Node, source);
    }

    /// <summary>Puts a finished node in its place. A list or a map that is a key stands there as its source text.</summary>
    private void Add(int node, TextRange source)
    {
        if (open.Count == 0)
        {
            documents.Add(node);
        }
        else if (Innermost.AwaitsMerge)
        {
            Innermost.AwaitsMerge = false;
            (Innermost.Merged ??= []).Add(node);
        }
        else if (tree[node].IsContainer && IsAtKey)
        {
            weight += source.Length;
            tree.Attach(tree.Create(ValueKind.String, Parent, tree[node].Offset, source));
        }
        else
        {
            tree.Attach(node);
        }
    }

    private void MergeAll(int merged, int target)
    {
        bool isList = tree[merged].Kind == ValueKind.List;
        for (int source = isList ? tree[merged].First : merged; source != 0; source = tree[source].Next)
            Merge(source, target);
    }

    // The map's own keys are in place by now, so they win, and then those of earlier sources.
    private void Merge(int source, int target)
    {
        if (tree[source].Kind != ValueKind.Map)
        {
            tree.Fail("a merge key (<<) takes a map or a list of maps", tree[source].Offset, target);
            return;
        }

        for (int key = tree[source].First; key != 0 && TryExpand(NodeBytes, tree[source].Offset); key = tree.KeyAfter(key))
        {
            if (tree.FindKey(target, key) != 0)
                continue;

            int value = tree[key].Next;
            tree.Attach(tree.Copy(key, target, tree[key].Offset));
            tree.Attach(tree.Copy(value, target, tree[value].Offset));
        }
    }

    private bool TryExpand(long added, int offset)
    {
        (weight, aliasWeight) = (weight + added, aliasWeight + added);
        if (aliasWeight > maxAliasBytes)
            tree.Fail($"aliases add more to the input than MaxAliasBytes ({maxAliasBytes})", offset, Parent, TagErrorKind.Limit);

        return !tree.HasFailed;
    }

    private struct OpenNode
    {
        public int Node;
        public Anchor? Anchor;
        public long WeightBefore;
        public bool IsFlow;

        /// <summary>Whether the last key was a merge key, whose value comes next.</summary>
        public bool AwaitsMerge;

        public List<int>? Merged;
    }

    private sealed class Anchor(int node)
    {
        public int Node => node;

        /// <summary>0 while the node is still open.</summary>
        public long Weight { get; set; }

        public TextRange Source { get; set; }
    }
}
