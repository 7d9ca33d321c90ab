using System.ComponentModel;
using System.Diagnostics.CodeAnalysis;
using System.Numerics;
using TagGen.Engine;

namespace TagGen.CompilerServices;

/// <summary>
/// What a format implements to write any tagged type. The shapes have applied <c>omitempty</c>, <c>string</c>,
/// <c>format:</c>, <c>inline</c>, converters and the depth limit before they call. A writer never throws: it reports to
/// its pass. The static members have defaults, since a ref struct cannot inherit instance members.
/// </summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public interface IFormatWriter<TSelf>
    where TSelf : IFormatWriter<TSelf>, allows ref struct
{
    [UnscopedRef]
    internal ref Pass Pass { get; }

    /// <summary>Whether <see cref="TryWriteObject"/> is to be asked first about each member and element.</summary>
    internal static virtual bool TakesObjects => false;

    /// <summary>A null, also where the field is not nullable.</summary>
    internal void WriteNull(Field field);

    internal void WriteScalar<T, TScalar>(T value, Field field)
        where T : struct
        where TScalar : IScalar<T>;

    internal void WriteString(scoped ReadOnlySpan<char> value, Field field);

    /// <summary>Opens an object. For a union's case, the discriminator follows as the first member.</summary>
    internal WriteFrame BeginObject(Field field);

    /// <summary>Announces a member's value, or declines it.</summary>
    internal bool BeginMember(Field member);

    internal void EndObject(WriteFrame frame, Field field);

    internal WriteFrame BeginList(int count, Field field);

    internal void BeginElement(int index, Field element);

    internal void EndList(WriteFrame frame, Field field);

    internal WriteFrame BeginMap(int count, Field field);

    /// <summary>Announces a key. The entries of an inline dictionary come between members, without a map around them.</summary>
    internal void BeginKey(int index, Field map);

    /// <summary>Comes between a key and its value.</summary>
    internal void BeginValue(Field map);

    internal void EndMap(WriteFrame frame, Field field);

    internal static virtual void WriteBoolean(ref TSelf writer, bool value, Field field) =>
        writer.WriteScalar<bool, BooleanScalar>(value, field);

    /// <summary>An integer of up to 64 bits.</summary>
    internal static virtual void WriteInteger<T>(ref TSelf writer, T value, Field field)
        where T : struct, IBinaryInteger<T> => writer.WriteScalar<T, IntegerScalar<T>>(value, field);

    internal static virtual void WriteFloat<T>(ref TSelf writer, T value, Field field)
        where T : struct, IBinaryFloatingPointIeee754<T> => writer.WriteScalar<T, FloatScalar<T>>(value, field);

    internal static virtual void WriteBytes(ref TSelf writer, scoped ReadOnlySpan<byte> value, Field field) =>
        BytesText.Write(ref writer, value, field);

    /// <summary>In an open list of a primitive type: may write its first elements in bulk, and tells how many.</summary>
    internal static virtual int WriteNumbers<T>(ref TSelf writer, scoped ReadOnlySpan<T> items, Field list) => 0;

    /// <summary>Whether each member is a call to code that all types share, which is smaller and a little slower.</summary>
    internal static virtual bool FavorsSize => false;

    /// <summary>Whether an object needs nothing at its end, so that <see cref="InOrder"/> can use the next three.</summary>
    internal static virtual bool TakesSlots => false;

    /// <summary>Whether the object that comes next is a value for each of these bits, and no more.</summary>
    internal static virtual bool HasSlots(ref TSelf writer, Layout layout, ulong slots) => false;

    /// <summary>Opens an object that will have exactly this many members.</summary>
    internal static virtual void BeginSlots(ref TSelf writer, int count)
    {
    }

    /// <summary>Announces the value of the next of those members.</summary>
    internal static virtual void BeginSlot(ref TSelf writer, Field member)
    {
    }

    /// <summary>Comes before the value of a nullable that is not null.</summary>
    internal static virtual void WritePresent(ref TSelf writer, Field field)
    {
    }

    /// <summary>Stands in for a member that is left out this time: empty, absent, a null inline object or redacted.</summary>
    internal static virtual void OmitMember(ref TSelf writer, Field member)
    {
    }

    internal static virtual void EndMember(ref TSelf writer, Field member)
    {
    }

    internal static virtual void EndElement(ref TSelf writer, Field element)
    {
    }

    internal static virtual void EndValue(ref TSelf writer, Field map)
    {
    }

    /// <summary>Comes before the object of a union's case, for formats that have no discriminator key.</summary>
    internal static virtual WriteFrame BeginCase(ref TSelf writer, Field union, Field chosen) => default;

    internal static virtual void EndCase(ref TSelf writer, WriteFrame frame, Field union)
    {
    }

    /// <summary>Takes a value as it is, in place of its parts.</summary>
    internal static virtual bool TryWriteObject<T, TShape>(ref TSelf writer, T value, Field field)
        where TShape : IShape<T> => false;
}
