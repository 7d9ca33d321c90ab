using System.Globalization;
using System.Text;
using System.Text.RegularExpressions;
using TagGen.Engine;
using TagGen.Formats.Yaml;

namespace TagGen.Tests.Yaml;

/// <summary>Holds the two parsers together. The fuzzer uses it too.</summary>
internal static partial class ParserComparison
{
    /// <summary>What only the full parser refuses: a key whose last word looks like an alias.</summary>
    [GeneratedRegex(@"[-?:,\[{] +\*\S*:")]
    private static partial Regex RefusedThoughValid { get; }

    /// <summary>Tells whether the quick parser reads the input, and throws if the full one then reads anything else.</summary>
    public static bool Compare(byte[] input)
    {
        if (Describe(input, YamlParsers.Quick) is not { } quick)
            return false;

        string? full = Describe(input, YamlParsers.Full);
        return quick == full || (full is null && RefusedThoughValid.IsMatch(Encoding.UTF8.GetString(input)))
            ? true
            : throw new InvalidOperationException(
                $"Parsers differ: {Escape(input)}\nquick {quick}\nfull  {full ?? "refuses it"}");
    }

    private static string? Describe(byte[] input, YamlParsers parsers)
    {
        using var tree = new Tree(input, maxDepth: 64);
        int documents = YamlDocuments.Parse(tree, new YamlCodec { MaxAliasBytes = 10_000 }, keepsEmpty: true, parsers);
        if (documents == 0 || tree.HasFailed)
            return null;

        var text = new StringBuilder();
        for (int root = tree.ChildrenOf(documents).First; root != 0; root = tree[root].Next)
        {
            // An empty document has no place of its own.
            if (tree[root].IsBlank)
                text.Append("empty ");
            else
                Append(text, tree, root);
        }

        return text.ToString();
    }

    private static void Append(StringBuilder text, Tree tree, int index)
    {
        Node node = tree[index];
        text.Append(CultureInfo.InvariantCulture, $"{node.Kind}@{node.Offset}(");
        if (node.IsContainer)
        {
            for (int child = tree.ChildrenOf(index).First; child != 0; child = tree[child].Next)
                Append(text, tree, child);
        }
        else
        {
            text.Append(node.Has(NodeTraits.Plain) ? "" : "'").Append(Escape(tree.TextOf(node)));
            text.Append(node.Has(NodeTraits.Respelled) ? "=" + Escape(tree.ValueOf(node)) : "").Append(tree.FaultOf(index));
        }

        text.Append(") ");
    }

    private static string Escape(ReadOnlySpan<byte> text) =>
        Encoding.UTF8.GetString(text).Replace("\n", "⏎").Replace("\r", "␍").Replace("\t", "⇥");
}
