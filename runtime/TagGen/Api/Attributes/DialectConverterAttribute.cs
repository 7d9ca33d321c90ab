namespace TagGen;

/// <summary>
/// Names a converter of System.Text.Json or Json.NET that the program adds to that serializer's options, where the compiler
/// cannot see it. The assembly's types of that dialect then run it for JSON. The first one that fits a type wins.
/// </summary>
/// <param name="converter">The converter's class, which needs a constructor without parameters.</param>
/// <param name="types">
/// The types that it converts; <see cref="Enum"/> means every enum. A <c>JsonConverter&lt;T&gt;</c> needs none, and
/// neither does a library's own converter of enums.
/// </param>
[AttributeUsage(AttributeTargets.Assembly, AllowMultiple = true)]
public sealed class DialectConverterAttribute(Type converter, params Type[] types) : Attribute
{
    /// <summary>The converter's class.</summary>
    public Type Converter => converter;

    /// <summary>The types that it converts.</summary>
    public IReadOnlyList<Type> Types => types;
}
