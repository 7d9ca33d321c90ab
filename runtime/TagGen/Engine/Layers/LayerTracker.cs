using TagGen.CompilerServices;

namespace TagGen.Engine;

/// <summary>Follows a pass that reads one layer of several, and holds back the errors that a later layer may mend.</summary>
internal sealed class LayerTracker(FormatProfile profile, string rootName, ISecretStore secrets)
    : ErrorTracker(profile, rootName, Codec.DefaultMaxErrors)
{
    /// <summary>The unknown keys, the members that another layer may give, and the secrets that did not open.</summary>
    public List<PendingError> SetAside { get; } = [];

    /// <summary>The paths whose values were added to, and not replaced.</summary>
    public HashSet<string> Merged { get; } = [];

    /// <summary>Whether an earlier layer gave the member with this path.</summary>
    public required Predicate<string> WasGiven { get; init; }

    /// <summary>Whether a member of the current object holds a value from somewhere, and not just its initial one.</summary>
    public bool IsGiven(MemberEntry member) => WasGiven(PathStep.InCode("", [.. Steps, PathStep.Into(member)]));

    public void NoteMerge() => Merged.Add(Path);

    public bool TrySetAside(TagErrorKind kind, string predicate, Position position)
    {
        bool canWait = kind == TagErrorKind.Unknown || (kind == TagErrorKind.Missing && Steps is [.., { Member: not null }]);
        if (canWait)
            AddPending(kind, predicate, position);

        return canWait;
    }

    /// <summary>Opens a secret. What cannot be opened is set aside, since a later layer may replace it.</summary>
    public string Open(string stored)
    {
        (string secret, string? problem) = secrets.Open(stored, Path);
        if (problem is not null)
            AddPending(TagErrorKind.Type, problem, Latest);

        return secret;
    }

    private void AddPending(TagErrorKind kind, string predicate, Position position) =>
        SetAside.Add(new PendingError(Describe(kind, predicate, aboutValue: true, position), [.. Steps]));
}

/// <summary>An error that a later layer may mend, and the way to its place.</summary>
internal sealed record PendingError(TagError Error, PathStep[] Steps);

/// <summary>
/// What the shared reading logic asks of a <see cref="LayerTracker"/>, answered for an input that stands alone.
/// </summary>
internal static class LayerQuestions
{
    extension(ErrorTracker tracker)
    {
        public bool IsGiven(MemberEntry member) => tracker is not LayerTracker layer || layer.IsGiven(member);

        public void NoteMerge() => (tracker as LayerTracker)?.NoteMerge();

        /// <summary>Whether a null is read as an empty collection even under <c>Lenient</c>, as it is in settings.</summary>
        public bool EmptiesOnNull(Field member) =>
            tracker is LayerTracker && member.Kind is ValueKind.List or ValueKind.Map or ValueKind.Bytes;

        public bool TrySetAside(TagErrorKind kind, string predicate, Position position) =>
            tracker is LayerTracker layer && layer.TrySetAside(kind, predicate, position);
    }
}
