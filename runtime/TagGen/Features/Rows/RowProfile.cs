using TagGen.CompilerServices;
using TagGen.Engine;
using TagGen.Tags;

namespace TagGen.Features.Rows;

internal sealed class RowProfile() : FormatProfile(TagKeys.Db, "a database row")
{
    public static readonly RowProfile Instance = new() { HasMixedLists = false };

    private static readonly object JsonMark = new();

    /// <summary>Whether a member has parts, and so takes its one column as JSON text.</summary>
    public static bool IsJson(Field field) => field.Data is not null;

    public static Field RootOf(ValueInfo type) => type.Root(Instance) is { Kind: ValueKind.Object } root
        ? root
        : throw new TagException(TagErrorKind.Type, $"{type.Name} cannot be a row, since it has no members of its own");

    /// <summary>An enum is a number unless its tag says <c>string</c>, and a float is always one.</summary>
    public override ResolvedTag Resolve(MemberEntry member)
    {
        ResolvedTag tag = base.Resolve(member);
        if (member.Type.Root(Neutral).Kind == ValueKind.Enum && !tag.Has(TagFlags.String))
            tag.Format = "number";
        else if (ValueFormats.Parse(tag.Format) == ValueFormat.NonFinite)
            tag.Format = null;

        return tag;
    }

    public override void Prepare(Field field)
    {
        bool isJoined = field is { Kind: ValueKind.List, IsQuoted: true };
        if (field is { Role: FieldRole.Member, IsInline: false, Kind.IsScalar: false } && !isJoined)
            field.Data = JsonMark;
    }
}
