using TagGen.Tags;

namespace TagGen.Generator;

/// <summary>Turns a C# name into a name on the wire.</summary>
internal static class NamingPolicy
{
    public static string Apply(Naming naming, string name) => naming switch
    {
        Naming.CamelCase => NameWords.CamelCase(name),
        Naming.SnakeCase => NameWords.Join(name, '_').ToLowerInvariant(),
        Naming.KebabCase => NameWords.Join(name, '-').ToLowerInvariant(),
        Naming.ScreamingSnakeCase => NameWords.Join(name, '_').ToUpperInvariant(),
        Naming.LowerCase => name.ToLowerInvariant(),
        _ => name,
    };
}
