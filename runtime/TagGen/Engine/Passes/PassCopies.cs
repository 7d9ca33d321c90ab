using System.Runtime.CompilerServices;

namespace TagGen.Engine;

internal static class PassCopies
{
    /// <summary>
    /// Takes over from the copy of this pass that a reader or writer has worked on. One without an error has nothing to tell,
    /// and copying its references would cost a write barrier each.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static void TakeFaults(this ref Pass pass, in Pass copy)
    {
        if (copy.IsFaulty)
            pass = copy;
    }
}
