using TagGen.CompilerServices;
using TagGen.Engine;
using TagGen.Tags;

namespace TagGen.Features.Rows;

internal sealed class RowProfile() : FormatProfile(TagKeys.Db, "a database row")
{
    public static readonly RowProfile Instance = new() { HasMixedLists = false };

    /// <summary>Whether a member has parts, and so takes its one column as JSON text or as an array.</summary>
    public static bool IsJson(Field field) => field.Plan is not null;

    public static Field RootOf(ValueInfo type) => type.Root(Instance) is { Kind: ValueKind.Object } root
        ? root
        : throw new TagException(TagErrorKind.Type, $"{type.Name} cannot be a row, since it has no members of its own");

    /// <summary>The member's gorm tag, which may be empty; null unless the member follows gorm.</summary>
    public static GormTag? GormOf(Field member)
    {
        if (!member.Tag.Has(Habits.Gorm))
            return null;

        // The settings of an embedding member hold for all that it embeds.
        string text = "";
        for (Field? holder = member; holder is not null; holder = holder.Owner!.InlinedBy)
            text = $"{holder.Member!.Tag(TagKeys.Gorm)};{text}";

        return new GormTag(text);
    }

    /// <summary>An enum is a number unless its tag or its column's type says otherwise, and a float is always one.</summary>
    public override ResolvedTag Resolve(MemberEntry member)
    {
        ResolvedTag tag = base.Resolve(member);
        bool hasNames = tag.Has(TagFlags.String) || (tag.ColumnType is { } type && !SqlColumnTypes.IsNumber(type));
        Field described = member.Type.Root(Neutral);
        if (described.Kind == ValueKind.Enum && !hasNames)
            tag.Format = "number";
        else if (ValueFormats.Parse(tag.Format) == ValueFormat.NonFinite)
            tag.Format = null;
        if (SqlColumnTypes.IsArray(tag.ColumnType ?? ""))
            tag.Flags |= TagFlags.Array;

        return tag;
    }

    public override void Prepare(Field field)
    {
        bool isJoined = field is { Kind: ValueKind.List, IsQuoted: true };

        // A string in a jsonb column is JSON already.
        bool isJson = (!field.Kind.IsScalar && !isJoined) || field.Tag.Has(Habits.Json)
            || (field.Tag.Has(TagFlags.Jsonb) && field.Kind != ValueKind.String);
        if (field is { Role: FieldRole.Member, IsInline: false } && isJson)
            field.Plan = new JsonColumn();
    }

    private sealed class JsonColumn : FieldPlan;
}
