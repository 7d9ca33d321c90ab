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

    private readonly int start;
    private readonly int length;
    private readonly Scanner scanner;
    private readonly Parser parser;

    /// <param name="document">A copy of the document, which is changed.</param>
    /// <param name="start">Where it starts in the input.</param>
    public YamlEvents(byte[] document, int start)
    {
        this.start = start;
        length = document.Length;
        StrayTabs.Blank(document);
        scanner = new Scanner(new ByteText(document), skipComments: true, LongestImplicitKey);
        parser = new Parser(scanner);
    }

    private int Cursor => OffsetOf(scanner.CurrentPosition);

    public int OffsetOf(Mark mark) => start + Math.Min((int)mark.Index, length);

    /// <summary>Null at the end, and after an error. The error's path is that of <paramref name="container"/>.</summary>
    public ParsingEvent? Next(Tree tree, int container)
    {
        var place = new TreePlace(container);
        try
        {
            return !tree.HasFailed && parser.MoveNext() ? parser.Current : null;
        }
        catch (YamlException error) when (Says(error, " tab "))
        {
            tree.Fail(TabIndents, Cursor, place);
        }
        catch (YamlException error)
        {
            int offset = error.Start == Mark.Empty ? Cursor : OffsetOf(error.Start);
            if (IsAboutKeys(error) && FindCrampedColon(tree.Source, offset) is >= 0 and int colon)
                tree.Fail(Spelling.ColonNeedsSpace, colon + 1, place);
            else
                tree.Fail(AsSentence(error.Message) + Advice(error), offset, place);
        }
        catch (Exception error) when (error is InvalidOperationException or ArgumentException)
        {
            tree.Fail("the text is not valid YAML here; check the brackets, the escapes and the indentation", Cursor, place);
        }

        return null;
    }

    private static string AsSentence(string message) => char.ToLowerInvariant(message[0]) + message[1..].TrimEnd('.');

    private static string Advice(YamlException error) => error switch
    {
        _ when Says(error, "invalid mapping") => "; check the indentation, and put text that holds ': ' in quotes",
        _ when Says(error, "parsing a block") => "; check the indentation",
        _ when Says(error, "cannot start any token") => "; text that starts with it needs quotes",
        _ when Says(error, "escape") || Says(error, "hexadecimal") => "; write a backslash twice, or use single quotes",
        _ => "",
    };

    private static bool IsAboutKeys(YamlException error) =>
        Says(error, "mapping") || Says(error, "key") || Says(error, "parsing a block");

    /// <summary>Finds a line such as <c>port:587</c>. The parser notices it there or at the next line with content.</summary>
    private static int FindCrampedColon(ReadOnlySpan<byte> source, int offset)
    {
        int end = CharacterRules.FindRefused<LineContent>(source, offset);
        for (int looked = 0; looked < 2 && end > 0;)
        {
            int lineStart = source[..end].LastIndexOf((byte)'\n') + 1;
            ReadOnlySpan<byte> line = source[lineStart..end].TrimStart(" \t\r"u8);
            if (Spelling.LacksSpaceAfterColon(line) && line.IndexOf(": "u8) < 0 && line.TrimEnd((byte)'\r')[^1] != ':')
                return end - line.Length + line.IndexOf((byte)':');

            looked += line is [] or [(byte)'#', ..] ? 0 : 1;
            end = lineStart - 1;
        }

        return -1;
    }

    private static bool Says(YamlException error, string words) => error.Message.Contains(words, StringComparison.Ordinal);
}
