using System.ComponentModel;

namespace TagGen.CompilerServices;

/// <summary>
/// Tells the generator in other projects how an inherited property is set. A reference assembly shows neither its private
/// setter nor its field.
/// </summary>
/// <param name="owner">The class that declares the property.</param>
/// <param name="name">The property's name.</param>
[AttributeUsage(AttributeTargets.Assembly, AllowMultiple = true)]
[EditorBrowsable(EditorBrowsableState.Never)]
public sealed class MemberAccessAttribute(Type owner, string name) : Attribute
{
    /// <summary>The class that declares the property.</summary>
    public Type Owner { get; } = owner;

    /// <summary>The property's name.</summary>
    public string Name { get; } = name;

    /// <summary>Whether the property has a setter.</summary>
    public bool HasSetter { get; set; }

    /// <summary>The field of which the property is a view.</summary>
    public string? Field { get; set; }

    /// <summary>The open collection type of that field, where its type is not the property's.</summary>
    public Type? FieldType { get; set; }
}
