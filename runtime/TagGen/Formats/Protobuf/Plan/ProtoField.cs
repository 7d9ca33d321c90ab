using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using TagGen.CompilerServices;
using TagGen.Engine;
using TagGen.Tags;

namespace TagGen.Formats.Protobuf;

/// <summary>How the value in one place travels.</summary>
internal sealed class ProtoField : FieldPlan
{
    /// <summary>The field of a map entry's key, and the only field of a message that stands around a value.</summary>
    public const int First = 1;

    /// <summary>The field of a map entry's value.</summary>
    public const int Second = 2;

    public readonly int Number;
    public readonly WireType Wire;

    /// <summary>What stands before the value: nothing for a packed element, or for the message at the root.</summary>
    public readonly ProtoTag Tag;

    /// <summary>The type of an integer or enum. Any other value has none.</summary>
    public readonly IntegerType Integer;

    /// <summary>Whether a zero is left out, as in a map entry and in a proto3 field without <c>optional</c>.</summary>
    public readonly bool OmitsZero;

    /// <summary>Whether a collection has a message around it, since its place cannot repeat or must show presence.</summary>
    public readonly bool IsWrapped;

    /// <summary>The field number of a collection's elements or entries.</summary>
    public readonly int ItemNumber;

    /// <summary>What stands before a map's entry, or before the packed elements of a list.</summary>
    public readonly ProtoTag ItemTag;

    public readonly bool IsPacked;

    /// <summary>Whether this is an element of a list, so that a second record is a second value.</summary>
    public readonly bool IsRepeated;

    /// <summary>Whether these are the bytes of the unknown fields.</summary>
    public readonly bool HoldsUnknowns;

    /// <summary>The fields of an object or the cases of a union.</summary>
    public readonly ProtoMessage? Message;

    /// <param name="field">The place.</param>
    /// <param name="number">Its field number, or 0 for a value that has no tag.</param>
    /// <param name="list">The list, if the place is its element.</param>
    /// <param name="message">The type's message, if it has one.</param>
    /// <param name="options">The place's options. Those of a key come from its map.</param>
    public ProtoField(Field field, int number, ProtoField? list, ProtoMessage? message, TagFlags options)
    {
        Number = number;
        Message = message;
        IsRepeated = list is not null;
        Integer = IntegerOf(field, options);
        Wire = WireOf(field, options);
        Tag = number == 0 || list is { IsPacked: true } ? default : new ProtoTag(number, Wire);
        HoldsUnknowns = field.Role == FieldRole.Member && field.Tag.Has(TagFlags.Unknown);
        OmitsZero = field.Role == FieldRole.Member
            ? !field.IsNullable && !field.IsOptional && !field.Tag.Has(TagFlags.Required) && !ProtoDefaults.AppliesTo(field)
                && !field.Tag.Has(Habits.WritesZero)
            : field.Role != FieldRole.Root && !IsRepeated;
        if (field.Kind is not (ValueKind.List or ValueKind.Map))
            return;

        IsWrapped = field.Role is FieldRole.Element or FieldRole.Key || field.IsOptional;
        ItemNumber = IsWrapped ? First : number;
        ItemTag = new ProtoTag(ItemNumber, WireType.Length);
        IsPacked = field.Kind == ValueKind.List && WireOf(field.Element, options) != WireType.Length
            && !field.Tag.Has(TagFlags.Unpacked);
    }

    /// <summary>At a root: why Protobuf cannot carry the type, if it cannot.</summary>
    public string? Problem { get; set; }

    /// <summary>What is read in place of an absent field, as a record without its tag. Null stands for zero.</summary>
    public byte[]? Default { get; set; }

    public WireType WireWhenAbsent => Default is null ? WireType.Absent : WireType.Default;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static ProtoField Of(Field field) => (ProtoField)field.Plan!;

    /// <summary>The tag of a place if it is one byte, or else a byte from 0x80 on. The field holds it, to save a step.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static int FirstTagByte(Field field) => field.EncodedName.Padded.ToScalar();

    public void AttachTo(Field field)
    {
        // A oneof's members have to be checked against each other, which the quick way by the tag does not do.
        bool isQuick = Tag.Length == 1 && field.Tag.Oneof is null;
        field.EncodedName = new Literal([isQuick ? (byte)Tag.Bytes : byte.MaxValue]);
        Volatile.Write(ref field.Plan, this);
    }

    /// <summary>Whether values of a kind are messages that the user's types define.</summary>
    public static bool IsMessage(ValueKind kind) => kind is ValueKind.Object or ValueKind.Union;

    public static bool IsTime(ValueKind kind) => kind is ValueKind.DateTime or ValueKind.DateTimeOffset or ValueKind.TimeSpan;

    private static IntegerType IntegerOf(Field field, TagFlags options)
    {
        bool isFixed = (options & TagFlags.Fixed) != 0;
        bool isZigZag = (options & TagFlags.ZigZag) != 0;
        return (field.Kind == ValueKind.Enum ? field.Type.Inner!.Kind : field.Kind) switch
        {
            ValueKind.SByte or ValueKind.Int16 or ValueKind.Int32 when isFixed => IntegerType.SFixed32,
            ValueKind.SByte or ValueKind.Int16 or ValueKind.Int32 => isZigZag ? IntegerType.SInt32 : IntegerType.Int32,
            ValueKind.Int64 when isFixed => IntegerType.SFixed64,
            ValueKind.Int64 => isZigZag ? IntegerType.SInt64 : IntegerType.Int64,
            ValueKind.Byte or ValueKind.UInt16 or ValueKind.UInt32 => isFixed ? IntegerType.Fixed32 : IntegerType.UInt32,
            ValueKind.UInt64 => isFixed ? IntegerType.Fixed64 : IntegerType.UInt64,
            _ => IntegerType.None,
        };
    }

    private static WireType WireOf(Field field, TagFlags options) => (field.Kind, IntegerOf(field, options)) switch
    {
        (ValueKind.Half or ValueKind.Single, _) or (_, IntegerType.Fixed32 or IntegerType.SFixed32) => WireType.Fixed32,
        (ValueKind.Double, _) or (_, IntegerType.Fixed64 or IntegerType.SFixed64) => WireType.Fixed64,
        (ValueKind.Boolean, _) or (_, not IntegerType.None) => WireType.Varint,
        _ => WireType.Length,
    };
}

/// <summary>Protobuf's integer types. Those up to <see cref="UInt64"/> are plain varints.</summary>
internal enum IntegerType : byte
{
    None,
    Int32,
    Int64,
    UInt32,
    UInt64,
    SInt32,
    SInt64,
    Fixed32,
    Fixed64,
    SFixed32,
    SFixed64,
}
