namespace TagGen;

/// <summary>
/// Sets the converter for each member, element and key of a type. On a type, it holds wherever that type is used. On an
/// assembly, it holds in the assembly's tagged types, for each type that the converter takes.
/// </summary>
/// <param name="converter">An <see cref="ITagConverter{TValue, TWire}"/>. For a generic type, it may be an open one.</param>
[AttributeUsage(
    AttributeTargets.Assembly | AttributeTargets.Class | AttributeTargets.Struct | AttributeTargets.Interface
    | AttributeTargets.Enum,
    AllowMultiple = true,
    Inherited = false)]
public sealed class TagConverterAttribute(Type converter) : Attribute
{
    /// <summary>The converter.</summary>
    public Type Converter { get; } = converter;
}
