using Microsoft.CodeAnalysis;

namespace TagGen.Generator;

/// <summary>Copies what emitters need of a shape into the model, which must hold no symbol.</summary>
internal static class ValueOutlines
{
    public static ValueModel Of(Shape shape) => new(shape.Kind, shape.TypeName, shape.Name, shape.Type.IsValueType)
    {
        Inner = shape.Inner is null ? null : Of(shape.Inner),
        Factory = shape.Factory,
        HasJsonCode = shape.Kind == ValueKind.Object && shape.Name == shape.TypeName && HasJsonCode(shape.Type),
    };

    // A type that does not implement ITagged yet is about to get its code from this generator.
    private static bool HasJsonCode(ITypeSymbol type) =>
        type.Interfaces.Any(implemented => implemented.Is("TagGen.CompilerServices.ITaggedJson"))
        || !type.Interfaces.Any(implemented => implemented.Is("TagGen.ITagged"));
}
