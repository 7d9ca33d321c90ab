using TagGen.Tags;

namespace TagGen.Analyzers;

/// <summary>Checks the tags that protoc writes for Go. Such a key once was the user's own, so these are warnings.</summary>
internal static class ProtocChecks
{
    /// <summary>With those of gogo/protobuf, which only choose the Go type.</summary>
    private static readonly string[] Options =
    [
        .. ProtocTag.Encodings, "opt", "req", "rep", "packed", "proto3", "oneof", "name", "json", "enum", "def", "weak",
        "casttype", "castkey", "castvalue", "customtype", "customname", "embedded", "stdtime", "stdduration", "wktptr",
    ];

    public static void Check(Member member, Problems problems)
    {
        if (!ProtocTag.IsLeftToProtoc(member))
            return;

        Shape wire = ShapeResolver.OnWire(member.Shape);
        if (member.Tags.Find(ProtocTag.KeyOfOneof) is { } oneof && ProtoChecks.OneofUnionFlaw(wire) is { } flaw)
            problems.Add(ProblemKind.UnfitOption, oneof.Whole, $"'{member.Name}' cannot be a oneof: {flaw}");
        if (ProtocTag.Of(member) is not { } tag)
            return;

        if (tag.Number is null)
            problems.Add(ProblemKind.UnfitOption, tag.Written.Whole, "The tag has no field number; write it as \"bytes,1,opt\"");
        if (tag.Default is { } given && wire.Kind == ValueKind.Bytes && given.Value!.Contains('\\'))
            problems.Add(ProblemKind.UnfitOption, tag.Written.At(given), "TagGen does not follow the escapes in a default");

        CheckOne(tag, wire.Kind == ValueKind.List ? wire.Inner! : wire, problems);
        if (wire.Key is not null && ProtocTag.Of(member, ProtocTag.KeyOfKeys) is { } keys)
            CheckOne(keys, wire.Key, problems);
        if (wire.Key is not null && ProtocTag.Of(member, ProtocTag.KeyOfValues) is { } values)
            CheckOne(values, wire.Inner!, problems);
    }

    private static void CheckOne(ProtocTag tag, Shape value, Problems problems)
    {
        foreach (TagPart part in tag.Parts.Where(part => part.Length > 0 && part != tag.Number && !Options.Contains(part.Name)))
        {
            string advice = NearestName.Find(part.Name, Options) is { } nearest ? $"write '{nearest}'" : "remove it";
            problems.Add(ProblemKind.UnfitOption, tag.Written.At(part), $"protoc has no option '{part.Name}'; {advice}");
        }

        if (tag.Encoding is not { } encoding)
            return;

        Shape wire = ShapeResolver.OnWire(value);
        if (encoding.Name == "group")
        {
            problems.Add(
                ProblemKind.UnfitOption, tag.Written.At(encoding), "A group cannot be a member; skip it with Proto = \"-\"");
        }
        else if (EncodingsOf(wire) is [var usual, ..] fitting && !fitting.Contains(encoding.Name))
        {
            problems.Add(
                ProblemKind.UnfitOption,
                tag.Written.At(encoding),
                $"'{encoding.Name}' does not fit {wire.Type.WithArticle()}, whose encoding is '{usual}'; "
                    + "change the tag or the type");
        }
    }

    /// <summary>The encodings that a type can have, the usual one first. An unknown type has none.</summary>
    private static string[] EncodingsOf(Shape wire) => ((wire.Type as INamedTypeSymbol)?.EnumUnderlyingType ?? wire.Type) switch
    {
        _ when wire.Kind is ValueKind.Argument or ValueKind.Opaque => [],
        { SpecialType: SpecialType.System_Boolean } => ["varint"],
        { SpecialType: SpecialType.System_SByte or SpecialType.System_Int16 or SpecialType.System_Int32 } =>
            ["varint", "zigzag32", "fixed32"],
        { SpecialType: SpecialType.System_Byte or SpecialType.System_UInt16 or SpecialType.System_UInt32 } =>
            ["varint", "fixed32"],
        { SpecialType: SpecialType.System_Int64 or SpecialType.System_IntPtr } => ["varint", "zigzag32", "zigzag64", "fixed64"],
        { SpecialType: SpecialType.System_UInt64 or SpecialType.System_UIntPtr } => ["varint", "fixed64"],
        { SpecialType: SpecialType.System_Double } => ["fixed64"],
        _ => wire.Kind.IsFloat ? ["fixed32"] : ["bytes"],
    };
}
