using System.Runtime.CompilerServices;
using TagGen.CompilerServices;

namespace TagGen.Engine;

/// <summary>Starts the walk over a value, in a way that is safe under Native AOT.</summary>
/// <remarks>
/// Below a generic virtual method, a codec's or the user's, Native AOT builds the context of code over reference types while
/// the program runs. It then cannot find a static abstract generic method, such as <c>TShape.Write</c>, of an interface or a
/// generic struct, and ends the process even if the call is never reached. So under Native AOT, no code between a public call
/// and the root's box names such a method, and each box is one that generated code has named ahead of time.
/// docs/architecture.md has the minimal case.
/// </remarks>
internal static class RootCalls
{
    /// <summary>Whether a codec's generic methods may get this shape. Code over a plain struct needs no context.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static bool CanNameShape<T, TShape>() =>
        RuntimeFeature.IsDynamicCodeSupported || (typeof(T).IsValueType && !typeof(TShape).IsGenericType);

    public static void WriteBoxed(Codec codec, ShapeBox shape, ref Output output, scoped ref Pass pass, object? value, Field root)
    {
        pass.RootShape = shape;
        codec.Write<object?, InBox>(ref output, ref pass, value, root);
    }

    public static object? ReadBoxed(
        Codec codec, ShapeBox shape, ReadOnlySpan<byte> input, scoped ref Pass pass, object? existing, Field root)
    {
        pass.RootShape = shape;
        return codec.Read<object?, InBox>(input, ref pass, existing, root);
    }

    public static void WriteRoot<T, TShape>(this Codec codec, ref Output output, scoped ref Pass pass, T value, Field root)
        where TShape : IShape<T> => BoxedShape<T, TShape>.Instance.WriteRoot(codec, ref output, ref pass, value, root);

    public static T ReadRoot<T, TShape>(this Codec codec, ReadOnlySpan<byte> input, scoped ref Pass pass, T? existing, Field root)
        where TShape : IShape<T> => BoxedShape<T, TShape>.Instance.ReadRoot(codec, input, ref pass, existing, root);

    /// <summary>
    /// For a writer that no codec runs. The compiler drops the other branch, since its condition is a constant.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static void Write<TWriter, T, TShape>(ref TWriter writer, T value, Field root)
        where TWriter : IFormatWriter<TWriter>, allows ref struct
        where TShape : IShape<T>
    {
        if (RuntimeFeature.IsDynamicCodeSupported)
            TShape.Write(ref writer, value, root);
        else
            BoxedShape<T, TShape>.Instance.Write<TWriter>(ref writer, value, root);
    }

    /// <summary>Likewise, for a reader.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static T Read<TReader, T, TShape>(ref TReader reader, T? existing, Field root)
        where TReader : IFormatReader<TReader>, allows ref struct
        where TShape : IShape<T>
    {
        if (RuntimeFeature.IsDynamicCodeSupported)
            return TShape.Read(ref reader, existing, root);

        return BoxedShape<T, TShape>.Instance.Read<TReader>(ref reader, existing, root);
    }

    /// <summary>Likewise, for a visitor. A union has no member to visit, so its box's method is never looked for.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static void Visit<TVisitor, T>(ref TVisitor visitor, ref T value, int index)
        where TVisitor : IShapeVisitor, allows ref struct
        where T : ITagged<T>
    {
        if (RuntimeFeature.IsDynamicCodeSupported)
            T.Visit(ref visitor, ref value, index);
        else
            ShapeBox.For<T>().Visit(ref visitor, ref value, index);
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
