using System.Runtime.CompilerServices;
using TagGen.CompilerServices;
using TagGen.Engine;
using TagGen.Tags;

namespace TagGen.Formats.Json;

/// <summary>Tells whether an inline object has the keys that it has alone, so that its own direct code serves.</summary>
internal sealed class JsonInlining : FieldPlan
{
    private readonly bool keepsNames;

    private JsonInlining(Field member)
    {
        if (member is not { IsInline: true, Kind: ValueKind.Object, Layout: { Prefix: "", Inlined: [] } layout })
            return;

        Layout alone = member.Type.Root(JsonProfile.Instance).Layout;
        keepsNames = member.Member!.Type is var declared && (declared == member.Type || declared.Inner == member.Type)
            && declared.Kind != ValueKind.Transparent && !alone.Has(Habits.Closed)
            && Array.TrueForAll(layout.Fields, field => field.IsSkipped == alone.Fields[field.Index].IsSkipped)
            && !HasRival(layout);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static bool KeepsNames(Field member) => ((JsonInlining)(member.Plan ??= new JsonInlining(member))).keepsNames;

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
