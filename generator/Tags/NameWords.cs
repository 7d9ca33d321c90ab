using System.Text;

namespace TagGen.Tags;

/// <summary>Finds the words in a C# name: <c>HTTPServerID</c> is HTTP, Server, ID.</summary>
internal static class NameWords
{
    /// <summary>The words of <paramref name="name"/> with <paramref name="separator"/> between them.</summary>
    public static string Join(string name, char separator)
    {
        var joined = new StringBuilder(name.Length + 4);
        for (int i = 0; i < name.Length; i++)
        {
            if (StartsWord(name, i))
                joined.Append(separator);

            joined.Append(name[i] == '_' ? separator : name[i]);
        }

        return joined.ToString();
    }

    public static string CamelCase(string name)
    {
        int firstWord = 0;
        while (firstWord < name.Length && char.IsUpper(name[firstWord]) && !StartsWord(name, firstWord))
            firstWord++;

        return name.Substring(0, firstWord).ToLowerInvariant() + name.Remove(0, firstWord);
    }

    private static bool StartsWord(string name, int i) =>
        i > 0 && char.IsUpper(name[i]) && name[i - 1] != '_'
        && (char.IsLower(name[i - 1]) || (i + 1 < name.Length && char.IsLower(name[i + 1])));
}
