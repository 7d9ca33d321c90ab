using System.Runtime.InteropServices;

namespace TagGen.Engine;

/// <summary>Follows the path during a careful pass, and collects the errors.</summary>
internal class ErrorTracker(FormatProfile profile, string rootName, int maxErrors)
{
    private readonly List<PathStep> steps = [];

    public List<TagError> Errors { get; } = [];

    /// <summary>Called with each path that a reader enters, and the position of its value.</summary>
    public Action<ReadOnlySpan<PathStep>, Position>? Observer { get; init; }

    /// <summary>How many wrappers of a secret are open. Their members have no steps in the path.</summary>
    public int SecretWrappers { get; set; }

    public bool IsFull => Errors.Count >= maxErrors;

    public bool IsInSecret => SecretWrappers > 0 || PathStep.AnyIsSecret(Steps);

    /// <summary>The C# names below the root, which are the same in every format.</summary>
    protected string Path => PathStep.InCode("", Steps);

    protected ReadOnlySpan<PathStep> Steps => CollectionsMarshal.AsSpan(steps);

    /// <summary>Where the value starts that a reader entered last.</summary>
    protected Position Latest { get; private set; }

    public void Push(PathStep step) => steps.Add(step);

    public void Pop() => steps.RemoveAt(steps.Count - 1);

    /// <summary>Moves to another member or element of the innermost container.</summary>
    public void Move(PathStep step) => steps[^1] = step;

    public void Move(PathStep step, Position position)
    {
        Move(step);
        Latest = position;
        Observer?.Invoke(Steps, position);
    }

    /// <summary>Records an error at the current path. With <paramref name="aboutValue"/>, the path begins the sentence.</summary>
    public void Add(TagErrorKind kind, string text, bool aboutValue, Position position) =>
        Errors.Add(Describe(kind, text, aboutValue, position));

    public static TagError Describe(
        FormatProfile profile, string rootName, ReadOnlySpan<PathStep> steps, TagErrorKind kind, string text, bool aboutValue,
        Position position)
    {
        steps = PathStep.AnyIsSecret(steps) ? PathStep.WithoutSecretKeys(steps) : steps;
        string path = profile.WirePath(steps);
        string message = aboutValue ? $"{(path.Length == 0 ? "the value" : path)} {text}" : text;
        return position.Error(kind, message) with { Path = path, Member = PathStep.InCode(rootName, steps) };
    }

    protected TagError Describe(TagErrorKind kind, string text, bool aboutValue, Position position) =>
        Describe(profile, rootName, Steps, kind, text, aboutValue, position);
}
