using System.ComponentModel;
using TagGen.Engine;

namespace TagGen.CompilerServices;

/// <summary>Writes the items of one tuple into an open list.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public struct TupleWriter<TWriter>
    where TWriter : IFormatWriter<TWriter>, allows ref struct
{
    private readonly Field list;
    private int count;

    internal TupleWriter(Field list) => this.list = list;

    /// <summary>Writes the next item.</summary>
    public void Write<T, TShape>(ref TWriter writer, T item)
        where TShape : IShape<T>
    {
        int index = count++;
        if (writer.Pass.NeedsAttention && !writer.Pass.TryMove(PathStep.At(index)))
            return;

        writer.BeginElement(index, list.Element);
        Values.Write<TWriter, T, TShape>(ref writer, item, list.Item(index));
        TWriter.EndElement(ref writer, list.Element);
    }
}

/// <summary>Reads the items of one tuple from a list, which must have as many elements.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public struct TupleReader<TReader>
    where TReader : IFormatReader<TReader>, allows ref struct
{
    private readonly Field list;
    private ReadFrame frame;
    private Position start;
    private int count;
    private bool isClosed;

    internal TupleReader(Field list) => this.list = list;

    /// <summary>Reads the next item.</summary>
    public T Read<T, TShape>(ref TReader reader)
        where TShape : IShape<T> =>
        Next(ref reader) ? ExistingValues.Read<TReader, T, TShape>(ref reader, false, default, list.Item(count - 1)) : default!;

    internal bool Begin(ref TReader reader)
    {
        start = ReadSteps.Here(ref reader);
        int errors = reader.Pass.ErrorCount;
        if (reader.BeginList(ref frame, list))
            return ReadSteps.Enter(ref reader);
        if (reader.Pass.ErrorCount == errors)
            CheckCount(ref reader.Pass);

        return false;
    }

    internal void End(ref TReader reader)
    {
        // A reader steps over a value only by reading it.
        while (Next(ref reader))
            ExistingValues.Read<TReader, object?, AnyDynamic>(ref reader, false, null, list.Element);

        reader.Pass.Leave();
        CheckCount(ref reader.Pass);
    }

    private bool Next(ref TReader reader)
    {
        isClosed = isClosed
            || (reader.Pass.NeedsAttention && !reader.Pass.TryMove(PathStep.None))
            || !reader.NextElement(ref frame, list);
        if (isClosed)
            return false;

        reader.Pass.Tracker?.Move(PathStep.At(count), reader.Position);
        count++;
        return true;
    }

    private readonly void CheckCount(ref Pass pass)
    {
        int expected = list.Type.Tuple!.Members.Length;
        if (count != expected)
            pass.Report(TagErrorKind.Type, $"must be a list of {expected}, not of {count}", start);
    }
}

internal static class TupleFields
{
    /// <summary>The place of one item in a tuple's list. Each has a type of its own, as in a dynamic list.</summary>
    public static Field Item(this Field list, int index) => list.As(list.Type.Tuple!.Members[index].TypeIn(list.Profile));
}
