using System.Text;

namespace TagGen.Tests.Yaml;

/// <summary>Writes documents in the many styles that people use. Some of them are not valid.</summary>
internal sealed class RandomYaml(Random random)
{
    private static readonly string[] Scalars =
    [
        "a", "two words", "größe", "1", "-1.5e3", "0x1F", "0o17", "1_000", "0644", ".inf", "true", "No", "null", "~", "--flag",
        "a:b", "a#b", "http://host/?q=1", "0 * * * *", "it's", "${{ x }}", "a, b", "<<", "12:30", "''", "\"\"", "'it''s'",
        "'a \"b\" \\n'", "\"a\\tb\\\"\\u00e9\\x41\\\\\"", "\"a: b # c\"", "-", "x - y", "...x", "=",
    ];

    private static readonly string[] Lines = ["text", "more text ", "", "", " deeper", "# no comment", "a: b", "- c", "x\ty"];

    private readonly StringBuilder text = new();
    private int anchors;

    public byte[] Next()
    {
        text.Clear();
        for (int documents = random.Next(8) == 0 ? 2 : 1, i = 0; i < documents; i++)
        {
            anchors = 0;
            text.Append(i > 0 || random.Next(4) == 0 ? Pick("---\n", "--- # note\n", "# note\n---\n", "...\n---\n") : "");
            Block(0, depth: 0);
        }

        text.Length -= random.Next(4) == 0 ? 1 : 0;
        return Encoding.UTF8.GetBytes(text.Replace("\n", Pick("\n", "\n", "\r\n")).ToString());
    }

    private string Pick(params string[] choices) => choices[random.Next(choices.Length)];

    private void Block(int column, int depth, bool isOnItsLine = false)
    {
        bool isList = random.Next(3) == 0;
        for (int left = random.Next(1, 4); left > 0; left--, isOnItsLine = false)
        {
            text.Append(' ', isOnItsLine ? 0 : column).Append(isList ? "-" : Pick(Scalars) + Pick(":", ":", ":", " :"));
            if (isList && depth < 3 && random.Next(3) == 0)
            {
                text.Append(' ');
                Block(column + 2, depth + 1, isOnItsLine: true);
            }
            else
            {
                Value(column, depth);
            }
        }
    }

    private void Value(int column, int depth)
    {
        text.Append(random.Next(10) == 0 ? $" &a{anchors++}" : "");
        switch (random.Next(depth < 3 ? 14 : 11))
        {
            case 0:
                text.Append(' ').Append(Pick("|", "|-", "|+", ">", ">-", ">+ # note")).Append('\n');
                Several(column + random.Next(1, 4));
                return;
            case 1:
                string quote = Pick("", "'", "\"");
                text.Append(' ').Append(quote).Append(Pick("first", "first ", "first\\")).Append('\n');
                Several(column + 2);
                text.Append(' ', column + 2).Append("last").Append(quote);
                break;
            case 2:
                text.Append(' ');
                Flow(column, depth);
                break;
            case 3:
                text.Append(anchors > 0 ? $" *a{random.Next(anchors)}" : "");
                break;
            case > 10:
                EndLine();
                Block(column + random.Next(5), depth + 1);
                return;
            default:
                text.Append(' ').Append(Pick(Scalars));
                break;
        }

        EndLine();
    }

    private void Flow(int column, int depth)
    {
        bool isMap = random.Next(2) == 0;
        string gap = Pick("", " ", "\n" + new string(' ', column + random.Next(3)), " # note\n" + new string(' ', column + 2));
        text.Append(isMap ? '{' : '[').Append(gap);
        for (int left = random.Next(4); left > 0; left--)
        {
            text.Append(isMap ? Pick(Scalars) + Pick(": ", ": ", ":") : "");
            if (depth < 3 && random.Next(5) == 0)
                Flow(column, depth + 1);
            else
                text.Append(Pick(Scalars));

            text.Append(left > 1 || random.Next(4) == 0 ? "," : "").Append(gap);
        }

        text.Append(isMap ? '}' : ']');
    }

    private void Several(int column)
    {
        for (int left = random.Next(1, 5); left > 0; left--)
        {
            string line = Pick(Lines);
            text.Append(' ', line == "" ? random.Next(2) * column : column).Append(line).Append('\n');
        }
    }

    private void EndLine() => text.Append(Pick("\n", "\n", "\n", "\n", " \n", " # note\n", "\n\n", "\n   # note\n"));
}
