using System.Diagnostics.CodeAnalysis;
using System.Runtime.CompilerServices;
using TagGen.CompilerServices;

namespace TagGen.Engine;

/// <summary>
/// One walk over a value. A quick pass stops at the first error and knows no paths. It is then repeated as a careful
/// pass, with a <see cref="Tracker"/>, which finds every error and its place. Neither throws.
/// </summary>
internal struct Pass
{
    /// <summary>Up to this depth, frames fit on any stack. Deeper levels ask the runtime first.</summary>
    public const int SafeDepth = 24;

    public const string TooDeepForStack = "the value is nested too deeply for this thread's stack; lower MaxDepth";

    public PassOptions Options;
    public readonly ErrorTracker? Tracker;

    /// <summary>The gates at which a writer has to stop and look.</summary>
    public WriteGate Attention;

    /// <summary>When an item of a stream is read: where the format keeps what outlasts the item.</summary>
    public ItemSplitter? Splitter;

    /// <summary>When an item of a stream is written: where the format keeps what outlasts the item.</summary>
    public ItemJoiner? Joiner;

    /// <summary>The error that ended a quick pass, unless that gave up. It has no path.</summary>
    public TagError? QuickError;

    /// <summary>The shape of the root, when <see cref="RootCalls"/> cannot pass it as a type argument.</summary>
    public ShapeBox? RootShape;

    /// <summary>The objects that were read into. One that the target holds twice must not get two values.</summary>
    public HashSet<object>? Claims;

    /// <summary>The discriminator of the fallback case that is about to be written, where that holds its own.</summary>
    public string? HeldCaseName;

    /// <summary>In a careful pass: whether <c>Lenient</c> would accept the value that comes next.</summary>
    public bool WouldBeLenient;

    public Reuse Reuse;
    public int ErrorCount;
    public bool IsStopped;

    /// <summary>Whether the pass is careful or stopped: the one test that loops make.</summary>
    public bool NeedsAttention;

    private int depth;
    private int maxDepth;
    private int uncheckedDepth;
    private bool hasRefusal;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Pass(PassOptions options, int maxDepth, ErrorTracker? tracker = null)
    {
        Start(options, maxDepth);
        if (tracker is null)
            return;

        Tracker = tracker;
        Attention |= WriteGate.Always;
        NeedsAttention = true;
        uncheckedDepth = -1;
    }

    /// <summary>Whether reading an object takes more than building it.</summary>
    public readonly bool IsUnusual => NeedsAttention || Reuse != Reuse.None;

    /// <summary>Whether there has been an error, after which no value that is read is of any use.</summary>
    public readonly bool IsFaulty => ErrorCount > 0;

    public readonly int MaxDepth => maxDepth;

    /// <summary>How many containers are open. A pass that direct code starts goes on from its depth.</summary>
    public int Depth { readonly get => depth; init => depth = value; }

    public readonly int DepthLeft => maxDepth - depth;

    /// <summary>Makes an empty value a quick pass, in place. A small call would notice the copy of a new one.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Start(PassOptions options, int maxDepth)
    {
        Options = options;
        this.maxDepth = maxDepth;
        uncheckedDepth = Math.Min(maxDepth, SafeDepth);
        Attention = WriteGate.Skipped | WriteGate.Omits | (Has(PassOptions.OmitNulls) ? WriteGate.Always : 0)
            | (Has(PassOptions.Redact) ? WriteGate.Secret : 0);
    }

    public static string TooDeep(int limit) => $"the value is nested deeper than MaxDepth ({limit}), or holds a cycle";

    /// <summary>Why a walk or a parser cannot go on to this depth, or null.</summary>
    public static string? DepthFault(int depth, int limit)
    {
        if (depth > limit)
            return TooDeep(limit);

        return RuntimeHelpers.TryEnsureSufficientExecutionStack() ? null : TooDeepForStack;
    }

    /// <summary>Whether an exception from a user's code is about the value, and not about the process.</summary>
    public static bool IsRefusal(Exception exception) => exception is not (OutOfMemoryException or OperationCanceledException);

