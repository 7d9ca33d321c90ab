using System.Security.Cryptography;

namespace TagGen;

/// <summary>Keeps settings up to date until it is disposed of.</summary>
/// <remarks>
/// It compares the files' content four times a second. Unlike the system's notifications, that sees a save by rename, a
/// swapped link and a change on a network drive alike. A change counts once the content has held still for one round.
/// </remarks>
public sealed class ConfigWatcher<T> : IDisposable
    where T : ITagged<T>
{
    private static readonly TimeSpan Round = TimeSpan.FromMilliseconds(250);

    private readonly Func<T> load;
    private readonly string[] paths;
    private readonly Action<T, IReadOnlyList<TagDifference>> onChange;
    private readonly Action<TagException>? onError;
    private readonly Lock gate = new();
    private readonly Timer timer;

    /// <summary>In a box, so that a struct is never seen half written.</summary>
    private volatile Tuple<T> current;
    private string loaded;
    private string lastSeen;
    private bool isDisposed;

    internal ConfigWatcher(
        Func<T> load, string[] paths, Action<T, IReadOnlyList<TagDifference>> onChange, Action<TagException>? onError)
    {
        (this.load, this.paths, this.onChange, this.onError) = (load, paths, onChange, onError);
        loaded = lastSeen = Fingerprint();
        current = new(load());
        timer = new Timer(_ => Look());
        timer.Change(Round, Timeout.InfiniteTimeSpan);
    }

    /// <summary>The last good value.</summary>
    public T Current => current.Item1;

    /// <summary>Stops watching. Once this returns, no handler starts.</summary>
    public void Dispose()
    {
        lock (gate)
        {
            isDisposed = true;
            timer.Dispose();
        }
    }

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

    private string Fingerprint() => string.Join(',', paths.Select(FingerprintOf));

    private void Look()
    {
        lock (gate)
        {
            (string before, lastSeen) = (lastSeen, Fingerprint());
            if (!isDisposed && lastSeen == before && lastSeen != loaded)
                Reload();
            if (!isDisposed)
                timer.Change(Round, Timeout.InfiniteTimeSpan);
        }
    }

    private void Reload()
    {
        (T? next, TagException? refusal) = (default, null);
        try
        {
            next = load();
        }
        catch (TagException bad)
        {
            refusal = bad;
        }

        // A save that began during the load may have been read in part.
        if (Fingerprint() != lastSeen)
            return;

        loaded = lastSeen;
        if (refusal is not null)
        {
            onError?.Invoke(refusal);
        }
        else if (Current.Diff(next!) is { Count: > 0 } differences)
        {
            current = new(next!);
            onChange(next!, differences);
        }
    }
}
