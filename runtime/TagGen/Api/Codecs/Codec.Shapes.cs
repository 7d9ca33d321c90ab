using TagGen.CompilerServices;
using TagGen.Engine;

namespace TagGen;

// For callers that have the root's shape as a type argument.
public abstract partial record Codec
{
    internal ValueTask<T> FromStreamAsync<T, TShape>(Stream input, CancellationToken cancel)
        where TShape : IShape<T> => FromStreamAsync(BoxedShape<T, TShape>.Instance, input, cancel);

    internal TagErrors ReadBytes<T, TShape>(ReadOnlySpan<byte> input, ref T value, Reuse reuse)
        where TShape : IShape<T> => ReadBytes(BoxedShape<T, TShape>.Instance, input, ref value, reuse);

    internal void WriteValue<T, TShape>(ref Output output, T value)
        where TShape : IShape<T> => WriteValue(BoxedShape<T, TShape>.Instance, ref output, value);

    internal PooledBytes ToPooled<T, TShape>(T value)
        where TShape : IShape<T> => ToPooled(BoxedShape<T, TShape>.Instance, value);

    internal string ToText<T, TShape>(T value)
        where TShape : IShape<T> => ToText(BoxedShape<T, TShape>.Instance, value);
}