    /// <summary>
    /// The errors of this careful pass. It may have found none, since a sequence may yield only once and a user's code may
    /// fail only once; then the quick pass's error stands.
    /// </summary>
    public readonly TagErrors ErrorsOr(TagError? quickError)
    {
        if (IsFaulty)
            return new TagErrors(Tracker!.Errors);

        return quickError is null ? default : new TagErrors(quickError);
    }

    public readonly bool Has(PassOptions option) => (Options & option) != 0;

    /// <summary>Whether this pass may read into <paramref name="existing"/>.</summary>
    public readonly bool TryClaim([NotNullWhen(true)] object? existing) =>
        Reuse != Reuse.None && existing is not null && Claims!.Add(existing);

    /// <summary>Enters a container on the quick path. When this fails, call <see cref="EnterSlowly(Position)"/>.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool TryEnterQuickly() => ++depth <= uncheckedDepth;

    /// <summary>Finishes entering. When this fails the pass has stopped, and the container must not be left.</summary>
    [MethodImpl(MethodImplOptions.NoInlining)]
    public bool EnterSlowly(Position position)
    {
        if (DepthFault(depth, maxDepth) is { } sentence)
            Stop(TagErrorKind.Limit, sentence, position);
        else if (!IsStopped)
            Tracker?.Push(PathStep.None);

        return !IsStopped;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool Enter() => TryEnterQuickly() || EnterSlowly();

    [MethodImpl(MethodImplOptions.NoInlining)]
    private bool EnterSlowly() => EnterSlowly(default);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Leave()
    {
        depth--;
        Tracker?.Pop();
    }

    /// <summary>When the pass needs attention: moves to another step of the container, unless the pass has stopped.</summary>
    [MethodImpl(MethodImplOptions.NoInlining)]
    public readonly bool TryMove(PathStep step)
    {
        if (!IsStopped)
            Tracker?.Move(step);

        return !IsStopped;
    }

    /// <summary>Reports an error after which reading goes on. <paramref name="predicate"/> follows the value's path.</summary>
    [MethodImpl(MethodImplOptions.NoInlining)]
    public void Report(TagErrorKind kind, string predicate, Position position = default)
    {
        if (WouldBeLenient && kind == TagErrorKind.Type)
            predicate += Leniency.Hint;

        WouldBeLenient = false;
        if (IsStopped || Tracker?.TrySetAside(kind, predicate, position) == true)
            return;

        ErrorCount++;
        if (Tracker is null)
            QuickError = position.Error(kind, $"a value {predicate}");
        else
            Tracker.Add(kind, predicate, aboutValue: true, position);

        if (Tracker is null or { IsFull: true })
            Halt();
    }

    /// <summary>Reports an error that ends the pass. <paramref name="sentence"/> stands on its own.</summary>
    [MethodImpl(MethodImplOptions.NoInlining)]
    public void Stop(TagErrorKind kind, string sentence, Position position = default)
    {
        if (IsStopped)
            return;

        ErrorCount++;
        if (Tracker is null)
            QuickError = position.Error(kind, sentence);
        else
            Tracker.Add(kind, sentence, aboutValue: false, position);

        Halt();
    }

    /// <summary>Ends a quick pass. Without an error, the careful one that follows may find that all is well.</summary>
    public void GiveUp(TagError? error = null)
    {
        QuickError ??= error;
        ErrorCount++;
        Halt();
    }

    /// <summary>Reports an error at a step below the current container, such as a member that is absent.</summary>
    public void ReportAt(PathStep step, TagErrorKind kind, string predicate, Position position = default)
    {
        Tracker?.Push(step);
        Report(kind, predicate, position);
        Tracker?.Pop();
    }

    /// <summary>Reports an exception from a user's constructor, setter, converter or parser.</summary>
    public void Report(Exception refusal, Position position = default)
    {
        hasRefusal = true;
        Report(TagErrorKind.Type, Tracker is { IsInSecret: false } ? $"was refused: {refusal.Message}" : "was refused", position);
    }

    /// <summary>
    /// Leaves the verdict on the input to the careful pass, in a format where a later value may replace the one that was bad.
    /// An error from a user's code stays, since it may not come again.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void WithdrawErrorOfInput()
    {
        if (IsFaulty && !hasRefusal)
            QuickError = null;
    }

    private void Halt()
    {
        IsStopped = true;
        NeedsAttention = true;
        uncheckedDepth = -1;
    }
}
