using System.Runtime.CompilerServices;
using TagGen.Engine;

namespace TagGen.Formats.Csv;

/// <summary>Something wrong with a row or a header. With a <paramref name="Column"/>, the text follows that name.</summary>
internal sealed record CsvProblem(TagErrorKind Kind, string Text, int Offset, string? Column = null)
{
    /// <summary>Whether nothing after it can be read, as after a quote that is never closed.</summary>
    public bool IsFinal { get; init; }

    public void ReportTo(ref Pass pass)
    {
        if (Column is null)
            pass.Stop(Kind, Text, new Position(Offset));
        else
            pass.ReportAt(PathStep.Under(Column), Kind, Text, new Position(Offset));
    }

    /// <summary>A row of a stream that cannot be cut is no item, so its error has no path.</summary>
    [MethodImpl(MethodImplOptions.NoInlining)]
    public void ReportOutsideItem(ref Pass pass)
    {
        pass.Tracker?.Move(PathStep.None);
        ReportTo(ref pass);
    }

    public Split ToSplit() => Split.Fail(Offset, Column is null ? Text : $"{Column} {Text}", Kind);
}
