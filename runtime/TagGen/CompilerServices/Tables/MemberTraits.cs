using System.ComponentModel;

#if GENERATOR
namespace TagGen.Generator;
#else
namespace TagGen.CompilerServices;
#endif

/// <summary>What the generator knows about a member beyond its tags.</summary>
[Flags]
[EditorBrowsable(EditorBrowsableState.Never)]
public enum MemberTraits
{
    /// <summary>An ordinary member.</summary>
    None = 0,

    /// <summary>Its key must be present.</summary>
    Required = 1 << 0,

    /// <summary>It would be left null against its annotation if it were absent.</summary>
    NeedsValue = 1 << 1,

    /// <summary>Its value is kept out of errors, diffs and redacted output.</summary>
    Secret = 1 << 2,

    /// <summary>Readers ignore it.</summary>
    NotRead = 1 << 3,

    /// <summary>Writers ignore it.</summary>
    NotWritten = 1 << 4,

    /// <summary>It has no setter that generated code may use.</summary>
    NoSetter = 1 << 5,

    /// <summary>A new object holds an empty string or collection in it.</summary>
    StartsEmpty = 1 << 6,

    /// <summary>A new object may hold any value in it.</summary>
    StartsSet = 1 << 7,

    /// <summary>A new object holds another in it, made with <c>new()</c>.</summary>
    StartsNew = 1 << 8,

    /// <summary>It stores nothing: its getter works the value out.</summary>
    Computed = 1 << 9,

    /// <summary>It is a case whose discriminator is a number.</summary>
    NumberedCase = 1 << 10,

    /// <summary>It is the case as which an unknown discriminator is read.</summary>
    FallbackCase = 1 << 11,

    /// <summary>It is a fallback that no <c>[TaggedCase]</c> lists, so it has no position that later cases leave alone.</summary>
    UnlistedCase = 1 << 12,

    /// <summary>It has a default or an initializer, or a constructor sets it.</summary>
    Initialized = 1 << 13,

    /// <summary>It has none of those. Where neither is known, as in another assembly, the other traits tell.</summary>
    Uninitialized = 1 << 14,
}
