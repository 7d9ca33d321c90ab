using TagGen.CompilerServices;
using TagGen.Engine;
using TagGen.Formats.Toml;

namespace TagGen;

/// <summary>TOML: reads 1.1, and writes what 1.0 readers accept. A document is one table, and a stream is one document.</summary>
public sealed record TomlCodec : TextCodec
{
    /// <summary>The default options.</summary>
    public static TomlCodec Default { get; } = new();

    internal override FormatProfile Profile => TomlProfile.Instance;

    internal override void Write<T, TShape>(ref Output output, scoped ref Pass pass, T value, Field root)
    {
        if (pass.Joiner is { Count: > 0 })
        {
            pass.Stop(TagErrorKind.Type, "a TOML stream holds only one value; put the values in a list that is a member");
            return;
        }

        var writer = new TomlWriter(output, pass, Indent);
        TShape.Write(ref writer, value, root);
        writer.Finish();
        output = writer.Output;
        pass = writer.Pass;
    }

    internal override T Read<T, TShape>(ReadOnlySpan<byte> input, scoped ref Pass pass, T? existing, Field root)
        where T : default
    {
        using var tree = new Tree(input, MaxDepth);
        int document = root.Kind == ValueKind.List
            ? tree.Fail(TomlWriter.OnlyTables, 0, kind: TagErrorKind.Type)
            : TomlParser.Parse(tree, AllowDuplicates);
        return TreeReader.Read<T, TShape>(tree, document, ref pass, existing, root);
    }

    internal override ItemSplitter CreateSplitter(Field item) => new WholeSplitter();

    internal override ItemJoiner CreateJoiner(Field item, bool asList) =>
        asList ? throw new TagException(TagErrorKind.Type, TomlWriter.OnlyTables) : new();
}
