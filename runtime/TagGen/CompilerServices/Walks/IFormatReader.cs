using System.ComponentModel;
using System.Diagnostics.CodeAnalysis;
using System.Numerics;
using TagGen.Engine;

namespace TagGen.CompilerServices;

/// <summary>
/// What a format implements to read any tagged type. A reader never throws. When a value does not fit, it reports that to
/// its pass, steps over the value and returns anything. Once the pass has stopped, any call may still come and must be
/// harmless, but no loop goes on. The static members have defaults, since a ref struct cannot inherit instance members.
/// </summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public interface IFormatReader<TSelf>
    where TSelf : IFormatReader<TSelf>, allows ref struct
{
    [UnscopedRef]
    internal ref Pass Pass { get; }

    /// <summary>Where the next value starts.</summary>
    internal Position Position { get; }

    /// <summary>Whether <see cref="TryReadObject"/> is to be asked first about each member and element.</summary>
    internal static virtual bool HoldsObjects => false;

    /// <summary>Whether a key's letter case is mere custom, so that it means an existing key in any case.</summary>
    internal static virtual bool FoldsKeys => false;

    /// <summary>
    /// Whether the input tells text from numbers and lists from maps, so that a value can be of the wrong kind.
    /// </summary>
    internal static virtual bool TellsKinds => false;

    /// <inheritdoc cref="Leniency.Look"/>
    internal static virtual Looseness LoosenessOf(ref TSelf reader, Field field, Looseness skipped) => Looseness.None;

    /// <summary>
    /// What the next value is: Null, Boolean, Int64, UInt64, BigInteger, Double, Decimal, String, Bytes, Guid, a time, List,
    /// Map, or Opaque for anything else. Only asked when the profile is self-describing.
    /// </summary>
    internal ValueKind Peek(Field field);

    /// <summary>
    /// Steps over a null, if that comes next. Asked for nullable fields, and after <see cref="Peek"/> gave Null.
    /// </summary>
    internal bool TryReadNull(Field field);

    /// <summary>Reads a string as valid UTF-8, which lasts until the next call. False comes with an error.</summary>
    internal bool TryReadText(Field field, out ReadOnlySpan<byte> text);

    internal T ReadScalar<T, TScalar>(Field field)
        where T : struct
        where TScalar : IScalar<T>;

    /// <summary>Opens an object, or with an inline field the one around it again. False comes with an error.</summary>
    internal bool BeginObject(ref ObjectFrame frame, Field field);

    /// <summary>Moves to a member of the frame's layout that is read, and marks it seen. Null closes the object.</summary>
    internal Field? NextMember(ref ObjectFrame frame);

    /// <summary>Opens a list. False without an error stands for an empty one, as which a null reads.</summary>
    internal bool BeginList(ref ReadFrame frame, Field field);

    /// <summary>Moves to an element. False closes the list.</summary>
    internal bool NextElement(ref ReadFrame frame, Field field);

    /// <summary>Opens a dictionary. False without an error stands for an empty one, as which a null reads.</summary>
    internal bool BeginMap(ref ReadFrame frame, Field field);

    /// <summary>Moves to a key, which is then read as a value in <see cref="Field.Key"/>. False closes the dictionary.</summary>
    internal bool NextKey(ref ReadFrame frame, Field field);

    /// <summary>Moves from a key to its value.</summary>
    internal void BeginValue(ref ReadFrame frame, Field field);

    /// <summary>Finds a union's case, whose object is read next. Null comes with an error.</summary>
    internal Field? BeginCase(ref ReadFrame frame, Field field);

    internal static virtual void EndCase(ref TSelf reader, ref ReadFrame frame)
    {
    }

    /// <summary>After an element of a primitive type: may read some of those that follow in bulk, and tells how many.</summary>
    internal static virtual int ReadMoreNumbers<T>(ref TSelf reader, in ReadFrame frame, scoped Span<T> room, Field element) => 0;

    /// <summary>Whether a careful pass is to ask <see cref="TryDropElement"/> about each element.</summary>
    internal static virtual bool DropsElements => false;

    /// <summary>After an element: whether the list goes on without it. The reader has then dealt with its errors.</summary>
    internal static virtual bool TryDropElement<T, TShape>(ref TSelf reader, ref ReadFrame frame, T element, Field field)
        where TShape : IShape<T> => false;

    /// <summary>Whether a count stands before a list, so that a plain quick pass can use <see cref="BeginCounted"/>.</summary>
    internal static virtual bool CountsValues => false;

    /// <summary>Opens a list and gives its count, which the bytes that are left can hold. -1 stands for an empty one.</summary>
    internal static virtual int BeginCounted(ref TSelf reader, Field list) => -1;

    /// <summary>Whether <see cref="InOrder"/> is to try <see cref="TryBeginSlots"/>.</summary>
    internal static virtual bool TakesSlots => false;

    /// <summary>Opens an object, if it has a value for each of these bits and no other. Otherwise nothing is read.</summary>
    internal static virtual bool TryBeginSlots(ref TSelf reader, Layout layout, ulong slots) => false;

    /// <summary>Moves to the next value of a list or an object that was opened in one of those ways.</summary>
    internal static virtual void BeginSlot(ref TSelf reader)
    {
    }

    /// <summary>May read all elements of a primitive type in bulk.</summary>
    internal static virtual bool TryReadNumbers<T>(ref TSelf reader, scoped Span<T> numbers, Field element) => false;

    internal static virtual bool ReadBoolean(ref TSelf reader, Field field) => reader.ReadScalar<bool, BooleanScalar>(field);

    /// <summary>An integer of up to 64 bits.</summary>
    internal static virtual T ReadInteger<T>(ref TSelf reader, Field field)
        where T : struct, IBinaryInteger<T> => reader.ReadScalar<T, IntegerScalar<T>>(field);

    internal static virtual T ReadFloat<T>(ref TSelf reader, Field field)
        where T : struct, IBinaryFloatingPointIeee754<T> => reader.ReadScalar<T, FloatScalar<T>>(field);

    /// <summary>Reads a string, and gives <paramref name="existing"/> back if it is the same.</summary>
    internal static virtual string ReadString(ref TSelf reader, string? existing, Field field) =>
        reader.TryReadText(field, out ReadOnlySpan<byte> text) ? Utf8Text.ToString(text, existing) ?? "" : "";

    /// <summary>Reads bytes, and gives <paramref name="existing"/> back if they are the same.</summary>
    internal static virtual byte[] ReadBytes(ref TSelf reader, byte[]? existing, Field field) =>
        BytesText.Read(ref reader, existing, field);

    /// <summary>Gives a value that the input holds as a <typeparamref name="T"/> already, or in another format.</summary>
    internal static virtual bool TryReadObject<T, TShape>(ref TSelf reader, Field field, out T value)
        where TShape : IShape<T>
    {
        value = default!;
        return false;
    }
}
