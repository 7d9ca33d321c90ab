using TagGen.Engine;

namespace TagGen.CompilerServices;

/// <summary>The box of one shape. Its other part, beside the formats, writes and reads.</summary>
internal partial class BoxedShape<T, TShape> : ShapeBox<T>
    where TShape : IShape<T>
{
    public static readonly BoxedShape<T, TShape> Instance = new();

    internal override ValueInfo Info => TShape.Info;

    internal override TResult Open<TResult>(IShapeUser<TResult> user) => user.Use<T, TShape>();

    internal override object? CreateOwnDirectCode() => TShape.Direct;

    internal override void WriteRoot(Codec codec, ref Output output, scoped ref Pass pass, T value, Field root)
    {
        if (RootCalls.CanNameShape<T, TShape>())
            codec.Write<T, TShape>(ref output, ref pass, value, root);
        else
            RootCalls.WriteBoxed(codec, this, ref output, ref pass, value, root);
    }

    internal override T ReadRoot(Codec codec, ReadOnlySpan<byte> input, scoped ref Pass pass, T? existing, Field root)
    {
        if (RootCalls.CanNameShape<T, TShape>())
            return codec.Read<T, TShape>(input, ref pass, existing, root);

        return RootCalls.ReadBoxed(codec, this, input, ref pass, existing, root) is T value ? value : default!;
    }

    internal override ValueState StateOf(T value) => TShape.StateOf(value);

    internal override T Counted(T value) => TShape.Counted(value);

    internal override T Clone(T value, int depth) => TShape.Clone(value, depth);

    internal override bool Compare(T left, T right, Comparison comparison) => TShape.Compare(left, right, comparison);

    internal override void Validate(T value, ref Validation validation) => TShape.Validate(value, ref validation);
}

internal sealed class BoxedTagged<T> : BoxedShape<T, T>
    where T : ITagged<T>
{
    public static readonly BoxedTagged<T> Tagged = new();

    internal override bool IsTagged => true;

    internal override ShapeBox<List<T>> Lists => BoxedShape<List<T>, ListShape<T, T>>.Instance;

    internal override ShapeBox<IEnumerable<T>> Sequences =>
        BoxedShape<IEnumerable<T>, CollectionShape<IEnumerable<T>, T, T, EnumerableFactory<T>>>.Instance;

    internal override void Visit<TVisitor>(ref TVisitor visitor, ref T value, int index) =>
        T.Visit(ref visitor, ref value, index);

    internal override object VisitObject<TVisitor>(ref TVisitor visitor, object value, int index)
    {
        var typed = (T)value;
        T.Visit(ref visitor, ref typed, index);
        return typed;
    }
}

internal interface IWrites<TWriter>
    where TWriter : allows ref struct
{
    void WriteObject(ref TWriter writer, object? value, Field field);
}

internal interface IWrites<TWriter, T> : IWrites<TWriter>
    where TWriter : allows ref struct
{
    void Write(ref TWriter writer, T value, Field field);

    void IWrites<TWriter>.WriteObject(ref TWriter writer, object? value, Field field) => Write(ref writer, (T)value!, field);
}

internal interface IReads<TReader>
    where TReader : allows ref struct
{
    object? ReadObject(ref TReader reader, object? existing, Field field);
}

internal interface IReads<TReader, T> : IReads<TReader>
    where TReader : allows ref struct
{
    T Read(ref TReader reader, T? existing, Field field);

    object? IReads<TReader>.ReadObject(ref TReader reader, object? existing, Field field) =>
        Read(ref reader, existing is T old ? old : default, field);
}
