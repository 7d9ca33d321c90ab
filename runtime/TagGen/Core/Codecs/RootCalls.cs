using System.Runtime.CompilerServices;
using TagGen.CompilerServices;

namespace TagGen;

/// <summary>
/// Calls a codec's generic virtual methods. Under Native AOT a generic shape must not be their argument, for the reason
/// that <see cref="BoxedShape{T, TShape}"/> gives, so there it goes in its box.
/// </summary>
internal static class RootCalls
{
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static void WriteRoot<T, TShape>(this Codec codec, ref Output output, scoped ref Pass pass, T value, Field root)
        where TShape : IShape<T>
    {
        if (RuntimeFeature.IsDynamicCodeSupported || !typeof(TShape).IsGenericType)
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
        if (RuntimeFeature.IsDynamicCodeSupported || !typeof(TShape).IsGenericType)
            return codec.Read<T, TShape>(input, ref pass, existing, root);

        pass.RootShape = ShapeBox.Of<T, TShape>();
        return codec.Read<object?, InBox>(input, ref pass, existing, root) is T value ? value : default!;
    }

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
