namespace TagGen.Generator;

/// <summary>The parts of a member's type, from which an emitter picks direct code.</summary>
/// <param name="Kind">What it is.</param>
/// <param name="Type">The type.</param>
/// <param name="Shape">Its shape.</param>
/// <param name="IsValueType">Whether it is known to be a struct or an enum.</param>
internal sealed record ValueModel(ValueKind Kind, string Type, string Shape, bool IsValueType)
{
    /// <summary>An element, a dictionary's value, or what a wrapper holds.</summary>
    public ValueModel? Inner { get; init; }

    /// <summary>What builds a collection that is neither an array nor a list.</summary>
    public string? Factory { get; init; }

    /// <summary>Whether it is a tagged type from a generator that prints direct JSON code.</summary>
    public bool HasJsonCode { get; init; }

    public string Arguments => $"{Type}, {Shape}";
}
