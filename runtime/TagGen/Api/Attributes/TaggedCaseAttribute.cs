using System.Globalization;

namespace TagGen;

/// <summary>Declares one case of a union, on a tagged abstract class or interface.</summary>
/// <param name="type">The tagged type of the case.</param>
/// <param name="name">The value of the discriminator.</param>
[AttributeUsage(AttributeTargets.Class | AttributeTargets.Interface, AllowMultiple = true, Inherited = false)]
public sealed class TaggedCaseAttribute(Type type, string name) : Attribute
{
    /// <summary>Declares a case whose discriminator is a number.</summary>
    /// <param name="type">The tagged type of the case.</param>
    /// <param name="discriminator">The value of the discriminator. It does not set <see cref="Number"/>.</param>
    public TaggedCaseAttribute(Type type, int discriminator)
        : this(type, discriminator.ToString(CultureInfo.InvariantCulture))
    {
    }

    /// <summary>The tagged type of the case.</summary>
    public Type Type { get; } = type;

    /// <summary>The value of the discriminator.</summary>
    public string Name { get; } = name;

    /// <summary>The case's field number in Protobuf. By default, its position, from 1.</summary>
    /// <remarks>The binary format ignores it, and always goes by the position.</remarks>
    public int Number { get; set; }
}
