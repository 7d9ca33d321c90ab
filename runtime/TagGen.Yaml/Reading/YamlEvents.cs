using YamlDotNet.Core;
using YamlDotNet.Core.Events;

namespace TagGen;

/// <summary>The events of one document, from YamlDotNet's parser. Whatever that throws becomes the tree's error.</summary>
internal sealed class YamlEvents
{
    /// <summary>A key without a question mark may have 1024 characters, and the parser counts bytes.</summary>
    private const int LongestImplicitKey = 4 * 1024;

    private readonly Tree tree;
    private readonly int start;
    private readonly Scanner scanner;
    private readonly Parser parser;

    public YamlEvents(Tree tree, int start, int end)
    {
        (this.tree, this.start) = (tree, start);
        scanner = new Scanner(new ByteText(tree, start, end), skipComments: true, LongestImplicitKey);
        parser = new Parser(scanner);
    }

    public int OffsetOf(Mark mark) => start + (int)mark.Index;

    /// <summary>Null at the end, and after an error. The error's path is that of <paramref name="container"/>.</summary>
    public ParsingEvent? Next(int container)
    {
        try
        {
            return !tree.HasFailed && parser.MoveNext() ? parser.Current : null;
        }
        catch (YamlException error)
        {
            int offset = OffsetOf(error.Start == Mark.Empty ? scanner.CurrentPosition : error.Start);
            tree.Fail(char.ToLowerInvariant(error.Message[0]) + error.Message[1..].TrimEnd('.'), offset, container);
        }
        catch (Exception error) when (error is InvalidOperationException or ArgumentException)
        {
            tree.Fail("the text is not valid YAML here; check the brackets and the indentation", OffsetOf(scanner.CurrentPosition), container);
        }

        return null;
    }
}
