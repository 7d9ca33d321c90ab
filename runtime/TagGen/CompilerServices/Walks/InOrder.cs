using System.ComponentModel;
using System.Numerics;
using System.Runtime.CompilerServices;
using TagGen.Engine;

namespace TagGen.CompilerServices;

/// <summary>
/// Writes an object, or reads a new one, whose members all follow each other in order. Nothing is absent or looked up then, so
/// this does without the bookkeeping of <see cref="ObjectWriter{TWriter}"/> and <see cref="ObjectReader{TReader}"/>.
/// </summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public static class InOrder
{
    /// <summary>Opens the object and gives its fields. After null, the usual way writes it, or finds the pass stopped.</summary>
    /// <param name="writer">The writer.</param>
    /// <param name="field">The place of the object.</param>
    /// <param name="slots">A bit for each member that the caller would write.</param>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Field[]? TryBeginWrite<TWriter>(ref TWriter writer, Field field, ulong slots)
        where TWriter : IFormatWriter<TWriter>, allows ref struct
    {
        if (!TWriter.TakesSlots || (writer.Pass.Attention & (WriteGate.Always | WriteGate.Secret)) != 0)
            return null;

        Layout layout = field.Layout;
        if (!TWriter.HasSlots(ref writer, layout, slots) || !writer.Pass.Enter())
            return null;

        TWriter.BeginSlots(ref writer, BitOperations.PopCount(slots));
        return layout.Fields;
    }

    /// <summary>Writes the next member.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static void Write<TWriter, T, TShape>(ref TWriter writer, Field member, T value)
        where TWriter : IFormatWriter<TWriter>, allows ref struct
        where TShape : IShape<T>
    {
        TWriter.BeginSlot(ref writer, member);
        TShape.Write(ref writer, value, member);
        TWriter.EndMember(ref writer, member);
    }

    /// <summary>Closes the object.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static void EndWrite<TWriter>(ref TWriter writer)
        where TWriter : IFormatWriter<TWriter>, allows ref struct => writer.Pass.Leave();

    /// <summary>Opens the object and gives its fields. After null, the usual way reads it, or finds the pass stopped.</summary>
    /// <param name="reader">The reader.</param>
    /// <param name="field">The place of the object.</param>
    /// <param name="slots">A bit for each member that the caller would read.</param>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Field[]? TryBeginRead<TReader>(ref TReader reader, Field field, ulong slots)
        where TReader : IFormatReader<TReader>, allows ref struct
    {
        if (!TReader.TakesSlots || reader.Pass.IsUnusual)
            return null;

        Layout layout = field.Layout;
        if (!TReader.TryBeginSlots(ref reader, layout, slots))
            return null;

        return reader.Pass.Enter() ? layout.Fields : null;
    }

    /// <summary>Reads the next member.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static T Read<TReader, T, TShape>(ref TReader reader, Field member)
        where TReader : IFormatReader<TReader>, allows ref struct
        where TShape : IShape<T>
    {
        TReader.BeginSlot(ref reader);
        return TShape.Read(ref reader, default, member);
    }

    /// <summary>Closes the object, and tells whether it is free of errors.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static bool EndRead<TReader>(ref TReader reader)
        where TReader : IFormatReader<TReader>, allows ref struct
    {
        reader.Pass.Leave();
        return !reader.Pass.IsStopped;
    }

    /// <inheritdoc cref="ObjectReader{TReader}.Refuse"/>
    public static bool Refuse<TReader>(ref TReader reader, Exception refusal)
        where TReader : IFormatReader<TReader>, allows ref struct => ReadSteps.Refuse(ref reader.Pass, refusal, default);
}
