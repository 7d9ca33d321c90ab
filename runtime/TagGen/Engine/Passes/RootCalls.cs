using System.Runtime.CompilerServices;
using TagGen.CompilerServices;

namespace TagGen.Engine;

/// <summary>
/// Starts the walk over a value. Under Native AOT a generic shape must not be called from below a generic virtual method,
/// a codec's or the user's, for the reason that <see cref="BoxedShape{T, TShape}"/> gives. So there it goes in its box.
/// </summary>
internal static class RootCalls
{
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static void WriteRoot<T, TShape>(this Codec codec, ref Output output, scoped ref Pass pass, T value, Field root)
        where TShape : IShape<T>
    {
        if (IsDirect<TShape>())
        {
            codec.Write<T, TShape>(ref output, ref pass, value, root);
            return;
        }

        pass.RootShape = ShapeBox.Of<T, TShape>();
        codec.Write<object?, InBox>(ref output, ref pass, value, root);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static T ReadRoot<T, TShape>(this Codec codec, ReadOnlySpan<byte> input, scoped ref Pass pass, T? existing, Field root)
        where TShape : IShape<T>
    {
        if (IsDirect<TShape>())
            return codec.Read<T, TShape>(input, ref pass, existing, root);

        pass.RootShape = ShapeBox.Of<T, TShape>();
        return codec.Read<object?, InBox>(input, ref pass, existing, root) is T value ? value : default!;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static void Write<TWriter, T, TShape>(ref TWriter writer, T value, Field root)
        where TWriter : IFormatWriter<TWriter>, allows ref struct
        where TShape : IShape<T>
    {
        if (IsDirect<TShape>())
            TShape.Write(ref writer, value, root);
        else
            BoxedShape<T, TShape>.Instance.Write<TWriter>(ref writer, value, root);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static T Read<TReader, T, TShape>(ref TReader reader, T? existing, Field root)
        where TReader : IFormatReader<TReader>, allows ref struct
        where TShape : IShape<T> => IsDirect<TShape>()
        ? TShape.Read(ref reader, existing, root)
        : BoxedShape<T, TShape>.Instance.Read<TReader>(ref reader, existing, root);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static bool IsDirect<TShape>() => RuntimeFeature.IsDynamicCodeSupported || !typeof(TShape).IsGenericType;

    private readonly struct InBox : IShape<object?>
    {
        public static ValueInfo Info => DynamicShape.Described;

        public static void Write<TWriter>(ref TWriter writer, object? value, Field field)
            where TWriter : IFormatWriter<TWriter>, allows ref struct =>
            ((IWrites<TWriter>)writer.Pass.RootShape!).WriteObject(ref writer, value, field);

        public static object? Read<TReader>(ref TReader reader, object? existing, Field field)
            where TReader : IFormatReader<TReader>, allows ref struct =>
                reader.Pass.RootShape!.ReadObject(ref reader, existing, field);

        public static ValueState StateOf(object? value) => value is null ? ValueState.OfNull : ValueState.None;
    }
}
