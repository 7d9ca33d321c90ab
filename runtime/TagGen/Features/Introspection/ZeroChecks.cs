namespace TagGen;

/// <summary>What a search for zeros takes into account beside the members of nested objects.</summary>
[Flags]
public enum ZeroChecks
{
    /// <summary>Only members are looked at.</summary>
    None = 0,

    /// <summary>The elements of lists and the values of dictionaries are searched too.</summary>
    Elements = 1 << 0,

    /// <summary>A nested type that has its own <c>IsZero</c> is judged by that, and not by its members.</summary>
    OwnIsZero = 1 << 1,
}
