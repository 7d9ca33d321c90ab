namespace TagGen.Tags;

/// <summary>One <c>name=parameter</c> of a validation tag, and where it stands in the text.</summary>
internal sealed class RulePart(string name, string? parameter, int start, int length)
{
    public readonly string Name = name;

    /// <summary>What follows the equals sign, unescaped; null when there is none.</summary>
    public readonly string? Parameter = parameter;

    public readonly int Start = start;
    public readonly int Length = length;
}

/// <summary>The grammar of go-playground/validator's tags. It accepts any text; the rule table judges it.</summary>
internal static class RuleSyntax
{
    private const string Pattern = "regexp=";

    /// <summary>Splits a tag into its rules, each of which is one or more alternatives.</summary>
    public static List<List<RulePart>> Split(string text)
    {
        var rules = new List<List<RulePart>>();
        for (int start = 0; start <= text.Length && text.Length > 0;)
        {
            if (start == 0 || text[start - 1] == ',')
                rules.Add([]);

            int end = EndOfPart(text, start), equals = text.IndexOf('=', start, end - start);
            string? parameter =
                equals < 0 ? null : text.Substring(equals + 1, end - equals - 1).Replace("0x2C", ",").Replace("0x7C", "|");
            rules[rules.Count - 1].Add(
                new RulePart(text.Substring(start, (equals < 0 ? end : equals) - start), parameter, start, end - start));
            start = end + 1;
        }

        return rules;
    }

    /// <summary>Splits a parameter at its spaces. Single quotes keep a word with spaces together.</summary>
    public static List<string> Words(string parameter)
    {
        var words = new List<string>();
        for (int start = 0; start < parameter.Length; start++)
        {
            int closing = parameter[start] == '\'' ? parameter.IndexOf('\'', start + 1) : -1;
            int end = closing >= 0 ? closing : parameter.IndexOf(' ', start) is >= 0 and int space ? space : parameter.Length;
            if (end > start)
            {
                words.Add(
                    closing >= 0 ? parameter.Substring(start + 1, end - start - 1) : parameter.Substring(start, end - start));
            }

            start = end;
        }

        return words;
    }

    // Within the brackets of a pattern, a comma or a bar belongs to the pattern.
    private static int EndOfPart(string text, int start)
    {
        bool isPattern = string.CompareOrdinal(text, start, Pattern, 0, Pattern.Length) == 0, inClass = false;
        for (int i = start, depth = 0; i < text.Length; i++)
        {
            char next = text[i];
            if (next is ',' or '|' && depth <= 0 && !inClass)
                return i;
            if (!isPattern)
                continue;

            i += next == '\\' ? 1 : 0;
            depth += inClass ? 0 : next is '(' or '{' ? 1 : next is ')' or '}' ? -1 : 0;
            inClass = inClass ? next != ']' : next == '[';
        }

        return text.Length;
    }
}
