using System.Runtime.CompilerServices;
using System.Text;
using TagGen.CompilerServices;
using TagGen.Engine;
using TagGen.Formats.Xml;

namespace TagGen;

/// <summary>XML 1.0 with namespaces. A stream is the children of one root. Entities from a DTD are never expanded.</summary>
public sealed record XmlCodec : TextCodec
{
    // Kept outside the record, whose equality is that of its fields.
    private static readonly ConditionalWeakTable<string, XmlSlot> NamedRoots = [];

    /// <summary>The default options.</summary>
    public static XmlCodec Default { get; } = new();

    /// <summary>What begins each line, as in Go's <c>MarshalIndent</c>.</summary>
    public string? Prefix { get; init; }

    /// <summary>Whether a document starts with <c>&lt;?xml ?&gt;</c>. One in a legacy code page always does.</summary>
    public bool Declaration { get; init; }

    /// <summary>
    /// The root element's name, or <c>"namespace-uri name"</c>, which is then also asked of the input. By default it is the
    /// type's name, and <c>ArrayOf</c> and that name for a list or a stream.
    /// </summary>
    public string? RootName
    {
        get;
        init => field = value is "" ? throw new ArgumentException("A root's name is not empty.", nameof(value)) : value;
    }

    internal override FormatProfile Profile => XmlProfile.Instance;

    private XmlSlot? NamedRoot =>
        RootName is null ? null : NamedRoots.GetValue(RootName, static name => XmlSlot.ForRoot(name, isDemanded: true));

    internal override void Write<T, TShape>(ref Output output, scoped ref Pass pass, T value, Field root)
    {
        var joiner = pass.Joiner as Joiner;
        if (joiner is null)
            WriteDeclaration(ref output);

        XmlSlot slot = joiner?.Item ?? NamedRoot ?? XmlSlot.Of(root);
        var writer = new XmlMarkupWriter(output, pass, root, slot, new XmlLines(Prefix, Indent, joiner is null ? 0 : 1))
        {
            MayHaveDefault = joiner?.Root.DeclaresDefault == true,
        };
        TShape.Write(ref writer, value, root);
        writer.Finish();
        output = writer.Output;
        pass = writer.Pass;
    }

    internal override T Read<T, TShape>(ReadOnlySpan<byte> input, scoped ref Pass pass, T? existing, Field root)
        where T : default
    {
        var splitter = pass.Splitter as XmlSplitter;
        using XmlTree tree = XmlTree.Rent();
        if (tree.Parse(input, pass.DepthLeft, splitter?.Namespaces) is { } fault)
        {
            pass.Stop(fault.Kind, fault.Sentence, new Position(fault.Offset));
            return default!;
        }

        var reader = new XmlTreeReader(input, tree, pass, root);
        T value = splitter is not null || reader.HasRoot(NamedRoot ?? XmlSlot.Of(root))
            ? TShape.Read(ref reader, existing, root)
            : default!;
        pass = reader.Pass;
        reader.Dispose();
        return value;
    }

    internal override bool IsWholeHead(ReadOnlySpan<byte> head) => XmlDeclaration.IsDecided(head);

    internal override Encoding? DeclaredEncoding(ReadOnlySpan<byte> head) => XmlDeclaration.EncodingOf(head);

    internal override ItemSplitter CreateSplitter(Field item) => new XmlSplitter(this, NamedRoot, XmlSlot.ForItem(item.Type));

    internal override ItemJoiner CreateJoiner(Field item, bool asList) =>
        new Joiner(this, NamedRoot ?? XmlSlot.ForList(item.Type), XmlSlot.ForItem(item.Type));

    private void WriteDeclaration(ref Output output)
    {
        if (Declaration || Encoding is not (null or UTF8Encoding or UnicodeEncoding or UTF32Encoding))
            XmlDeclaration.Write(ref output, Encoding);
    }

    private sealed class Joiner(XmlCodec codec, XmlSlot root, XmlSlot item) : ItemJoiner
    {
        private XmlLines lines = new(codec.Prefix, codec.Indent, 0);

        public XmlSlot Root => root;

        public XmlSlot Item => item;

        public override void Begin(ref Output output)
        {
            codec.WriteDeclaration(ref output);
            lines.Break(ref output);
            output.Write(root.Open);
        }

        public override void End(ref Output output)
        {
            if (Count > 0)
                lines.Break(ref output);

            output.Write(root.Close);
        }
    }
}
