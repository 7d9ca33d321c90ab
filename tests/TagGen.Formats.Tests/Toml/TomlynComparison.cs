using System.Text;
using System.Text.RegularExpressions;
using Tomlyn.Model;
using Tomlyn.Parsing;

namespace TagGen.Tests.Toml;

/// <summary>Compares verdicts and values with those of Tomlyn. The fuzzer uses it too.</summary>
internal static partial class TomlynComparison
{
    /// <summary>What is no UTF-8, and times and numbers that do not fit their type in .NET.</summary>
    [GeneratedRegex(@"\uFFFD|\uFEFF|\0|:\d\d\.\d{8}|[-+](1[4-9]|2\d):\d\d|0x[\da-fA-F_]{16}|[eE]\+?[\d_]{3}")]
    private static partial Regex OtherChoices { get; }

    /// <summary>It loses track of an array of tables among other headers, and of empty keys in headers.</summary>
    [GeneratedRegex("""(?m)^\s*\[\[[\s\S]*^\s*\[|^\s*\[.*(""|'')""")]
    private static partial Regex HeadersThatItMisreads { get; }

    /// <summary>It lets a string on one line go on after a backslash, and takes an underscore in a date or time.</summary>
    [GeneratedRegex(@"\\[ \t]*[\r\n]|\d_[\d_]*[-:]")]
    private static partial Regex MistakesThatItAccepts { get; }

    /// <summary>In a string of several lines, it refuses a backslash that ends a line right after two quotes.</summary>
    [GeneratedRegex(@"""""\\[ \t]*[\r\n]")]
    private static partial Regex StringsThatItRefuses { get; }

    /// <summary>Tells whether the input is valid, and throws if the two differ.</summary>
    public static bool Compare(byte[] input)
    {
        string text = Encoding.UTF8.GetString(input);
        object? ours = ReadOurs(input), theirs = ReadTheirs(text);
        if (AreSame(ours, theirs) || OtherChoices.IsMatch(text) || HeadersThatItMisreads.IsMatch(text)
            || (ours is null && MistakesThatItAccepts.IsMatch(text)) || (theirs is null && StringsThatItRefuses.IsMatch(text)))
        {
            return ours is not null;
        }

        throw new InvalidOperationException(
            $"Tomlyn differs: we {(ours is null ? "refuse" : "read")}, it {(theirs is null ? "refuses" : "reads")}\n{text}");
    }

    private static object? ReadOurs(byte[] input)
    {
        try
        {
            return TomlCodec.Default.DecodeDynamic(input);
        }
        catch (TagException)
        {
            return null;
        }
    }

    private static TomlTable? ReadTheirs(string text)
    {
        try
        {
            return SyntaxParser.Parse(text).HasErrors ? null : Tomlyn.TomlSerializer.Deserialize<TomlTable>(text);
        }
        catch (Exception refusal) when (refusal is Tomlyn.TomlException or ArgumentException or InvalidOperationException)
        {
            return null;
        }
    }

    private static bool AreSame(object? ours, object? theirs) => (ours, theirs) switch
    {
        (Dictionary<string, object?> map, TomlTable table) => map.Count == table.Count
            && map.All(entry => table.TryGetValue(entry.Key, out object? other) && AreSame(entry.Value, other)),
        (List<object?> list, IEnumerable<object?> items) =>
            list.Count == items.Count() && list.Zip(items, AreSame).All(same => same),
        (string text, string other) => text.Replace("\r\n", "\n") == other.Replace("\r\n", "\n"),
        (DateTimeOffset time, Tomlyn.TomlDateTime other) => time == other.DateTime,
        (DateTime time, Tomlyn.TomlDateTime other) => time == other.DateTime.DateTime,
        (DateOnly date, Tomlyn.TomlDateTime other) => date == DateOnly.FromDateTime(other.DateTime.DateTime),
        (TimeOnly time, Tomlyn.TomlDateTime other) => time == TimeOnly.FromDateTime(other.DateTime.DateTime),
        _ => Equals(ours, theirs),
    };
}
