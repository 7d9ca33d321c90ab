namespace TagGen;

/// <summary>Serializes a type as another, in every format.</summary>
/// <typeparam name="TValue">The member's type.</typeparam>
/// <typeparam name="TWire">Any supported type.</typeparam>
public interface ITagConverter<TValue, TWire>
{
    /// <summary>Converts a value, which is never null, for writing.</summary>
    static abstract TWire ToWire(TValue value);

    /// <summary>Converts what was read. An exception becomes an error with the member's path.</summary>
    static abstract TValue FromWire(TWire wire);
}
