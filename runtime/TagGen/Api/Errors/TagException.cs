namespace TagGen;

/// <summary>An input cannot be read, a value cannot be written, or a rule failed.</summary>
public sealed class TagException : Exception
{
    /// <summary>Creates the exception for these errors.</summary>
    /// <param name="errors">Where and why.</param>
    public TagException(TagErrors errors)
        : base(errors.ToString()) => Errors = errors;

    internal TagException(TagErrorKind kind, string message)
        : this(new TagErrors(new TagError { Kind = kind, Message = message }))
    {
    }

    internal TagException(TagErrors errors, Exception cause)
        : base(errors.ToString(), cause) => Errors = errors;

    /// <summary>Where and why.</summary>
    public TagErrors Errors { get; }
}
