using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;

namespace TagGen.Engine;

/// <summary>The characters that end a token or cannot be written bare in some place, tested many at once.</summary>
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

    /// <summary>Where the next refused byte is, from <paramref name="position"/> on, or else the length of the text.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static int FindRefused<TRule>(ReadOnlySpan<byte> text, int position)
        where TRule : ICharacterRule =>
        Vector128.IsHardwareAccelerated ? Scan<TRule>(text, position) : ScanOutOfLine<TRule>(text, position);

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
            char first = text[0], middle = text[length / 2], last = text[^1];
            target[0] = (byte)first;
            target[length / 2] = (byte)middle;
            target[length - 1] = (byte)last;
            bytes = Narrow(Vector128.Create((ushort)first).WithElement(1, middle).WithElement(2, last));
        }
        else
        {
            return true;
        }

        return Passes<TRule>(bytes);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static int Scan<TRule>(ReadOnlySpan<byte> text, int position)
        where TRule : ICharacterRule
    {
        for (; (ulong)(uint)position + (uint)Vector128<byte>.Count <= (uint)text.Length; position += Vector128<byte>.Count)
        {
            uint refused = TRule.Refused(Unchecked.Load128(text, position)).ExtractMostSignificantBits();
            if (refused != 0)
                return position + BitOperations.TrailingZeroCount(refused);
        }

        return FindRefusedAtEnd<TRule>(text, position);
    }

    // Emulated vectors take much stack, which a recursive parser must not pay at each level.
    [MethodImpl(MethodImplOptions.NoInlining)]
    private static int ScanOutOfLine<TRule>(ReadOnlySpan<byte> text, int position)
        where TRule : ICharacterRule => Scan<TRule>(text, position);

    [MethodImpl(MethodImplOptions.NoInlining)]
    private static int FindRefusedAtEnd<TRule>(ReadOnlySpan<byte> text, int position)
        where TRule : ICharacterRule
    {
        while (position < text.Length && TRule.Refused(Vector128.CreateScalar(text[position])).ToScalar() == 0)
            position++;

        return position;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Vector128<byte> Narrow(Vector128<ushort> characters) => Vector128.NarrowWithSaturation(characters, characters);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static bool Passes<TRule>(Vector128<byte> bytes)
        where TRule : ICharacterRule =>
            Vector128.AndNot(bytes.Within(' ', '~'), TRule.Refused(bytes)) == Vector128<byte>.AllBitsSet;
}

/// <summary>Everything up to the end of a line.</summary>
internal readonly struct LineContent : ICharacterRule
{
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Vector128<byte> Refused(Vector128<byte> bytes) => bytes.Is('\n') | bytes.Is('\r');
}
