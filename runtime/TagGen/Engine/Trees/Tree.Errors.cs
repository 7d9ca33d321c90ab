using System.Buffers;
using System.Runtime.CompilerServices;
using System.Text;

namespace TagGen.Engine;

// The first error ends the parsing. The methods that record one give 0 or false, so that they can end an expression.
internal readonly ref partial struct Tree
{
    private static readonly SearchValues<byte> PrintableAscii =
        SearchValues.Create([.. "\t\n\r"u8, .. Enumerable.Range(' ', '~' - ' ' + 1).Select(code => (byte)code)]);

    private static readonly SearchValues<byte> Controls = SearchValues.Create(
        "\0\x01\x02\x03\x04\x05\x06\a\b\v\f\x0E\x0F\x10\x11\x12\x13\x14\x15\x16\x17\x18\x19\x1A\e\x1C\x1D\x1E\x1F"u8);

    public bool HasFailed => storage.Failure is not null;

    public bool HasDoubtfulKeys => storage.HasDoubtfulKeys;

    /// <summary>Records an error whose sentence stands on its own.</summary>
    public int Fail(string sentence, int offset, TreePlace place = default, TagErrorKind kind = TagErrorKind.Syntax)
    {
        storage.Failure ??= new TreeFailure(kind, sentence, IsAboutValue: false, offset, PathTo(place));
        return 0;
    }

    /// <summary>Records that a key clashes with an earlier one. <paramref name="predicate"/> follows the value's path.</summary>
    public int FailAsDuplicate(string predicate, int offset, TreePlace place)
    {
        storage.Failure ??= new TreeFailure(TagErrorKind.Duplicate, predicate, IsAboutValue: true, offset, PathTo(place));
        return 0;
    }

    /// <summary>Makes a scalar an error for whoever reads it. <paramref name="predicate"/> follows the value's path.</summary>
    public void Spoil(int scalar, string predicate)
    {
        this[scalar].Kind = ValueKind.Opaque;
        this[scalar].Traits &= ~NodeTraits.Plain;
        (storage.Faults ??= [])[scalar] = predicate;
    }

    /// <summary>Makes a key an error in an object, where it would be skipped as unknown. A dictionary can have it.</summary>
    public void Doubt(int key, string sentence)
    {
        this[key].Traits |= NodeTraits.Doubtful;
        (storage.Faults ??= [])[key] = sentence;
        storage.HasDoubtfulKeys = true;
    }

    /// <summary>What was said about a spoilt scalar or a doubtful key, or null.</summary>
    public string? FaultOf(int scalar) => storage.Faults?.GetValueOrDefault(scalar);

    /// <summary>Whether a parser may go into a container at this depth. The root's is 1.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool AllowsDepth(int depth, int container) =>
        depth <= Math.Min(maxDepth, Pass.SafeDepth) || AllowsGreatDepth(depth, container);

    /// <summary>Hands the error to the pass.</summary>
    public void ReportFailure(ref Pass pass)
    {
        (TagErrorKind kind, string message, bool isAboutValue, int offset, PathStep[] path) = storage.Failure!;
        foreach (PathStep step in path)
            pass.Tracker?.Push(step);

        if (isAboutValue)
            pass.Report(kind, message, new Position(offset));
        else
            pass.Stop(kind, kind == TagErrorKind.Syntax ? message + HintAt(offset) : message, new Position(offset));
    }

    /// <summary>Pasted text looks right, so the cause has to be named. A parser may notice it a line late.</summary>
    public string HintAt(int offset)
    {
        ReadOnlySpan<byte> before = Source[..Math.Min(offset, Source.Length)];
        int lineBreak = Math.Max(before.LastIndexOf((byte)'\n'), 0);
        int start = before[..lineBreak].LastIndexOf((byte)'\n') + 1;
        for (int at = before.Length; at >= start; at--)
        {
            if (OddSpaces.NameOfFirst(Source[at..]) is { } name)
                return $"; there is {name} here or just before";
        }

        return "";
    }

    private bool AllowsGreatDepth(int depth, int container)
    {
        if (Pass.DepthFault(depth, maxDepth) is { } sentence)
            Fail(sentence, this[container].Offset, new TreePlace(container), TagErrorKind.Limit);

        return !HasFailed;
    }

    private PathStep[] PathTo(TreePlace place)
    {
        var path = new Stack<PathStep>();
        if (place.Child != 0 && place.Container != 0)
            path.Push(StepTo(place));
        for (int node = place.Container; node != 0 && ChildrenOf(node).Parent is > 0 and int parent; node = parent)
            path.Push(StepTo(new TreePlace(parent, node)));

        return [.. path];
    }

    // A node that is not attached yet counts as its container's next child.
    private PathStep StepTo(TreePlace place)
    {
        int index = 0, previous = 0;
        for (int child = ChildrenOf(place.Container).First; child != 0 && child != place.Child; child = this[child].Next)
        {
            previous = child;
            index++;
        }

        if (this[place.Container].Kind == ValueKind.List)
            return PathStep.At(index);

        return int.IsOddInteger(index) ? PathStep.Under(Encoding.UTF8.GetString(TextOf(previous))) : PathStep.None;
    }

    private void CheckCharacters()
    {
        int control = Source.IndexOfAny(Controls), mark = Source.IndexOf("\n\uFEFF"u8);
        if (control is >= 0 and < 4 && Source[control] == 0)
            Fail(Utf8Text.NoMark, control);
        else if (Utf8Text.IndexOfInvalid(Source) is >= 0 and int invalid)
            Fail(Utf8Text.NotUtf8, invalid);
        else if (control >= 0)
            Fail("the text holds a control character, which is allowed only as an escape in double quotes", control);
        else if (mark >= 0 || Source.StartsWith("\uFEFF"u8))
            Fail("a line starts with a stray byte-order mark, as when files are joined", mark + 1);
    }
}
