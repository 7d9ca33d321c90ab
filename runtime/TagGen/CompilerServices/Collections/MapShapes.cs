using System.ComponentModel;
using TagGen.Engine;

namespace TagGen.CompilerServices;

/// <summary>Builds a dictionary of one type.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public interface IMapFactory<TMap, TKey, TValue>
    where TKey : notnull
{
    /// <summary>Builds a dictionary with these entries. It may keep <paramref name="entries"/>.</summary>
    static abstract TMap Create(Dictionary<TKey, TValue> entries);
}

/// <summary>Builds a plain <see cref="Dictionary{TKey, TValue}"/>.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public readonly struct DictionaryFactory<TKey, TValue> : IMapFactory<Dictionary<TKey, TValue>, TKey, TValue>
    where TKey : notnull
{
    /// <inheritdoc/>
    public static Dictionary<TKey, TValue> Create(Dictionary<TKey, TValue> entries) => entries;
}

/// <summary>The shape of any dictionary.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public readonly struct MapShape<TMap, TKey, TKeyShape, TValue, TValueShape, TFactory> : IShape<TMap>
    where TMap : class, IEnumerable<KeyValuePair<TKey, TValue>>
    where TKey : notnull
    where TKeyShape : IShape<TKey>
    where TValueShape : IShape<TValue>
    where TFactory : IMapFactory<TMap, TKey, TValue>
{
    private static ValueInfo? described;

    static ValueInfo IShape<TMap>.Info => described ??= new(ValueKind.Map, typeof(TMap), TValueShape.Info, TKeyShape.Info);

    static TMap IShape<TMap>.Empty => TFactory.Create([]);

    static void IShape<TMap>.Write<TWriter>(ref TWriter writer, TMap value, Field field) =>
        MapWriting<TKey, TKeyShape, TValue, TValueShape>.Write(ref writer, value, field);

    static TMap IShape<TMap>.Read<TReader>(ref TReader reader, TMap? existing, Field field)
    {
        Position position = ReadSteps.Here(ref reader);
        Dictionary<TKey, TValue>? target = reader.Pass.TryClaim(existing) && !reader.Pass.Has(PassOptions.ReplaceMaps)
            ? existing as Dictionary<TKey, TValue> ?? new(existing)
            : null;
        Dictionary<TKey, TValue> entries = MapReading<TKey, TKeyShape, TValue, TValueShape>.Read(ref reader, target, field);
        return entries as TMap ?? Convert(entries, target is null ? null : existing, ref reader.Pass, position);
    }

    static ValueState IShape<TMap>.StateOf(TMap value) =>
        value is null ? ValueState.OfNull : Values.OfCount(Snapshots.CountOf(value));

    static TMap IShape<TMap>.Clone(TMap value, int depth)
    {
        if (value is null)
            return null!;

        depth = Values.Deeper(depth);
        if (value is not Dictionary<TKey, TValue> source)
            source = new(value);

        var copy = new Dictionary<TKey, TValue>(source.Count, source.Comparer);
        foreach ((TKey key, TValue item) in source)
            copy.Add(key, TValueShape.Clone(item, depth));

        return copy as TMap ?? Collections.WithComparerOf(value, copy) as TMap ?? TFactory.Create(copy);
    }

    static bool IShape<TMap>.Compare(TMap left, TMap right, Comparison comparison)
    {
        if (comparison.ByReference(left, right) is { } settled)
            return settled;

        var unpaired = new Dictionary<TKey, TValue>(right, (right as Dictionary<TKey, TValue>)?.Comparer);
        bool alike = true;
        foreach ((TKey key, TValue item) in left)
        {
            comparison.Enter(StepUnder(key));
            alike &= unpaired.Remove(key, out TValue? other)
                ? TValueShape.Compare(item, other, comparison)
                : comparison.Differ<object?>(item, null);
            comparison.Leave();
        }

        foreach ((TKey key, TValue item) in unpaired)
        {
            comparison.Enter(StepUnder(key));
            alike &= comparison.Differ<object?>(null, item);
            comparison.Leave();
        }

        return alike;
    }

    static void IShape<TMap>.Validate(TMap value, ref Validation validation)
    {
        var copy = new Scratch<KeyValuePair<TKey, TValue>>([]);
        if (value is not null)
            copy.AddEntries(value);

        foreach ((TKey key, TValue item) in copy.Items)
        {
            if (!validation.Enter(out int mark))
                break;

            TValueShape.Validate(item, ref validation);
            validation.LeaveEntry<TKey, TKeyShape>(mark, key);
        }

        copy.Dispose();
    }

    private static PathStep StepUnder(TKey key) =>
        PathStep.Under(Secrets.AreIn(TKeyShape.Info) ? Codec.Redacted : PlainTextWriter.TextOf<TKey, TKeyShape>(key));

    private static TMap Convert(Dictionary<TKey, TValue> entries, TMap? model, ref Pass pass, Position position)
    {
        try
        {
            // Any other type would hash the crowded keys in its own way again.
            return entries.Comparer is SeededComparer<TKey> ? Crowding.Refuse<TMap>(ref pass, position)
                : (model is null ? null : Collections.WithComparerOf(model, entries) as TMap) ?? TFactory.Create(entries);
        }
        catch (Exception refusal) when (ReadSteps.Refuse(ref pass, refusal, position))
        {
            return null!;
        }
    }
}
