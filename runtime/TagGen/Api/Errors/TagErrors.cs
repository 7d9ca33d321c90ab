using System.Collections;

namespace TagGen;

/// <summary>The errors of one call, in the order found. It is empty when all is well.</summary>
public readonly struct TagErrors : IReadOnlyList<TagError>
{
    private readonly TagError[]? errors;

    /// <summary>Holds a copy of the given errors.</summary>
    public TagErrors(IEnumerable<TagError> errors) => this.errors = [.. errors];

    internal TagErrors(TagError error) => errors = [error];

    /// <inheritdoc/>
    public int Count => errors?.Length ?? 0;

    private TagError[] Items => errors ?? [];

    /// <inheritdoc/>
    public TagError this[int index] => Items[index];

    /// <inheritdoc/>
    public IEnumerator<TagError> GetEnumerator() => ((IEnumerable<TagError>)Items).GetEnumerator();

    IEnumerator IEnumerable.GetEnumerator() => GetEnumerator();

    /// <summary>The same errors with other messages, as for another language.</summary>
    /// <param name="messageOf">
    /// Builds a message from an error's kind, rule, parameter and path; null keeps the one it has.
    /// </param>
    public TagErrors Translate(Func<TagError, string?> messageOf) =>
        Map(error => error with { Message = messageOf(error) ?? error.Message });

    /// <summary>The errors, one to a line.</summary>
    public override string ToString() => string.Join<TagError>('\n', Items);

    internal void ThrowIfAny()
    {
        if (errors is { Length: > 0 })
            throw new TagException(this);
    }

    internal TagErrors Map(Func<TagError, TagError> change) =>
        errors is null ? this : new(Array.ConvertAll(errors, change.Invoke));
}
