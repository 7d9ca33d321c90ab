using TagGen.CompilerServices;
using TagGen.Engine;
using TagGen.Formats.Yaml;

namespace TagGen;

/// <summary>YAML 1.2 with its core schema, anchors and merge keys. A stream is a series of documents.</summary>
public sealed record YamlCodec : TextCodec
{
    private const string DefaultIndent = "  ";

    /// <summary>Creates a codec with the default options.</summary>
    public YamlCodec() => Indent = DefaultIndent;

    /// <summary>The default options.</summary>
    public static YamlCodec Default { get; } = new();

    /// <summary>
    /// How much aliases and merge keys may add to the input, where each value counts as its text and 16 bytes. By default,
    /// 16 MiB. With 0, they are refused.
    /// </summary>
    public int MaxAliasBytes
    {
        get;
        init
        {
            ArgumentOutOfRangeException.ThrowIfNegative(value);
            field = value;
        }
    } = 16 * 1024 * 1024;

    internal override FormatProfile Profile => YamlProfile.Instance;

    /// <summary>Whether the root is the list of all documents.</summary>
    private bool ReadsDocuments { get; init; }

    /// <summary>Decodes each document as a dynamic value. An empty document is null.</summary>
    public List<object?> DecodeDocuments(ReadOnlySpan<byte> input) =>
        (List<object?>)(this with { ReadsDocuments = true }).DecodeDynamic(input)!;

    /// <inheritdoc cref="DecodeDocuments(ReadOnlySpan{byte})"/>
    public List<object?> DecodeDocuments(string input) =>
        (List<object?>)(this with { ReadsDocuments = true }).DecodeDynamic(input)!;

    /// <summary>Decodes each document that is not empty.</summary>
    public List<T> DecodeDocuments<T>(ReadOnlySpan<byte> input)
        where T : ITagged<T> => (this with { ReadsDocuments = true }).DecodeList<T>(input);

    /// <inheritdoc cref="DecodeDocuments{T}(ReadOnlySpan{byte})"/>
    public List<T> DecodeDocuments<T>(string input)
        where T : ITagged<T> => (this with { ReadsDocuments = true }).DecodeList<T>(input);

    internal override void Write<T, TShape>(ref Output output, scoped ref Pass pass, T value, Field root)
    {
        string indent = Indent ?? DefaultIndent;
        if (indent.Length == 0 || indent.Contains('\t'))
        {
            pass.Stop(TagErrorKind.Type, "YAML is indented with spaces only; set Indent to one or more of them");
            return;
        }

        var writer = new YamlWriter(output, pass, indent.Length, isListItem: pass.Joiner is ListJoiner);
        TShape.Write(ref writer, value, root);
        writer.Output.Write((byte)'\n');
        output = writer.Output;
        pass = writer.Pass;
    }

    internal override T Read<T, TShape>(ReadOnlySpan<byte> input, scoped ref Pass pass, T? existing, Field root)
        where T : default
    {
        using var tree = new Tree(input, MaxDepth);
        List<int> documents = new YamlComposer(tree, MaxAliasBytes).Compose();
        if (!ReadsDocuments || root.Kind != ValueKind.Dynamic)
            documents.RemoveAll(document => tree[document].IsBlank);

        int node = ReadsDocuments ? All(tree, documents) : Only(tree, documents);
        return TreeReader.Read<T, TShape>(tree, node, ref pass, existing, root);
    }

    internal override ItemSplitter CreateSplitter(Field item) => new YamlSplitter(skipsEmpty: true);

    internal override ItemJoiner CreateJoiner(Field item, bool asList) => asList ? new ListJoiner() : new DocumentJoiner();

    private static int All(Tree tree, List<int> documents)
    {
        int list = tree.Create(ValueKind.List, 0, 0);
        foreach (int document in documents)
            tree.Attach(tree.Copy(document, list, tree[document].Offset));

        return list;
    }

    private static int Only(Tree tree, List<int> documents) => documents switch
    {
        [] => tree.Create(ValueKind.Null, 0, 0),
        [int document] => document,
        _ => tree.Fail("the input holds more than one document; use DecodeDocuments or DecodeStream", tree[documents[1]].Offset),
    };

    private sealed class DocumentJoiner : ItemJoiner
    {
        public override void BeforeItem(ref Output output) => output.Write(Count > 0 ? "---\n"u8 : default);
    }

    private sealed class ListJoiner : ItemJoiner
    {
        public override void BeforeItem(ref Output output) => output.Write("- "u8);

        public override void End(ref Output output) => output.Write(Count == 0 ? "[]\n"u8 : default);
    }
}
