using TagGen.CompilerServices;
using TagGen.Engine;

namespace TagGen.Formats.Env;

/// <summary>Decides whether a dictionary's key reads back the same when it is part of a variable's name.</summary>
internal static class EnvKeys
{
    /// <summary>Why the key does not, or null.</summary>
    public static string? Refusal(ReadOnlySpan<char> key, Field map, bool isRoot)
    {
        if (key.IsEmpty || (VariableNames.IsSeparator(key[0]) && !map.Key.Kind.IsNumber) || VariableNames.IsSeparator(key[^1]))
            return "has a key that is empty or has a separator at an end, which cannot be part of a variable's name";
        if (!JoinedText.CanJoin(map) && (key.ContainsAny('.', ':') || key.Contains("__", StringComparison.Ordinal)))
            return "has a key with '.', ':' or '__', which would read back as two levels";
        if (!isRoot && !map.IsInline && map.Key.Kind == ValueKind.String && VariableNames.IsInCapitals(key))
            return "has a key in capitals, which would read back from a variable's name in small letters";

        return map.IsInline && NamesMember(key, map.Owner!.Outermost) ? "is the name of a member's variable" : null;
    }

    private static bool NamesMember(ReadOnlySpan<char> key, Layout layout)
    {
        if (!StartsLikeMember(key, layout))
            return false;

        var name = new VariableRest(new Variable($"_{key}", "", default), 1);
        return new VariableRouter(caseSensitive: false, Values.DefaultMaxDepth).FindMember(layout, name, out _) is not null;
    }

    // Nearly every key fails this test, which allocates nothing.
    private static bool StartsLikeMember(ReadOnlySpan<char> key, Layout layout)
    {
        foreach (Field field in layout.Fields)
        {
            bool isLike = field is { IsSkipped: false, IsInline: true, Kind: ValueKind.Object }
                ? StartsLikeMember(key, field.Layout)
                : VariableNames.Match(key, 0, field.Name, false, out _) >= 0;
            if (isLike)
                return true;
        }

        return false;
    }
}
