using System.Security.Cryptography;
using Microsoft.Extensions.Configuration;
using Microsoft.Extensions.Primitives;

namespace TagGen;

/// <summary>The files and configurations that a loader reads. It holds no subscription, so nothing has to be released.</summary>
internal sealed class WatchedSources(string[] paths, IConfiguration[] configurations)
{
    private IChangeToken[] tokens = TokensOf(configurations);
    private long reloads;

    /// <summary>A text that is another whenever a source has changed.</summary>
    public string Fingerprint()
    {
        if (Array.Exists(tokens, token => token.HasChanged))
        {
            tokens = TokensOf(configurations);
            reloads++;
        }

        return FormattableString.Invariant($"{reloads},{string.Join(',', paths.Select(FingerprintOf))}");
    }

    private static IChangeToken[] TokensOf(IConfiguration[] configurations) =>
        Array.ConvertAll(configurations, configuration => configuration.GetReloadToken());

    private static string FingerprintOf(string path)
    {
        try
        {
            using var file = new FileStream(path, FileMode.Open, FileAccess.Read, FileShare.ReadWrite | FileShare.Delete);
            return Convert.ToHexString(SHA256.HashData(file));
        }
        catch (Exception unreadable) when (unreadable is IOException or UnauthorizedAccessException)
        {
            return "";
        }
    }
}
