using System.Text;
using TagGen.CompilerServices;
using TagGen.Engine;

namespace TagGen.Formats.Env;

/// <summary>Decides whether a dictionary's key reads back the same when it is part of a variable's name.</summary>
internal static class EnvKeys
{
    /// <summary>Why the key does not, or null.</summary>
    public static string? Refusal(ReadOnlySpan<char> text, Field map, bool isRoot)
    {
        // Half of a surrogate pair is refused where the name is written.
        var key = new Scratch<byte>(stackalloc byte[256]);
        key.Count = Encoding.UTF8.GetBytes(text, key.Reserve(Encoding.UTF8.GetByteCount(text)));
        string? refusal = Refusal(key.Items, map, isRoot);
        key.Dispose();
        return refusal;
    }

    private static string? Refusal(ReadOnlySpan<byte> key, Field map, bool isRoot)
    {
        if (key.IsEmpty || (VariableNames.IsSeparator(key[0]) && !map.Key.Kind.IsNumber) || VariableNames.IsSeparator(key[^1]))
            return "has a key that is empty or has a separator at an end, which cannot be part of a variable's name";
        if (!JoinedText.CanJoin(map) && (key.ContainsAny(".:"u8) || key.IndexOf("__"u8) >= 0))
            return "has a key with '.', ':' or '__', which would read back as two levels";
        if (!isRoot && !map.IsInline && map.Key.Kind == ValueKind.String && VariableNames.IsInCapitals(key))
            return "has a key in capitals, which would read back from a variable's name in small letters";

        return map.IsInline && NamesMember(key, map.Owner!.Outermost) ? "is the name of a member's variable" : null;
    }

    // The key may come after a prefix, under which its words could run together.
    private static bool NamesMember(ReadOnlySpan<byte> key, Layout layout)
    {
        var name = new Scratch<byte>(stackalloc byte[256]);
        name.Add((byte)'_');
        name.AddRange(key);
        var router = new VariableRouter(name.Items, ValueFit.AnyButRequiredObject, caseSensitive: false, Values.DefaultMaxDepth);
        bool namesOne = router.FindMember(layout, 1, out _) is not null;
        name.Dispose();
        return namesOne;
    }
}
