using System.Diagnostics;
using TagGen.Engine;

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
    private readonly WatchedSources sources;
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
        Func<T> load, WatchedSources sources, Action<T, IReadOnlyList<TagDifference>> onChange, Action<TagException>? onError)
    {
        this.load = load;
        this.sources = sources;
        this.onChange = onChange;
        this.onError = onError;
        loaded = sources.Fingerprint();
        lastSeen = loaded;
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

    private static TagException Wrap(Exception thrown, string culprit, bool mayQuote)
    {
        string message = $"{culprit} threw {thrown.GetType().Name}{(mayQuote ? $": {thrown.Message}" : "")}";
        return new TagException(new TagErrors(new TagError { Kind = TagErrorKind.Rule, Message = message }), thrown);
    }

    private void Look()
    {
        lock (gate)
        {
            if (isDisposed)
                return;

            string before = lastSeen;
            lastSeen = sources.Fingerprint();
            if (lastSeen == before && lastSeen != loaded)
                Reload();

            // A handler may have disposed of this watcher.
            if (!isDisposed)
                timer.Change(Round, Timeout.InfiniteTimeSpan);
        }
    }

    // An exception that left the timer's thread would end the process, so each is caught, whatever its type.
    private void Reload()
    {
        T? next = default;
        IReadOnlyList<TagDifference> differences = [];
        TagException? refusal = null;
        try
        {
            next = load();
            differences = Current.Diff(next);
        }
        catch (Exception thrown)
        {
            // The message of a rule's exception may quote the value, and that of a TagException never holds a secret.
            refusal = thrown as TagException ?? Wrap(thrown, "loading the settings", mayQuote: !Secrets.AreIn(Current));
        }

        // A save that began during the load may have been read in part.
        if (sources.Fingerprint() != lastSeen)
            return;

        loaded = lastSeen;
        if (refusal is not null)
            Report(refusal);
        else if (differences.Count > 0)
            Publish(next!, differences);
    }

    private void Publish(T next, IReadOnlyList<TagDifference> differences)
    {
        current = new(next);
        try
        {
            onChange(next, differences);
        }
        catch (Exception thrown)
        {
            Report(Wrap(thrown, nameof(onChange), mayQuote: true));
        }
    }

    private void Report(TagException refusal)
    {
        try
        {
            if (!isDisposed)
                onError?.Invoke(refusal);
        }
        catch (Exception thrown)
        {
            Trace.TraceError($"The onError handler of a settings watcher threw: {thrown}");
        }
    }
}
