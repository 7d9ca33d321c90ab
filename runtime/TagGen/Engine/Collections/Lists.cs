using System.Runtime.CompilerServices;
using TagGen.CompilerServices;

namespace TagGen.Engine;

/// <summary>What all lists, arrays and sets have in common, on their elements as a span.</summary>
internal static class Lists
{
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static void Write<TWriter, T, TShape>(ref TWriter writer, scoped ReadOnlySpan<T> items, Field field)
        where TWriter : IFormatWriter<TWriter>, allows ref struct
        where TShape : IShape<T>
    {
        if (!writer.Pass.Enter())
            return;

        Field element = field.Element;
        WriteFrame frame = writer.BeginList(items.Length, field);
        for (int i = typeof(T).IsPrimitive ? TWriter.WriteNumbers(ref writer, items, field) : 0; i < items.Length; i++)
        {
            if (writer.Pass.NeedsAttention && !writer.Pass.TryMove(PathStep.At(i)))
                break;

            writer.BeginElement(i, element);
            Values.Write<TWriter, T, TShape>(ref writer, items[i], element);
            TWriter.EndElement(ref writer, element);
        }

        writer.EndList(frame, field);
        writer.Pass.Leave();
    }

    /// <summary>Gathers the elements. Those in <paramref name="old"/> lend their storage, but none of their values.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Scratch<T> Read<TReader, T, TShape>(
        scoped ref TReader reader, ref FewItems<T> few, scoped ReadOnlySpan<T> old, Field field)
        where TReader : IFormatReader<TReader>, allows ref struct
        where TShape : IShape<T>
    {
        ReadFrame frame = default;
        if (!reader.BeginList(ref frame, field) || !ReadSteps.Enter(ref reader))
            return default;

        Field element = field.Element;
        Reuse outer = reader.Pass.Reuse;
        var items = new Scratch<T>(few);
        int dropped = 0;
        while (reader.Pass.NeedsAttention
            ? NextCarefully(ref reader, ref frame, field, items.Count + dropped)
            : reader.NextElement(ref frame, field))
        {
            bool hasOld = items.Count < old.Length;
            reader.Pass.Reuse = hasOld ? Reuse.Recycle : Reuse.None;
            T item = Values.Read<TReader, T, TShape>(ref reader, hasOld ? old[items.Count] : default, element);
            if (TReader.DropsElements && reader.Pass.NeedsAttention
                && TReader.TryDropElement<T, TShape>(ref reader, ref frame, item, element))
            {
                dropped++;
                continue;
            }

            items.Add(item);
            if (typeof(T).IsPrimitive)
                items.Count += TReader.ReadMoreNumbers(ref reader, frame, items.Reserve(0), element);
        }

        reader.Pass.Reuse = outer;
        reader.Pass.Leave();
        return items;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static void Clone<T, TShape>(ReadOnlySpan<T> items, Span<T> copies, int depth)
        where TShape : IShape<T>
    {
        depth = Values.Deeper(depth);
        for (int i = 0; i < items.Length; i++)
            copies[i] = TShape.Clone(items[i], depth);
    }

    public static bool Compare<T, TShape>(ReadOnlySpan<T> left, ReadOnlySpan<T> right, Comparison comparison)
        where TShape : IShape<T>
    {
        bool alike = left.Length == right.Length;
        for (int i = 0; i < Math.Max(left.Length, right.Length) && (alike || comparison.Collects); i++)
        {
            comparison.Enter(PathStep.At(i));
            alike &= i < left.Length && i < right.Length
                ? TShape.Compare(left[i], right[i], comparison)
                : comparison.Differ<object?>(i < left.Length ? left[i] : null, i < right.Length ? right[i] : null);
            comparison.Leave();
        }

        return alike;
    }

    public static void Validate<T, TShape>(ReadOnlySpan<T> items, ref Validation validation)
        where TShape : IShape<T>
    {
        for (int i = 0; i < items.Length && validation.Enter(out int mark); i++)
        {
            TShape.Validate(items[i], ref validation);
            validation.LeaveElement(mark, i);
        }
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    private static bool NextCarefully<TReader>(ref TReader reader, ref ReadFrame frame, Field field, int index)
        where TReader : IFormatReader<TReader>, allows ref struct
    {
        if (!reader.Pass.TryMove(PathStep.None) || !reader.NextElement(ref frame, field))
            return false;

        reader.Pass.Tracker!.Move(PathStep.At(index), reader.Position);
        Leniency.Foresee(ref reader, field.Element);
        return true;
    }
}
