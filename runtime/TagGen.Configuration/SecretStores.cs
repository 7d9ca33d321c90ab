using TagGen.Engine;

namespace TagGen;

/// <summary>Encrypts and decrypts with a key. Without one, it saves secrets as they are, and opens none.</summary>
internal sealed class KeyedSecrets(ConfigKey? key) : ISecretStore
{
    public bool Encrypts => key is not null;

    public string Seal(string secret, string path) => key?.Encrypt(secret, path) ?? secret;

    public (string Secret, string? Problem) Open(string stored, string path) =>
        !ConfigKey.IsEncrypted(stored) ? (stored, null)
        : !ConfigKey.IsOfKnownVersion(stored) ? (stored, "was encrypted by a later version of TagGen")
        : key is null ? (stored, "is encrypted, and no key was given")
        : key.Decrypt(stored, path) is { } secret ? (secret, null)
        : (stored, "cannot be decrypted: the key is wrong, or the value was changed or moved");
}

/// <summary>Carries encrypted secrets from one file to another, whatever a setter makes of them on the way.</summary>
internal sealed class CarriedSecrets : ISecretStore
{
    private readonly Dictionary<string, string> ciphertexts = [];

    public bool Encrypts => false;

    public string Seal(string secret, string path) => ciphertexts.GetValueOrDefault(path, secret);

    public (string Secret, string? Problem) Open(string stored, string path)
    {
        if (ConfigKey.IsEncrypted(stored))
            ciphertexts[path] = stored;

        return (stored, null);
    }
}
