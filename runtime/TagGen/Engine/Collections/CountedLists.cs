using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using TagGen.CompilerServices;

namespace TagGen.Engine;

/// <summary>Reads a new list straight into its final memory, in the formats that give its count first.</summary>
internal static class CountedLists
{
    /// <summary>
    /// A count is at most the bytes that are left, but each of many nested lists may claim those. So beyond this, room is made
    /// only in proportion to the elements that have really come.
    /// </summary>
    private const int MostOnTrust = 1024;

    private const int Growth = 8;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static bool CanRead<TReader>(ref TReader reader)
        where TReader : IFormatReader<TReader>, allows ref struct => TReader.CountsValues && !reader.Pass.IsUnusual;

    [MethodImpl(MethodImplOptions.NoInlining)]
    public static List<T> ReadList<TReader, T, TShape>(ref TReader reader, Field field)
        where TReader : IFormatReader<TReader>, allows ref struct
        where TShape : IShape<T>
    {
        int count = TReader.BeginCounted(ref reader, field);
        if (count < 0 || !reader.Pass.Enter())
            return [];

        var list = new List<T>(NextSize<T>(0, count));
        for (int done = 0; done < count && !reader.Pass.IsStopped; done = list.Count)
        {
            if (done > 0)
                list.Capacity = NextSize<T>(done, count);

            CollectionsMarshal.SetCount(list, list.Capacity);
            Fill<TReader, T, TShape>(ref reader, CollectionsMarshal.AsSpan(list)[done..], field.Element);
        }

        reader.Pass.Leave();
        return list;
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    public static T[] ReadArray<TReader, T, TShape>(ref TReader reader, Field field)
        where TReader : IFormatReader<TReader>, allows ref struct
        where TShape : IShape<T>
    {
        T[] array = [];
        int count = TReader.BeginCounted(ref reader, field);
        if (count < 0 || !reader.Pass.Enter())
            return array;

        for (int done = 0; done < count && !reader.Pass.IsStopped; done = array.Length)
        {
            Array.Resize(ref array, NextSize<T>(done, count));
            Fill<TReader, T, TShape>(ref reader, array.AsSpan(done), field.Element);
        }

        reader.Pass.Leave();
        return array;
    }

    /// <summary>Numbers hold no lists, so their count is safe to take at once.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static int NextSize<T>(int done, int count) =>
        typeof(T).IsPrimitive ? count : (int)Math.Min(count, Math.Max(MostOnTrust, (long)done * Growth));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static void Fill<TReader, T, TShape>(ref TReader reader, scoped Span<T> elements, Field element)
        where TReader : IFormatReader<TReader>, allows ref struct
        where TShape : IShape<T>
    {
        if (typeof(T).IsPrimitive && TReader.TryReadNumbers(ref reader, elements, element))
            return;

        for (int i = 0; i < elements.Length && !reader.Pass.IsStopped; i++)
        {
            TReader.BeginSlot(ref reader);
            elements[i] = TShape.Read(ref reader, default, element);
        }
    }
}
