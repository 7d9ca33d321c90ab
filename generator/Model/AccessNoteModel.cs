namespace TagGen.Generator;

/// <summary>What a library tells other projects about a property that has no public setter.</summary>
/// <param name="Owner">The class, open if it is generic.</param>
/// <param name="Name">The property.</param>
/// <param name="HasSetter">Whether it has a setter at all.</param>
/// <param name="Field">The field of which it is a view.</param>
/// <param name="FieldType">That field's open collection type, where its type is not the property's.</param>
internal sealed record AccessNoteModel(string Owner, string Name, bool HasSetter, string? Field = null, string? FieldType = null);
