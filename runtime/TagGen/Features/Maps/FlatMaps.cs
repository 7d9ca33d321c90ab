using TagGen.CompilerServices;
using TagGen.Engine;

namespace TagGen.Features.Maps;

/// <summary>Takes the nesting out of a map that was written from an object.</summary>
internal static class FlatMaps
{
    /// <summary>The values in their order. Only the members' types tell a nested object from a dictionary.</summary>
    public static IEnumerable<object?> ValuesOf(Dictionary<string, object?> map, Field place)
    {
        if (place.Kind == ValueKind.Union && map.GetValueOrDefault(place.Type.Discriminator) is string name)
            place = place.Layout.Names.Find(name, caseSensitive: true) ?? place;

        NameTable members = place.Layout.Names;
        return map.SelectMany(entry => entry.Value is Dictionary<string, object?> nested
            && members.Find(entry.Key, caseSensitive: true) is { Kind: ValueKind.Object or ValueKind.Union } member
                ? ValuesOf(nested, member)
                : [entry.Value]);
    }
}
