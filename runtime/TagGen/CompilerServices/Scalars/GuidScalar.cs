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

    static int IScalar<Guid>.Format(Guid value, Span<byte> target) => value.TryFormat(target, out int length) ? length : 0;

    static bool IScalar<Guid>.TryParse(ReadOnlySpan<byte> text, out Guid value)
    {
        if (text.Length != Length || text[8] != '-' || text[13] != '-' || text[18] != '-' || text[23] != '-')
            return Guid.TryParse(text, out value);

        Vector128<byte> front = Vector128.Create(Unchecked.Read<ulong>(text, 0), Join(text, 9, 14)).AsByte();
        Vector128<byte> back = Vector128.Create(Join(text, 19, 24), Unchecked.Read<ulong>(text, 28)).AsByte();
        bool isHex = TryUnhex(front, out Vector128<ushort> low) & TryUnhex(back, out Vector128<ushort> high);

        // In memory, the first three groups are little-endian.
        Vector128<byte> order = Vector128.Create((byte)3, 2, 1, 0, 5, 4, 7, 6, 8, 9, 10, 11, 12, 13, 14, 15);
        value = Unsafe.BitCast<Vector128<byte>, Guid>(Vector128.Shuffle(Vector128.Narrow(low, high), order));
        return isHex;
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
