using TagGen.CompilerServices;
using TagGen.Engine;
using TagGen.Formats.Json;

namespace TagGen;

/// <summary>JSON, as in RFC 8259. A stream is JSON Lines, concatenated values or one root array.</summary>
public sealed record JsonCodec : TextCodec
{
    private static readonly DirectSlot Slot = DirectSlot.Take(PassOptions.WritesGenerically, PassOptions.NoDirectCode);

    /// <summary>Creates a codec with the default options.</summary>
    public JsonCodec() => DirectSlot = Slot;

    /// <summary>The default options.</summary>
    public static JsonCodec Default { get; } = new();

    /// <summary>Rejects unknown keys, names in another letter case and all duplicates, also in dictionaries.</summary>
    public static JsonCodec Strict { get; } =
        new() { Options = PassOptions.RejectUnknown | PassOptions.CaseSensitive | PassOptions.RejectDuplicateKeys };

    /// <summary>What begins each line but the first, as in Go's <c>MarshalIndent</c>.</summary>
    public string? Prefix { get; init; }

    /// <summary>Whether <c>&lt;</c>, <c>&gt;</c>, <c>&amp;</c>, U+2028 and U+2029 are escaped, as Go does.</summary>
    public bool EscapeHtml { get => RewritesOutput; init => RewritesOutput = value; }

    /// <summary>Whether comments and trailing commas are accepted.</summary>
    public bool AllowComments { get => RewritesInput; init => RewritesInput = value; }

    /// <summary>This codec, if it puts members on lines of their own.</summary>
    internal JsonCodec? Indenting => Prefix is not null || Indent is { Length: > 0 } ? this : null;

    /// <summary>How many spaces one level has; negative if lines begin with anything else.</summary>
    internal int SpacesPerLevel => Prefix is null ? IndentWidth : -1;

    internal override FormatProfile Profile => JsonProfile.Instance;

    internal override void Write<T, TShape>(ref Output output, scoped ref Pass pass, T value, Field root)
    {
        int start = output.Length;
        var writer = new JsonWriter(output, pass);
        TShape.Write(ref writer, value, root);
        output = writer.Output;
        pass = writer.Pass;
        JsonCodec? indenting = pass.Joiner is null ? Indenting : null;
        if (!pass.IsFaulty && (EscapeHtml || indenting is not null))
            JsonLayout.Restyle(ref output, start, indenting, EscapeHtml);
    }

    internal override object? CreateDirectCode(ShapeBox shape) => shape.CreateOwnDirectCode();

    internal override T Read<T, TShape>(ReadOnlySpan<byte> input, scoped ref Pass pass, T? existing, Field root)
        where T : default
    {
        if (!AllowComments)
            return JsonReader.ReadDocument<T, TShape>(input, ref pass, existing, root);

        using PooledBytes plain = JsonComments.Blank(input);
        return JsonReader.ReadDocument<T, TShape>(plain.Span, ref pass, existing, root);
    }

    internal override ItemSplitter CreateSplitter(Field item) => new JsonSplitter(AllowComments, item.Kind == ValueKind.List);

    internal override ItemJoiner CreateJoiner(Field item, bool asList) => asList ? new ArrayJoiner() : new LineJoiner();

    private sealed class LineJoiner : ItemJoiner
    {
        public override void AfterItem(ref Output output) => output.Write((byte)'\n');
    }

    private sealed class ArrayJoiner : ItemJoiner
    {
        public override void Begin(ref Output output) => output.Write((byte)'[');

        public override void BeforeItem(ref Output output) => output.Write(Count > 0 ? ","u8 : default);

        public override void End(ref Output output) => output.Write((byte)']');
    }
}
