using Microsoft.Extensions.Configuration;
using TagGen.CompilerServices;
using TagGen.Engine;
using TagGen.Formats.Env;

namespace TagGen;

/// <summary>Turns the keys of a configuration into variables.</summary>
internal static class ConfigurationKeys
{
    public static List<Variable> Of(IConfiguration configuration, Field root)
    {
        string above = configuration is IConfigurationSection section ? section.Path + ConfigurationPath.KeyDelimiter : "";
        var places = new NamedPlaces(root);
        return
        [
            .. configuration.AsEnumerable(makePathsRelative: true).Reverse()
                .Where(entry => entry.Value is not null || !configuration.GetSection(entry.Key).Exists())
                .Select(entry => ToVariable(entry.Key, entry.Value, new Position(0, Source: above + entry.Key), places)),
        ];
    }

    /// <summary>
    /// A configuration holds JSON's <c>[]</c> as an empty text, and both <c>null</c> and <c>{}</c> as a key without a value. The
    /// type at that place tells which was meant.
    /// </summary>
    public static Variable ToVariable(string key, string? value, Position position, NamedPlaces places)
    {
        var variable = new Variable(key, value ?? "", position);
        if (value is { Length: > 0 })
            return variable;

        Field? place = places.Find(key);
        if (value is not null)
            return variable with { IsQuoted = place?.Kind is ValueKind.List or ValueKind.Map };

        return place switch
        {
            { Kind: ValueKind.List, IsNullable: true } => variable,
            { Role: FieldRole.Element, Kind: ValueKind.Object or ValueKind.Map or ValueKind.List } =>
                variable with { IsQuoted = !place.IsNullable },
            _ => variable with { IsNull = true },
        };
    }
}
