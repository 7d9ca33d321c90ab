using System.ComponentModel;
using System.Numerics;
using System.Runtime.CompilerServices;
using TagGen.Engine;

namespace TagGen.CompilerServices;

/// <summary>The direct code of a float that is a string when it is not finite.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public readonly struct JsonAnyFloat<T> : IJsonCode<T>
    where T : struct, IBinaryFloatingPointIeee754<T>
{
    /// <inheritdoc/>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static int Write(ref JsonOutput json, int at, T value, JsonBraces braces = default) =>
        T.IsFinite(value) ? JsonFloat<T>.Write(ref json, at, value) : JsonQuoted<T, FloatScalar<T>>.Write(ref json, at, value);

    /// <inheritdoc/>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static int Read(ref JsonInput json, int at, out T value, string? discriminator = null) => json.Begin(ref at) == '"'
        ? JsonQuoted<T, FloatScalar<T>>.Read(ref json, at, out value)
        : JsonFloat<T>.Read(ref json, at, out value);
}
