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
    public static int Write(ref JsonOutput json, int at, bool value, bool isOpen = false)
    {
        const ulong True = 0x2C65757274, False = 0x2C65736C6166;
        at = json.Reserve(at);
        Unchecked.Write(json.Room(at), 0, value ? True : False);
        return at + (value ? "true,".Length : "false,".Length);
    }

    /// <inheritdoc/>
    [MethodImpl(MethodImplOptions.NoInlining)]
    public static int Read(ref JsonInput json, int at, out bool value, string? discriminator = null)
    {
        value = json.Begin(ref at) == 't';
        if (value ? json.HasAt(at, "true"u8) : json.HasAt(at, "false"u8))
            return json.After(value ? at + 4 : at + 5);

        return json.ReadUnusual<bool, BooleanShape>(at, out value);
    }
}

/// <summary>The direct code of <see cref="string"/>.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public readonly struct JsonString : IJsonCode<string>
{
    private const int StackLength = 1024;

    /// <inheritdoc/>
    [MethodImpl(MethodImplOptions.NoInlining)]
    public static int Write(ref JsonOutput json, int at, string value, bool isOpen = false)
    {
        if (value is null)
            return json.WriteNull(at);

        at = json.Reserve(at, value.Length);
        Span<byte> target = json.Room(at);
        Unchecked.Write(target, 0, (byte)'"');
        int plain = JsonStrings.CopyPlain(value, Unchecked.Tail(target, 1));
        if (plain < value.Length)
            return json.WriteRestOfString(at + 1 + plain, value.AsSpan(plain));

        Unchecked.Write(target, plain + 1, (ushort)('"' | (',' << 8)));
        return at + plain + 3;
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
        int start = at + 1, end = JsonStrings.SkipPlain(json.Text, start);
        if (json.At(end) != '"')
            return ReadEscaped(ref json, at, out value);

        value = Utf8Text.FromAscii(json.Text[start..end], null);
        return end + 1;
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
    public static int Write(ref JsonOutput json, int at, T value, bool isOpen = false)
    {
        at = json.Reserve(at);
        Span<byte> target = json.Room(at);
        Unchecked.Write(target, 0, (byte)'"');
        int length = TScalar.Format(value, Unchecked.Tail(target, 1));
        Unchecked.Write(target, length + 1, (ushort)('"' | (',' << 8)));
        return at + length + 3;
    }

    /// <inheritdoc/>
    [MethodImpl(MethodImplOptions.NoInlining)]
    public static int Read(ref JsonInput json, int at, out T value, string? discriminator = null)
    {
        if (json.Begin(ref at) == '"')
        {
            int end = JsonStrings.SkipPlain(json.Text, at + 1);
            if (json.At(end) == '"' && TScalar.TryParse(json.Text[(at + 1)..end], out value))
                return json.After(end + 1);
        }

        return json.ReadUnusual<T, ScalarShape<T, TScalar>>(at, out value);
    }
}
