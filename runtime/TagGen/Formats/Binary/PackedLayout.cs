using System.Runtime.CompilerServices;
using TagGen.CompilerServices;
using TagGen.Engine;

namespace TagGen.Formats.Binary;

/// <summary>How many bytes each kind of value takes in the binary format.</summary>
internal static class PackedLayout
{
    public const string NoDynamicValues = "Binary cannot carry a dynamic value";

    public const int LongestBigInteger = 4096;
    public const string BigIntegerTooLong = "a number is longer than the limit of 4096 bytes";

    /// <summary>The width of a length, a count or a case's index.</summary>
    public const int CountWidth = sizeof(uint);

    /// <summary>The width of what every value in the field starts with, which for most scalars is all of it.</summary>
    public static int HeadWidth(Field field) => field.Kind switch
    {
        ValueKind.Enum => WidthOf(field.Type.Inner!.Kind),
        ValueKind.Object => HasFiller(field.Layout) ? 1 : 0,
        _ => field.FixedLength is null ? WidthOf(field.Kind) : 0,
    };

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static int WidthOf(ValueKind kind) => kind switch
    {
        ValueKind.Boolean or ValueKind.SByte or ValueKind.Byte => 1,
        ValueKind.Int16 or ValueKind.UInt16 or ValueKind.Half or ValueKind.Char => 2,
        ValueKind.Int32 or ValueKind.UInt32 or ValueKind.Single or ValueKind.DateOnly => 4,
        ValueKind.Int64 or ValueKind.UInt64 or ValueKind.Double or ValueKind.TimeOnly or ValueKind.TimeSpan => 8,
        ValueKind.DateTime => 9,
        ValueKind.DateTimeOffset => 10,
        ValueKind.Int128 or ValueKind.UInt128 or ValueKind.Decimal or ValueKind.Guid => 16,
        _ => CountWidth,
    };

    /// <summary>
    /// Whether an object takes a zero byte for want of members. No value is then without bytes, so a count can be checked
    /// against the input's length, and a stream can be split.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static bool HasFiller(Layout layout) => PositionalProfile.IsHollow(layout) && layout.Case is null;

    /// <summary>A fallback that is not listed comes last in its table, so it has an index that no later case takes.</summary>
    public static int IndexOf(Field chosen) => chosen.Member!.Has(MemberTraits.UnlistedCase) ? -1 : chosen.Index;

    /// <summary>The case with an index, or null. No fallback helps, since an unknown case does not tell its length.</summary>
    public static Field? CaseAt(Field union, uint index)
    {
        Field[] cases = union.Layout.Fields;
        Field? chosen = index < cases.Length ? cases[index] : cases.LastOrDefault();
        return chosen is not null && (uint)IndexOf(chosen) == index ? chosen : null;
    }

    /// <summary>Whether a byte before the value tells if it is absent. Only a member can be.</summary>
    public static bool MayBeAbsent(Field field) => field.IsOptional && field.Role == FieldRole.Member;
}
