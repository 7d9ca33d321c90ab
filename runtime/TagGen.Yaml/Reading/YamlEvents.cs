using TagGen.Engine;
using YamlDotNet.Core;
using YamlDotNet.Core.Events;

namespace TagGen.Formats.Yaml;

/// <summary>The events of one document, from YamlDotNet's parser. Whatever that throws becomes the tree's error.</summary>
internal sealed class YamlEvents
{
    public const string TabIndents = "a tab is used to indent, where YAML takes only spaces";

    /// <summary>A key without a question mark may have 1024 characters, and the parser counts bytes.</summary>
    private const int LongestImplicitKey = 4 * 1024;

    private readonly Tree tree;
    private readonly int start;
    private readonly Scanner scanner;
    private readonly Parser parser;

    public YamlEvents(Tree tree, int start, int end)
    {
        (this.tree, this.start) = (tree, start);
        StrayTabs.Blank(tree.Source[start..end]);
        scanner = new Scanner(new ByteText(tree, start, end), skipComments: true, LongestImplicitKey);
        parser = new Parser(scanner);
    }

    private int Cursor => OffsetOf(scanner.CurrentPosition);

    public int OffsetOf(Mark mark) => start + (int)mark.Index;

    /// <summary>Null at the end, and after an error. The error's path is that of <paramref name="container"/>.</summary>
    public ParsingEvent? Next(int container)
    {
        try
        {
            return !tree.HasFailed && parser.MoveNext() ? parser.Current : null;
        }
        catch (YamlException error) when (Says(error, " tab "))
        {
            tree.Fail(TabIndents, Cursor, container);
        }
        catch (YamlException error)
        {
            string sentence = char.ToLowerInvariant(error.Message[0]) + error.Message[1..].TrimEnd('.') + Advice(error);
            tree.Fail(sentence, error.Start == Mark.Empty ? Cursor : OffsetOf(error.Start), container);
        }
        catch (Exception error) when (error is InvalidOperationException or ArgumentException)
        {
            tree.Fail("the text is not valid YAML here; check the brackets, the escapes and the indentation", Cursor, container);
        }

        return null;
    }

    private static string Advice(YamlException error) =>
        Says(error, "invalid mapping") ? "; check the indentation, and put text that holds ': ' in quotes"
        : Says(error, "parsing a block") ? "; check the indentation"
        : Says(error, "cannot start any token") ? "; text that starts with it needs quotes"
        : Says(error, "escape") ? "; write a backslash as two, or use single quotes"
        : "";

    private static bool Says(YamlException error, string words) => error.Message.Contains(words, StringComparison.Ordinal);
}
