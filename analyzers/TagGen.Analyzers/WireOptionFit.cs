using TagGen.Tags;

namespace TagGen.Analyzers;

/// <summary>Knows which keys and types the options with a value are for that only Protobuf, gob and binary have.</summary>
internal static class WireOptionFit
{
    public static string[] Names { get; } = [TagSyntax.Length, TagSyntax.Keys, TagSyntax.Oneof, TagSyntax.Default];

    public static (ProblemKind Kind, string Message)? Flaw(TagPart option, TagPart name, string key, Member member)
    {
        bool isLength = option.Name == TagSyntax.Length;
        if (isLength ? key is not (TagKeys.Shared or TagKeys.Gob) : key != TagKeys.Proto)
        {
            string owner = isLength ? "gob and binary" : "Proto";
            return (
                ProblemKind.ForeignOption,
                $"'{option.Name}' is an option of {owner}, and has no effect under this key; move it there");
        }

        if (isLength && TagSyntax.CountIn(option.Value!) is null)
            return (ProblemKind.UnknownOption, "A length is a number from 1");
        if (option is { Name: TagSyntax.Keys, Value: not ("zigzag" or "fixed") })
            return (ProblemKind.UnknownOption, "Keys are 'zigzag' or 'fixed'");

        Shape wire = ShapeResolver.OnWire(member.Shape);
        if (wire.Kind is ValueKind.Argument or ValueKind.Opaque)
            return null;
        if (Need(option, name, member.Shape, wire) is { } need)
            return (ProblemKind.UnfitOption, $"'{option.Name}' has no effect on {member.Shape.Type.WithArticle()}: {need}");
        if (option.Name == TagSyntax.Default && !IsValueOf(option.Value!, wire))
            return (ProblemKind.BadDefault, $"The default is not a valid {wire.Type.Display()}");

        return null;
    }

    private static string? Need(TagPart option, TagPart name, Shape declared, Shape wire) => option.Name switch
    {
        TagSyntax.Length when wire.Kind is not (ValueKind.List or ValueKind.Bytes) => "it needs a list, an array or bytes",
        TagSyntax.Keys when wire.Key is null || !Takes(option.Value!, ShapeResolver.OnWire(wire.Key)) =>
            $"it needs a dictionary whose keys are {(option.Value == "zigzag" ? "signed " : "")}integers",
        TagSyntax.Oneof when name.Length == 0 => ProtoChecks.OneofUnionFlaw(wire),
        TagSyntax.Oneof when declared.Kind != ValueKind.Nullable || wire.IsCollection =>
            "it needs a nullable member that is no collection",
        TagSyntax.Default when declared.Kind is ValueKind.Nullable or ValueKind.Optional =>
            "it stays without a value when absent",
        TagSyntax.Default when !wire.IsScalar || wire.IsTime || wire.Kind == ValueKind.TimeSpan =>
            "it needs a number, a bool, an enum or a string",
        _ => null,
    };

    private static bool Takes(string encoding, Shape key) =>
        key.Kind is { IsInteger: true } or ValueKind.Enum or ValueKind.Argument
        && !(encoding == "zigzag" && key.Type.Name is "Byte" or ['U', 'I', ..]);

    private static bool IsValueOf(string text, Shape wire) =>
        wire.Kind == ValueKind.Bytes || (wire.Kind.IsFloat && text is "inf" or "-inf" or "nan")
        || Literals.Parse(text, wire) is not null;
}
