using System.Diagnostics.CodeAnalysis;

namespace TagGen;

/// <summary>What a member travels as.</summary>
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

    /// <summary>A <see cref="string"/>, or a type that travels as its text, such as a <see cref="Guid"/>.</summary>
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

internal static class MemberKinds
{
    public static MemberKind Of(ValueKind kind) => kind switch
    {
        ValueKind.Boolean => MemberKind.Boolean,
        <= ValueKind.BigInteger => MemberKind.Integer,
        <= ValueKind.Double => MemberKind.Float,
        ValueKind.Decimal => MemberKind.Decimal,
        ValueKind.Char or ValueKind.String or ValueKind.Guid or ValueKind.Text => MemberKind.String,
        ValueKind.Bytes => MemberKind.Bytes,
        <= ValueKind.TimeOnly => MemberKind.Time,
        ValueKind.TimeSpan => MemberKind.Duration,
        ValueKind.Enum => MemberKind.Enum,
        ValueKind.Object => MemberKind.Object,
        ValueKind.Union => MemberKind.Union,
        ValueKind.List => MemberKind.List,
        ValueKind.Map => MemberKind.Dictionary,
        ValueKind.Dynamic => MemberKind.Dynamic,
        _ => MemberKind.Other,
    };
}
