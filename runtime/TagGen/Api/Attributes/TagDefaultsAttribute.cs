namespace TagGen;

/// <summary>
/// Sets what holds for the tagged types of this assembly where <see cref="TaggedAttribute"/> says nothing. It is settled at
/// build time, so a library's types look the same in every program.
/// </summary>
[AttributeUsage(AttributeTargets.Assembly)]
public sealed class TagDefaultsAttribute : Attribute
{
    /// <inheritdoc cref="TaggedAttribute.Naming"/>
    public Naming Naming { get; set; }

    /// <inheritdoc cref="TaggedAttribute.EnumNaming"/>
    public Naming EnumNaming { get; set; }

    /// <inheritdoc cref="TaggedAttribute.Dialect"/>
    public TagDialect Dialect { get; set; }
}
