using System.Diagnostics.CodeAnalysis;
using System.Reflection;
using TagGen.Tags;

namespace TagGen.Features.Interop;

/// <summary>Reads a property's attributes, for an abstract type, which has no member table.</summary>
internal static class DeclaredTags
{
    [UnconditionalSuppressMessage("Trimming", "IL2070", Justification = "A serializer keeps the properties that it writes.")]
    public static bool HideAny(Type type) => type.GetProperties(BindingFlags.Public | BindingFlags.Instance).Any(Hide);

    /// <summary>Whether the tags hide the property from JSON.</summary>
    public static bool Hide(PropertyInfo property) =>
        ResolvedTag.For(TagKeys.Json, property.Name, property.Name, [.. AttributesOf(property).SelectMany(TextsOf)]).IsSkipped;

    /// <summary>The attributes of a property, and of the constructors' parameters that set it.</summary>
    [UnconditionalSuppressMessage("Trimming", "IL2075", Justification = "A constructor that a framework binds is kept.")]
    public static IEnumerable<Attribute> AttributesOf(PropertyInfo property) => property.DeclaringType!
        .GetConstructors(BindingFlags.Public | BindingFlags.NonPublic | BindingFlags.Instance)
        .SelectMany(constructor => constructor.GetParameters())
        .Where(parameter => property.Name.Equals(parameter.Name, StringComparison.OrdinalIgnoreCase))
        .SelectMany(parameter => parameter.GetCustomAttributes())
        .Concat(property.GetCustomAttributes());

    private static IEnumerable<string> TextsOf(Attribute attribute) => attribute switch
    {
        TagAttribute { Json: { } text } => [TagKeys.Json, text],
        TagAttribute { Tag: { } text } => [TagKeys.Shared, text],
        StructTagAttribute goTag => new GoTagSyntax(goTag.Tag).Pairs.SelectMany(pair => new[] { pair.Key, pair.Value }),
        _ => [],
    };
}
