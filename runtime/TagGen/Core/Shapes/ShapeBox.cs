using System.ComponentModel;

namespace TagGen.CompilerServices;

/// <summary>An object that knows its shape, so that it can stand in a dynamic value.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public interface IHasShape
{
    /// <summary>The shape of the object's type.</summary>
    ShapeBox Shape { get; }
}

/// <summary>A shape as an object, for the places where only the running program knows the type.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public abstract class ShapeBox
{
    private protected ShapeBox()
    {
    }

    internal abstract ValueInfo Info { get; }

    /// <summary>Boxes any shape.</summary>
    public static ShapeBox Of<T, TShape>()
        where TShape : IShape<T> => Boxed<T, TShape>.Instance;

    /// <summary>Boxes a tagged type, whose members can then be visited too.</summary>
    public static ShapeBox Of<T>()
        where T : ITagged<T> => BoxedTagged<T>.Tagged;

    internal abstract void WriteObject<TWriter>(ref TWriter writer, object value, Field field)
        where TWriter : IFormatWriter<TWriter>, allows ref struct;

    internal abstract object CloneObject(object value, int depth);

    internal abstract bool CompareObjects(object left, object right, Comparison comparison);

    internal abstract void ValidateObject(object value, ref Validation validation);

    /// <summary>Hands the type and its shape to code that needs them as type arguments.</summary>
    internal abstract TResult Open<TResult>(IShapeUser<TResult> user);

    /// <summary>Visits a member of a tagged object. A struct comes back in a new box.</summary>
    internal virtual object VisitObject<TVisitor>(ref TVisitor visitor, object value, int index)
        where TVisitor : IShapeVisitor => value;

    private class Boxed<T, TShape> : ShapeBox<T>
        where TShape : IShape<T>
    {
        public static readonly Boxed<T, TShape> Instance = new();

        internal override ValueInfo Info => TShape.Info;

        internal override void Write<TWriter>(ref TWriter writer, T value, Field field) => TShape.Write(ref writer, value, field);

        internal override T Read<TReader>(ref TReader reader, T? existing, Field field) => TShape.Read(ref reader, existing, field);

        internal override TResult Open<TResult>(IShapeUser<TResult> user) => user.Use<T, TShape>();

        internal override ValueState StateOf(T value) => TShape.StateOf(value);

        internal override T Clone(T value, int depth) => TShape.Clone(value, depth);

        internal override bool Compare(T left, T right, Comparison comparison) => TShape.Compare(left, right, comparison);

        internal override void Validate(T value, ref Validation validation) => TShape.Validate(value, ref validation);
    }

    private sealed class BoxedTagged<T> : Boxed<T, T>
        where T : ITagged<T>
    {
        public static readonly BoxedTagged<T> Tagged = new();

        internal override object VisitObject<TVisitor>(ref TVisitor visitor, object value, int index)
        {
            var typed = (T)value;
            T.Visit(ref visitor, ref typed, index);
            return typed;
        }
    }
}

internal interface IShapeUser<out TResult>
{
    TResult Use<T, TShape>()
        where TShape : IShape<T>;
}

internal abstract class ShapeBox<T> : ShapeBox
{
    internal abstract void Write<TWriter>(ref TWriter writer, T value, Field field)
        where TWriter : IFormatWriter<TWriter>, allows ref struct;

    internal abstract T Read<TReader>(ref TReader reader, T? existing, Field field)
        where TReader : IFormatReader<TReader>, allows ref struct;

    internal abstract ValueState StateOf(T value);

    internal abstract T Clone(T value, int depth);

    internal abstract bool Compare(T left, T right, Comparison comparison);

    internal abstract void Validate(T value, ref Validation validation);

    internal sealed override void WriteObject<TWriter>(ref TWriter writer, object value, Field field) =>
        Write(ref writer, (T)value, field.As(Info));

    internal sealed override object CloneObject(object value, int depth) => Clone((T)value, depth)!;

    internal sealed override bool CompareObjects(object left, object right, Comparison comparison) =>
        Compare((T)left, (T)right, comparison);

    internal sealed override void ValidateObject(object value, ref Validation validation) => Validate((T)value, ref validation);
}
