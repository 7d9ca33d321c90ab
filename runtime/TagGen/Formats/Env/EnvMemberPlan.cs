using System.Text;
using TagGen.CompilerServices;
using TagGen.Engine;
using TagGen.Tags;

namespace TagGen.Formats.Env;

/// <summary>What is unusual about a member's variable. Most members have no plan.</summary>
internal sealed class EnvMemberPlan : FieldPlan
{
    private const TagFlags Sources = TagFlags.NotEmpty | TagFlags.File | TagFlags.Expand;

    private EnvMemberPlan(Field member)
    {
        ResolvedTag tag = member.Tag;
        if (tag.Has(TagFlags.Unprefixed))
            BareName = Encoding.UTF8.GetBytes(tag.Name.ToUpperInvariant());

        string betweenItems = tag.Separator is { Length: > 0 } ? tag.Separator : ",";
        string afterKey = tag.KeySeparator is { Length: > 0 } ? tag.KeySeparator : ":";
        if (betweenItems != "," || afterKey != ":" || HasPlainItems(member))
            Separators = new(betweenItems, afterKey) { HasPlainItems = HasPlainItems(member) };

        // A declared list has commas, whatever its variable has.
        if (tag.Default is not null)
            Default = Encoding.UTF8.GetBytes(tag.Default);
        else if (tag.Has(Sources) && member.Member!.Tag(TagKeys.Default) is { } declared)
            Default = Encoding.UTF8.GetBytes(declared.Replace(",", betweenItems, StringComparison.Ordinal));

        ChangesValue = BareName is not null || Default is not null || tag.Has(Sources);
        ActsWhenAbsent = Default is not null || tag.Has(TagFlags.NotEmpty);
    }

    /// <summary>The other members that have the same name.</summary>
    public Field[] Namesakes { get; set; } = [];

    public bool IsShared => Namesakes.Length > 0;

    /// <summary>Whether another member's name starts with this one's, so that only <c>__</c> tells them apart.</summary>
    public bool IsOverlapped { get; set; }

    /// <summary>Whether the value may come from elsewhere than the member's variable, or is checked on the way.</summary>
    public bool ChangesValue { get; }

    public bool ActsWhenAbsent { get; }

    /// <summary>The name without any prefix, which is read when the whole one is not set.</summary>
    public byte[]? BareName { get; }

    /// <summary>The declared default, where the options apply to it as they would to a variable.</summary>
    public byte[]? Default { get; }

    public Separators Separators { get; } = Separators.Usual;

    public static bool IsNeededFor(Field field) => field.Role == FieldRole.Member
        && (field.Tag.Has(Sources | TagFlags.Unprefixed) || HasPlainItems(field)
            || (field.Tag.Separator ?? field.Tag.KeySeparator ?? field.Tag.Default) is not null);

    /// <summary>The member's plan, which it gets here if it has none yet.</summary>
    public static EnvMemberPlan For(Field member) => (EnvMemberPlan)(member.Plan ??= new EnvMemberPlan(member));

    // Only a string can hold a blank, a quote or a separator.
    private static bool HasPlainItems(Field member) =>
        member.Tag.Has(Habits.GoVariable) && member.Kind is ValueKind.List or ValueKind.Map
        && member.Element.Kind == ValueKind.String;
}
