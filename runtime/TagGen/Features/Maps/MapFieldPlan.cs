using TagGen.Engine;

namespace TagGen.Features.Maps;

/// <summary>What maps work out once for a field.</summary>
/// <param name="isKept">Whether the value goes into a map as the object that it is.</param>
/// <param name="form">How the member is read from a form, if it follows gin.</param>
internal sealed class MapFieldPlan(bool isKept, FormField? form) : FieldPlan
{
    public readonly bool IsKept = isKept;
    public readonly FormField? Form = form;

    private string? lastPrefixed;

    /// <summary>The member's name after a prefix. Callers tend to keep theirs, so the last one is remembered.</summary>
    public string Prefixed(string prefix, string name) =>
        lastPrefixed is { } last && last.Length == prefix.Length + name.Length
        && last.StartsWith(prefix, StringComparison.Ordinal)
            ? last
            : lastPrefixed = prefix + name;
}

/// <summary>What maps work out once for the members of an object.</summary>
internal sealed class MapLayoutPlan(Layout layout) : LayoutPlan
{
    private bool? mayClash;

    /// <summary>Whether any member is read as from a form.</summary>
    public bool HasForm { get; } = Array.Exists(layout.Keyed, member => MapProfile.PlanOf(member).Form is not null);

    /// <summary>Whether two members, or a member and an entry of an inline dictionary, may have one key.</summary>
    public bool MayClash => mayClash ??= HaveClash(layout.Flatten());

    private static bool HaveClash(List<CompilerServices.Field> members) =>
        members.Exists(member => member.IsInline) || members.DistinctBy(member => member.Name).Count() < members.Count;
}
