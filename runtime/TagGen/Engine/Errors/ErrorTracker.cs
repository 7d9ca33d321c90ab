using System.Runtime.InteropServices;
using TagGen.CompilerServices;

namespace TagGen.Engine;

/// <summary>Follows the path during a careful pass, and collects the errors.</summary>
internal sealed class ErrorTracker(FormatProfile profile, string rootName, int maxErrors)
{
    private readonly List<PathStep> steps = [];
    private Position latest;

    public List<TagError> Errors { get; } = [];

    /// <summary>Called with each path that a reader enters, and the position of its value.</summary>
    public Action<ReadOnlySpan<PathStep>, Position>? Observer { get; init; }

    /// <summary>
    /// When the input is one layer of several: takes the unknown keys, and the members that another layer may give.
    /// </summary>
    public List<PendingError>? SetAside { get; init; }

    /// <summary>When the input is one layer of several: takes the paths whose values were added to, and not replaced.</summary>
    public HashSet<string>? Merged { get; init; }

    /// <summary>When the input is one layer of several: whether an earlier one gave the member with this path.</summary>
    public Predicate<string>? WasGiven { get; init; }

    public ISecretStore? Secrets { get; init; }

    /// <summary>How many wrappers of a secret are open. Their members have no steps in the path.</summary>
    public int SecretWrappers { get; set; }

    public bool IsFull => Errors.Count >= maxErrors;

    public bool IsInSecret => SecretWrappers > 0 || PathStep.AnyIsSecret(Steps);

    /// <summary>The C# names below the root, which are the same in every format.</summary>
    public string Path => PathStep.InCode("", Steps);

    private ReadOnlySpan<PathStep> Steps => CollectionsMarshal.AsSpan(steps);

    public void Push(PathStep step) => steps.Add(step);

    public void Pop() => steps.RemoveAt(steps.Count - 1);

    /// <summary>Moves to another member or element of the innermost container.</summary>
    public void Move(PathStep step) => steps[^1] = step;

    public void Move(PathStep step, Position position)
    {
        Move(step);
        latest = position;
        Observer?.Invoke(Steps, position);
    }

    /// <summary>Whether a member of the current object holds a value from somewhere, and not just its initial one.</summary>
    public bool IsGiven(MemberEntry member) => WasGiven?.Invoke(PathStep.InCode("", [.. steps, PathStep.Into(member)])) ?? true;

    public void NoteMerge() => Merged?.Add(Path);

    public void SetValueAside(string predicate) => AddPending(TagErrorKind.Type, predicate, latest);

    /// <summary>Records an error at the current path. With <paramref name="aboutValue"/>, the path begins the sentence.</summary>
    public void Add(TagErrorKind kind, string text, bool aboutValue, Position position) =>
        Errors.Add(Describe(profile, rootName, Steps, kind, text, aboutValue, position));

    public bool TrySetAside(TagErrorKind kind, string predicate, Position position)
    {
        bool canWait = SetAside is not null
            && (kind == TagErrorKind.Unknown || (kind == TagErrorKind.Missing && Steps is [.., { Member: not null }]));
        if (canWait)
            AddPending(kind, predicate, position);

        return canWait;
    }

    public static TagError Describe(
        FormatProfile profile, string rootName, ReadOnlySpan<PathStep> steps, TagErrorKind kind, string text, bool aboutValue,
        Position position)
    {
        steps = PathStep.AnyIsSecret(steps) ? PathStep.WithoutSecretKeys(steps) : steps;
        string path = profile.WirePath(steps);
        string message = aboutValue ? $"{(path.Length == 0 ? "the value" : path)} {text}" : text;
        return position.Error(kind, message) with { Path = path, Member = PathStep.InCode(rootName, steps) };
    }

    private void AddPending(TagErrorKind kind, string predicate, Position position) =>
        SetAside!.Add(new(Describe(profile, rootName, Steps, kind, predicate, aboutValue: true, position), [.. steps]));
}

/// <summary>An error that a later layer may mend, and the way to its place.</summary>
internal sealed record PendingError(TagError Error, PathStep[] Steps);
