using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace TagGen.Engine;

/// <summary>Sees numbers as their bytes, in code whose type parameter cannot say that they are numbers.</summary>
internal static class NumberSpans
{
    public static Span<byte> AsBytes<T>(Span<T> numbers) => RuntimeHelpers.IsReferenceOrContainsReferences<T>()
        ? throw new ArgumentException("The items hold references.", nameof(numbers))
        : MemoryMarshal.CreateSpan(
            ref Unsafe.As<T, byte>(ref MemoryMarshal.GetReference(numbers)), checked(numbers.Length * Unsafe.SizeOf<T>()));

    public static ReadOnlySpan<byte> AsBytes<T>(ReadOnlySpan<T> numbers) =>
        AsBytes(MemoryMarshal.CreateSpan(ref MemoryMarshal.GetReference(numbers), numbers.Length));
}
