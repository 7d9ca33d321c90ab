using System.ComponentModel;
using System.Diagnostics;
using System.Runtime.CompilerServices;
using TagGen.Engine;

namespace TagGen.CompilerServices;

/// <summary>An object that knows its shape, so that it can be part of a dynamic value.</summary>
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

    internal virtual bool IsTagged => false;

    /// <summary>Boxes any shape.</summary>
    public static ShapeBox Of<T, TShape>()
        where TShape : IShape<T> => BoxedShape<T, TShape>.Instance;

    /// <summary>Boxes a tagged type, whose members can then be visited too.</summary>
    public static ShapeBox Of<T>()
        where T : ITagged<T> => BoxedTagged<T>.Tagged;

    /// <summary>The box of a tagged root.</summary>
    internal static ShapeBox<T> For<T>()
        where T : ITagged<T> => BoxedTagged<T>.Tagged;

    /// <summary>The direct code that the shape itself names.</summary>
    internal abstract object? CreateOwnDirectCode();

    internal abstract object? DecodeObject(Codec codec, ReadOnlySpan<byte> input);

    internal abstract object? DecodeObject(Codec codec, string input);

    internal abstract byte[] EncodeObject(Codec codec, object? value);

    internal abstract void EncodeObject(Codec codec, Stream output, object? value);

    internal abstract Task EncodeObjectAsync(Codec codec, Stream output, object? value, CancellationToken cancel);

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
    private InlineArray4<DirectCode<T>?> directCodes;
    private InlineArray4<bool> lacksDirectCode;

    /// <summary>
    /// For a tagged type: the box of its lists. It comes from here, so that Native AOT builds it ahead of time with this box.
    /// </summary>
    internal virtual ShapeBox<List<T>> Lists => throw new UnreachableException();

    /// <summary>Likewise, the box of its sequences.</summary>
    internal virtual ShapeBox<IEnumerable<T>> Sequences => throw new UnreachableException();

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    internal DirectCode<T>? DirectCodeFor(Codec codec, int slot) =>
        directCodes[slot] ?? (lacksDirectCode[slot] ? null : LoadDirectCode(codec, slot));

    internal void Write<TWriter>(ref TWriter writer, T value, Field field)
        where TWriter : allows ref struct => ((IWrites<TWriter, T>)this).Write(ref writer, value, field);

    internal T Read<TReader>(ref TReader reader, T? existing, Field field)
        where TReader : allows ref struct => ((IReads<TReader, T>)this).Read(ref reader, existing, field);

    /// <summary>Runs a codec's writer once, on a value at the root.</summary>
    internal abstract void WriteRoot(Codec codec, ref Output output, scoped ref Pass pass, T value, Field root);

    /// <summary>Runs a codec's reader once, on a value at the root.</summary>
    internal abstract T ReadRoot(Codec codec, ReadOnlySpan<byte> input, scoped ref Pass pass, T? existing, Field root);

    /// <summary>Visits a member of a tagged object in place.</summary>
    internal virtual void Visit<TVisitor>(ref TVisitor visitor, ref T value, int index)
        where TVisitor : IShapeVisitor, allows ref struct => throw new UnreachableException();

    internal abstract ValueState StateOf(T value);

    internal abstract T Counted(T value);

    internal abstract T Clone(T value, int depth);

    internal abstract bool Compare(T left, T right, Comparison comparison);

    internal abstract void Validate(T value, ref Validation validation);

    internal sealed override object CloneObject(object value, int depth) => Clone((T)value, depth)!;

    internal sealed override bool CompareObjects(object left, object right, Comparison comparison) =>
        Compare((T)left, (T)right, comparison);

    internal sealed override void ValidateObject(object value, ref Validation validation) => Validate((T)value, ref validation);

    internal sealed override object? DecodeObject(Codec codec, ReadOnlySpan<byte> input) => codec.FromBytes(this, input);

    internal sealed override object? DecodeObject(Codec codec, string input) => codec.FromText(this, input);

    internal sealed override byte[] EncodeObject(Codec codec, object? value) => codec.ToBytes(this, Cast(value));

    internal sealed override void EncodeObject(Codec codec, Stream output, object? value) =>
        codec.ToStream(this, output, Cast(value));

    internal sealed override Task EncodeObjectAsync(Codec codec, Stream output, object? value, CancellationToken cancel) =>
        codec.ToStreamAsync(this, output, Cast(value), cancel);

    [MethodImpl(MethodImplOptions.NoInlining)]
    private DirectCode<T>? LoadDirectCode(Codec codec, int slot)
    {
        var code = (DirectCode<T>?)codec.CreateDirectCode(this);
        directCodes[slot] = code;
        lacksDirectCode[slot] = code is null;
        return code;
    }

    private static T Cast(object? value) => value is T || (value is null && default(T) is null)
        ? (T)value!
        : throw new TagException(
            TagErrorKind.Type, $"the value must be a {typeof(T).Name}, not {value?.GetType().Name ?? "null"}");
}
