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
        where TShape : IShape<T> => BoxedShape<T, TShape>.Instance;

    /// <summary>Boxes a tagged type, whose members can then be visited too.</summary>
    public static ShapeBox Of<T>()
        where T : ITagged<T> => BoxedTagged<T>.Tagged;

    internal void WriteObject<TWriter>(ref TWriter writer, object? value, Field field)
        where TWriter : allows ref struct => ((IWrites<TWriter>)this).WriteObject(ref writer, value, field.As(Info));

    internal object? ReadObject<TReader>(ref TReader reader, object? existing, Field field)
        where TReader : allows ref struct => ((IReads<TReader>)this).ReadObject(ref reader, existing, field);

    internal abstract object CloneObject(object value, int depth);

    internal abstract bool CompareObjects(object left, object right, Comparison comparison);

    internal abstract void ValidateObject(object value, ref Validation validation);

    /// <summary>Hands the type and its shape to code that needs them as type arguments.</summary>
    internal abstract TResult Open<TResult>(IShapeUser<TResult> user);

    /// <summary>Visits a member of a tagged object. A struct comes back in a new box.</summary>
    internal virtual object VisitObject<TVisitor>(ref TVisitor visitor, object value, int index)
        where TVisitor : IShapeVisitor => value;
}

internal interface IShapeUser<out TResult>
{
    TResult Use<T, TShape>()
        where TShape : IShape<T>;
}

internal abstract class ShapeBox<T> : ShapeBox
{
    internal void Write<TWriter>(ref TWriter writer, T value, Field field)
        where TWriter : allows ref struct => ((IWrites<TWriter, T>)this).Write(ref writer, value, field);

    internal T Read<TReader>(ref TReader reader, T? existing, Field field)
        where TReader : allows ref struct => ((IReads<TReader, T>)this).Read(ref reader, existing, field);

    internal abstract ValueState StateOf(T value);

    internal abstract T Counted(T value);

    internal abstract T Clone(T value, int depth);

    internal abstract bool Compare(T left, T right, Comparison comparison);

    internal abstract void Validate(T value, ref Validation validation);

    internal sealed override object CloneObject(object value, int depth) => Clone((T)value, depth)!;

    internal sealed override bool CompareObjects(object left, object right, Comparison comparison) =>
        Compare((T)left, (T)right, comparison);

    internal sealed override void ValidateObject(object value, ref Validation validation) => Validate((T)value, ref validation);
}
