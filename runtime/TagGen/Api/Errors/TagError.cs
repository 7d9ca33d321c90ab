namespace TagGen;

/// <summary>One thing that is wrong with an input or a value: where, and why.</summary>
public sealed record TagError
{
    /// <summary>What went wrong.</summary>
    public required TagErrorKind Kind { get; init; }

    /// <summary>One plain sentence. It never holds a secret member's value.</summary>
    public required string Message { get; init; }

    /// <summary>The place as on the wire, such as <c>items[2].unit_price</c>; empty for the root.</summary>
    public string Path { get; init; } = "";

    /// <summary>The place as in the code, such as <c>Order.Items[2].UnitPrice</c>.</summary>
    public string Member { get; init; } = "";

    /// <summary>The validation rule that failed, such as <c>gt</c>.</summary>
    public string? Rule { get; init; }

    /// <summary>The rule's parameter, such as <c>0</c>.</summary>
    public string? Param { get; init; }

    /// <summary>The file or variable that the value came from, where that is known.</summary>
    public string? Source { get; init; }

    /// <summary>The line, from 1; 0 when there is none.</summary>
    public int Line { get; init; }

    /// <summary>The column in characters, from 1; 0 when there is none.</summary>
    public int Column { get; init; }

    /// <summary>The offset in bytes. For text, it counts the input as UTF-8.</summary>
    public long Offset { get; init; }

    /// <summary>The message with its place: <c>config.yaml:5:7: server.port must be at most 65535</c>.</summary>
    public override string ToString()
    {
        string text = Message.Contains(Path, StringComparison.Ordinal) ? Message : $"{Message} (at {Path})";
        return (Source, Line) switch
        {
            (null, 0) => Offset > 0 ? FormattableString.Invariant($"offset {Offset}: {text}") : text,
            (null, _) => FormattableString.Invariant($"line {Line}, column {Column}: {text}"),
            (_, 0) => $"{Source}: {text}",
            _ => FormattableString.Invariant($"{Source}:{Line}:{Column}: {text}"),
        };
    }
}
