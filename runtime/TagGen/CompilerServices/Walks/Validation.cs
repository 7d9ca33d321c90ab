using System.ComponentModel;
using System.Runtime.CompilerServices;
using TagGen.Engine;

namespace TagGen.CompilerServices;

/// <summary>
/// One run of the rules over a value. It keeps no path on the way down: a failure gains its steps on the way back up,
/// so a valid value costs nothing but its checks.
/// </summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public struct Validation
{
    private readonly int maxErrors;
    private readonly int maxDepth;
    private List<RuleFailure>? failures;
    private int count;
    private int depth;
    private int uncheckedDepth;

    /// <summary>With no room for errors, the run only finds out whether there are any.</summary>
    internal Validation(int maxErrors, int maxDepth)
    {
        this.maxErrors = maxErrors;
        this.maxDepth = maxDepth;
        uncheckedDepth = Math.Min(maxDepth, Pass.SafeDepth);
    }

    internal readonly bool HasFailed => count > 0;

    internal readonly List<RuleFailure> Failures => failures ?? [];

    /// <summary>
    /// Reports a failed rule of the value that was last entered. The path begins the sentence, unless it is whole.
    /// </summary>
    [MethodImpl(MethodImplOptions.NoInlining)]
    public void Fail(string rule, string? parameter, string text, bool isWholeSentence = false) =>
        Add(maxErrors == 0 ? null : new RuleFailure(TagErrorKind.Rule, rule, parameter, text, isWholeSentence));

    /// <summary>Reports a failed rule of a member.</summary>
    [MethodImpl(MethodImplOptions.NoInlining)]
    public void Fail<T>(int member, string rule, string? parameter, string text, bool isWholeSentence = false)
        where T : ITagged<T> => Fail<T, T>(member, rule, parameter, text, isWholeSentence);

    /// <inheritdoc cref="Fail{T}"/>
    [MethodImpl(MethodImplOptions.NoInlining)]
    public void Fail<T, TShape>(int member, string rule, string? parameter, string text, bool isWholeSentence = false)
        where TShape : IShape<T>
    {
        int mark = count;
        Fail(rule, parameter, text, isWholeSentence);
        PlaceInMember<T, TShape>(mark, member);
    }

    /// <summary>Goes into a member, an element or an entry. When this fails, it is not to be left.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool Enter(out int mark)
    {
        mark = count;
        return ++depth <= uncheckedDepth || EnterSlowly();
    }

    /// <summary>Comes back from a member.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void LeaveMember<T>(int mark, int member)
        where T : ITagged<T> => LeaveMember<T, T>(mark, member);

    /// <inheritdoc cref="LeaveMember{T}"/>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void LeaveMember<T, TShape>(int mark, int member)
        where TShape : IShape<T>
    {
        depth--;
        if (count != mark)
            PlaceInMember<T, TShape>(mark, member);
    }

    /// <summary>Comes back from an element.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void LeaveElement(int mark, int index)
    {
        depth--;
        if (count != mark)
            Place(mark, PathStep.At(index));
    }

    /// <summary>Comes back from a dictionary's entry.</summary>
    public void LeaveEntry<TKey, TKeyShape>(int mark, TKey key)
        where TKeyShape : IShape<TKey>
    {
        depth--;
        if (count != mark && maxErrors > 0)
            Place(mark, PathStep.Under(PlainTextWriter.TextOf<TKey, TKeyShape>(key)));
    }

    /// <summary>Runs a type's own check of its value as a whole.</summary>
    public void CheckWhole<T>(T value)
        where T : ITagged<T>, IValidatable => CheckWhole<T, T>(value);

    /// <inheritdoc cref="CheckWhole{T}"/>
    public void CheckWhole<T, TShape>(T value)
        where T : IValidatable
        where TShape : IShape<T>
    {
        var report = new RuleReport(TShape.Info);
        value.Check(ref report);
        for (int i = 0; i < report.Failures?.Count; i++)
            Add(maxErrors == 0 ? null : report.Failures[i]);
    }

    internal void Add(RuleFailure? failure)
    {
        if (failure is not null && uncheckedDepth >= 0)
            (failures ??= []).Add(failure);
        if (++count >= maxErrors || failure?.Kind == TagErrorKind.Limit)
            uncheckedDepth = -1;
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    private readonly void PlaceInMember<T, TShape>(int mark, int member)
        where TShape : IShape<T>
    {
        // A wrapper is its member on the wire, so it adds no step.
        if (maxErrors > 0 && TShape.Info.Kind != ValueKind.Transparent)
            Place(mark, PathStep.Into(TShape.Info.Members[member]));
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    private readonly void Place(int mark, PathStep step)
    {
        for (int i = mark; i < failures?.Count; i++)
            failures[i].Steps.Insert(0, step);
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    private bool EnterSlowly()
    {
        if (uncheckedDepth >= 0 && depth <= maxDepth && RuntimeHelpers.TryEnsureSufficientExecutionStack())
            return true;
        if (uncheckedDepth >= 0)
            Add(new RuleFailure(TagErrorKind.Limit, null, null, Pass.TooDeep(maxDepth), IsWholeSentence: true));

        depth--;
        return false;
    }
}
