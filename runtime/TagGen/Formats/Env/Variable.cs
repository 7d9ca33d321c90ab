using TagGen.Engine;

namespace TagGen.Formats.Env;

/// <summary>A named text: an environment variable, a line of a .env file or a command-line argument.</summary>
/// <param name="Name">The whole name, with its prefix.</param>
/// <param name="Value">The text, free of quotes and escapes.</param>
/// <param name="Position">Where errors about the value are placed.</param>
internal sealed record Variable(string Name, string Value, Position Position)
{
    /// <summary>Whether the value stood in quotes, so that an empty one is no null.</summary>
    public bool IsQuoted { get; init; }

    /// <summary>Whether a configuration has the key without a value. Only a nullable scalar takes that.</summary>
    public bool IsNull { get; init; }

    /// <summary>Why the value is unknown. It is an error only if a member takes this variable.</summary>
    public string? Fault { get; init; }
}
