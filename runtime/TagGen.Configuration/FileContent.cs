using System.Text;
using TagGen.Engine;

namespace TagGen;

/// <summary>A text file's content as UTF-8, and how to store other content the way that this was.</summary>
internal sealed class FileContent
{
    private readonly byte[] mark;
    private readonly Encoding? encoding;

    /// <exception cref="TagException">The bytes are not text in the encoding that they or the codec name.</exception>
    public FileContent(byte[] bytes, TextCodec codec)
    {
        encoding = codec.EncodingOf(bytes, out int markLength);
        mark = bytes[..markLength];
        Utf8 = encoding is null ? bytes[markLength..] : Transcode(bytes.AsSpan(markLength), encoding);
    }

    public byte[] Utf8 { get; }

    /// <summary>Null means that an optional file is absent.</summary>
    /// <exception cref="TagException">The file cannot be read.</exception>
    public static FileContent? Read(string path, TextCodec codec, bool isOptional)
    {
        try
        {
            return new FileInfo(path).Length > codec.MaxBytes ? throw codec.TooLong() : new(File.ReadAllBytes(path), codec);
        }
        catch (IOException absent) when (absent is FileNotFoundException or DirectoryNotFoundException)
        {
            return isOptional ? null : throw ConfigFile.Failure(TagErrorKind.Missing, path, "the file does not exist");
        }
        catch (Exception refusal) when (refusal is IOException or UnauthorizedAccessException)
        {
            throw ConfigFile.Failure(TagErrorKind.Missing, path, $"the file cannot be read: {refusal.Message}");
        }
    }

    /// <summary>The bytes of another text, with this one's encoding and byte-order mark.</summary>
    /// <exception cref="TagException">The encoding lacks one of its characters.</exception>
    public byte[] BytesFor(string text)
    {
        // Left to itself, an encoding writes a question mark for a character that it lacks.
        var strict = (Encoding)(encoding ?? Encoding.UTF8).Clone();
        strict.EncoderFallback = EncoderFallback.ExceptionFallback;
        try
        {
            return [.. mark, .. strict.GetBytes(text)];
        }
        catch (EncoderFallbackException)
        {
            throw new TagException(
                TagErrorKind.Type, $"a value has a character that the file's encoding, {strict.WebName}, lacks");
        }
    }

    private static byte[] Transcode(ReadOnlySpan<byte> bytes, Encoding encoding)
    {
        using var text = new InputBuffer();
        return new Transcoder(encoding).TryAppend(bytes, isFinal: true, text)
            ? text.Held.ToArray()
            : throw new TagException(Transcoder.Refusal(encoding, Position.Start.After(text.Held)));
    }
}
