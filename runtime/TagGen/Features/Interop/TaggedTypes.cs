using System.Diagnostics.CodeAnalysis;
using System.Runtime.CompilerServices;
using TagGen.CompilerServices;
using TagGen.Engine;

namespace TagGen.Features.Interop;

/// <summary>A tagged type and its shape.</summary>
internal sealed record KnownType(Type Type, ShapeBox Shape)
{
    /// <summary>The type under its names in JSON.</summary>
    public Field Root => Shape.Info.Root(FormatProfile.Neutral);
}

/// <summary>Answers frameworks, which have only a <see cref="Type"/>, and often that of a proxy or of a union's case.</summary>
internal static class TaggedTypes
{
    // Weak, so that an assembly can still be unloaded.
    private static readonly ConditionalWeakTable<Type, KnownType?> Known = [];

    /// <summary>The type itself if it is tagged, or else its nearest tagged base type; null if there is neither.</summary>
    public static KnownType? Nearest(Type type) => Known.GetValue(type, FindNearest);

    /// <summary>
    /// The shape of a body. That of a tagged type refuses null, also where some other root of the type allows it.
    /// </summary>
    public static ShapeBox<T> ShapeOf<T>() => Own<T>.Shape ?? ShapeRegistry.Of<T>();

    /// <summary>The shape of a body that is a list.</summary>
    public static ShapeBox<List<T>> ListOf<T>() =>
        Own<T>.Shape is { IsTagged: true } item ? item.Lists : BoxedShape<List<T>, ListShape<T, ArgumentShape<T>>>.Instance;

    /// <summary>The unions that have the type as a case, the nearest first.</summary>
    [UnconditionalSuppressMessage("Trimming", "IL2070", Justification = "A union that was trimmed away is read by no one.")]
    public static KnownType[] UnionsOf(Type type) =>
    [
        .. Lineage(type.BaseType).Concat(type.GetInterfaces()).Select(Exactly).OfType<KnownType>().Where(union =>
            union.Root is { Kind: ValueKind.Union, Type.Members: var cases } && cases.Any(item => item.Type.Type == type)),
    ];

    private static KnownType? Exactly(Type type) => ShapeRegistry.FindTagged(type) is { } shape ? new(type, shape) : null;

    private static KnownType? FindNearest(Type type)
    {
        // An abstract type without cases only lends its members, and cannot write a subclass. That is left to the framework,
        // unless the framework would write what is hidden.
        return Lineage(type).Select(Exactly).OfType<KnownType>().FirstOrDefault(tagged =>
            tagged.Type == type || tagged.Root is not { Kind: ValueKind.Union, Type.Members: [] }
            || DeclaredTags.HideAny(tagged.Type));
    }

    private static IEnumerable<Type> Lineage(Type? type)
    {
        for (; type is not null && type != typeof(object); type = type.BaseType)
            yield return type;
    }

    private static class Own<T>
    {
        public static readonly ShapeBox<T>? Shape = (ShapeBox<T>?)ShapeRegistry.FindTagged(typeof(T));
    }
}
