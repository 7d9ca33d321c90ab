using System.Runtime.InteropServices;

namespace TagGen.Engine;

/// <summary>A failed rule, before a format has given its path a spelling.</summary>
internal sealed record RuleFailure(TagErrorKind Kind, string? Rule, string? Parameter, string Text, bool IsWholeSentence)
{
    public List<PathStep> Steps { get; } = [];

    /// <summary>
    /// Spells the failure. With <paramref name="places"/>, it gets the position of the nearest value that was read.
    /// </summary>
    public TagError ToError(FormatProfile profile, string rootName, ValuePlaces? places = null)
    {
        ReadOnlySpan<PathStep> steps = CollectionsMarshal.AsSpan(Steps);
        TagError error =
            ErrorTracker.Describe(profile, rootName, steps, Kind, Text, !IsWholeSentence, places?.Find(steps) ?? default);
        return error with { Rule = Rule, Param = Parameter };
    }
}

/// <summary>Remembers where the values on the paths of some failures were read, in one or more careful passes.</summary>
internal sealed class ValuePlaces
{
    private readonly Dictionary<string, Position?> places = [];

    public ValuePlaces(IEnumerable<RuleFailure> failures)
    {
        foreach (RuleFailure failure in failures)
        {
            for (int length = 0; length <= failure.Steps.Count; length++)
                places[PathStep.InCode("", CollectionsMarshal.AsSpan(failure.Steps)[..length])] = null;
        }
    }

    /// <summary>Serves as an <see cref="ErrorTracker.Observer"/>. The last place of a path counts.</summary>
    public void Observe(ReadOnlySpan<PathStep> steps, Position position)
    {
        if (PathStep.InCode("", steps) is var path && places.ContainsKey(path))
            places[path] = position;
    }

    public Position Find(ReadOnlySpan<PathStep> steps)
    {
        for (int length = steps.Length; length >= 0; length--)
        {
            if (places.GetValueOrDefault(PathStep.InCode("", steps[..length])) is { } position)
                return position;
        }

        return default;
    }
}
