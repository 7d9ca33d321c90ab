using System.Text;
using TagGen.CompilerServices;
using TagGen.Engine;
using TagGen.Formats.Env;
using TagGen.Tags;

namespace TagGen.Editing;

/// <summary>Keys such as <c>"Smtp:Port"</c>, which are paths to Microsoft's configuration and to its user secrets.</summary>
internal sealed class ColonKeys(NamedPlaces places)
{
    private const char Colon = ':';

    /// <summary>What is read as variables. A list, a dictionary or a union may be spread over keys, and is read whole.</summary>
    private readonly HashSet<string> scopes = [];

    /// <summary>Takes an error, if it is about a key that is unknown as it stands and leads somewhere as a path.</summary>
    public bool TryAdd(PendingError unknown)
    {
        if (unknown is not { Error.Kind: TagErrorKind.Unknown, Steps: [.., { Key: { } key }] } || !key.Contains(Colon))
            return false;

        string path = PathStep.OnWire(TagKeys.Json, Colon, unknown.Steps)
            .Replace('[', Colon).Replace("]", "", StringComparison.Ordinal);
        if (PathsTo(path).LastOrDefault() is not { } scope)
            return false;

        scopes.Add(scope);
        return true;
    }

    /// <summary>What the file has in the places of those keys, as the variables that a configuration would give.</summary>
    public List<Variable> VariablesIn(byte[] json)
    {
        var source = new SourceText(Encoding.UTF8.GetString(json));
        var offsets = new ByteOffsets(source);
        return
        [
            .. new JsonOutline(source).ReadValue().Entries
                .SelectMany(member => Leaves(member.Key, member.Value))
                .Where(leaf => PathsTo(leaf.Key).Any(scopes.Contains))
                .Select(leaf => ConfigurationKeys.ToVariable(leaf.Key, TextOf(leaf.Value), offsets.Of(leaf.Value), places)),
        ];
    }

    /// <summary>
    /// Moves the values of what TagGen wrote to the paths under which the file has them, so that they are found.
    /// </summary>
    public static void Lift(SyntaxValue file, SyntaxValue written)
    {
        foreach (SyntaxEntry entry in file.Kind == SyntaxKind.Map ? file.Entries : [])
        {
            if (Find(written, entry.Key) is { } same)
                Lift(entry.Value, same.Value);
            else if (Take(written, entry.Key.Split(Colon)) is { } value)
                written.Entries.Add(new SyntaxEntry(entry.Key, entry.RawKey, value.Start, value));
        }
    }

    private static SyntaxEntry? Find(SyntaxValue map, string key) =>
        map.Entries.Find(entry => entry.Key.Equals(key, StringComparison.OrdinalIgnoreCase));

    private static SyntaxValue? Take(SyntaxValue map, ReadOnlySpan<string> path)
    {
        if (map.Kind != SyntaxKind.Map || Find(map, path[0]) is not { } entry)
            return null;
        if (path.Length > 1)
            return Take(entry.Value, path[1..]);

        map.Entries.Remove(entry);
        return entry.Value;
    }

    private static IEnumerable<(string Key, SyntaxValue Value)> Leaves(string key, SyntaxValue value) => value.Entries.Count == 0
        ? [(key, value)]
        : value.Entries.SelectMany((entry, index) =>
            Leaves($"{key}{Colon}{(value.Kind == SyntaxKind.Map ? entry.Key : index)}", entry.Value));

    private static string? TextOf(SyntaxValue leaf) => leaf.IsNull || leaf.Kind == SyntaxKind.Map ? null : leaf.Text;

    /// <summary>The paths on the way to a key, in the type's own spelling, as far as the first that is read whole.</summary>
    private IEnumerable<string> PathsTo(string key)
    {
        string path = "";
        foreach ((string step, Field place) in places.Trail(key))
        {
            yield return path += Colon + step;
            if (place.Kind != ValueKind.Object)
                break;
        }
    }

    /// <summary>Turns ascending positions in a text into offsets in its UTF-8.</summary>
    private sealed class ByteOffsets(SourceText source)
    {
        private int position = source.NewLine.Length;
        private long offset;

        public Position Of(SyntaxValue value)
        {
            offset += Encoding.UTF8.GetByteCount(source.Text.AsSpan(position..value.Start));
            position = value.Start;
            return new Position(offset);
        }
    }
}
