namespace TagGen;

/// <summary>
/// Lets this assembly serialize a class or struct that it cannot edit, by its public members, as if it were tagged.
/// </summary>
/// <param name="type">The type. A generic one may be open, as in <c>typeof(Wrapper&lt;&gt;)</c>.</param>
[AttributeUsage(AttributeTargets.Assembly, AllowMultiple = true)]
public sealed class TaggedExternalAttribute(Type type) : Attribute
{
    /// <summary>The type.</summary>
    public Type Type { get; } = type;
}
