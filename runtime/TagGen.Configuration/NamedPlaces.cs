using TagGen.CompilerServices;
using TagGen.Engine;
using TagGen.Formats.Env;

namespace TagGen;

/// <summary>Finds what a name such as <c>server.port</c> or <c>Shards:0</c> leads to, as the reader of variables will.</summary>
internal sealed class NamedPlaces(Field root)
{
    private readonly VariableRouter router = new(caseSensitive: false, Values.DefaultMaxDepth);

    /// <summary>The member, element or entry, or null if the name is unknown.</summary>
    public Field? Find(string name)
    {
        // An empty text in quotes is the one value that fits every place, an object too.
        var probe = new Variable(name, "", default) { IsQuoted = true };
        return name.Length == 0 ? null : Find(root, new VariableRest(probe, 0), depth: 0);
    }

    private Field? Find(Field place, VariableRest name, int depth)
    {
        if (name.Start == name.Variable.Name.Length)
            return place;
        if (depth > Values.DefaultMaxDepth)
            return null;
        if (place.Kind == ValueKind.Union)
            return place.Layout.Fields.Select(chosen => Find(chosen, name, depth + 1)).FirstOrDefault(found => found is not null);

        return StepInto(place, name, out int rest) is { } inner ? Find(inner, name with { Start = rest }, depth + 1) : null;
    }

    private Field? StepInto(Field place, VariableRest name, out int rest)
    {
        switch (place.Kind)
        {
            case ValueKind.Object when router.FindMember(place.Layout, name, out rest) is { } member:
                return member;
            case ValueKind.Object:
                rest = name.Start;
                return place.Layout.Names.CatchAll;
            case ValueKind.List when router.FindIndex(place, name, out rest) >= 0:
                return place.Element;
            case ValueKind.Map when router.FindKeyEnd(place, name) is >= 0 and int end:
                rest = VariableNames.RestAfter(name.Variable.Name, end);
                return place.Element;
            default:
                rest = -1;
                return null;
        }
    }
}
