using System.Diagnostics.CodeAnalysis;
using System.Runtime.CompilerServices;
using TagGen.CompilerServices;

namespace TagGen.Engine;

/// <summary>Finds the shape of a type that no type argument brings along. It keeps no plugin from unloading.</summary>
internal static class ShapeRegistry
{
    private static readonly List<Func<Type, ShapeBox?>> Sources = [];
    private static readonly ConditionalWeakTable<Type, Func<Type, ShapeBox?>> PluginSources = [];
    private static readonly ConditionalWeakTable<Type, ShapeBox> Found = [];

    public static void Add(Func<Type, ShapeBox?> source, Type? owner)
    {
        if (owner is { IsCollectible: true })
        {
            PluginSources.AddOrUpdate(owner, source);
            return;
        }

        lock (Sources)
            Sources.Add(source);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static ShapeBox<T> Of<T>() => Kept<T>.Box ?? Kept<T>.Look();

    public static ShapeBox Find(Type type) => TryFind(type) ?? throw new TagException(
        TagErrorKind.Type,
        $"{NameOf(type)} is not known to TagGen; mark it [Tagged], or name the closed type once in a call such as Decode<T>");

    public static ShapeBox? TryFind(Type type)
    {
        if (Found.TryGetValue(type, out ShapeBox? box))
            return box;

        box = Registered(type) ?? BuiltInShapes.Find(type) ?? OfInstance(type) ?? ComposedShapes.Find(type);
        if (box is not null && MayKeep(type, box))
            Found.AddOrUpdate(type, box);
        return box;
    }

    /// <summary>The shape of a tagged type, for frameworks that have only its <see cref="Type"/>; null for any other.</summary>
    public static ShapeBox? FindTagged(Type type)
    {
        if (!type.IsAbstract && !type.IsAssignableTo(typeof(IHasShape)))
            return null;
        if ((Registered(type, static box => box.IsTagged) ?? OfInstance(type)) is { } own)
            return own;

        // A union that is an argument somewhere may be registered only with a null around it.
        return type.IsAbstract ? Registered(type, IsUnion) : null;

        static bool IsUnion(ShapeBox box) => box.Info.Root(FormatProfile.Neutral).Kind == ValueKind.Union;
    }

    private static bool MayKeep(Type type, ShapeBox box) => type.IsCollectible || !box.GetType().IsCollectible;

    private static ShapeBox? Registered(Type type, Predicate<ShapeBox>? isWanted = null)
    {
        // Naming a type does not start its assembly, and the assembly adds its shapes when it starts.
        RuntimeHelpers.RunModuleConstructor(type.Module.ModuleHandle);
        List<Func<Type, ShapeBox?>> sources;
        lock (Sources)
            sources = [.. Sources];
        foreach (KeyValuePair<Type, Func<Type, ShapeBox?>> plugin in PluginSources)
            sources.Add(plugin.Value);

        // Nullability is gone at run time, so one use that allows null allows it for all.
        ShapeBox? best = null;
        foreach (Func<Type, ShapeBox?> source in sources)
        {
            if (source(type) is not { } box || isWanted?.Invoke(box) == false)
                continue;
            if (best is null || box.Info.Kind == ValueKind.Nullable)
                best = box;
        }

        return best;
    }

    // The last resort, for a closed generic or private type that no assembly has named: any instance knows its shape.
    [UnconditionalSuppressMessage(
        "Trimming", "IL2067", Justification = "No constructor runs, and a type that is written or read is kept.")]
    [SuppressMessage("Usage", "CA1816", Justification = "No constructor has run, so no finalizer may.")]
    private static ShapeBox? OfInstance(Type type)
    {
        if (!type.IsAssignableTo(typeof(IHasShape)) || type.IsAbstract || type.ContainsGenericParameters)
            return null;

        var blank = (IHasShape)RuntimeHelpers.GetUninitializedObject(type);
        GC.SuppressFinalize(blank);
        return blank.Shape.Info.Type == type ? blank.Shape : null;
    }

    private static string NameOf(Type type) => type.IsConstructedGenericType
        ? $"{type.Name.Split('`')[0]}<{string.Join(", ", Array.ConvertAll(type.GenericTypeArguments, NameOf))}>"
        : type.Name;

    private static class Kept<T>
    {
        public static ShapeBox<T>? Box;

        private static WeakReference<ShapeBox<T>>? ofPlugin;

        public static ShapeBox<T> Look()
        {
            if (ofPlugin is not null && ofPlugin.TryGetTarget(out ShapeBox<T>? box))
                return box;

            box = (ShapeBox<T>)Find(typeof(T));
            if (MayKeep(typeof(T), box))
                Box = box;
            else
                ofPlugin = new(box);
            return box;
        }
    }
}
