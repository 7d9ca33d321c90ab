namespace TagGen;

/// <summary>What went wrong.</summary>
public enum TagErrorKind
{
    /// <summary>The input is not well-formed. Reading stops.</summary>
    Syntax,

    /// <summary>A value does not fit its member, or the format cannot carry it.</summary>
    Type,

    /// <summary>A required member is absent.</summary>
    Missing,

    /// <summary>A key belongs to no member.</summary>
    Unknown,

    /// <summary>A member is set twice.</summary>
    Duplicate,

    /// <summary>A limit was passed. Reading stops.</summary>
    Limit,

    /// <summary>A validation rule failed.</summary>
    Rule,
}
