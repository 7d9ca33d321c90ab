using System.ComponentModel;
using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using TagGen.Engine;

namespace TagGen.CompilerServices;

/// <summary>The text of a <see cref="Guid"/>: 36 characters in lower case. Its other spellings are read too.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public readonly struct GuidScalar : IScalar<Guid>
{
    private const int Length = 36;

    static ValueKind IScalar<Guid>.Kind => ValueKind.Guid;

    /// <summary>In memory, the first three groups are little-endian.</summary>
    private static Vector128<byte> Order => Vector128.Create((byte)3, 2, 1, 0, 5, 4, 7, 6, 8, 9, 10, 11, 12, 13, 14, 15);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    static int IScalar<Guid>.Format(Guid value, Span<byte> target)
    {
        ArgumentOutOfRangeException.ThrowIfLessThan(target.Length, Length);
        InlineArray2<ulong> halves = Unsafe.BitCast<Guid, InlineArray2<ulong>>(value);
        Vector128<byte> bytes = ByteLanes.Pick(Vector128.Create(halves[0], halves[1]).AsByte(), Order);
        Vector128<uint> front = Hex(Vector128.WidenLower(bytes));
        Vector128<uint> back = Hex(Vector128.WidenUpper(bytes));
        Unchecked.Write(target, 0, front);
        Unchecked.Write(target, 20, back);
        Unchecked.Write(target, 9, front[2]);
        Unchecked.Write(target, 14, front[3]);
        Unchecked.Write(target, 19, back[0]);
        target[8] = target[13] = target[18] = target[23] = (byte)'-';
        return Length;
    }

    static bool IScalar<Guid>.TryParse(ReadOnlySpan<byte> text, out Guid value)
    {
        if (text.Length != Length || text[8] != '-' || text[13] != '-' || text[18] != '-' || text[23] != '-')
            return Guid.TryParse(text, out value);

        Vector128<byte> front = Vector128.Create(Unchecked.Read<ulong>(text, 0), Join(text, 9, 14)).AsByte();
        Vector128<byte> back = Vector128.Create(Join(text, 19, 24), Unchecked.Read<ulong>(text, 28)).AsByte();
        bool isHex = TryUnhex(front, out Vector128<ushort> low) & TryUnhex(back, out Vector128<ushort> high);
        value = Unsafe.BitCast<Vector128<byte>, Guid>(ByteLanes.Pick(Vector128.Narrow(low, high), Order));
        return isHex;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Vector128<uint> Hex(Vector128<ushort> bytes)
    {
        Vector128<byte> nibbles = ((bytes >>> 4) | (bytes << 8)).AsByte() & Vector128.Create((byte)0xF);
        return ByteLanes.Pick(Vector128.Create("0123456789abcdef"u8), nibbles).AsUInt32();
    }

    private static ulong Join(ReadOnlySpan<byte> text, int first, int second) =>
        Unchecked.Read<uint>(text, first) | ((ulong)Unchecked.Read<uint>(text, second) << 32);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static bool TryUnhex(Vector128<byte> text, out Vector128<ushort> bytes)
    {
        Vector128<byte> digits = text - Vector128.Create((byte)'0');
        Vector128<byte> letters = (text | Vector128.Create((byte)0x20)) - Vector128.Create((byte)'a');
        Vector128<byte> isDigit = Vector128.LessThan(digits, Vector128.Create((byte)10));
        Vector128<ushort> nibbles = Vector128.ConditionalSelect(isDigit, digits, letters + Vector128.Create((byte)10)).AsUInt16();
        bytes = (nibbles << 4) | (nibbles >>> 8);
        return (isDigit | Vector128.LessThan(letters, Vector128.Create((byte)6))) == Vector128<byte>.AllBitsSet;
    }
}
