namespace TagGen.Engine;

/// <summary>Turns secrets into what a file holds of them, and back. A path is the C# names below the root.</summary>
internal interface ISecretStore
{
    /// <summary>Whether it is an error if a secret is left readable.</summary>
    bool Encrypts { get; }

    string Seal(string secret, string path);

    /// <summary>When the text cannot be opened, it comes back as it is, with the reason.</summary>
    (string Secret, string? Problem) Open(string stored, string path);
}
