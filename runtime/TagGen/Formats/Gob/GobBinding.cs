using TagGen.CompilerServices;
using TagGen.Engine;
using TagGen.Tags;

namespace TagGen.Formats.Gob;

/// <summary>Pairs the fields of the sender's struct with the members of a layout, once for all values of the two.</summary>
internal sealed class GobBinding : LayoutPlan
{
    public readonly Layout Layout;
    public readonly bool IsCaseSensitive;
    public readonly GobField[] Fields;

    /// <summary>For each of <see cref="Fields"/>, the member that has its name, or null.</summary>
    public readonly Field?[] Members;

    /// <summary>Like <see cref="Members"/>, without those that readers pass over.</summary>
    public readonly Field?[] Readers;

    /// <summary>The members that read as zero when they are not sent.</summary>
    public readonly Field[] Zeroed;

    public readonly MemberSet ZeroedSet;

    /// <summary>Those of <see cref="Zeroed"/> that the sender has too. A merge leaves the others as they are.</summary>
    public readonly Field[] ZeroedInMerge;

    /// <summary>Whether both sides have fields and none is in common, which Go takes for the wrong type.</summary>
    public readonly bool IsUnrelated;

    public GobBinding(GobField[] fields, Layout layout, bool caseSensitive)
    {
        Fields = fields;
        Layout = layout;
        IsCaseSensitive = caseSensitive;
        Members = Array.ConvertAll(fields, field => layout.Names.Find(field.Name, caseSensitive: true));
        var exact = new HashSet<Field?>(Members);
        for (int i = 0; i < fields.Length && !caseSensitive; i++)
        {
            // A Go struct may have both ID and Id. They are two fields, not one that is sent twice.
            if (layout.Names.Find(fields[i].Name, caseSensitive: false) is { } folded && !exact.Contains(folded))
                Members[i] = folded;
        }

        var bound = new HashSet<Field?>(Members);
        Zeroed = Array.FindAll(layout.Keyed, member => HasZero(member) && (bound.Contains(member) || !IsRequired(member)));
        foreach (Field member in Zeroed)
            ZeroedSet.Add(member.Index);

        ZeroedInMerge = Array.FindAll(Zeroed, bound.Contains);
        Readers = Array.ConvertAll(Members, member => member is { IsRead: true } ? member : null);
        IsUnrelated = fields.Length > 0 && layout.Keyed.Length > 0 && Array.TrueForAll(Members, member => member is null);
    }

    /// <summary>Another binding of the same struct.</summary>
    public GobBinding? Next { get; init; }

    /// <summary>The binding for a struct that was not sent at all.</summary>
    public static GobBinding OfAbsent(Layout layout) =>
        (GobBinding)(layout.Plan ??= new GobBinding([], layout, caseSensitive: true));

    private static bool IsRequired(Field member) =>
        member.Tag.Has(TagFlags.Required) || member.Member!.Has(MemberTraits.Required);

    // Where the only zero is a null that the member does not allow, it counts as absent, as in any other format.
    private static bool HasZero(Field member) => !member.IsOptional && (member.IsNullable || member.Kind switch
    {
        ValueKind.Union => false,
        ValueKind.Text or ValueKind.Dynamic => member.Type.Type.IsValueType,
        _ => true,
    });
}
