using System.Collections.Concurrent;
using TagGen.CompilerServices;
using TagGen.Engine;
using TagGen.Tags;

namespace TagGen.Features.Maps;

/// <summary>The member tables as maps see them, under one key and the options that change which members there are.</summary>
internal sealed class MapProfile : FormatProfile
{
    private static readonly ConcurrentDictionary<(string, bool, bool), MapProfile> Known = new();
    private static readonly MapProfile Plain = new(TagKeys.Map, false, false);

    private readonly bool flattens;
    private readonly bool isTaggedOnly;

    private MapProfile(string key, bool flattens, bool isTaggedOnly)
        : base(key, "A map")
    {
        this.flattens = flattens;
        this.isTaggedOnly = isTaggedOnly;
    }

    public static MapProfile For(MapOptions options) => options is { Key: TagKeys.Map, Flatten: false, TaggedOnly: false }
        ? Plain
        : Known.GetOrAdd((options.Key, options.Flatten, options.TaggedOnly), static how => new(how.Item1, how.Item2, how.Item3));

    public static MapFieldPlan PlanOf(Field field) => (MapFieldPlan)field.Plan!;

    public static MapLayoutPlan PlanOf(Layout layout) => (MapLayoutPlan)layout.Plan!;

    public override ResolvedTag ResolveEnumName(MemberEntry name) => base.Resolve(name);

    public override ResolvedTag Resolve(MemberEntry member)
    {
        ResolvedTag tag = base.Resolve(member);
        ValueInfo type = member.Type;
        while (type.Kind is ValueKind.Nullable or ValueKind.Optional)
            type = type.Inner!;

        bool isLifted = flattens && type.Kind == ValueKind.Object && !tag.Has(TagFlags.OmitNested | TagFlags.String);
        tag.IsFlattened = isLifted && !tag.Has(TagFlags.Inline);
        tag.Flags |= isLifted ? TagFlags.Inline : 0;
        tag.IsSkipped |= isTaggedOnly && !isLifted && !member.IsTaggedFor(Key);
        return tag;
    }

    public override void Prepare(Field field)
    {
        bool isKept = !field.IsInline && (field.Tag.Has(TagFlags.OmitNested) || (!field.IsStyled && NeedsNoChange(field.Type)));
        field.Plan = new MapFieldPlan(isKept, IsInForm(field) ? new FormField(field) : null);
    }

    public override void Prepare(Layout layout) => layout.Plan = new MapLayoutPlan(layout);

    /// <summary>Whether a member of the outermost map, or an inline member above it, is among the ignored.</summary>
    public static bool IsIgnored(Field? member, MapOptions options)
    {
        while (member is not null && !options.Ignore.Contains(member.Member!.Name))
            member = member.Owner!.InlinedBy;

        return member is not null;
    }

    public static void CheckIgnored(Field root, MapOptions options)
    {
        List<string> names = [.. NamesIn(root)];
        foreach (string name in options.Ignore.Where(name => !names.Contains(name)))
        {
            string hint = NearestName.Find(name, names) is { } nearest ? $"; did you mean '{nearest}'?" : "";
            throw new TagException(TagErrorKind.Unknown, $"Ignore names '{name}', which is no member of {root.Type.Name}{hint}");
        }
    }

    /// <summary>gin reads a member without a tag from the form too, so a tag on any member of the object counts.</summary>
    private bool IsInForm(Field field)
    {
        if (field.IsInline || field.Role != FieldRole.Member || Key == TagKeys.Map)
            return false;

        for (Layout? owner = field.Owner; owner is not null; owner = owner.InlinedBy?.Owner)
        {
            if (Array.Exists(owner.Type.Members, member => member.Tag(Key) is not null && member.Resolve(Key).Has(Habits.Form)))
                return true;
        }

        return false;
    }

    private static IEnumerable<string> NamesIn(Field place) => place.Layout.Fields.SelectMany(field =>
        field is { Role: FieldRole.Case } or { IsInline: true, Kind: ValueKind.Object }
            ? NamesIn(field).Append(field.Member!.Name)
            : [field.Member!.Name]);

    private static bool NeedsNoChange(ValueInfo type) => type.Kind switch
    {
        ValueKind.List or ValueKind.Map or ValueKind.Nullable => NeedsNoChange(type.Inner!),
        ValueKind.Dynamic => type.Type != typeof(object),
        _ => type.Kind.IsScalar || type.Kind == ValueKind.Opaque,
    };
}
