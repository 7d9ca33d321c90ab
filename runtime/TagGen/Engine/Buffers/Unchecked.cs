using System.Diagnostics;
using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using System.Runtime.Intrinsics;

namespace TagGen.Engine;

/// <summary>
/// All memory access that skips the bounds check. The caller has checked the range, once for a whole run of accesses.
/// Debug builds check it again here, so every test also tests that.
/// </summary>
internal static class Unchecked
{
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Vector128<byte> Load128(ReadOnlySpan<byte> source, int index) => Read<Vector128<byte>>(source, index);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static T Read<T>(ReadOnlySpan<byte> source, int index)
        where T : unmanaged
    {
        Check(source.Length, index, Unsafe.SizeOf<T>());
        return Unsafe.ReadUnaligned<T>(ref Unsafe.Add(ref MemoryMarshal.GetReference(source), (uint)index));
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static T Read<T>(ReadOnlySpan<char> source, int index)
        where T : unmanaged
    {
        Check(source.Length, index, Unsafe.SizeOf<T>() / sizeof(char));
        return Unsafe.ReadUnaligned<T>(
            ref Unsafe.As<char, byte>(ref Unsafe.Add(ref MemoryMarshal.GetReference(source), (uint)index)));
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static void Write<T>(Span<byte> target, int index, T value)
        where T : unmanaged
    {
        Check(target.Length, index, Unsafe.SizeOf<T>());
        Unsafe.WriteUnaligned(ref Unsafe.Add(ref MemoryMarshal.GetReference(target), (uint)index), value);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static void Write<T>(Span<char> target, int index, T value)
        where T : unmanaged
    {
        Check(target.Length, index, Unsafe.SizeOf<T>() / sizeof(char));
        Unsafe.WriteUnaligned(
            ref Unsafe.As<char, byte>(ref Unsafe.Add(ref MemoryMarshal.GetReference(target), (uint)index)), value);
    }

    /// <summary>For a constant, the compiler turns this into a few stores.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static void Copy(ReadOnlySpan<byte> bytes, Span<byte> target, int index)
    {
        Check(target.Length, index, bytes.Length);
        Unsafe.CopyBlockUnaligned(
            ref Unsafe.Add(ref MemoryMarshal.GetReference(target), (uint)index),
            ref MemoryMarshal.GetReference(bytes),
            (uint)bytes.Length);
    }

    /// <summary>For a constant, the compiler turns this into a few comparisons.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static bool HasAt(ReadOnlySpan<byte> source, int index, ReadOnlySpan<byte> bytes)
    {
        Check(source.Length, index, bytes.Length);
        ref byte left = ref Unsafe.Add(ref MemoryMarshal.GetReference(source), (uint)index);
        ref byte right = ref MemoryMarshal.GetReference(bytes);
        return (uint)(bytes.Length - sizeof(uint)) <= 3 * sizeof(uint)
            ? IsSameShort(ref left, ref right, bytes.Length)
            : MemoryMarshal.CreateReadOnlySpan(ref left, bytes.Length).SequenceEqual(bytes);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Span<byte> Tail(Span<byte> source, int start)
    {
        Check(source.Length, start, 0);
        return MemoryMarshal.CreateSpan(
            ref Unsafe.Add(ref MemoryMarshal.GetReference(source), (uint)start), source.Length - start);
    }

    /// <summary>With a constant length, the compiler can drop the checks of the code that uses the slice.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Span<byte> Slice(Span<byte> source, int start, int length)
    {
        Check(source.Length, start, length);
        return MemoryMarshal.CreateSpan(ref Unsafe.Add(ref MemoryMarshal.GetReference(source), (uint)start), length);
    }

    /// <inheritdoc cref="Slice(Span{byte}, int, int)"/>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static ReadOnlySpan<byte> Slice(ReadOnlySpan<byte> source, int start, int length)
    {
        Check(source.Length, start, length);
        return MemoryMarshal.CreateReadOnlySpan(ref Unsafe.Add(ref MemoryMarshal.GetReference(source), (uint)start), length);
    }

    /// <summary>The memory of values that hold no references.</summary>
    public static Span<byte> AsBytes<T>(Span<T> values)
    {
        Debug.Assert(!RuntimeHelpers.IsReferenceOrContainsReferences<T>());
        return MemoryMarshal.CreateSpan(
            ref Unsafe.As<T, byte>(ref MemoryMarshal.GetReference(values)), checked(values.Length * Unsafe.SizeOf<T>()));
    }

    /// <inheritdoc cref="AsBytes{T}(Span{T})"/>
    public static ReadOnlySpan<byte> AsBytes<T>(ReadOnlySpan<T> values) =>
        AsBytes(MemoryMarshal.CreateSpan(ref MemoryMarshal.GetReference(values), values.Length));

    /// <summary>A new string whose characters the caller sets before anything else sees it.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static string NewString(int length, out Span<char> characters)
    {
        string text = new('\0', length);
        characters = MemoryMarshal.CreateSpan(ref MemoryMarshal.GetReference(text.AsSpan()), length);
        return text;
    }

    // Two words that overlap, each with its own jump, are shorter than the base library's way. The JIT inlines only small
    // methods into a large one, so this is one of its own.
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static bool IsSameShort(ref byte left, ref byte right, int length) => length < sizeof(ulong)
        ? IsSame<uint>(ref left, ref right, 0) && IsSame<uint>(ref left, ref right, length - sizeof(uint))
        : IsSame<ulong>(ref left, ref right, 0) && IsSame<ulong>(ref left, ref right, length - sizeof(ulong));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static bool IsSame<T>(ref byte left, ref byte right, int at)
        where T : unmanaged, IEqualityOperators<T, T, bool> =>
        Unsafe.ReadUnaligned<T>(ref Unsafe.Add(ref left, at)) == Unsafe.ReadUnaligned<T>(ref Unsafe.Add(ref right, at));

    [Conditional("DEBUG")]
    private static void Check(int length, int index, int count)
    {
        if (index < 0 || (long)index + count > length)
            throw new InvalidOperationException($"Unchecked access to {count} at {index}, of {length}.");
    }
}
