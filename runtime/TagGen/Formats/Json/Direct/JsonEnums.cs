using System.ComponentModel;
using System.Numerics;
using System.Runtime.CompilerServices;
using TagGen.Engine;
using TagGen.Formats.Json;

namespace TagGen.CompilerServices;

/// <summary>The direct code of an enum. Its usual values are copied and compared whole, with their quotes.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public readonly struct JsonNamed<T, TNumber, TNames> : IJsonCode<T>
    where T : struct, Enum
    where TNumber : struct, IBinaryInteger<TNumber>
    where TNames : IEnumNames
{
    private static readonly JsonEnumNames Names = new(TNames.Info);

    /// <inheritdoc/>
    [MethodImpl(MethodImplOptions.NoInlining)]
    public static int Write(ref JsonOutput json, int at, T value, JsonBraces braces = default)
    {
        Literal[] small = Names.Small;
        ulong number = ulong.CreateTruncating(Unsafe.BitCast<T, TNumber>(value));
        if (number >= (ulong)small.Length || small[number].Length == 0 || !json.HasRoom(at))
            return WriteAny(ref json, at, value);

        return WriteName(ref json, at, small[number]);
    }

    /// <inheritdoc/>
    [MethodImpl(MethodImplOptions.NoInlining)]
    public static int Read(ref JsonInput json, int at, out T value, string? discriminator = null)
    {
        byte first = json.Begin(ref at);
        long number = 0;
        int end = first == '"' ? Names.Scan(json.Text, at, out number) : 0;
        if (first > '"' && (end = JsonIntegers.Scan(json.Text, at, out TNumber written)) > 0)
            number = Names.Table.OrFallback(long.CreateTruncating(written));
        if (end == 0)
            return json.ReadUnusual<T, EnumShape<T, TNumber, TNames>>(at, out value);

        value = Unsafe.BitCast<TNumber, T>(TNumber.CreateTruncating(number));
        return json.After(end);
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    private static int WriteAny(ref JsonOutput json, int at, T value)
    {
        ref readonly Literal name = ref Names.Of(long.CreateTruncating(Unsafe.BitCast<T, TNumber>(value)));
        return name.Length == 0
            ? json.WriteGenerically<T, EnumShape<T, TNumber, TNames>>(at, value, Names.Root)
            : WriteName(ref json, json.Reserve(at), name);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static int WriteName(ref JsonOutput json, int at, scoped in Literal name)
    {
        Span<byte> target = json.Room(at);
        int length = name.Length;
        Unchecked.Write(target, 0, name.Padded);
        Unchecked.Write(target, length, (byte)',');
        return at + length + 1;
    }
}

/// <summary>The direct code of an enum with <c>format:number</c>.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public readonly struct JsonEnumNumber<T, TNumber, TNames> : IJsonCode<T>
    where T : struct, Enum
    where TNumber : struct, IBinaryInteger<TNumber>
    where TNames : IEnumNames
{
    /// <inheritdoc/>
    public static int Write(ref JsonOutput json, int at, T value, JsonBraces braces = default) =>
        JsonInteger<TNumber>.Write(ref json, at, Unsafe.BitCast<T, TNumber>(value));

    /// <inheritdoc/>
    public static int Read(ref JsonInput json, int at, out T value, string? discriminator = null) =>
        JsonNamed<T, TNumber, TNames>.Read(ref json, at, out value);
}
