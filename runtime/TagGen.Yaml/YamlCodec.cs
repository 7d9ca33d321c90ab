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

    /// <summary>
    /// Gets the local tag and the text of a scalar such as <c>!secret db</c>, and gives the text to read in its place. To refuse
    /// the scalar, it gives null or throws. It may be asked twice about one. By default there is none, and tags are ignored.
    /// </summary>
    public Func<string, string, string?>? ResolveTag { get; init; }

    internal override FormatProfile Profile => YamlProfile.Instance;

    /// <summary>For settings, in which a tag that nothing resolves would give a secret's name as its value.</summary>
    internal YamlCodec RefusingTags => ResolveTag is null ? this with { ResolveTag = static (_, _) => null } : this;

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
        int documents = YamlDocuments.Parse(tree, this, keepsEmpty: ReadsDocuments && root.Kind == ValueKind.Dynamic);
        int node = ReadsDocuments || tree.HasFailed ? documents : Only(tree, documents);
        return TreeReader.Read<T, TShape>(tree, node, ref pass, existing, root);
    }

    internal override ItemSplitter CreateSplitter(Field item) => new YamlSplitter(skipsEmpty: true);

    internal override ItemJoiner CreateJoiner(Field item, bool asList) => asList ? new ListJoiner() : new DocumentJoiner();

    private static int Only(Tree tree, int documents)
    {
        const string Several = "the input holds more than one document; use DecodeDocuments or DecodeStream";
        int first = tree.ChildrenOf(documents).First;
        if (first == 0)
            return tree.CreateScalar(ValueKind.Null, 0, default);

        return tree[first].Next is > 0 and int second ? tree.Fail(Several, tree[second].Offset) : first;
    }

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
