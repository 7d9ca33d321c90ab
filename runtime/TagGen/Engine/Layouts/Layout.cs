using TagGen.CompilerServices;
using TagGen.Tags;

namespace TagGen.Engine;

/// <summary>
/// A member table as one format sees it: the fields of an object, the cases of a union or the names of an enum.
/// </summary>
internal sealed class Layout
{
    public readonly FormatProfile Profile;
    public readonly ValueInfo Type;

    /// <summary>One field for each row of the table, skipped ones included.</summary>
    public readonly Field[] Fields;

    /// <summary>The inline member whose fields these are, or null when they make up an object of their own.</summary>
    public readonly Field? InlinedBy;

    /// <summary>The case that this object is, when it stands in a union.</summary>
    public readonly Field? Case;

    /// <summary>The key that names the case, as a member of its own with the index -1.</summary>
    public readonly Field? DiscriminatorField;

    /// <summary>The field through which this layout was first reached.</summary>
    public readonly Field Place;

    public readonly string Prefix = "";

    /// <summary>What a dialect says of the type in this format.</summary>
    public readonly Habits Habits;

    /// <summary>The members that must be present.</summary>
    public readonly MemberSet Required;

    /// <summary>The members that are read and not inline, in the order that writers give them.</summary>
    public readonly Field[] Keyed;

    /// <summary>The first of <see cref="Keyed"/>.</summary>
    public readonly Field? First;

    public readonly Field[] Inlined;

    /// <summary>What the format has worked out for this layout.</summary>
    public LayoutPlan? Plan;

    private NameTable? names;
    private EnumTable? enumTable;

    public Layout(Field place)
    {
        Profile = place.Profile;
        Type = place.Type;
        Place = place;
        Habits = Type.TagIn(Profile.Key).Habits;
        Case = place.Role == FieldRole.Case ? place : null;
        if (Case is not null && Profile.IsSelfDescribing && !Case.Owner!.Has(Habits.Paired))
        {
            string key = Case.Owner.Type.TagIn(Profile.Key).Oneof ?? Case.Owner.Type.Discriminator;
            var entry = new MemberEntry(key, key, StringShape.Described, MemberTraits.NotRead);
            DiscriminatorField = Field.ForMember(this, FieldRole.Member, entry, new() { Name = key }, -1);
        }

        if (place.IsInline)
        {
            InlinedBy = RefuseEndlessInline(place);
            Prefix = place.Owner!.Prefix + place.Tag.Prefix;
        }

        FieldRole role = Type.Kind switch
        {
            ValueKind.Union => FieldRole.Case,
            ValueKind.Enum => FieldRole.EnumName,
            _ => FieldRole.Member,
        };
        MemberEntry[] members = Type.Members;
        Fields = new Field[members.Length];
        List<Field> keyed = [], inlined = [];
        for (int i = 0; i < members.Length; i++)
        {
            ResolvedTag tag = role == FieldRole.Case ? CaseTag(members[i])
                : role == FieldRole.EnumName ? Profile.ResolveEnumName(members[i])
                : Profile.Resolve(members[i]);
            tag.IsSkipped |= Shadowing.Hides(this, tag);
            Field field = Fields[i] = Field.ForMember(this, role, members[i], tag, i);

            // A member that repeats the discriminator is read from it, and not written a second time.
            if (field.Name.Equals(DiscriminatorField?.Name, StringComparison.OrdinalIgnoreCase))
                field.Gate |= WriteGate.Skipped;
            if (role != FieldRole.Member || !field.IsRead)
                continue;

            (field.IsInline ? inlined : keyed).Add(field);
            if (!field.IsInline
                && (tag.Has(TagFlags.Required) || members[i].Has(MemberTraits.Required | MemberTraits.NeedsValue)))
            {
                Required.Add(i);
            }
        }

        Keyed = keyed.ToArray();
        Inlined = inlined.ToArray();
        for (int i = Keyed.Length - 1; i >= 0; i--)
        {
            Keyed[i].Next = First;
            First = Keyed[i];
        }

        Profile.Prepare(this);
    }

    public EnumTable Enum => enumTable ??= new EnumTable(this);

    /// <summary>The layout of the object on the wire that holds these fields.</summary>
    public Layout Outermost => InlinedBy?.Owner!.Outermost ?? this;

    /// <summary>Every name and alias in the object on the wire, those of inline members included.</summary>
    public NameTable Names => names ??= InlinedBy is null ? new NameTable(this) : Outermost.Names;

    public bool Has(Habits any) => (Habits & any) != 0;

    /// <summary>The fields that stand in the object on the wire: inline objects are replaced by their fields.</summary>
    public List<Field> Flatten()
    {
        var flat = new List<Field>();
        foreach (Field field in Fields)
        {
            if (field is { IsSkipped: false, IsInline: true, Kind: ValueKind.Object })
                flat.AddRange(field.Layout.Flatten());
            else if (!field.IsSkipped)
                flat.Add(field);
        }

        return flat;
    }

    /// <summary>The field of this layout that is <paramref name="leaf"/> or holds it inline; null if there is none.</summary>
    public Field? FieldToward(Field? leaf)
    {
        while (leaf is not null && leaf.Owner != this)
            leaf = leaf.Owner!.InlinedBy;

        return leaf;
    }

    /// <summary>A dialect may give a case another name in its format.</summary>
    private ResolvedTag CaseTag(MemberEntry item) =>
        item.Tag(Profile.Key) is null ? new() { Name = item.PolicyName } : item.Resolve(Profile.Key);

    private static Field RefuseEndlessInline(Field place)
    {
        for (Layout? outer = place.Owner; outer is not null; outer = outer.InlinedBy?.Owner)
        {
            if (outer.Type.Type == place.Type.Type)
                throw new TagException(TagErrorKind.Type, $"{place.Type.Name} is inline within itself, so it has no end");
        }

        return place;
    }
}
