using System.Diagnostics.CodeAnalysis;
using System.Runtime.CompilerServices;
using TagGen.CompilerServices;

namespace TagGen.Engine;

/// <summary>Finds the shape of a type that no type argument brings along. It keeps no plugin from unloading.</summary>
internal static class ShapeRegistry
{
    private static readonly List<Source> Sources = [];
    private static readonly ConditionalWeakTable<Type, Source> PluginSources = [];
    private static readonly ConditionalWeakTable<Type, ShapeBox> Found = [];

    public static void Add(Source source, Type? owner)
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
    public static ShapeBox<T> Of<T>() => Kept<T>.AsRoot.Box ?? Kept<T>.AsRoot.Look(Find);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static ShapeBox<T> OfArgument<T>() => Kept<T>.AsArgument.Box ?? Kept<T>.AsArgument.Look(FindArgument);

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
        return type.IsAbstract ? Registered(type, IsUnion) ?? ComposedShapes.FindUnion(type) : null;

        static bool IsUnion(ShapeBox box) => box.Info.Root(FormatProfile.Neutral).Kind == ValueKind.Union;
    }

    private static bool MayKeep(Type type, ShapeBox box) => type.IsCollectible || !box.GetType().IsCollectible;

    // A null takes a byte in some layouts, so a call such as Decode<string?> must not change what Box<string> has stored.
    private static ShapeBox FindArgument(Type type) =>
        Registered(type, asksRoots: false) ?? BuiltInShapes.Find(type) ?? Find(type);

    private static ShapeBox? Registered(Type type, Predicate<ShapeBox>? isWanted = null, bool asksRoots = true)
    {
        // Naming a type does not start its assembly, and the assembly adds its shapes when it starts.
        RuntimeHelpers.RunModuleConstructor(type.Module.ModuleHandle);
        List<Source> sources;
        lock (Sources)
            sources = [.. Sources];
        foreach (KeyValuePair<Type, Source> plugin in PluginSources)
            sources.Add(plugin.Value);

        // Nullability is gone at run time, so one use that allows null allows it for all.
        ShapeBox? best = null;
        foreach (Source source in sources)
        {
            Weigh(source.Arguments(type));
            Weigh(asksRoots ? source.Roots?.Invoke(type) : null);
        }

        return best;

        void Weigh(ShapeBox? box)
        {
            if (box is not null && isWanted?.Invoke(box) != false && (best is null || box.Info.Kind == ValueKind.Nullable))
                best = box;
        }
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

    /// <summary>One assembly's shapes: those of tagged types and spelt arguments, and those found at calls.</summary>
    internal sealed record Source(Func<Type, ShapeBox?> Arguments, Func<Type, ShapeBox?>? Roots);

    private struct Kept<T>
    {
        public static Kept<T> AsRoot;
        public static Kept<T> AsArgument;

        public ShapeBox<T>? Box;

        private WeakReference<ShapeBox<T>>? ofPlugin;

        public ShapeBox<T> Look(Func<Type, ShapeBox> find)
        {
            if (ofPlugin is not null && ofPlugin.TryGetTarget(out ShapeBox<T>? box))
                return box;

            box = (ShapeBox<T>)find(typeof(T));
            if (MayKeep(typeof(T), box))
                Box = box;
            else
                ofPlugin = new(box);
            return box;
        }
    }
}
