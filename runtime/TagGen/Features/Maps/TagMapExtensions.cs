using System.Diagnostics.CodeAnalysis;
using TagGen.Features.Maps;

namespace TagGen;

/// <summary>Conversions to and from maps, on every tagged type.</summary>
public static class TagMapExtensions
{
    extension<T>(T value)
        where T : ITagged<T>
    {
        /// <summary>Builds a value from a map. A value of another type is converted if nothing is lost.</summary>
        /// <param name="map">A dictionary of any type, what a dynamic decode gives, or a <c>JsonElement</c>.</param>
        /// <param name="options">Null for the defaults.</param>
        public static T FromMap(object? map, MapOptions? options = null)
        {
            MapConversion.Read<T, T>(map, options ?? MapOptions.Default, out T result).ThrowIfAny();
            return result;
        }

        /// <summary>Builds a value from a map, or gives the errors.</summary>
        public static bool TryFromMap(
            object? map, [NotNullWhen(true)] out T? result, out TagErrors errors, MapOptions? options = null) =>
            (errors = MapConversion.Read<T, T>(map, options ?? MapOptions.Default, out result!)).Count == 0;

        /// <summary>
        /// The members by name. Tagged types become nested maps; every other value stays the object that it is.
        /// </summary>
        public Dictionary<string, object?> ToMap(MapOptions? options = null) =>
            MapConversion.Write<T, T>(value, options ?? MapOptions.Default) as Dictionary<string, object?>
            ?? throw new TagException(
                TagErrorKind.Type, $"the {T.Info.Name} is null or transparent, so it has no members to put in a map");

        /// <summary>
        /// Sets the members in an existing map, whose other keys stay. Nested maps and lists of the same shape are updated in
        /// place, so only the values that have changed are allocated.
        /// </summary>
        public void FillMap(IDictionary<string, object?> map, MapOptions? options = null)
        {
            if (MapConversion.TryUpdate<T, T>(value, map, options ?? MapOptions.Default, out TagError? quickError))
                return;

            Dictionary<string, object?> built = ToMap(value, options);
            if (quickError is not null)
                throw new TagException(new TagErrors(quickError));

            foreach ((string key, object? member) in built)
                map[key] = member;
        }

        /// <summary>The values of the map, in its order.</summary>
        public List<object?> Values(MapOptions? options = null) => [.. ToMap(value, options).Values];

        /// <summary>The values of the map, with those of each nested object in its place. Their names may repeat.</summary>
        public List<object?> FlatValues(MapOptions? options = null)
        {
            options = (options ?? MapOptions.Default) with { Prefix = "" };
            return [.. FlatMaps.ValuesOf(ToMap(value, options), T.Info.Root(MapProfile.For(options)))];
        }

        /// <summary>The values under the given keys, in their order, whether or not they are empty.</summary>
        public List<object?> Values(IEnumerable<string> keys, MapOptions? options = null)
        {
            Dictionary<string, object?> map = ToMap(value, (options ?? MapOptions.Default) with { KeepEmpty = true });
            return [.. keys.Select(key => map.TryGetValue(key, out object? member)
                ? member
                : throw new TagException(TagErrorKind.Unknown, $"the map of the {T.Info.Name} has no key '{key}'"))];
        }
    }
}
