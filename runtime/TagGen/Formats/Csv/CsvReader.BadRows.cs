using TagGen.CompilerServices;
using TagGen.Engine;

namespace TagGen.Formats.Csv;

// Under OnBadRow, a list is read in one careful pass of its own, which hands over each row's errors and then forgets them.
internal ref partial struct CsvReader
{
    public static bool DropsElements => true;

    public static T ReadGoodRows<T, TShape>(ReadOnlySpan<byte> input, scoped ref Pass pass, T? existing, Field root, CsvFile file)
        where TShape : IShape<T>
    {
        var tracker = new ErrorTracker(root.Profile, root.Type.RootName, int.MaxValue);
        var own = new Pass(pass.Options, pass.DepthLeft, tracker)
        {
            Reuse = pass.Reuse,
            Claims = pass.Claims,
            RootShape = pass.RootShape,
        };

        // The caller's careful pass only follows one that ended in an error, and has reported its bad rows.
        var reader = new CsvReader(input, own, file)
        {
            badRows = new CsvBadRows(pass.Tracker is null ? file.Codec.OnBadRow : null, file.Codec.MaxErrors, input),
        };
        T value = TShape.Read(ref reader, existing, root);
        if (tracker.Errors is [.., var last])
            pass.Stop(last.Kind, last.Message, new Position(last.Offset));

        return value;
    }

    public static bool TryDropElement<T, TShape>(ref CsvReader reader, ref ReadFrame frame, T element, Field field)
        where TShape : IShape<T>
    {
        if (reader.badRows is null || frame.Place != CsvPlace.Document || reader.pass.IsStopped)
            return false;

        List<TagError> errors = reader.pass.Tracker!.Errors;
        if (errors.Count == 0 && reader.codec.Validate)
            reader.CheckRules<T, TShape>(element, field, errors);

        reader.badRows.RowsRead++;
        if (errors.Count == 0)
            return false;

        reader.pass.ErrorCount = 0;
        reader.badRows.Report(errors, reader.input, reader.rowStart, reader.nextRow);
        return true;
    }

    private void CheckRules<T, TShape>(T element, Field field, List<TagError> errors)
        where TShape : IShape<T>
    {
        var validation = new Validation(codec.MaxErrors, codec.MaxDepth);
        TShape.Validate(element, ref validation);
        if (!validation.HasFailed)
            return;

        // The row is read once more, to find the cells of its failures.
        PathStep above = PathStep.At(badRows!.RowsRead);
        validation.Failures.ForEach(failure => failure.Steps.Insert(0, above));
        var places = new ValuePlaces(validation.Failures);
        var follower = new ErrorTracker(field.Profile, "", codec.MaxErrors) { Observer = places.Observe };
        follower.Push(above);
        follower.Move(above, new Position(rowStart));
        var again = new CsvReader(input, new Pass(pass.Options, codec.MaxDepth, follower), new CsvFile(codec, table, row));
        again.EnterRow(rowStart);
        TShape.Read(ref again, default, field);
        foreach (RuleFailure failure in validation.Failures)
            errors.Add(failure.ToError(field.Profile, field.Type.RootName, places));
    }
}

/// <summary>Gives the errors of one bad row after another their lines, and hands them to the callback.</summary>
internal sealed class CsvBadRows(Action<TagErrors>? onBadRow, int maxErrors, ReadOnlySpan<byte> input)
{
    private readonly byte lineEnd = input.Contains((byte)'\n') ? (byte)'\n' : (byte)'\r';
    private Position counted = Position.Start;

    /// <summary>How many rows have been read as values, good or bad.</summary>
    public int RowsRead { get; set; }

    /// <summary>Takes all errors out of the list.</summary>
    public void Report(List<TagError> errors, ReadOnlySpan<byte> text, int start, int end)
    {
        counted = counted.After(text[(int)counted.Offset..start], lineEnd);
        var withinRow = new TagErrors(errors.Take(maxErrors).Select(error => error with { Offset = error.Offset - start }));
        errors.Clear();
        onBadRow?.Invoke(counted.Locate(withinRow, text[start..end]));
    }
}
