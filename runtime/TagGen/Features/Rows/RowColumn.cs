using TagGen.CompilerServices;
using TagGen.Engine;
using TagGen.Tags;

namespace TagGen.Features.Rows;

/// <summary>One column that a type writes.</summary>
/// <param name="Member">The member that it holds.</param>
/// <param name="Parameter">The name of its parameter.</param>
/// <param name="IsNullable">Whether the member, or an inline member above it, may be null or absent.</param>
/// <param name="Flags">The options of the member, and of the inline members above it.</param>
internal sealed record RowColumn(Field Member, string Parameter, bool IsNullable, TagFlags Flags)
{
    /// <summary>Null unless the member follows gorm.</summary>
    public GormTag? Gorm { get; } = RowProfile.GormOf(Member);

    /// <summary>What the column holds, once the tag's options have been applied.</summary>
    public ValueKind Kind { get; } = KindOf(Member);

    /// <summary>For a list that is an array in PostgreSQL: what its innermost elements are. Otherwise null.</summary>
    public ValueKind? ElementKind { get; } = ElementsOf(Member) is [.., var innermost] ? KindOf(innermost) : null;

    /// <summary>How many dimensions that array has, or 0.</summary>
    public int Dimensions { get; } = ElementsOf(Member).Count;

    public string Name => Member.Name;

    public bool IsKey => (Flags & TagFlags.Key) != 0;

    public bool IsGenerated => (Flags & TagFlags.Generated) != 0;

    /// <summary>The type that the tag names.</summary>
    public string? NamedType => Member.Tag.ColumnType ?? (Member.Tag.Has(TagFlags.Jsonb) ? "jsonb" : null);

    /// <summary>Whether it is an enum that the provider itself turns into one of PostgreSQL's.</summary>
    public bool IsMappedEnum => Member is { Kind: ValueKind.Enum, IsStyled: false } && !RowProfile.IsJson(Member)
        && NamedType is { } type && !SqlColumnTypes.IsText(type);

    public bool IsSelected => Gorm is not { IsRead: false };

    /// <summary>gorm inserts a generated key too, unless it is zero.</summary>
    public bool IsInserted => Gorm is null ? !IsGenerated : Gorm.IsInserted && (!IsGenerated || Kind.IsInteger);

    public bool IsUpdated => !IsKey && !IsGenerated && Gorm is not { IsUpdated: false };

    /// <summary>Whether a gorm tag forbids NULL.</summary>
    public bool SaysNotNull => Gorm is not null && (Gorm.IsOn("NOT NULL") || Gorm.IsOn("NOTNULL"));

    /// <summary>The elements of each dimension, or none if the member is no array.</summary>
    private static List<Field> ElementsOf(Field member)
    {
        List<Field> levels = [];
        Field level = member;
        while (member.Tag.Has(TagFlags.Array) && level is { Kind: ValueKind.List, IsQuoted: false }
            && levels.Count < NestedArrays.MostDimensions)
        {
            level = level.Element;
            levels.Add(level);
        }

        return level.Kind.IsScalar ? levels : [];
    }

    private static ValueKind KindOf(Field field) => field switch
    {
        { IsQuoted: true } or { Kind.IsScalar: false } => ValueKind.String,
        _ when RowProfile.IsJson(field) => ValueKind.String,
        { Kind: ValueKind.Enum, Format: ValueFormat.Number } => field.Type.Inner!.Kind,
        { Format: ValueFormat.Unix or ValueFormat.UnixMilli or ValueFormat.Nano } => ValueKind.Int64,
        { Format: ValueFormat.Sec or ValueFormat.Milli } => ValueKind.Decimal,
        { Kind: not ValueKind.Enum, Format: ValueFormat.None or ValueFormat.NonFinite } => field.Kind,
        _ => ValueKind.String,
    };
}
