using System.Globalization;
using System.Numerics;
using System.Runtime.CompilerServices;

namespace TagGen.Engine;

/// <summary>Leaves the rare numbers to the base library.</summary>
internal static class NumberText
{
    private const NumberStyles Plain =
        NumberStyles.AllowLeadingSign | NumberStyles.AllowDecimalPoint | NumberStyles.AllowExponent;

    [MethodImpl(MethodImplOptions.NoInlining)]
    public static int FormatSlowly<T>(T value, Span<byte> target)
        where T : INumberBase<T> => value.TryFormat(target, out int length, default, CultureInfo.InvariantCulture) ? length : 0;

    // The base library would also take words such as NaN, and trailing NUL characters.
    [MethodImpl(MethodImplOptions.NoInlining)]
    public static bool TryParseSlowly<T>(ReadOnlySpan<byte> text, out T value)
        where T : struct, INumberBase<T> =>
        T.TryParse(text, Plain, CultureInfo.InvariantCulture, out value)
            && text[^1] is (>= (byte)'0' and <= (byte)'9') or (byte)'.';
}
