using System.ComponentModel;
using System.Runtime.CompilerServices;
using TagGen.Engine;

namespace TagGen.CompilerServices;

/// <summary>Reads the members of one object, and knows afterwards which were present.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public ref struct ObjectReader<TReader>
    where TReader : IFormatReader<TReader>, allows ref struct
{
    private ObjectFrame frame;
    private Field? member;
    private Position position;
    private int errorsBefore;
    private Reuse outerReuse;
    private Reuse reuse;

    /// <summary>Whether the members are read into the values of the existing object.</summary>
    public readonly bool Reuses => reuse != Reuse.None;

    /// <summary>Whether absent members keep the values of the existing object.</summary>
    public readonly bool Merges => reuse == Reuse.Merge;

    /// <summary>Opens the object. When this fails, nothing more is to be done with it.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool Begin<T>(ref TReader reader, T? existing, Field field)
    {
        errorsBefore = reader.Pass.ErrorCount;
        frame.Layout = field.Layout;
        if (reader.Pass.IsUnusual)
            PrepareSlowly(ref reader, typeof(T).IsValueType ? null : existing, typeof(T).IsValueType);

        if (reader.BeginObject(ref frame, field) && (reader.Pass.TryEnterQuickly() || reader.Pass.EnterSlowly(position)))
            return true;

        reader.Pass.Reuse = outerReuse;
        return false;
    }

    /// <summary>Moves to the next member and gives its index, or -1 at the end.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public int Next(ref TReader reader)
    {
        Field? next = reader.Pass.NeedsAttention ? NextCarefully(ref reader) : reader.NextMember(ref frame);
        member = next;
        return next is null ? -1 : next.Index;
    }

    /// <summary>Reads the member that <see cref="Next"/> moved to.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public readonly T Read<T, TShape>(ref TReader reader, T? existing)
        where TShape : IShape<T> => Values.Read<TReader, T, TShape>(ref reader, existing, member!);

    /// <summary>Closes the object, and tells whether it is complete and free of errors.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public readonly bool End(ref TReader reader)
    {
        ref Pass pass = ref reader.Pass;
        pass.Leave();
        pass.Reuse = outerReuse;
        bool mayLackMembers =
            !frame.Seen.Covers(frame.Layout.Required, frame.Layout.Fields.Length) || pass.Has(PassOptions.RequireAll);
        if (mayLackMembers && !Merges)
            ReportMissing(ref pass);

        return pass.ErrorCount == errorsBefore && !pass.IsStopped;
    }

    /// <summary>Whether the member was present.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public readonly bool Has(int index) => frame.Seen.Contains(index);

    /// <summary>Whether the member was absent, and has no existing value to keep.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public readonly bool Lacks(int index) => !Has(index) && !Merges;

    /// <summary>
    /// Whether an absent member, which the constructor may work out from others, is to keep its existing value.
    /// </summary>
    public readonly bool Carries(ref TReader reader, int index) =>
        Merges && reader.Pass.Tracker?.IsGiven(frame.Layout.Fields[index].Member!) != false;

    /// <summary>Reports an absent member that was left null, unless it may be.</summary>
    public readonly void ReportNull(ref TReader reader, int index)
    {
        if (frame.Layout.Fields[index] is { IsRead: true, IsNullable: false } absent)
            reader.Pass.ReportAt(PathStep.Into(absent.Member!), TagErrorKind.Missing, "is missing", position);
    }

    /// <summary>Whether the result can be the existing object, with the present members set.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public readonly bool Keeps<T>(T existing)
        where T : ITagged<T> => Reuses && (Merges || ExistingValues.IsLikeNew(existing, frame.Seen));

    /// <summary>Turns an exception from a constructor or a setter into an error, and tells whether it did.</summary>
    public readonly bool Refuse(ref TReader reader, Exception refusal) => ReadSteps.Refuse(ref reader.Pass, refusal, position);

    [MethodImpl(MethodImplOptions.NoInlining)]
    private void PrepareSlowly(ref TReader reader, object? existing, bool isStruct)
    {
        position = ReadSteps.Here(ref reader);
        outerReuse = reader.Pass.Reuse;
        reader.Pass.Reuse = reuse = isStruct || reader.Pass.TryClaim(existing) ? outerReuse : Reuse.None;
        if (Merges)
            reader.Pass.Tracker?.NoteMerge();
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    private Field? NextCarefully(ref TReader reader)
    {
        while (!reader.Pass.IsStopped)
        {
            ErrorTracker tracker = reader.Pass.Tracker!;
            tracker.Move(PathStep.None);
            reader.Pass.WouldBeLenient = false;
            if (reader.NextMember(ref frame) is not { } next)
                break;

            if (!tracker.EmptiesOnNull(next) && Leniency.TrySkipNull(ref reader, next))
            {
                frame.Seen.Remove(next.Index);
                continue;
            }

            tracker.Move(PathStep.Into(next.Member!), reader.Position);
            Leniency.Foresee(ref reader, next);
            return next;
        }

        return null;
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    private readonly void ReportMissing(ref Pass pass)
    {
        bool requiresAll = pass.Has(PassOptions.RequireAll);
        foreach (Field field in frame.Layout.Keyed)
        {
            bool isWanted = frame.Layout.Required.Contains(field.Index)
                || (requiresAll && ExpectedMembers.Include(field, TReader.TellsKinds));
            if (isWanted && !Has(field.Index))
                pass.ReportAt(PathStep.Into(field.Member!), TagErrorKind.Missing, "is missing", position);
        }
    }
}
