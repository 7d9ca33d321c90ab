using System.Buffers;
using System.Text;

namespace TagGen.Engine;

// The first error ends the parsing. The methods that record one give 0 or false, so that they can end an expression.
internal sealed partial class Tree
{
    private static readonly SearchValues<byte> Controls = SearchValues.Create(
        "\0\x01\x02\x03\x04\x05\x06\a\b\v\f\x0E\x0F\x10\x11\x12\x13\x14\x15\x16\x17\x18\x19\x1A\e\x1C\x1D\x1E\x1F"u8);

    private Failure? failure;

    public bool HasFailed => failure is not null;

    /// <summary>Records an error whose sentence stands on its own. Its path is that of <paramref name="node"/>.</summary>
    public int Fail(string sentence, int offset, int node = 0, TagErrorKind kind = TagErrorKind.Syntax)
    {
        failure ??= new Failure(kind, sentence, IsAboutValue: false, offset, node);
        return 0;
    }

    /// <summary>Records that a key clashes with an earlier one. <paramref name="predicate"/> follows the value's path.</summary>
    public int FailAsDuplicate(string predicate, int offset, int value)
    {
        failure ??= new Failure(TagErrorKind.Duplicate, predicate, IsAboutValue: true, offset, value);
        return 0;
    }

    /// <summary>Whether a container may stand at this depth. The root's is 1.</summary>
    public bool AllowsDepth(int depth, int container)
    {
        if (depth > maxDepth)
            Fail(Pass.TooDeep(maxDepth), nodes[container].Offset, container, TagErrorKind.Limit);

        return !HasFailed;
    }

    /// <summary>Hands the error to the pass.</summary>
    public void ReportFailure(ref Pass pass)
    {
        (TagErrorKind kind, string message, bool isAboutValue, int offset, int node) = failure!;
        var path = new Stack<PathStep>();
        for (; pass.Tracker is not null && nodes[node].Parent != 0; node = nodes[node].Parent)
            path.Push(StepTo(node));
        foreach (PathStep step in path)
            pass.Tracker!.Push(step);

        if (isAboutValue)
            pass.Report(kind, message, new Position(offset));
        else
            pass.Stop(kind, kind == TagErrorKind.Syntax ? message + HintAt(offset) : message, new Position(offset));
    }

    // Text that was pasted from a web page looks right, so the cause has to be named. A parser may notice it a line late.
    private string HintAt(int offset)
    {
        ReadOnlySpan<byte> before = Source[..Math.Min(offset, Source.Length)];
        int lineBreak = Math.Max(before.LastIndexOf((byte)'\n'), 0), start = before[..lineBreak].LastIndexOf((byte)'\n') + 1;
        ReadOnlySpan<byte> near = Source[start..Math.Min(before.Length + 2, Source.Length)];
        return near.IndexOf("\u00A0"u8) < 0 ? "" : "; there is a no-break space (U+00A0) here or just before";
    }

    // A node that is not attached yet counts as its parent's next child.
    private PathStep StepTo(int node)
    {
        Node parent = nodes[nodes[node].Parent];
        int index = 0, previous = 0;
        for (int child = parent.First; child != 0 && child != node; child = nodes[child].Next)
            (index, previous) = (index + 1, child);

        return parent.Kind == ValueKind.List ? PathStep.At(index)
            : int.IsOddInteger(index) ? PathStep.Under(Encoding.UTF8.GetString(TextOf(previous)))
            : PathStep.None;
    }

    private void CheckCharacters(ReadOnlySpan<byte> source)
    {
        int control = source.IndexOfAny(Controls), mark = source.IndexOf("\n\uFEFF"u8);
        if (control is >= 0 and < 4 && source[control] == 0)
            Fail(Utf8Text.NoMark, control);
        else if (Utf8Text.IndexOfInvalid(source) is >= 0 and int invalid)
            Fail(Utf8Text.NotUtf8, invalid);
        else if (control >= 0)
            Fail("the text holds a control character, which can only stand as an escape in double quotes", control);
        else if (mark >= 0 || source.StartsWith("\uFEFF"u8))
            Fail("a line starts with a stray byte-order mark, as when files are joined", mark + 1);
    }

    private sealed record Failure(TagErrorKind Kind, string Message, bool IsAboutValue, int Offset, int Node);
}
