namespace TagGen.Testing;

/// <summary>Seeded strings and dynamic values, made of the pieces that text formats give a meaning.</summary>
public static class RandomValues
{
    private static readonly string[] Fragments =
    [
        .. " \n\t\r\0\a\e\u007F\u0085\u00A0\u2028\u2029\uFEFF\uFFFD\uFFFF".Select(char.ToString),
        .. "!\"#$%&'()*+,-./:;<=>?@[\\]^_`{|}~019aeéxyTZ東".Select(char.ToString),
        "😀", "word", "word", " ", " ", "\n", "\n", ": ", " #", "- ", "---", "...", "<<", "'''", "\"\"\"", "\\u0041",
        "true", "No", "on", "NULL", ".inf", "nan", "0x1F", "0o7", "1_000", "1e3", "1.10", "12:30:45", "2024-12-31",
    ];

    public static string Text(Random random) => string.Concat(random.GetItems(Fragments, random.Next(random.Next(2, 9))));

    /// <summary>A dictionary of strings, integers, floats, booleans, lists and further dictionaries.</summary>
    public static Dictionary<string, object?> Map(Random random, int depth = 4)
    {
        Dictionary<string, object?> map = [];
        for (int count = random.Next(5); count > 0; count--)
            map[Text(random)] = Value(random, depth - 1);

        return map;
    }

    /// <summary>Whether two dynamic values are the same, in any order of their keys.</summary>
    public static bool AreSame(object? left, object? right) => new Corpus.Box<object?>(left).DeepEquals(new(right));

    private static object Value(Random random, int depth) => random.Next(depth > 0 ? 10 : 6) switch
    {
        0 => random.NextInt64(long.MinValue, long.MaxValue) >> random.Next(64),
        1 => random.Next(-99, 100) * Math.Pow(10, random.Next(-25, 25)),
        2 => random.Next(2) == 0,
        < 6 => Text(random),
        6 => Enumerable.Range(0, random.Next(4)).Select(object? (_) => Value(random, depth - 1)).ToList(),
        7 => Enumerable.Range(0, random.Next(3)).Select(object? (_) => Map(random, depth - 1)).ToList(),
        _ => Map(random, depth),
    };
}
