using System.Collections;
using System.Runtime.CompilerServices;
using TagGen.CompilerServices;

namespace TagGen.Engine;

/// <summary>Finds out whether showing a value could show a secret member.</summary>
internal static class Secrets
{
    /// <summary>The external types and tuples. The table keeps none of them alive.</summary>
    public static ConditionalWeakTable<Type, ValueInfo> Hosted { get; } = [];

    public static bool AreIn(object? value, int depth = 0) => value switch
    {
        IHasShape tagged => AreIn(tagged.Shape.Info, []),
        IOptional optional => AreIn(optional.Boxed, Values.Deeper(depth)),
        string or byte[] => false,
        IDictionary map => AreIn(map.Keys, depth) || AreIn(map.Values, depth),
        IEnumerable items => items.Cast<object?>().Any(item => AreIn(item, Values.Deeper(depth))),
        _ => IsInHosted(value?.GetType()),
    };

    /// <summary>Whether a key's type wraps a secret.</summary>
    public static bool AreIn(ValueInfo key) => key.Kind == ValueKind.Transparent && AreIn(key, []);

    private static bool IsInHosted(Type? type) =>
        type is not null && (Hosted.TryGetValue(type, out ValueInfo? hosted) ? AreIn(hosted, []) : IsInHosted(type.BaseType));

    private static bool AreIn(ValueInfo? type, HashSet<ValueInfo> seen) =>
        type is not null && seen.Add(type)
        && (AreIn(type.Inner, seen) || AreIn(type.Key, seen)
            || Array.Exists(type.Members, member => member.IsSecret || AreIn(member.Type, seen)));
}
