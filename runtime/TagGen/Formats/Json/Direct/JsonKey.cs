using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using TagGen.CompilerServices;
using TagGen.Engine;

namespace TagGen.Formats.Json;

/// <summary>One member's key, kept so that it is compared at once in any letter case.</summary>
internal sealed class JsonKey
{
    public readonly int Index;
    public readonly ulong Bit;
    public readonly bool IsRead;
    public readonly bool IsInline;
    public readonly bool HoldsNull;
    public readonly JsonKey? Next;

    /// <summary>The length with quotes and colon.</summary>
    public readonly int Length;

    private readonly Vector256<byte> lowered;

    /// <summary>The bit that tells the letter cases apart, for each letter.</summary>
    private readonly Vector256<byte> caseBits;

    private readonly ulong mask;

    public JsonKey(Field member, JsonKey? next)
    {
        Index = member.Index;
        Bit = member.Bit;
        IsRead = member.IsRead;
        IsInline = member.IsInline;
        HoldsNull = member.IsNullable || (member.Kind == ValueKind.Dynamic && member.Type.Type.IsValueType);
        Next = next;
        Length = member.EncodedName.Length;
        mask = (1UL << Math.Min(Length, Literal.Width + 1)) - 1;

        // Where another name differs only in letter case, the exact spelling counts.
        Vector256<byte> exact = member.EncodedName.Padded;
        Vector256<byte> lower = exact | Vector256.Create((byte)0x20);
        Vector256<byte> letters = Vector256.LessThan(lower - Vector256.Create((byte)'a'), Vector256.Create((byte)26));
        caseBits = HasTwin(member) ? default : letters & Vector256.Create((byte)0x20);
        lowered = exact | caseBits;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool IsAt(ReadOnlySpan<byte> text, int at) => text.Length - at >= Literal.Width
        && (~(ulong)Vector256.Equals(Unchecked.Read<Vector256<byte>>(text, at) | caseBits, lowered).ExtractMostSignificantBits()
            & mask) == 0;

    private static bool HasTwin(Field member)
    {
        foreach (Field other in (Field[])[.. member.Owner!.Fields, .. member.Owner.Flatten()])
        {
            foreach (string name in (string[])[other.Name, .. other.Tag.Aliases])
            {
                if (other != member && name.Equals(member.Name, StringComparison.OrdinalIgnoreCase))
                    return true;
            }
        }

        return false;
    }
}
