using System.Text;

namespace TagGen.Tests.Toml;

/// <summary>Writes short documents in all spellings. Their keys often clash, so many are not valid.</summary>
internal static class RandomToml
{
    private static readonly string[] Keys = ["a", "b", "c", "1", "a-b_", "\"a\"", "'b'", "\"\"", "\"\\u0063\"", "'x.y'"];

    private static readonly string[] Values =
    [
        "0", "-17", "+1_000", "0xdead_BEEF", "0o755", "0b101", "9223372036854775807", "3.14", "-0.0", "1e-0_3", "6.5E+2", "inf",
        "-inf", "+nan", "true", "false", "\"\"", "''", "\"größe \\t\\\"\\u00E9\\U0001F600\"", "'C:\\dir \"x\"'",
        "\"\"\"\none \\\n   two\"\"\"\"", "'''\n'one'\ntwo'''''", "1979-05-27", "07:32:00.5", "07:32", "1979-05-27T07:32:00",
        "1979-05-27 07:32:00Z", "1979-05-27t00:32:00.999-07:00",
    ];

    public static byte[] Document(Random random)
    {
        IEnumerable<string> lines = Enumerable.Range(0, random.Next(1, 6)).Select(_ => random.Next(6) switch
        {
            0 => $"[{Key(random)}]",
            1 => $"[[{Key(random)}]] # note",
            _ => $"{Key(random)} = {Value(random, 0)}",
        });
        return Encoding.UTF8.GetBytes(string.Join(random.Next(3) == 0 ? "\r\n" : "\n", lines));
    }

    private static string Key(Random random) =>
        string.Join(random.Next(4) == 0 ? " . " : ".", random.GetItems(Keys, random.Next(1, 3)));

    private static string Value(Random random, int depth)
    {
        IEnumerable<int> items = Enumerable.Range(0, random.Next(3));
        string comma = random.Next(3) == 0 ? ", # note\n" : ",";
        return random.Next(depth < 2 ? 6 : 4) switch
        {
            4 => $"[{string.Join(comma, items.Select(_ => Value(random, depth + 1)))}]",
            5 => $"{{ {string.Join(comma, items.Select(_ => $"{Key(random)}={Value(random, depth + 1)}"))} }}",
            _ => Values[random.Next(Values.Length)],
        };
    }
}
