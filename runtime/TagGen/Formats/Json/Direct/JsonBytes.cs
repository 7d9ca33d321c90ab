using System.Buffers;
using System.Buffers.Text;
using System.ComponentModel;
using System.Runtime.CompilerServices;
using TagGen.Formats.Json;

namespace TagGen.CompilerServices;

/// <summary>The direct code of an array of bytes in base64.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public readonly struct JsonBytes : IJsonCode<byte[]>
{
    /// <summary>A multiple of three, so that only the last piece is padded.</summary>
    private const int MostAtOnce = 3 * 16 * 1024;

    /// <inheritdoc/>
    [MethodImpl(MethodImplOptions.NoInlining)]
    public static int Write(ref JsonOutput json, int at, byte[] value, JsonBraces braces = default)
    {
        if (value is null)
            return json.WriteNull(at);

        at = json.Constant(at, "\""u8);
        for (ReadOnlySpan<byte> rest = value; !rest.IsEmpty;)
        {
            ReadOnlySpan<byte> piece = rest[..Math.Min(rest.Length, MostAtOnce)];
            int length = Base64.GetMaxEncodedToUtf8Length(piece.Length);
            at = json.Reserve(at, length);
            Base64.EncodeToUtf8(piece, json.Room(at, length), out _, out _);
            at += length;
            rest = rest[piece.Length..];
        }

        return json.Constant(at, "\","u8);
    }

    /// <inheritdoc/>
    [MethodImpl(MethodImplOptions.NoInlining)]
    public static int Read(ref JsonInput json, int at, out byte[] value, string? discriminator = null)
    {
        int end = json.Begin(ref at) == '"' ? JsonStrings.SkipPlain(json.Text, at + 1) : JsonInput.Failed;
        if (json.At(end) == '"' && json.Text[(at + 1)..end] is [.., var beforeLast, var last] text && text.Length % 4 == 0)
        {
            value = new byte[(text.Length / 4 * 3) - (beforeLast == '=' ? 1 : 0) - (last == '=' ? 1 : 0)];
            if (Base64.DecodeFromUtf8(text, value, out _, out int length) == OperationStatus.Done && length == value.Length)
                return json.After(end + 1);
        }

        return json.ReadUnusual<byte[], BytesShape>(at, out value);
    }
}
