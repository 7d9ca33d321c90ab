using System.ComponentModel;
using System.Runtime.CompilerServices;
using System.Text;
using TagGen.Engine;
using TagGen.Tags;

namespace TagGen.CompilerServices;

/// <summary>One place that can hold a value, as one format sees it: a member, an element, a key, a case or the root.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public sealed class Field
{
    internal readonly FormatProfile Profile;
    internal readonly FieldRole Role;
    internal readonly ResolvedTag Tag;

    /// <summary>The type that travels: nullables, optionals, wrappers and converters are looked through.</summary>
    internal readonly ValueInfo Type;

    internal readonly bool IsNullable;
    internal readonly bool IsOptional;

    /// <summary>Whether an optional, a wrapper or a converter stands between the declared type and <see cref="Type"/>.</summary>
    internal readonly bool IsWrapped;

    internal readonly bool HasSecretWrapper;

    /// <summary>The member, case or enum name; for an element or key, that of its collection.</summary>
    internal readonly MemberEntry? Member;

    /// <summary>The member's or case's position in its table.</summary>
    internal readonly int Index;

    /// <summary>The member's bit in the first word of a <see cref="MemberSet"/>; 0 if it is in a later one.</summary>
    internal readonly ulong Bit;

    /// <summary>The layout that holds a member, case or enum name.</summary>
    internal readonly Layout? Owner;

    /// <summary>The name on the wire, after the prefixes of the inline members above it.</summary>
    internal readonly string Name;

    internal readonly byte[] Utf8Name;
    internal readonly ValueFormat Format;

    /// <summary>Whether a number or bool travels as text, or a list as one comma-joined text.</summary>
    internal readonly bool IsQuoted;

    /// <summary>Whether <see cref="IsQuoted"/> or a <see cref="Format"/> changes how the value travels.</summary>
    internal readonly bool IsStyled;

    internal readonly bool IsInline;

    /// <summary>The states in which the member is left out.</summary>
    internal ValueState Omit;

    /// <summary>The reasons why writing the member needs a closer look.</summary>
    internal WriteGate Gate;

    /// <summary>The name as the format writes it, set by <see cref="FormatProfile.Prepare(Field)"/>.</summary>
    internal Literal EncodedName;

    /// <summary>What the format has worked out for this field.</summary>
    internal FieldPlan? Plan;

    /// <summary>The member that writers give after this one.</summary>
    internal Field? Next;

    private Layout? layout;
    private Field? element;
    private Field? key;

    private Field(
        FormatProfile profile, FieldRole role, ValueInfo type, ResolvedTag tag, MemberEntry? member, Layout? owner, int index)
    {
        Profile = profile;
        Role = role;
        Tag = tag;
        Member = member;
        Owner = owner;
        Index = index;
        type = type.In(profile);
        for (int wrappers = 0; type.Kind >= ValueKind.Nullable; type = type.Inner?.In(profile) ?? type.Members[0].TypeIn(profile))
        {
            wrappers = Values.Deeper(wrappers);
            IsNullable |= type.Kind == ValueKind.Nullable;
            IsOptional |= type.Kind == ValueKind.Optional;
            IsWrapped |= type.Kind != ValueKind.Nullable;
            HasSecretWrapper |= type is { Kind: ValueKind.Transparent, Members: [{ IsSecret: true }] };
            if (type.Kind == ValueKind.Transparent)
                AdoptStyle(profile.Resolve(type.Members[0]));
        }

        Type = type;
        Bit = index < 64 ? 1UL << index : 0;
        Name = owner?.Prefix + tag.Name;
        Utf8Name = Encoding.UTF8.GetBytes(Name);
        Format = profile.IsSelfDescribing ? ValueFormats.Parse(tag.Format) : ValueFormat.None;
        IsQuoted = profile.IsSelfDescribing && (tag.Has(TagFlags.String) || (role == FieldRole.Key && profile.IsText));
        IsQuoted |= tag.Has(Habits.Quoted) && Kind.IsNumber;
        bool isLoose = tag.Has(Habits.Lenient | Habits.ReadsQuoted) && Kind.IsScalar && Type.Type.IsValueType;
        IsStyled = IsQuoted || isLoose || Format != ValueFormat.None;
        IsInline = role == FieldRole.Member && tag.Has(TagFlags.Inline) && type.Kind is ValueKind.Object or ValueKind.Map;
        Omit = (IsOptional ? ValueState.Absent : 0) | (IsInline ? ValueState.Null : 0)
            | (tag.Has(TagFlags.OmitEmpty) ? ValueState.Empty : 0) | (tag.Has(TagFlags.OmitZero) ? ValueState.Zero : 0);
        bool unwritten = tag.IsSkipped || member?.Has(MemberTraits.NotWritten) == true;
        Gate = WriteGate.Always | (unwritten ? WriteGate.Skipped : 0) | (Omit != 0 ? WriteGate.Omits : 0)
            | (member is { IsSecret: true } ? WriteGate.Secret : 0);
        profile.Prepare(this);
    }

    internal ValueKind Kind => Type.Kind;

    internal bool IsSkipped => Tag.IsSkipped;

    internal bool IsKey => Role == FieldRole.Key;

    /// <summary>Whether readers store this member's value. A get-only member's key is known, but passed over.</summary>
    internal bool IsRead => !IsSkipped && !Member!.Has(MemberTraits.NotRead) && !Tag.Has(Habits.WriteOnly);

    /// <summary>Whether an absent object is built all the same, for the sake of its defaults and required members.</summary>
    internal bool IsBuiltWhenAbsent =>
        !IsNullable && !IsOptional && (!Member!.Has(MemberTraits.StartsSet) || Member.Has(MemberTraits.StartsNew));

    /// <summary>The members of an object, the cases of a union or the names of an enum.</summary>
    internal Layout Layout => layout ?? CreateLayout();

    /// <summary>The elements of a list, or the values of a dictionary.</summary>
    internal Field Element =>
        element ??= Below(FieldRole.Element, Type.Inner ?? Type, Kind == ValueKind.List ? TagFlags.String : 0);

    /// <summary>The keys of a dictionary.</summary>
    internal Field Key =>
        key ??= new Field(Profile, FieldRole.Key, Type.Key ?? StringShape.Described, new() { Name = Name }, Member, null, 0);

    internal static Field ForRoot(ValueInfo type, FormatProfile profile) =>
        new(profile, FieldRole.Root, type.In(profile), type.TagIn(profile.Key), null, null, 0);

    internal static Field ForMember(Layout owner, FieldRole role, MemberEntry member, ResolvedTag tag, int index) =>
        new(owner.Profile, role, member.TypeIn(owner.Profile), tag, member, owner, index);

    /// <summary>This place, once the data has told which type stands in it.</summary>
    internal Field As(ValueInfo type) => type.Root(Profile);

    private Field Below(FieldRole role, ValueInfo type, TagFlags dropped)
    {
        const TagFlags AboutTheMember = TagFlags.OmitEmpty | TagFlags.OmitZero | TagFlags.Inline | TagFlags.Required;
        var tag = new ResolvedTag { Name = Name, Flags = Tag.Flags & ~(AboutTheMember | dropped), Format = Tag.Format };
        tag.Habits |= Tag.Habits & (Habits.Lenient | Habits.ReadsQuoted | Habits.Quoted | Habits.SkipsBlanks | Habits.Trimmed);
        return new Field(Profile, role, type, tag, Member, null, 0);
    }

    private void AdoptStyle(ResolvedTag wrapped)
    {
        Tag.Format ??= wrapped.Format;
        Tag.Length ??= wrapped.Length;
        Tag.Flags |= wrapped.Flags & TagFlags.String;
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    private Layout CreateLayout()
    {
        // Inline members and cases see their type in a way of their own. All other places share the root's view.
        bool shared = !IsInline && Role != FieldRole.Case && Type.Root(Profile) != this;
        Layout created = shared ? Type.Root(Profile).Layout : new Layout(this);
        return Interlocked.CompareExchange(ref layout, created, null) ?? created;
    }
}
