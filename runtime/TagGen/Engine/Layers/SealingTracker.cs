namespace TagGen.Engine;

/// <summary>Follows a pass that writes a settings file, and hands each secret to a store along with its path.</summary>
internal sealed class SealingTracker(FormatProfile profile, string rootName, ISecretStore secrets)
    : ErrorTracker(profile, rootName, Codec.DefaultMaxErrors)
{
    /// <inheritdoc cref="ISecretStore.Encrypts"/>
    public bool Encrypts => secrets.Encrypts;

    /// <summary>Whether a secret of any type has been written.</summary>
    public bool HasMetSecret { get; set; }

    public string Seal(string secret) => secrets.Seal(secret, Path);
}
