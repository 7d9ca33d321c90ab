using System.ComponentModel;
using System.Runtime.CompilerServices;
using TagGen.Engine;

namespace TagGen.CompilerServices;

/// <summary>The direct code of a nullable value type.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public readonly struct JsonNullable<T, TCode> : IJsonCode<T?>
    where T : struct
    where TCode : IJsonCode<T>
{
    /// <inheritdoc/>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static int Write(ref JsonOutput json, int at, T? value, JsonBraces braces = default) =>
        value.HasValue ? TCode.Write(ref json, at, value.GetValueOrDefault()) : json.WriteNull(at);

    /// <inheritdoc/>
    [MethodImpl(MethodImplOptions.NoInlining)]
    public static int Read(ref JsonInput json, int at, out T? value, string? discriminator = null)
    {
        value = null;
        byte first = json.Begin(ref at);
        if (first == 'n')
            return json.HasAt(at, "null"u8) ? json.After(at + 4) : JsonInput.Failed;

        // Whether an empty text is null depends on what the member holds, which the careful pass knows.
        if (json.IsLenient && json.HasAt(at, "\"\""u8))
            return typeof(T).IsPrimitive || typeof(T) == typeof(decimal) ? json.After(at + 2) : JsonInput.Failed;

        at = TCode.Read(ref json, at, out T present);
        value = present;
        return at;
    }
}

/// <summary>The direct code of a reference type that may be null.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public readonly struct JsonOrNull<T, TCode> : IJsonCode<T>
    where TCode : IJsonCode<T>
{
    /// <inheritdoc/>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static int Write(ref JsonOutput json, int at, T value, JsonBraces braces = default) =>
        TCode.Write(ref json, at, value);

    /// <inheritdoc/>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static int Read(ref JsonInput json, int at, out T value, string? discriminator = null)
    {
        int end = JsonNulls.Skip(ref json, at, holdsText: typeof(TCode) == typeof(JsonString));
        if (end == 0)
            return TCode.Read(ref json, at, out value);

        value = default!;
        return end;
    }
}

/// <summary>The direct code of an <see cref="Optional{T}"/> that is present.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public readonly struct JsonOptional<T, TCode> : IJsonCode<Optional<T>>
    where TCode : IJsonCode<T>
{
    /// <inheritdoc/>
    public static int Write(ref JsonOutput json, int at, Optional<T> value, JsonBraces braces = default) =>
        value.HasValue ? TCode.Write(ref json, at, value.Value) : json.Fail(at, "is absent, which only a member can be");

    /// <inheritdoc/>
    public static int Read(ref JsonInput json, int at, out Optional<T> value, string? discriminator = null)
    {
        at = TCode.Read(ref json, at, out T present);
        value = new(present);
        return at;
    }
}

internal static class JsonNulls
{
    /// <summary>Steps over a null. 0 means that there is none.</summary>
    [MethodImpl(MethodImplOptions.NoInlining)]
    public static int Skip(ref JsonInput json, int at, bool holdsText)
    {
        if (json.TryBegin(ref at, "null".Length))
        {
            if (Unchecked.HasAt(json.Text, at, "null"u8))
                return json.After(at + "null".Length);
            if (Unchecked.Read<byte>(json.Text, at) > ' ' && !json.IsLenient)
                return 0;
        }

        return SkipAny(ref json, at, holdsText);
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    private static int SkipAny(ref JsonInput json, int at, bool holdsText)
    {
        if (json.Begin(ref at) == 'n')
            return json.HasAt(at, "null"u8) ? json.After(at + 4) : JsonInput.Failed;

        return json.IsLenient && !holdsText && json.HasAt(at, "\"\""u8) ? JsonInput.Failed : 0;
    }
}
