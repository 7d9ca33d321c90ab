using TagGen.CompilerServices;

namespace TagGen.Engine;

/// <summary>Reads the entries of any dictionary. They are gathered first, so that the table is allocated once.</summary>
internal static class MapReading<TKey, TKeyShape, TValue, TValueShape>
    where TKey : notnull
    where TKeyShape : IShape<TKey>
    where TValueShape : IShape<TValue>
{
    /// <summary>Reads into <paramref name="target"/>, which the pass has claimed, or else into a new dictionary.</summary>
    public static Dictionary<TKey, TValue> Read<TReader>(ref TReader reader, Dictionary<TKey, TValue>? target, Field field)
        where TReader : IFormatReader<TReader>, allows ref struct
    {
        Position start = ReadSteps.Here(ref reader);
        List<Position>? positions = reader.Pass.Tracker is null ? null : [];
        FewItems<TKey> fewKeys = default;
        FewItems<TValue> fewValues = default;
        Scratch<TKey> keys = Gather(ref reader, ref fewKeys, ref fewValues, out Scratch<TValue> values, positions, target, field);

        target = Prepare(keys.Items, target, ref reader.Pass, start);
        if (reader.Pass.Has(PassOptions.RejectDuplicateKeys) && !reader.Pass.IsStopped)
            RejectDuplicates(keys.Items, target.Comparer, positions, ref reader.Pass, field);
        for (int i = 0; i < keys.Count && !reader.Pass.IsStopped; i++)
            target[keys.Items[i]] = values.Items[i];

        keys.Dispose();
        values.Dispose();
        return target;
    }

    private static Scratch<TKey> Gather<TReader>(
        scoped ref TReader reader, ref FewItems<TKey> fewKeys, ref FewItems<TValue> fewValues, out Scratch<TValue> values,
        List<Position>? positions, Dictionary<TKey, TValue>? old, Field field)
        where TReader : IFormatReader<TReader>, allows ref struct
    {
        var keys = new Scratch<TKey>(fewKeys);
        values = new Scratch<TValue>(fewValues);
        ReadFrame frame = default;
        if (old is not null && reader.Pass.Reuse == Reuse.Merge)
            reader.Pass.Tracker?.NoteMerge();
        if (Leniency.TrySkip(ref reader, field, Looseness.EmptyList))
            return keys;
        if (!reader.BeginMap(ref frame, field) || !ReadSteps.Enter(ref reader))
            return keys;

        // Keys tend to come in the same order again, so the old ones lend their strings.
        Dictionary<TKey, TValue>.Enumerator hints = old?.GetEnumerator() ?? default;
        while ((!reader.Pass.NeedsAttention || reader.Pass.TryMove(PathStep.None)) && reader.NextKey(ref frame, field))
        {
            Position position = ReadSteps.Here(ref reader);
            int errors = reader.Pass.ErrorCount;
            TKey? hint = old is not null && hints.MoveNext() ? hints.Current.Key : default;
            TKey key = ExistingValues.Read<TReader, TKey, TKeyShape>(ref reader, false, hint, field.Key);
            bool isKey = reader.Pass.ErrorCount == errors && (typeof(TKey).IsValueType || key is not null);
            if (TReader.FoldsKeys && isKey && old?.ContainsKey(key!) == false)
                key = Respell(key!, old);

            reader.BeginValue(ref frame, field);
            if (isKey && reader.Pass.Tracker is { } tracker)
                tracker.Move(PathStep.Under(PlainTextWriter.TextOf<TKey, TKeyShape>(key!, field.Key)), reader.Position);

            if (reader.Pass.NeedsAttention)
                Leniency.Foresee(ref reader, field.Element);

            TValue? existing = default;
            bool exists = isKey && old is not null && old.TryGetValue(key!, out existing);
            TValue value = ExistingValues.Read<TReader, TValue, TValueShape>(ref reader, exists, existing, field.Element);
            if (!isKey)
                continue;

            keys.Add(key!);
            values.Add(value);
            positions?.Add(position);
        }

        reader.Pass.Leave();
        return keys;
    }

    // A variable's name has neither the letter case of a key nor its dashes and dots.
    private static TKey Respell(TKey key, Dictionary<TKey, TValue> old)
    {
        return key is not string name ? key : old.Keys.Where(known => AreAlike(known as string, name))
            .Concat(old.Keys.Where(known => name.Contains('_') && AreAlike(Bare(known as string), Bare(name))))
            .FirstOrDefault(key);

        static bool AreAlike(string? left, string? right) => string.Equals(left, right, StringComparison.OrdinalIgnoreCase);

        static string Bare(string? text) => string.Concat((text ?? "").Where(next => next is not ('_' or '-' or '.')));
    }

    private static Dictionary<TKey, TValue> Prepare(
        ReadOnlySpan<TKey> keys, Dictionary<TKey, TValue>? target, ref Pass pass, Position start)
    {
        if (pass.Reuse != Reuse.Merge)
            target?.Clear();
        if (!Crowding.IsCrowded(keys))
        {
            target?.EnsureCapacity(keys.Length);
            return target ?? new(keys.Length);
        }

        if (SeededComparer<TKey>.Instance is { } seeded)
            return target?.Comparer == seeded ? target : new(target ?? [], seeded);

        Crowding.Refuse<bool>(ref pass, start);
        return [];
    }

    private static void RejectDuplicates(
        ReadOnlySpan<TKey> keys, IEqualityComparer<TKey> comparer, List<Position>? positions, ref Pass pass, Field field)
    {
        HashSet<TKey>? seen = keys.Length > 8 ? new(keys.Length, comparer) : null;
        for (int i = 0; i < keys.Length; i++)
        {
            if (seen is null ? keys[..i].IndexOf(keys[i], comparer) < 0 : seen.Add(keys[i]))
                continue;

            PathStep step = PathStep.Under(PlainTextWriter.TextOf<TKey, TKeyShape>(keys[i], field.Key));
            pass.ReportAt(step, TagErrorKind.Duplicate, "is set twice", positions?[i] ?? default);
        }
    }
}
