using System.ComponentModel;
using System.Runtime.CompilerServices;
using TagGen.Engine;
using TagGen.Formats.Json;

namespace TagGen.CompilerServices;

/// <summary>The direct code of <see cref="bool"/>.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public readonly struct JsonBoolean : IJsonCode<bool>
{
    /// <inheritdoc/>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static int Write(ref JsonOutput json, int at, bool value, JsonBraces braces = default)
    {
        const ulong True = 0x2C65757274, False = 0x2C65736C6166;
        at = json.Reserve(at);
        Unchecked.Write(json.Room(at), 0, value ? True : False);
        return at + "false,".Length - (value ? 1 : 0);
    }

    /// <inheritdoc/>
    [MethodImpl(MethodImplOptions.NoInlining)]
    public static int Read(ref JsonInput json, int at, out bool value, string? discriminator = null)
    {
        if (json.TryBegin(ref at, "false".Length))
        {
            value = Unchecked.HasAt(json.Text, at, "true"u8);
            if (value || Unchecked.HasAt(json.Text, at, "false"u8))
                return json.After(at + (value ? "true".Length : "false".Length));
        }

        return ReadAny(ref json, at, out value);
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    private static int ReadAny(ref JsonInput json, int at, out bool value)
    {
        value = json.Begin(ref at) == 't';
        ReadOnlySpan<byte> word = value ? "true"u8 : "false"u8;
        return json.HasAt(at, word) ? json.After(at + word.Length) : json.ReadUnusual<bool, BooleanShape>(at, out value);
    }
}

/// <summary>The direct code of <see cref="string"/>.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public readonly struct JsonString : IJsonCode<string>
{
    internal const ushort QuoteAndComma = '"' | (',' << 8);

    private const int StackLength = 1024;

    /// <inheritdoc/>
    [MethodImpl(MethodImplOptions.NoInlining)]
    public static int Write(ref JsonOutput json, int at, string value, JsonBraces braces = default)
    {
        if (value is null)
            return json.WriteNull(at);

        if (!json.HasRoom(at, value.Length))
            return json.WriteAnyString(at, value);

        Span<byte> target = json.Room(at, value.Length);
        Unchecked.Write(target, 0, (byte)'"');
        if (!JsonEscaping.TryCopyPlain(value, Unchecked.Tail(target, 1), out int plain))
            return WriteEscaped(ref json, at, value, plain);

        Unchecked.Write(target, value.Length + 1, QuoteAndComma);
        return at + value.Length + 3;
    }

    /// <inheritdoc/>
    [MethodImpl(MethodImplOptions.NoInlining)]
    public static int Read(ref JsonInput json, int at, out string value, string? discriminator = null)
    {
        at = json.Begin(ref at) == '"' ? ReadAlone(ref json, at, out value) : Fail(out value);
        return json.After(at);
    }

    /// <summary>Reads from an opening quote to the position after the closing one.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    internal static int ReadAlone(ref JsonInput json, int at, out string value)
    {
        int start = at + 1;
        int end = JsonStrings.SkipPlain(json.Text, start);
        if (json.At(end) != '"')
            return ReadEscaped(ref json, at, out value);

        value = Utf8Text.FromAscii(Unchecked.Slice(json.Text, start, end - start), null);
        return end + 1;
    }

    /// <summary>Goes on after the characters that are <paramref name="plain"/>, which have been written.</summary>
    [MethodImpl(MethodImplOptions.NoInlining)]
    private static int WriteEscaped(ref JsonOutput json, int at, string value, int plain)
    {
        if (value.Length > JsonEscaping.MostAtOnce || !json.HasRoom(at, value.Length * JsonEscaping.LongestEscape))
            return json.WriteAnyString(at, value);

        int length = JsonEscaping.Copy(value, plain, json.Room(at, value.Length * JsonEscaping.LongestEscape)[1..]);
        if (length < 0)
            return json.WriteAnyString(at, value);

        Unchecked.Write(json.Room(at, length), length + 1, QuoteAndComma);
        return at + length + 3;
    }

    private static int Fail(out string value)
    {
        value = "";
        return JsonInput.Failed;
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    private static int ReadEscaped(ref JsonInput json, int at, out string value)
    {
        Span<char> characters = stackalloc char[StackLength];
        int end = JsonUnescaping.Copy(json.Text, at + 1, characters, out int length);
        if (end == JsonUnescaping.TooLong)
            return ReadLong(json.Text, at, out value);

        value = new string(characters[..length]);
        return end;
    }

    private static int ReadLong(ReadOnlySpan<byte> text, int at, out string value)
    {
        char[] characters = PooledArrays.Rent<char>(JsonComments.EndOfString(text, at) - at + StackLength);
        int end = JsonUnescaping.Copy(text, at + 1, characters, out int length);
        value = new string(characters, 0, length);
        PooledArrays.Return(characters);
        return Math.Max(end, JsonInput.Failed);
    }
}

/// <summary>The direct code of the scalars that are written as strings: times and <see cref="Guid"/>.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public readonly struct JsonQuoted<T, TScalar> : IJsonCode<T>
    where T : struct, IEquatable<T>
    where TScalar : IScalar<T>
{
    /// <inheritdoc/>
    [MethodImpl(MethodImplOptions.NoInlining)]
    public static int Write(ref JsonOutput json, int at, T value, JsonBraces braces = default)
    {
        if (!json.HasRoom(at))
            return json.GrowAndWrite<T, JsonQuoted<T, TScalar>>(at, value);

        Span<byte> target = json.Room(at);
        Unchecked.Write(target, 0, (byte)'"');
        int length = TScalar.Format(value, Unchecked.Tail(target, 1));
        Unchecked.Write(target, length + 1, JsonString.QuoteAndComma);
        return at + length + 3;
    }

    /// <inheritdoc/>
    [MethodImpl(MethodImplOptions.NoInlining)]
    public static int Read(ref JsonInput json, int at, out T value, string? discriminator = null)
    {
        if (json.Begin(ref at) == '"')
        {
            int end = JsonStrings.SkipPlain(json.Text, at + 1);
            if (json.At(end) == '"' && TScalar.TryParse(Unchecked.Slice(json.Text, at + 1, end - at - 1), out value))
                return json.After(end + 1);
        }

        return json.ReadUnusual<T, ScalarShape<T, TScalar>>(at, out value);
    }
}
