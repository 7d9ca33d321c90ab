using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;

namespace TagGen.Engine;

/// <summary>The printable ASCII characters that cannot be written as they are in some place, tested many at once.</summary>
internal interface ICharacterRule
{
    /// <summary>All bits set for each character that is refused.</summary>
    static abstract Vector128<byte> Refused(Vector128<byte> bytes);
}

internal static class CharacterRules
{
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Vector128<byte> Is(this Vector128<byte> bytes, char character) =>
        Vector128.Equals(bytes, Vector128.Create((byte)character));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Vector128<byte> Within(this Vector128<byte> bytes, char first, char last) =>
        Vector128.LessThanOrEqual(bytes - Vector128.Create((byte)first), Vector128.Create((byte)(last - first)));

    /// <summary>Copies text to a target that is long enough. False means that some character did not pass.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static bool TryCopy<TRule>(ReadOnlySpan<char> text, Span<byte> target)
        where TRule : ICharacterRule
    {
        // The last piece overlaps those before it, so that no length needs a loop over single characters.
        int length = text.Length;
        Vector128<byte> bytes;
        if (length >= 8)
        {
            for (int i = 0; i < length - 8; i += 8)
            {
                bytes = Narrow(Unchecked.Read<Vector128<ushort>>(text, i));
                Unchecked.Write(target, i, bytes.AsUInt64().ToScalar());
                if (!Passes<TRule>(bytes))
                    return false;
            }

            bytes = Narrow(Unchecked.Read<Vector128<ushort>>(text, length - 8));
            Unchecked.Write(target, length - 8, bytes.AsUInt64().ToScalar());
        }
        else if (length >= 4)
        {
            bytes = Narrow(Vector128.Create(Unchecked.Read<ulong>(text, 0), Unchecked.Read<ulong>(text, length - 4)).AsUInt16());
            Unchecked.Write(target, 0, bytes.AsUInt32()[0]);
            Unchecked.Write(target, length - 4, bytes.AsUInt32()[1]);
        }
        else if (length > 0)
        {
            (char first, char middle, char last) = (text[0], text[length / 2], text[^1]);
            (target[0], target[length / 2], target[length - 1]) = ((byte)first, (byte)middle, (byte)last);
            bytes = Narrow(Vector128.Create((ushort)first).WithElement(1, middle).WithElement(2, last));
        }
        else
        {
            return true;
        }

        return Passes<TRule>(bytes);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Vector128<byte> Narrow(Vector128<ushort> characters) => Vector128.NarrowWithSaturation(characters, characters);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static bool Passes<TRule>(Vector128<byte> bytes)
        where TRule : ICharacterRule =>
            Vector128.AndNot(bytes.Within(' ', '~'), TRule.Refused(bytes)) == Vector128<byte>.AllBitsSet;
}
