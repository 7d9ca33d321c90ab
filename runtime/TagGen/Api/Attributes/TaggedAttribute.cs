namespace TagGen;

/// <summary>Generates the code that serializes, deserializes and validates a partial type.</summary>
[AttributeUsage(AttributeTargets.Class | AttributeTargets.Struct | AttributeTargets.Interface, Inherited = false)]
public sealed class TaggedAttribute : Attribute
{
    /// <summary>How members are named where no tag names them.</summary>
    public Naming Naming { get; set; }

    /// <summary>How the values of enums are named where no tag names them.</summary>
    public Naming EnumNaming { get; set; }

    /// <summary>The other libraries whose attributes and wire forms are followed.</summary>
    public TagDialect Dialect { get; set; }

    /// <summary>The XML root element, gob type and SQL table. By default, the type's name.</summary>
    public string? Name { get; set; }

    /// <summary>Whether this one-member wrapper is serialized as its member.</summary>
    public bool Transparent { get; set; }

    /// <summary>The key that names the case of a union. By default, <c>type</c>.</summary>
    public string? Discriminator { get; set; }

    /// <summary>
    /// The case as which a union is read when its discriminator is unknown. A member with the discriminator's name keeps it.
    /// </summary>
    public Type? Fallback { get; set; }
}
