namespace TagGen;

/// <summary>An input cannot be read, a value cannot be written, or a rule failed.</summary>
/// <param name="errors">Where and why.</param>
public sealed class TagException(TagErrors errors) : Exception(errors.ToString())
{
    internal TagException(TagErrorKind kind, string message)
        : this(new TagErrors(new TagError { Kind = kind, Message = message }))
    {
    }

    /// <summary>Where and why.</summary>
    public TagErrors Errors { get; } = errors;
}
