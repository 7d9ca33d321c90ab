using System.Globalization;
using System.Text;

namespace TagGen.Generator;

/// <summary>The naming policies of the JSON libraries, which find other words in a name than TagGen does.</summary>
internal static class JsonNaming
{
    public static string SystemTextJson(Naming naming, string name) => naming switch
    {
        Naming.CamelCase => CamelCase(name),
        Naming.SnakeCase => Separate(name, '_', StartsWordForMicrosoft).ToLowerInvariant(),
        Naming.KebabCase => Separate(name, '-', StartsWordForMicrosoft).ToLowerInvariant(),
        Naming.ScreamingSnakeCase => Separate(name, '_', StartsWordForMicrosoft).ToUpperInvariant(),
        _ => NamingPolicy.Apply(naming, name),
    };

    public static string Newtonsoft(Naming naming, string name) => naming switch
    {
        Naming.CamelCase => CamelCase(name),
        Naming.SnakeCase => Separate(name, '_', StartsWordForNewtonsoft).ToLowerInvariant(),
        Naming.KebabCase => Separate(name, '-', StartsWordForNewtonsoft).ToLowerInvariant(),
        _ => NamingPolicy.Apply(naming, name),
    };

    /// <summary>Lowers the leading capitals, but not the last of several before anything else: <c>cO2Cost</c>.</summary>
    private static string CamelCase(string name)
    {
        int capitals = name.TakeWhile(char.IsUpper).Count();
        int lowered = capitals > 1 && capitals < name.Length ? capitals - 1 : capitals;
        return name.Substring(0, lowered).ToLowerInvariant() + name.Substring(lowered);
    }

    private static string Separate(string name, char separator, Func<string, int, char, bool> startsWord)
    {
        var separated = new StringBuilder();
        for (int i = 0; i < name.Length; i++)
        {
            if (i > 0 && char.IsUpper(name[i]) && startsWord(name, i, separator))
                separated.Append(separator);

            separated.Append(name[i]);
        }

        return separated.ToString();
    }

    private static bool StartsWordForMicrosoft(string name, int i, char separator) => char.IsUpper(name[i - 1])
        ? i + 1 < name.Length && char.IsLower(name[i + 1])
        : char.GetUnicodeCategory(name[i - 1]) is UnicodeCategory.LowercaseLetter or UnicodeCategory.DecimalDigitNumber;

    private static bool StartsWordForNewtonsoft(string name, int i, char separator) => char.IsUpper(name[i - 1])
        ? i + 1 < name.Length && !char.IsUpper(name[i + 1]) && name[i + 1] != separator
        : name[i - 1] != separator;
}
