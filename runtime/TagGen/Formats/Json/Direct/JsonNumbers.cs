using System.ComponentModel;
using System.Numerics;
using System.Runtime.CompilerServices;
using TagGen.Engine;
using TagGen.Formats.Json;

namespace TagGen.CompilerServices;

/// <summary>The direct code of an integer of up to 64 bits.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public readonly struct JsonInteger<T> : IJsonCode<T>
    where T : struct, IBinaryInteger<T>
{
    /// <inheritdoc/>
    [MethodImpl(MethodImplOptions.NoInlining)]
    public static int Write(ref JsonOutput json, int at, T value, JsonBraces braces = default)
    {
        ulong number = ulong.CreateTruncating(value);
        if (number >= IntegerText.Billion || !json.HasRoom(at))
            return WriteAny(ref json, at, value);

        Span<byte> target = json.Room(at);
        int length = IntegerText.WriteShort((uint)number, target);
        Unchecked.Write(target, length, (byte)',');
        return at + length + 1;
    }

    /// <inheritdoc/>
    [MethodImpl(MethodImplOptions.NoInlining)]
    public static int Read(ref JsonInput json, int at, out T value, string? discriminator = null)
    {
        if (json.TryBegin(ref at, sizeof(ulong)) && JsonIntegers.ScanShort(json.Text, at, out value) is > 0 and int length)
            return json.After(at + length);

        return ReadAny(ref json, at, out value);
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    private static int WriteAny(ref JsonOutput json, int at, T value)
    {
        at = json.Reserve(at);
        Span<byte> target = json.Room(at);
        int length = IntegerScalar<T>.Format(value, target);
        Unchecked.Write(target, length, (byte)',');
        return at + length + 1;
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    private static int ReadAny(ref JsonInput json, int at, out T value)
    {
        if (json.Begin(ref at) != 0 && JsonIntegers.Scan(json.Text, at, out value) is > 0 and int end)
            return json.After(end);

        return ReadLoose(ref json, at, out value);
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    private static int ReadLoose(ref JsonInput json, int at, out T value) =>
        json.IsLenient && JsonQuotedInteger<T>.Scan(ref json, at, out value) is > 0 and int end
            ? json.After(end)
            : json.ReadUnusual<T, IntegerShape<T>>(at, out value);
}

/// <summary>The direct code of an integer with the option <c>string</c>.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public readonly struct JsonQuotedInteger<T> : IJsonCode<T>
    where T : struct, IBinaryInteger<T>
{
    /// <inheritdoc/>
    public static int Write(ref JsonOutput json, int at, T value, JsonBraces braces = default) =>
        JsonQuoted<T, IntegerScalar<T>>.Write(ref json, at, value);

    /// <inheritdoc/>
    [MethodImpl(MethodImplOptions.NoInlining)]
    public static int Read(ref JsonInput json, int at, out T value, string? discriminator = null)
    {
        if (json.Begin(ref at) != '"')
            return JsonInteger<T>.Read(ref json, at, out value);

        return Scan(ref json, at, out value) is > 0 and int end ? json.After(end) : JsonInput.Failed;
    }

    internal static int Scan(ref JsonInput json, int at, out T value)
    {
        value = default;
        int end = json.At(at) == '"' ? JsonIntegers.Scan(json.Text, at + 1, out value) : 0;
        return end > 0 && json.At(end) == '"' ? end + 1 : 0;
    }
}

/// <summary>The direct code of <see cref="Half"/>, <see cref="float"/> and <see cref="double"/>.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public readonly struct JsonFloat<T> : IJsonCode<T>
    where T : struct, IBinaryFloatingPointIeee754<T>
{
    /// <inheritdoc/>
    [MethodImpl(MethodImplOptions.NoInlining)]
    public static int Write(ref JsonOutput json, int at, T value, JsonBraces braces = default)
    {
        if (!T.IsFinite(value))
            return json.Fail(at, JsonWriter.NotFinite);

        at = json.Reserve(at);
        Span<byte> target = json.Room(at);
        int length = FloatText.Write(value, target);
        Unchecked.Write(target, length, (byte)',');
        return at + length + 1;
    }

    /// <inheritdoc/>
    [MethodImpl(MethodImplOptions.NoInlining)]
    public static int Read(ref JsonInput json, int at, out T value, string? discriminator = null)
    {
        if (json.TryBegin(ref at, sizeof(ulong))
            && DecimalParts.ScanShort(Unchecked.Read<ulong>(json.Text, at), out DecimalParts few) is > 0 and int length
            && FloatScalar<T>.TryFrom(few, out value))
        {
            return json.After(at + length);
        }

        if (json.Begin(ref at) != 0 && DecimalParts.Scan(json.Text, at, out DecimalParts parts) is > 0 and int end
            && FloatScalar<T>.TryFrom(parts, out value))
        {
            return json.After(end);
        }

        return json.ReadUnusual<T, FloatShape<T>>(at, out value);
    }
}

/// <summary>The direct code of <see cref="decimal"/>.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public readonly struct JsonDecimal : IJsonCode<decimal>
{
    /// <inheritdoc/>
    [MethodImpl(MethodImplOptions.NoInlining)]
    public static int Write(ref JsonOutput json, int at, decimal value, JsonBraces braces = default)
    {
        if (!json.HasRoom(at))
            return json.GrowAndWrite<decimal, JsonDecimal>(at, value);

        Span<byte> target = json.Room(at);
        int length = DecimalScalar.Format(value, target);
        Unchecked.Write(target, length, (byte)',');
        return at + length + 1;
    }

    /// <inheritdoc/>
    [MethodImpl(MethodImplOptions.NoInlining)]
    public static int Read(ref JsonInput json, int at, out decimal value, string? discriminator = null)
    {
        if (json.TryBegin(ref at, sizeof(ulong))
            && DecimalParts.ScanShort(Unchecked.Read<ulong>(json.Text, at), out DecimalParts parts) is > 0 and int length
            && parts.TryGetDecimal(out value))
        {
            return json.After(at + length);
        }

        return ReadAny(ref json, at, out value);
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    private static int ReadAny(ref JsonInput json, int at, out decimal value)
    {
        if (json.Begin(ref at) != 0 && DecimalParts.Scan(json.Text, at, out DecimalParts parts) is > 0 and int end
            && parts.TryGetDecimal(out value))
        {
            return json.After(end);
        }

        return json.ReadUnusual<decimal, ScalarShape<decimal, DecimalScalar>>(at, out value);
    }
}
