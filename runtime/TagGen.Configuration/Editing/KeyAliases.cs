using TagGen.CompilerServices;
using TagGen.Engine;

namespace TagGen.Editing;

/// <summary>The other names under which a file may hold a member.</summary>
internal static class KeyAliases
{
    /// <summary>
    /// The aliases of each name, wherever in the type it is. Loading the result shows up one that did not apply.
    /// </summary>
    public static ILookup<string, string> Of(ValueInfo root, FormatProfile profile)
    {
        var types = new HashSet<ValueInfo>();
        Gather(root, types, depth: 0);
        return types.Where(type => type.Kind == ValueKind.Object)
            .SelectMany(type => type.Members)
            .Select(profile.Resolve)
            .SelectMany(tag => tag.Aliases, (tag, alias) => (tag.Name, Alias: alias))
            .ToLookup(pair => pair.Name, pair => pair.Alias);
    }

    private static void Gather(ValueInfo? type, HashSet<ValueInfo> types, int depth)
    {
        if (type is null || depth > Values.DefaultMaxDepth || !types.Add(type))
            return;

        Gather(type.Inner, types, depth + 1);
        foreach (MemberEntry member in type.Members)
            Gather(member.Type, types, depth + 1);
    }
}
