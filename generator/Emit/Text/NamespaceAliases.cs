using System.Text;

namespace TagGen.Generator;

/// <summary>
/// Shortens the full names in a file. No type or member of a user's can hide an alias before <c>::</c>, so the names stay
/// as safe as with <c>global::</c>.
/// </summary>
internal sealed class NamespaceAliases
{
    private const string Global = "global::";

    /// <summary>The longest first, so that it wins.</summary>
    private readonly (string Alias, string Prefix)[] aliases;

    private readonly HashSet<string> used = [];

    public NamespaceAliases(string ownNamespace)
    {
        (string Alias, string Prefix)[] all =
        [
            ("Own", $"{Global}{ownNamespace}."), ("Generic", $"{Global}System.Collections.Generic."), ("Sys", $"{Global}System."),
        ];
        aliases = [.. all.OrderByDescending(pair => pair.Prefix.Length)];
    }

    /// <summary>The directives for the aliases that have been used.</summary>
    public IEnumerable<string> Directives => aliases.Where(pair => used.Contains(pair.Alias))
        .Select(pair => $"using {pair.Alias} = {pair.Prefix.TrimEnd('.')};");

    public string Shorten(string line)
    {
        if (!line.Contains(Global) || !CodeScanner.IsPlain(line))
            return line;

        var text = new StringBuilder(line.Length);
        int copied = 0;
        for (int at = 0; at < line.Length; at = Math.Max(CodeScanner.Next(line, at), copied))
        {
            if (line[at] != Global[0] || AliasAt(line, at) is not var (alias, prefix))
                continue;

            used.Add(alias);
            text.Append(line, copied, at - copied).Append(alias).Append("::");
            copied = at + prefix.Length;
        }

        return text.Append(line, copied, line.Length - copied).ToString();
    }

    private (string Alias, string Prefix)? AliasAt(string line, int at)
    {
        foreach ((string Alias, string Prefix) pair in aliases)
        {
            if (string.CompareOrdinal(line, at, pair.Prefix, 0, pair.Prefix.Length) == 0)
                return pair;
        }

        return null;
    }
}
