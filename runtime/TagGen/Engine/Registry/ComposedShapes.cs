using System.Diagnostics.CodeAnalysis;
using System.Runtime.CompilerServices;
using TagGen.CompilerServices;

namespace TagGen.Engine;

/// <summary>
/// Builds the shape of a common collection or a union that no source names, as when a framework has only a <see cref="Type"/>.
/// This takes reflection and a JIT, so under Native AOT such a type is not known.
/// </summary>
internal static class ComposedShapes
{
    public static ShapeBox? Find(Type type)
    {
        if (!RuntimeFeature.IsDynamicCodeSupported || type.ContainsGenericParameters)
            return null;
        if (type == typeof(object))
            return DynamicShape.Box;
        if (FindUnion(type) is { } union)
            return union;

        Type[] parts = type.IsSZArray ? [type.GetElementType()!] : type.GenericTypeArguments;
        if (ComposerOf(type) is not { } composer || !Array.TrueForAll(parts, part => ShapeRegistry.TryFind(part) is not null))
            return null;

        bool hasBadKey = parts is [var key, _] && !ShapeRegistry.Find(key).Info.Root(FormatProfile.Neutral).Kind.IsScalar;
        return hasBadKey ? null : Compose(composer.Definition, composer.TakesCollection ? [type, .. parts] : parts);
    }

    /// <summary>A private or generic union has no instance to ask, and may be in no assembly's list.</summary>
    [UnconditionalSuppressMessage("Trimming", "IL2070", Justification = "A union that is used keeps its interfaces.")]
    public static ShapeBox? FindUnion(Type type)
    {
        if (!RuntimeFeature.IsDynamicCodeSupported || !type.IsAbstract || type.ContainsGenericParameters)
            return null;

        return Array.Exists(type.GetInterfaces(), IsOwnContract) ? Compose(typeof(TaggedOf<>), [type]) : null;

        bool IsOwnContract(Type contract) => contract.IsConstructedGenericType
            && contract.GetGenericTypeDefinition() == typeof(ITagged<>) && contract.GenericTypeArguments[0] == type;
    }

    private static (Type Definition, bool TakesCollection)? ComposerOf(Type type)
    {
        if (type.IsSZArray)
            return (typeof(ArrayOf<>), false);

        Type? open = type.IsConstructedGenericType ? type.GetGenericTypeDefinition() : null;
        if (open == typeof(List<>))
            return (typeof(ListOf<>), false);
        if (open == typeof(Nullable<>))
            return (typeof(NullableOf<>), false);
        if (open == typeof(Dictionary<,>) || open == typeof(IDictionary<,>) || open == typeof(IReadOnlyDictionary<,>))
            return (typeof(MapOf<,,>), true);

        Type[] sequences =
        [
            typeof(IEnumerable<>), typeof(ICollection<>), typeof(IList<>), typeof(IReadOnlyCollection<>), typeof(IReadOnlyList<>),
        ];
        return Array.IndexOf(sequences, open) >= 0 ? (typeof(SequenceOf<,>), true) : null;
    }

    [RequiresDynamicCode("It closes a generic type.")]
    [UnconditionalSuppressMessage("Trimming", "IL2055", Justification = "The composers need no members of their arguments.")]
    [UnconditionalSuppressMessage("Trimming", "IL2072", Justification = "The composers are structs, which need no constructor.")]
    [UnconditionalSuppressMessage("Trimming", "IL2067", Justification = "The composers are structs, which need no constructor.")]
    private static ShapeBox Compose(Type composer, Type[] arguments) =>
        ((IHasShape)Activator.CreateInstance(composer.MakeGenericType(arguments))!).Shape;

    private readonly struct TaggedOf<T> : IHasShape
        where T : ITagged<T>
    {
        public ShapeBox Shape => ShapeBox.Of<T>();
    }

    private readonly struct ArrayOf<T> : IHasShape
    {
        public ShapeBox Shape => ShapeBox.Of<T[], ArrayShape<T, ArgumentShape<T>>>();
    }

    private readonly struct ListOf<T> : IHasShape
    {
        public ShapeBox Shape => ShapeBox.Of<List<T>, ListShape<T, ArgumentShape<T>>>();
    }

    private readonly struct NullableOf<T> : IHasShape
        where T : struct
    {
        public ShapeBox Shape => ShapeBox.Of<T?, NullableShape<T, ArgumentShape<T>>>();
    }

    private readonly struct SequenceOf<TList, T> : IHasShape, ICollectionFactory<TList, T>
        where TList : class, IEnumerable<T>
    {
        public ShapeBox Shape => ShapeBox.Of<TList, CollectionShape<TList, T, ArgumentShape<T>, SequenceOf<TList, T>>>();

        public static TList Create(ReadOnlySpan<T> items) => (TList)EnumerableFactory<T>.Create(items);
    }

    private readonly struct MapOf<TMap, TKey, T> : IHasShape, IMapFactory<TMap, TKey, T>
        where TMap : class, IEnumerable<KeyValuePair<TKey, T>>
        where TKey : notnull
    {
        public ShapeBox Shape =>
            ShapeBox.Of<TMap, MapShape<TMap, TKey, ArgumentShape<TKey>, T, ArgumentShape<T>, MapOf<TMap, TKey, T>>>();

        public static TMap Create(Dictionary<TKey, T> entries) => (TMap)(object)entries;
    }
}
