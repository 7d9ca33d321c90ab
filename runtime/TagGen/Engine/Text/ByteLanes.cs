using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using System.Runtime.Intrinsics.X86;

namespace TagGen.Engine;

internal static class ByteLanes
{
    /// <summary>An index that picks 0.</summary>
    public const byte None = 0xFF;

    /// <summary>
    /// Picks a byte by each index. One from 16 to 127 gives any byte. Native AOT builds for processors without this instruction,
    /// and turns the portable call into a loop; asked for by name, it is used wherever it is there.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Vector128<byte> Pick(Vector128<byte> bytes, Vector128<byte> indices) =>
        Ssse3.IsSupported ? Ssse3.Shuffle(bytes, indices) : Vector128.Shuffle(bytes, indices);
}
