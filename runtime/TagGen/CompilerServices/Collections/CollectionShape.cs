using System.Collections.Immutable;
using System.ComponentModel;
using System.Runtime.InteropServices;
using TagGen.Engine;

namespace TagGen.CompilerServices;

/// <summary>Builds a collection of one type.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public interface ICollectionFactory<TCollection, T>
{
    /// <summary>Whether the order of the elements means nothing.</summary>
    static virtual bool IsSet => false;

    /// <summary>Builds a collection that gives its elements in this order.</summary>
    static abstract TCollection Create(ReadOnlySpan<T> items);
}

/// <summary>The shape of any other collection: sets, queues, interfaces and immutable ones.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public readonly struct CollectionShape<TCollection, T, TShape, TFactory> : IShape<TCollection>
    where TCollection : IEnumerable<T>
    where TShape : IShape<T>
    where TFactory : ICollectionFactory<TCollection, T>
{
    private static ValueInfo? described;

    static ValueInfo IShape<TCollection>.Info =>
        described ??= new(ValueKind.List, typeof(TCollection), TShape.Info) { IsSet = TFactory.IsSet };

    static DirectCode<TCollection>? IShape<TCollection>.Direct => TShape.Direct?.ForSequences() as DirectCode<TCollection>;

    static TCollection IShape<TCollection>.Empty => TFactory.Create([]);

    static void IShape<TCollection>.Write<TWriter>(ref TWriter writer, TCollection value, Field field)
    {
        var copy = new Scratch<T>([]);
        if (value is null)
            writer.WriteNull(field);
        else
            Lists.Write<TWriter, T, TShape>(ref writer, Collections.View(value, ref copy), field);

        copy.Dispose();
    }

    static TCollection IShape<TCollection>.Read<TReader>(ref TReader reader, TCollection? existing, Field field)
    {
        Position position = ReadSteps.Here(ref reader);
        bool reuses = existing is List<T> or HashSet<T> && reader.Pass.TryClaim(existing);
        var few = default(FewItems<T>);
        var old = new Scratch<T>([]);
        Scratch<T> items =
            Lists.Read<TReader, T, TShape>(ref reader, ref few, reuses ? Collections.View(existing!, ref old) : default, field);

        TCollection value =
            reader.Pass.IsFaulty ? default! : Build(items.Items, reuses ? existing : default, ref reader.Pass, position);
        items.Dispose();
        old.Dispose();
        return value;
    }

    static ValueState IShape<TCollection>.StateOf(TCollection value) => value switch
    {
        null => ValueState.OfNull,
        ImmutableArray<T> array => array.IsDefault ? ValueState.Empty | ValueState.Zero : Values.OfCount(array.Length),
        _ => Values.OfCount(Snapshots.CountOf(value)),
    };

    static TCollection IShape<TCollection>.Counted(TCollection value) =>
        typeof(TCollection) == typeof(IEnumerable<T>) && value is not null ? (TCollection)Snapshots.Counted(value) : value!;

    static TCollection IShape<TCollection>.Clone(TCollection value, int depth)
    {
        if (value is null or ImmutableArray<T> { IsDefault: true })
            return value!;

        var copy = new Scratch<T>([]);
        T[] items = Collections.View(value, ref copy).ToArray();
        copy.Dispose();
        Lists.Clone<T, TShape>(items, items, depth);
        return Collections.WithComparerOf(value, items) is TCollection same ? same : TFactory.Create(items);
    }

    static bool IShape<TCollection>.Compare(TCollection left, TCollection right, Comparison comparison)
    {
        if (comparison.ByReference(left, right) is { } settled)
            return settled;

        Scratch<T> leftCopy = new([]), rightCopy = new([]);
        ReadOnlySpan<T> leftItems = Collections.View(left, ref leftCopy), rightItems = Collections.View(right, ref rightCopy);
        bool alike = TFactory.IsSet
            ? HoldSame(leftItems, rightItems, comparison.Silent()) || comparison.Differ(left, right)
            : Lists.Compare<T, TShape>(leftItems, rightItems, comparison);
        leftCopy.Dispose();
        rightCopy.Dispose();
        return alike;
    }

    static void IShape<TCollection>.Validate(TCollection value, ref Validation validation)
    {
        var copy = new Scratch<T>([]);
        if (value is not null)
            Lists.Validate<T, TShape>(Collections.View(value, ref copy), ref validation);

        copy.Dispose();
    }

    private static TCollection Build(ReadOnlySpan<T> items, TCollection? reused, ref Pass pass, Position position)
    {
        try
        {
            if (TFactory.IsSet && Crowding.IsCrowded(items))
            {
                return SeededComparer<T>.Instance is { } seeded && new HashSet<T>([.. items], seeded) is TCollection set
                    ? set
                    : Crowding.Refuse<TCollection>(ref pass, position);
            }

            if (typeof(TCollection).IsValueType || reused is not ICollection<T> target)
                return TFactory.Create(items);

            target.Clear();
            foreach (T item in items)
                target.Add(item);

            return reused;
        }
        catch (Exception refusal) when (ReadSteps.Refuse(ref pass, refusal, position))
        {
            return default!;
        }
    }

    // Equal elements are paired at once. Only the others, such as objects compared by reference, are searched for.
    private static bool HoldSame(ReadOnlySpan<T> left, ReadOnlySpan<T> right, Comparison comparison)
    {
        if (left.Length != right.Length)
            return false;

        HashSet<T> unpaired = [.. right];
        List<T> rest = [];
        foreach (T item in left)
        {
            if (!(unpaired.TryGetValue(item, out T? equal) && TShape.Compare(item, equal, comparison) && unpaired.Remove(item)))
                rest.Add(item);
        }

        List<T> candidates = [.. unpaired];
        foreach (T item in CollectionsMarshal.AsSpan(rest))
        {
            int match = candidates.FindIndex(candidate => TShape.Compare(item, candidate, comparison));
            if (match < 0)
                return false;

            candidates.RemoveAt(match);
        }

        return true;
    }
}

/// <summary>Builds the lists that stand behind interfaces.</summary>
internal readonly struct EnumerableFactory<T> : ICollectionFactory<IEnumerable<T>, T>
{
    public static IEnumerable<T> Create(ReadOnlySpan<T> items) => (List<T>)[.. items];
}
