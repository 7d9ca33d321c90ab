using TagGen.Engine;

namespace TagGen.Formats.Yaml;

/// <summary>
/// Parses the documents of an input. The quick parser takes the forms that nearly all files use, and whatever it leaves goes
/// to the full one, which also words every syntax error.
/// </summary>
internal static class YamlDocuments
{
    /// <summary>Gives a list of the documents' roots.</summary>
    public static int Parse(Tree tree, YamlCodec codec, bool keepsEmpty, YamlParsers parsers = YamlParsers.Both)
    {
        int documents = tree.CreateContainer(ValueKind.List, 0, 0);
        var aliases = new YamlAliases(codec.MaxAliasBytes);
        for (int start = 0, end; start < tree.Source.Length && !tree.HasFailed; start = end)
        {
            aliases.ForgetAnchors();
            YamlAliases before = aliases;
            TreeMark mark = tree.Mark();
            if (parsers != YamlParsers.Full && YamlQuickParser.TryParse(tree, ref aliases, start, out end, out int root))
            {
                Add(tree, documents, root, keepsEmpty);
                continue;
            }

            if (parsers == YamlParsers.Quick || tree.HasFailed)
                return 0;

            aliases = before;
            tree.Rewind(mark);
            end = start + new YamlSplitter(skipsEmpty: false).Next(tree.Source[start..], isFinal: true).Length;
            foreach (int composed in new YamlComposer(tree, ref aliases, codec.ResolveTag).Compose(start, end))
                Add(tree, documents, composed, keepsEmpty);
        }

        return documents;
    }

    private static void Add(Tree tree, int documents, int root, bool keepsEmpty)
    {
        if (root != 0 && (keepsEmpty || !tree[root].IsBlank))
            tree.Attach(documents, root);
    }
}

/// <summary>Which parsers may read. One alone serves to compare them; the quick one gives 0 if it gives up.</summary>
internal enum YamlParsers
{
    Both,
    Quick,
    Full,
}
