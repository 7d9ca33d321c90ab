using System.Runtime.CompilerServices;
using TagGen.CompilerServices;
using TagGen.Engine;
using TagGen.Tags;

namespace TagGen.Formats.Json;

/// <summary>Tells whether an inline object has the keys that it has alone, so that its own direct code serves.</summary>
internal sealed class JsonInlining : FieldPlan
{
    private readonly bool keepsNames;

    private JsonInlining(Field member) =>
        keepsNames = member is { IsInline: true, Kind: ValueKind.Object } && !IsWrapped(member) && IsAsAlone(member)
            && !HasRival(member.Layout);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static bool KeepsNames(Field member) => ((JsonInlining)(member.Plan ??= new JsonInlining(member))).keepsNames;

    /// <summary>Whether more than a null or an optional stands between the member and the object.</summary>
    private static bool IsWrapped(Field member)
    {
        ValueInfo declared = member.Member!.Type;
        return declared != member.Type && (declared.Kind == ValueKind.Transparent || declared.Inner != member.Type);
    }

    private static bool IsAsAlone(Field member)
    {
        Layout alone = member.Type.Root(JsonProfile.Instance).Layout;
        return member.Layout.Prefix == "" && !alone.Has(Habits.Closed)
            && Array.TrueForAll(member.Layout.Fields, IsAlike);

        bool IsAlike(Field field) => !field.IsInline && field.IsSkipped == alone.Fields[field.Index].IsSkipped;
    }

    /// <summary>Whether a key of the object around could be taken for one of the inline object's, in any letter case.</summary>
    private static bool HasRival(Layout inline)
    {
        var own = new HashSet<string>(StringComparer.OrdinalIgnoreCase);
        foreach (Field field in inline.Fields)
            own.UnionWith(NamesOf(field));

        Layout around = inline.Outermost;
        return (around.DiscriminatorField is { } key && own.Contains(key.Name))
            || around.Flatten().Exists(other => other.Owner != inline && own.Overlaps(NamesOf(other)))
            || Array.Exists(around.Fields, hidden => hidden.IsSkipped && own.Contains(hidden.Name));
    }

    private static string[] NamesOf(Field field) =>
        [field.Name, .. Array.ConvertAll(field.Tag.Aliases, alias => field.Owner!.Prefix + alias)];
}
