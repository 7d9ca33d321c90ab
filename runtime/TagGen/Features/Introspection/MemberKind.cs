using System.Diagnostics.CodeAnalysis;

namespace TagGen;

/// <summary>What a member is serialized as.</summary>
[SuppressMessage("Naming", "CA1720", Justification = "The kinds are types.")]
public enum MemberKind
{
    /// <summary>A type that no format carries.</summary>
    Other,

    /// <summary>A <see cref="bool"/>.</summary>
    Boolean,

    /// <summary>An integer of any width.</summary>
    Integer,

    /// <summary>A <see cref="Half"/>, <see cref="float"/> or <see cref="double"/>.</summary>
    Float,

    /// <summary>A <see cref="decimal"/>.</summary>
    Decimal,

    /// <summary>A <see cref="string"/>, or a type that is serialized as its text, such as a <see cref="Guid"/>.</summary>
    String,

    /// <summary>Bytes.</summary>
    Bytes,

    /// <summary>A date, a time of day, or both.</summary>
    Time,

    /// <summary>A <see cref="TimeSpan"/>.</summary>
    Duration,

    /// <summary>An enum.</summary>
    Enum,

    /// <summary>A tagged class or struct.</summary>
    Object,

    /// <summary>A tagged abstract class or interface.</summary>
    Union,

    /// <summary>An array, a list or a set.</summary>
    List,

    /// <summary>A dictionary.</summary>
    Dictionary,

    /// <summary>A value whose kind only the data tells.</summary>
    Dynamic,
}
