using System.Diagnostics.CodeAnalysis;
using System.Runtime.CompilerServices;
using System.Text;
using TagGen.CompilerServices;
using TagGen.Engine;
using TagGen.Tags;

namespace TagGen.Formats.Env;

/// <summary>
/// Reads values from variables. Opening a container deals its variables out to its members, elements or entries, and a frame
/// holds the stretch of them that is left.
/// </summary>
internal ref partial struct VariableReader(VariableSet variables, VariableGroup all, Pass pass) : IFormatReader<VariableReader>
{
    private readonly VariableSet variables = variables;
    private readonly int maxDepth = pass.DepthLeft;
    private VariableGroup current = all;

    /// <summary>The text of the current value, and what is known about it.</summary>
    private ReadOnlySpan<byte> text;

    private VariableTraits traits;

    /// <summary>The joined items that are being read. They are scalars, so there is only one such text at a time.</summary>
    private JoinedItems joined;

    private Pass pass = pass;

    public static bool FoldsKeys => true;

    [UnscopedRef]
    public ref Pass Pass => ref pass;

    public readonly Position Position
    {
        get
        {
            // An object is spread over many variables, and the name of one must not be blamed for the others.
            int variable = current.HasOwn ? current.Own : current.FirstBelow;
            Position position = variable == VariableGroup.None ? default : variables.PositionOf(variable);
            return current.Role is GroupRole.Root or GroupRole.Object && position.Source is not null ? default : position;
        }
    }

    private readonly bool IsEmptyText => current.HasOwn && !current.HasBelow && text.IsEmpty && !Has(VariableTraits.Faulty);

    /// <summary>What the value is within the JSON that it came from. Any other is a string.</summary>
    private readonly ValueKind OwnKind => Has(VariableTraits.FromJson) ? variables[current.Own].JsonKind : ValueKind.String;

    public readonly ValueKind Peek(Field field)
    {
        if (current.HasBelow || current.Role == GroupRole.Root)
            return field.Kind == ValueKind.List ? ValueKind.List : ValueKind.Map;
        if (field.Kind == ValueKind.List && HoldsJson(field))
            return ValueKind.List;

        return field.Kind == ValueKind.Dynamic ? OwnKind : ValueKind.String;
    }

    public bool TryReadNull(Field field)
    {
        bool isNull = IsEmptyText && (Has(VariableTraits.Quoted)
            ? !field.Kind.HasEmptyText && field.Kind.IsScalar
            : current.Role == GroupRole.Part || Has(VariableTraits.NoValue | VariableTraits.FromJson)
                || !field.Kind.HasEmptyText || field.Kind == ValueKind.Text || EnvProfile.WritesNull(field)
                || field.Tag.Has(Habits.EmptyIsNull));
        if (isNull)
            TryTakeOwn();

        return isNull;
    }

    public bool TryReadText(Field field, out ReadOnlySpan<byte> text)
    {
        ValueKind kind = current.HasOwn ? OwnKind : ValueKind.Map;
        bool isScalar = kind is not (ValueKind.List or ValueKind.Map or ValueKind.Null);
        if (!isScalar)
            pass.ReportMismatch(field, kind, Position);

        text = this.text;
        if (field.Kind is not (ValueKind.String or ValueKind.Char or ValueKind.Text or ValueKind.Dynamic or ValueKind.List)
            && text is [<= (byte)' ', ..] or [.., <= (byte)' '])
        {
            text = text[Ascii.Trim(text)];
        }

        return isScalar && TryTakeOwn();
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    public T ReadScalar<T, TScalar>(Field field)
        where T : struct
        where TScalar : IScalar<T>
    {
        if (!TryReadText(field, out ReadOnlySpan<byte> own))
            return default;

        if (TScalar.Kind.IsInteger && field.Tag.Has(TagFlags.Octal))
            own = InDecimal(own);

        return own.Length <= ScalarText.Room && TScalar.TryParse(own, out T value)
            ? value
            : pass.Parse<T, TScalar>(own, field, ReadSteps.Here(ref this));
    }

    private static ref int NextRest(ref ReadFrame frame) => ref frame.Index;

    private static ref int EndOfRests(ref ReadFrame frame) => ref frame.End;

    /// <summary>The index of the member or element that comes next.</summary>
    private static ref long NextSlot(ref ReadFrame frame) => ref frame.State;

    private readonly bool Has(VariableTraits any) => (traits & any) != 0;

    /// <summary>Whether the current value has a text that can be read. If it cannot, that is reported.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private bool TryTakeOwn() => current.HasOwn && (!(current.IsRepeated || Has(VariableTraits.Faulty)) || TryTakeDoubtful());

    private bool TryTakeDoubtful()
    {
        Position position = variables.PositionOf(current.Own);
        if (current.IsRepeated && !pass.Has(PassOptions.AllowDuplicates))
            pass.Report(TagErrorKind.Duplicate, "is set twice", position);
        else if (variables.FaultOf(current.Own) is { } fault)
            pass.Report(fault.Kind, pass.Tracker is { IsInSecret: true } ? fault.InSecret : fault.Predicate, position);
        else
            return true;

        return false;
    }

    /// <summary>Gives a router for what is left of a name, unless the variable names the current value itself.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private readonly bool TryRoute(scoped in VariableRest rest, out VariableRouter router)
    {
        ref VariableEntry entry = ref variables[rest.Variable];
        router = new(variables.TextOf(entry.Name), FitOf(entry), pass.Has(PassOptions.CaseSensitive), maxDepth);
        return rest.Start < entry.Name.Length;
    }

    private readonly ValueFit FitOf(scoped in VariableEntry entry)
    {
        if (entry.Has(VariableTraits.NoValue | VariableTraits.FromJson))
            return entry.Has(VariableTraits.NoValue) ? ValueFit.NullableScalar : ValueFit.Any;
        if (entry.Value.Length == 0)
            return entry.Has(VariableTraits.Quoted) ? ValueFit.Any : ValueFit.AnyButRequiredObject;

        return JsonValues.LooksLike(variables.TextOf(entry.Value), isList: false) ? ValueFit.Any : ValueFit.AnyButObject;
    }

    /// <summary>Sorts the rests of the current value by slot, and starts a frame on those that have one.</summary>
    private readonly void Open(ref ReadFrame frame)
    {
        Span<VariableRest> rests = variables.Rests.Between(current.Start, current.End);
        int sorted = 1;
        while (sorted < rests.Length && rests[sorted - 1].Slot <= rests[sorted].Slot)
            sorted++;
        if (sorted < rests.Length)
            rests.Sort();

        int count = rests.Length;
        while (count > 0 && rests[count - 1].Slot == VariableRest.NoSlot)
            count--;

        NextRest(ref frame) = current.Start;
        EndOfRests(ref frame) = current.Start + count;
    }

    /// <summary>Makes the frame's next variables the current value, as far as any belong to this slot.</summary>
    private void Enter(ref ReadFrame frame, int slot)
    {
        int start = NextRest(ref frame);
        current = new VariableGroup(start, start);
        foreach (ref VariableRest rest in variables.Rests.Between(start, EndOfRests(ref frame)))
        {
            if (rest.Slot != slot)
                break;

            current.End++;
            rest.Start = rest.NextStart;
            if (rest.Start == variables[rest.Variable].Name.Length)
                TakeAsOwn(rest.Variable);
            else if (!current.HasBelow)
                current.FirstBelow = rest.Variable;
        }

        NextRest(ref frame) = current.End;
        LoadOwn();
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void TakeAsOwn(int variable)
    {
        current.IsRepeated |= current.HasOwn && Clash(current.Own, variable);
        current.Own = variable;
        variables[variable].Traits |= VariableTraits.Used;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void LoadOwn()
    {
        text = current.HasOwn ? variables.ValueOf(current.Own) : default;
        traits = current.HasOwn ? variables[current.Own].Traits : VariableTraits.None;
    }

    // In a file a later line sets a name again, as in a shell. Two spellings that agree are a habit, as with http_proxy.
    private readonly bool Clash(int earlier, int later) => variables.NameOf(earlier).SequenceEqual(variables.NameOf(later))
        ? !variables.IsFile || variables[later].Has(VariableTraits.FromJson)
        : !variables.ValueOf(earlier).SequenceEqual(variables.ValueOf(later));

    /// <summary>Makes a piece of a variable's name or value the current value.</summary>
    private void EnterPart(int variable, ReadOnlySpan<byte> part, bool isQuoted)
    {
        current = new VariableGroup(0, 0) { Own = variable, Role = GroupRole.Part };
        text = part;
        traits = isQuoted ? VariableTraits.Quoted : VariableTraits.None;
    }

    private readonly void MarkUsed()
    {
        foreach (VariableRest rest in variables.Rests.Between(current.Start, current.End))
            variables[rest.Variable].Traits |= VariableTraits.Used;
    }
}
