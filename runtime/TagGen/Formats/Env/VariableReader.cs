using System.Diagnostics.CodeAnalysis;
using System.Text;
using TagGen.CompilerServices;
using TagGen.Engine;

namespace TagGen.Formats.Env;

/// <summary>
/// Reads values from variables. Opening a container deals its variables out to its members, elements or entries.
/// </summary>
internal ref partial struct VariableReader(VariableGroup all, Pass pass) : IFormatReader<VariableReader>
{
    private readonly VariableGroup root = all;
    private readonly VariableRouter router = new(pass.Has(PassOptions.CaseSensitive), pass.DepthLeft);
    private VariableGroup current = all;
    private Pass pass = pass;

    /// <summary>The variables that have been found to name something.</summary>
    public HashSet<Variable> Used { get; } = new(ReferenceEqualityComparer.Instance);

    public static bool FoldsKeys => true;

    [UnscopedRef]
    public ref Pass Pass => ref pass;

    // An object is spread over many variables, and the name of one must not be blamed for the others.
    public readonly Position Position =>
        (current == root || current.Member?.Kind is ValueKind.Object or ValueKind.Union) && current.Position.Source is not null
            ? default
            : current.Position;

    public readonly ValueKind Peek(Field field) =>
        current.Below.Count == 0 && current != root ? ValueKind.String
        : field.Kind == ValueKind.List ? ValueKind.List
        : ValueKind.Map;

    public bool TryReadNull(Field field)
    {
        bool isNull = current.IsEmptyText && (current.Own!.IsQuoted
            ? !field.Kind.HasEmptyText && field.Kind.IsScalar
            : current.IsPart || current.Own.IsNull || !field.Kind.HasEmptyText || field.Kind == ValueKind.Text
                || EnvProfile.WritesNull(field));
        if (isNull)
            TryTakeOwn(out _);

        return isNull;
    }

    public bool TryReadText(Field field, out ReadOnlySpan<byte> text)
    {
        if (current.Own is null)
            pass.ReportMismatch(field, ValueKind.Map, Position);

        bool isText = TryTakeOwn(out text);
        if (field.Kind is not (ValueKind.String or ValueKind.Char or ValueKind.Text or ValueKind.Dynamic or ValueKind.List))
            text = text[Ascii.Trim(text)];

        return isText;
    }

    public T ReadScalar<T, TScalar>(Field field)
        where T : struct
        where TScalar : IScalar<T> =>
            TryReadText(field, out ReadOnlySpan<byte> text) ? pass.Parse<T, TScalar>(text, field, Position) : default;

    /// <summary>Gives the text of the variable that names the current value. False means none, or comes with an error.</summary>
    private bool TryTakeOwn(out ReadOnlySpan<byte> text)
    {
        text = default;
        if (current.Own is not { } own)
            return false;

        if (current.IsRepeated && !pass.Has(PassOptions.AllowDuplicates))
        {
            pass.Report(TagErrorKind.Duplicate, "is set twice", own.Position);
        }
        else if (own.Fault is not null)
        {
            pass.Report(TagErrorKind.Missing, pass.Tracker is { IsInSecret: true } ? EnvExpansion.HiddenFault : own.Fault,
                own.Position);
        }
        else if (Variables.ToUtf8(own.Value) is { } bytes)
        {
            text = bytes;
            return true;
        }
        else
        {
            pass.Report(TagErrorKind.Type, "holds half of a surrogate pair, which is not text", own.Position);
        }

        return false;
    }

    private readonly void Deal(VariableGroup group, Variable variable, int rest)
    {
        group.Add(variable, rest);
        if (rest == variable.Name.Length)
            Used.Add(variable);
    }

    private bool MoveNext(ref ReadFrame frame)
    {
        var groups = (List<VariableGroup>)frame.Source!;
        bool hasNext = frame.Index < groups.Count && !pass.IsStopped;
        if (hasNext)
            current = groups[frame.Index++];

        return hasNext;
    }
}
