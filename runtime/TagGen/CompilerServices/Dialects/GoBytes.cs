using System.ComponentModel;
using System.Text;
using System.Text.Unicode;
using TagGen.Engine;
using TagGen.Tags;

namespace TagGen.CompilerServices;

/// <summary>Stands for YAML.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public readonly struct InYaml : IFormatChoice
{
    static bool IFormatChoice.Includes(FormatProfile profile) => profile.Key == TagKeys.Yaml;
}

/// <summary>Stands for the environment.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public readonly struct InEnv : IFormatChoice
{
    static bool IFormatChoice.Includes(FormatProfile profile) => profile.Key == TagKeys.Env;
}

/// <summary>Bytes as some of Go's libraries have them: as the text that they are, or as a list of numbers.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public readonly struct GoBytes :
    ITagConverter<byte[], string>, ITagConverter<Memory<byte>, string>, ITagConverter<ReadOnlyMemory<byte>, string>,
    ITagConverter<byte[], byte[]>, ITagConverter<Memory<byte>, byte[]>, ITagConverter<ReadOnlyMemory<byte>, byte[]>
{
    static string ITagConverter<byte[], string>.ToWire(byte[] value) => TextOf(value);

    static string ITagConverter<Memory<byte>, string>.ToWire(Memory<byte> value) => TextOf(value.Span);

    static string ITagConverter<ReadOnlyMemory<byte>, string>.ToWire(ReadOnlyMemory<byte> value) => TextOf(value.Span);

    static byte[] ITagConverter<byte[], string>.FromWire(string wire) => Encoding.UTF8.GetBytes(wire);

    static Memory<byte> ITagConverter<Memory<byte>, string>.FromWire(string wire) => Encoding.UTF8.GetBytes(wire);

    static ReadOnlyMemory<byte> ITagConverter<ReadOnlyMemory<byte>, string>.FromWire(string wire) => Encoding.UTF8.GetBytes(wire);

    static byte[] ITagConverter<byte[], byte[]>.ToWire(byte[] value) => value;

    static byte[] ITagConverter<Memory<byte>, byte[]>.ToWire(Memory<byte> value) => value.ToArray();

    static byte[] ITagConverter<ReadOnlyMemory<byte>, byte[]>.ToWire(ReadOnlyMemory<byte> value) => value.ToArray();

    static byte[] ITagConverter<byte[], byte[]>.FromWire(byte[] wire) => wire;

    static Memory<byte> ITagConverter<Memory<byte>, byte[]>.FromWire(byte[] wire) => wire;

    static ReadOnlyMemory<byte> ITagConverter<ReadOnlyMemory<byte>, byte[]>.FromWire(byte[] wire) => wire;

    // Go would write replacement characters, and lose the bytes.
    private static string TextOf(ReadOnlySpan<byte> bytes) => Utf8.IsValid(bytes)
        ? Encoding.UTF8.GetString(bytes)
        : throw new FormatException("Go has these bytes as text, but they are not UTF-8; give the member format:base64");
}
