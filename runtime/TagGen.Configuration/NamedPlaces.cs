using System.Globalization;
using System.Text;
using TagGen.CompilerServices;
using TagGen.Engine;
using TagGen.Formats.Env;

namespace TagGen;

/// <summary>Finds what a name such as <c>server.port</c> or <c>Shards:0</c> leads to, as the reader of variables will.</summary>
internal sealed class NamedPlaces(Field root)
{
    /// <summary>The member, element or entry, or null if the name is unknown.</summary>
    public Field? Find(string name) => Trail(name) is [.., var last] ? last.Place : null;

    /// <summary>Each step from the root, with its member's name, its index or its key. An unknown name has none.</summary>
    public List<(string Key, Field Place)> Trail(string name)
    {
        byte[] utf8 = Encoding.UTF8.GetBytes(name);
        var trail = new List<(string Key, Field Place)>();
        int start = 0;
        for (Field place = root; start < utf8.Length; place = trail[^1].Place)
        {
            if (trail.Count > Values.DefaultMaxDepth || StepInto(place, utf8, start, out start) is not { } step)
                return [];

            trail.Add(step);
        }

        return trail;
    }

    private static (string Key, Field Place)? StepInto(Field place, byte[] name, int start, out int next)
    {
        var router = new VariableRouter(name, ValueFit.Any, caseSensitive: false, Values.DefaultMaxDepth);
        next = name.Length;
        switch (place.Kind)
        {
            case ValueKind.Object when router.FindMember(place.Layout, start, out next) is { } member:
                return (member.Name, member);
            case ValueKind.Object when place.Layout.Names.CatchAll is { } others:
                return StepInto(others, name, start, out next);
            case ValueKind.Union when VariableRouter.DiscriminatorOf(place) is { } key && router.IsDiscriminator(key, start):
                return (key.Name, key);
            case ValueKind.Union:
                Field? chosen = Array.Find(place.Layout.Fields, candidate => StepInto(candidate, name, start, out _) is not null);
                return chosen is null ? null : StepInto(chosen, name, start, out next);
            case ValueKind.List when router.FindIndex(place, start, out next) is >= 0 and int index:
                return (index.ToString(CultureInfo.InvariantCulture), place.Element);
            case ValueKind.Map when router.FindKeyEnd(place, start) is >= 0 and int end:
                next = VariableNames.RestAfter(name, end);
                return (Encoding.UTF8.GetString(name.AsSpan(start..end)), place.Element);
            default:
                return null;
        }
    }
}
