using System.Text;
using TagGen.Tags;

namespace TagGen.Formats.Protobuf;

/// <summary>Turns C# names into those that protoc takes, and keeps the names of one scope apart.</summary>
internal sealed class ProtoNames
{
    private readonly HashSet<string> taken = [];

    /// <summary>A message's or enum's name. Its capital keeps it apart from keywords and fields.</summary>
    public static string OfType(Type type)
    {
        if (type.IsArray)
            return OfType(type.GetElementType()!) + "Array";

        string name = Capitalize(Clean(type.Name.Split('`')[0], "Type"));
        return type.GenericTypeArguments.Length == 0
            ? name
            : $"{name}Of{string.Join("And", Array.ConvertAll(type.GenericTypeArguments, OfType))}";
    }

    public static string OfField(string name) => Clean(NameWords.Join(name, '_'), "field_").ToLowerInvariant();

    /// <summary>The values of all enums share one scope, so each begins with the name of its own.</summary>
    public static string OfEnumValue(string enumName, string name) =>
        Clean($"{NameWords.Join(enumName, '_')}_{NameWords.Join(name, '_')}", "").ToUpperInvariant();

    public static string Capitalize(string name) => char.ToUpperInvariant(name[0]) + name[1..];

    public static bool IsPackage(string name) => Array.TrueForAll(name.Split('.'), part =>
        part.Length > 0 && !char.IsAsciiDigit(part[0]) && part.All(letter => char.IsAsciiLetterOrDigit(letter) || letter == '_'));

    /// <summary>Gives a name, with a number if it is taken. To protoc, letter case and underscores make no difference.</summary>
    public string Claim(string wanted)
    {
        string name = wanted;
        for (int count = 2; !taken.Add(name.Replace("_", "").ToUpperInvariant()); count++)
            name = $"{wanted}_{count}";

        return name;
    }

    /// <summary>Keeps the ASCII letters and digits, with single underscores between them, and begins with a letter.</summary>
    private static string Clean(string name, string prefix)
    {
        var clean = new StringBuilder();
        foreach (char letter in name)
        {
            if (char.IsAsciiLetterOrDigit(letter))
                clean.Append(letter);
            else if (clean is [.., not '_'])
                clean.Append('_');
        }

        return (clean.Length > 0 && char.IsAsciiLetter(clean[0]) ? clean.ToString() : prefix + clean).TrimEnd('_');
    }
}
