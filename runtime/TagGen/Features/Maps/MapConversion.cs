using TagGen.CompilerServices;
using TagGen.Engine;

namespace TagGen.Features.Maps;

/// <summary>Runs the map writer and reader: quickly, then carefully if there is something to report.</summary>
internal static class MapConversion
{
    public static object? Write<T, TShape>(T value, MapOptions options)
        where TShape : IShape<T>
    {
        Field root = Root<T, TShape>(options);
        var writer = new MapWriter(options, new Pass(options.PassOptions, Values.DefaultMaxDepth));
        RootCalls.Write<MapWriter, T, TShape>(ref writer, value, root);
        if (!writer.Pass.IsFaulty)
            return writer.Result;

        TagError? quickError = writer.Pass.QuickError;
        writer = new MapWriter(options, Careful(root, options));
        RootCalls.Write<MapWriter, T, TShape>(ref writer, value, root);
        writer.Pass.ErrorsOr(quickError).ThrowIfAny();
        return writer.Result;
    }

    /// <summary>Sets what differs in a map whose nested maps and lists have the value's shape. Any other is left alone.</summary>
    public static bool TryUpdate<T, TShape>(T value, IDictionary<string, object?> map, MapOptions options, out TagError? error)
        where TShape : IShape<T>
    {
        Field root = Root<T, TShape>(options);
        error = null;
        if (map.Count == 0 || root.IsWrapped)
            return false;

        var writer = new MapWriter(options, new Pass(options.PassOptions, Values.DefaultMaxDepth)) { Update = new(map) };
        RootCalls.Write<MapWriter, T, TShape>(ref writer, value, root);
        if (!writer.Pass.IsFaulty)
            writer.Update.Apply();

        writer.Update.Dispose();
        error = writer.Pass.QuickError;
        return !writer.Pass.IsFaulty;
    }

    public static TagErrors Read<T, TShape>(object? map, MapOptions options, out T value)
        where TShape : IShape<T>
    {
        Field root = Root<T, TShape>(options);
        map = HeldValues.Repeatable(map);
        if (options.Prefix.Length > 0 || options.Ignore.Count > 0)
            map = Select(HeldValues.Plain(map, options), root, options);

        var reader = new MapReader(map, options, new Pass(options.PassOptions, Values.DefaultMaxDepth));
        value = RootCalls.Read<MapReader, T, TShape>(ref reader, default, root);
        if (!reader.Pass.IsFaulty)
            return default;

        TagError? quickError = reader.Pass.QuickError;
        reader = new MapReader(map, options, Careful(root, options));
        value = RootCalls.Read<MapReader, T, TShape>(ref reader, default, root);
        return reader.Pass.ErrorsOr(quickError);
    }

    private static Field Root<T, TShape>(MapOptions options)
        where TShape : IShape<T>
    {
        Field root = TShape.Info.Root(MapProfile.For(options));
        if (options.Ignore.Count > 0)
            MapProfile.CheckIgnored(root, options);

        return root;
    }

    private static Pass Careful(Field root, MapOptions options) => new(
        options.PassOptions, Values.DefaultMaxDepth, new ErrorTracker(root.Profile, root.Type.RootName, Codec.DefaultMaxErrors));

    /// <summary>The entries that have the prefix, without it, and are not those of ignored members.</summary>
    private static object? Select(object? map, Field root, MapOptions options)
    {
        if (HeldValues.KindOf(map) != ValueKind.Map)
            return map;

        Layout[] layouts =
            root.Kind == ValueKind.Union ? Array.ConvertAll(root.Layout.Fields, item => item.Layout) : [root.Layout];
        var selected = new Dictionary<string, object?>();
        for (HeldEntries entries = HeldValues.EntriesOf(map!); entries.MoveNext(out object? key, out object? value);)
        {
            string? name = HeldValues.TextOf(key) is var whole && whole.StartsWith(options.Prefix, StringComparison.Ordinal)
                ? whole[options.Prefix.Length..]
                : null;
            if (name is not null
                && !Array.Exists(layouts, layout => MapProfile.IsIgnored(layout.Names.Find(name, caseSensitive: false), options)))
            {
                selected[name] = value;
            }
        }

        return selected;
    }
}
