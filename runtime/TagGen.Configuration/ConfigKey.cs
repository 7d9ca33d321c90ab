using System.Security.Cryptography;
using System.Text;
using TagGen.Formats.Env;

namespace TagGen;

/// <summary>A 256-bit key that encrypts the secret members of settings, with AES-GCM.</summary>
public sealed class ConfigKey
{
    /// <summary>Stored secrets depend on all of this: the prefix, then in base64 the nonce, the ciphertext and the tag.</summary>
    private const string Prefix = "enc:v1:";
    private const int KeyBytes = 32;
    private const int NonceBytes = 12;
    private const int TagBytes = 16;

    private readonly byte[] key;

    /// <summary>Takes the 32 bytes of a key.</summary>
    /// <exception cref="TagException">They are more or fewer.</exception>
    public ConfigKey(ReadOnlySpan<byte> key) =>
        this.key = key.Length == KeyBytes
            ? key.ToArray()
            : throw new TagException(TagErrorKind.Type, $"a key must be {KeyBytes} bytes, written in base64");

    /// <summary>A new random key.</summary>
    public static ConfigKey Generate() => new(RandomNumberGenerator.GetBytes(KeyBytes));

    /// <summary>Reads what <see cref="ToBase64"/> gave.</summary>
    /// <exception cref="TagException">The text is no key.</exception>
    public static ConfigKey FromBase64(string text) => new(Decode(text));

    /// <summary>The key as text, to be kept apart from the files that it opens.</summary>
    public string ToBase64() => Convert.ToBase64String(key);

    /// <summary>Whether a text is an encrypted secret of any version.</summary>
    internal static bool IsEncrypted(string text) => text is ['e', 'n', 'c', ':', 'v', >= '0' and <= '9', ..];

    internal static bool IsOfKnownVersion(string text) => text.StartsWith(Prefix, StringComparison.Ordinal);

    /// <summary>The path is authenticated with the secret, so that the result opens in no other member.</summary>
    internal string Encrypt(string secret, string path)
    {
        byte[] plain = Variables.ToUtf8(secret)
            ?? throw new TagException(TagErrorKind.Type, $"{path} holds half of a surrogate pair, which is not text");
        Span<byte> stored = new byte[NonceBytes + plain.Length + TagBytes];
        RandomNumberGenerator.Fill(stored[..NonceBytes]);
        using var cipher = new AesGcm(key, TagBytes);
        cipher.Encrypt(
            stored[..NonceBytes], plain, stored[NonceBytes..^TagBytes], stored[^TagBytes..], Encoding.UTF8.GetBytes(path));
        return Prefix + Convert.ToBase64String(stored);
    }

    /// <summary>Null if the key or the path is another, or the text was changed.</summary>
    internal string? Decrypt(string text, string path)
    {
        ReadOnlySpan<byte> stored = Decode(text[Prefix.Length..]);
        if (stored.Length < NonceBytes + TagBytes)
            return null;

        byte[] plain = new byte[stored.Length - NonceBytes - TagBytes];
        using var cipher = new AesGcm(key, TagBytes);
        try
        {
            cipher.Decrypt(
                stored[..NonceBytes], stored[NonceBytes..^TagBytes], stored[^TagBytes..], plain, Encoding.UTF8.GetBytes(path));
            return Encoding.UTF8.GetString(plain);
        }
        catch (AuthenticationTagMismatchException)
        {
            return null;
        }
    }

    private static byte[] Decode(string text)
    {
        byte[] bytes = new byte[text.Length];
        return Convert.TryFromBase64String(text, bytes, out int length) ? bytes[..length] : [];
    }
}
