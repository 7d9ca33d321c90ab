using TagGen.Engine;

namespace TagGen.Editing;

/// <summary>
/// Gives a secret the same stored text each time, and to one that has not changed the text that the file has. Encrypting it anew
/// would look like a change.
/// </summary>
internal sealed class StableSecrets(ConfigKey? key) : ISecretStore
{
    private readonly KeyedSecrets keyed = new(key);
    private readonly Dictionary<(string Path, string Secret), string> ciphertexts = [];
    private readonly HashSet<(string Path, string Secret)> plain = [];

    public bool Encrypts => keyed.Encrypts;

    /// <summary>
    /// Which of the secrets that the file has unencrypted are written so. Each then differs from its ciphertext.
    /// </summary>
    public Predicate<string>? StaysPlain { get; set; }

    public string Seal(string secret, string path)
    {
        if (plain.Contains((path, secret)) && StaysPlain?.Invoke(secret) == true)
            return secret;
        if (!ciphertexts.TryGetValue((path, secret), out string? stored))
            ciphertexts[(path, secret)] = stored = keyed.Seal(secret, path);

        return stored;
    }

    public (string Secret, string? Problem) Open(string stored, string path)
    {
        (string secret, string? problem) = keyed.Open(stored, path);
        if (ConfigKey.IsEncrypted(stored))
            ciphertexts[(path, secret)] = stored;
        else
            plain.Add((path, secret));

        return (secret, problem);
    }
}
