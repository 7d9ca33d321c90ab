using Microsoft.CodeAnalysis;
using TagGen.Tags;

namespace TagGen.Generator;

/// <summary>What Go's encoders leave out, and how they write durations, times and bytes.</summary>
internal static class GoWireForms
{
    private static readonly string[] Keys = [TagKeys.Json, TagKeys.Xml, TagKeys.Yaml, TagKeys.Toml, TagKeys.MsgPack];

    public static void Refine(Member member)
    {
        Shape shape = member.Shape;
        Shape leaf = LeafOf(shape);

        // Where annotations are off, nothing tells that a string was meant to be a pointer.
        bool isPointer = shape is { Kind: ValueKind.Nullable, Inner.Kind: ValueKind.String }
            && member.Type.NullableAnnotation == NullableAnnotation.Annotated;
        bool isStruct = shape.Kind == ValueKind.Object && GoZeros.IsStruct(shape.Type);
        foreach (string key in Keys)
        {
            if (isPointer)
                Rewrite(member, key, option => option.Name == "omitempty" ? "omitzero" : null);
            else if (key == TagKeys.Yaml && (isStruct || shape.IsTime) && Resolve(member, key).Has(TagFlags.OmitEmpty))
                member.Tags.Imply(key, null, ",omitzero");

            Rewrite(member, key, option => option.Name == TagSyntax.Format ? FormatFor(option.Value ?? "", leaf) : null);
            if (leaf.Kind == ValueKind.TimeSpan)
                member.Tags.Imply(key, null, key is TagKeys.Yaml or TagKeys.Toml ? ",format:units" : ",format:nano");
        }

        if (isStruct && Keys.Any(key => Resolve(member, key).Has(TagFlags.OmitZero)))
            member.Shape = shape with { Name = $"Gen::GoStructShape<{shape.TypeName}>" };
    }

    /// <summary>What <c>format:</c> applies to: the value, or the innermost elements of a collection.</summary>
    public static Shape LeafOf(Shape shape)
    {
        const int MostNesting = 16;
        shape = ShapeResolver.OnWire(shape);
        for (int depth = 0; depth < MostNesting && shape.IsCollection; depth++)
            shape = ShapeResolver.OnWire(shape.Inner!);

        return shape;
    }

    /// <summary>Our option for a <c>format:</c> of Go's: empty if we have none, and null if it is the same.</summary>
    public static string? FormatFor(string format, Shape leaf)
    {
        string? ours = format switch
        {
            "base64url" when leaf.Kind == ValueKind.Bytes => "base64urlpadded",
            "base16" when leaf.Kind == ValueKind.Bytes => "hex",
            "base32" or "base32hex" or "array" when leaf.Kind == ValueKind.Bytes => "",
            "micro" when leaf.Kind == ValueKind.TimeSpan => "",
            "unixmicro" or "unixnano" when leaf.IsTime => "",
            _ when leaf.IsTime && GoTimeLayouts.Find(format) is { } layout => GoTimeLayouts.ToPattern(layout) ?? "",
            _ => null,
        };
        return ours is null or "" ? ours : $"{TagSyntax.Format}:{TagSyntax.Quote(ours)}";
    }

    public static ResolvedTag Resolve(Member member, string key) => ResolvedTag.For(key, "", "", [.. member.Tags.Texts]);

    /// <summary>Replaces the options of one format's tag for which <paramref name="replace"/> gives a text.</summary>
    private static void Rewrite(Member member, string key, Func<TagPart, string?> replace)
    {
        if ((member.Tags.Text(key) ?? member.Tags.Text(TagKeys.Shared)) is not { } text)
            return;

        IEnumerable<string> parts = TagSyntax.Split(text)
            .Select(part => (part.Start > 0 ? replace(part) : null) ?? text.Substring(part.Start, part.Length));
        if (string.Join(",", parts) is var rewritten && rewritten != text)
            member.Tags.Set(key, rewritten);
    }
}
