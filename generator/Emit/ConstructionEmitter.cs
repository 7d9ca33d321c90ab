namespace TagGen.Generator;

/// <summary>How the code that has read an object's members tells which were present, and how it ends.</summary>
internal interface IReadState
{
    /// <summary>Whether there may be an <c>existing</c> object, about which <c>members</c> can be asked.</summary>
    bool MayReuse { get; }

    /// <summary>The filter that takes the exception <c>refusal</c>.</summary>
    string Refuses { get; }

    string Failure { get; }

    string Success { get; }

    string Has(int index);

    string Lacks(int index);

    /// <summary>The statement for an absent member that was left null.</summary>
    string OnNull(int index);

    /// <summary>Whether a member was present, in a format that a dialect's condition is about; null if it never is.</summary>
    string? HasUnder(int index, ConditionModel condition);
}

/// <summary>Prints the one way in which an object is built from the members that were read, in every format.</summary>
internal sealed class ConstructionEmitter(CodeWriter code, TypeModel type, IReadState state)
{
    /// <summary>The tests of a state that knows the answer at build time.</summary>
    public const string Always = "true", Never = "false";

    private readonly ConstructionModel construction = type.Construction!;
    private readonly List<(MemberModel Member, int Index)> read = ReadMembers(type);

    private bool IsObject => type.Form == TypeForm.Object;

    /// <summary>The members that have a local, which readers fill.</summary>
    public static List<(MemberModel Member, int Index)> ReadMembers(TypeModel type) =>
    [
        .. type.Members.Select((member, index) => (member, index))
            .Where(item => item.member.IsBound || item.member.Assign is not null),
    ];

    public void Emit()
    {
        if (!construction.RunsUserCode)
        {
            EmitSteps();
            return;
        }

        using (code.Open("try"))
            EmitSteps();

        using (code.Open($"catch (global::System.Exception refusal) when ({state.Refuses})"))
            code.Line(state.Failure);
    }

    private static string Local(MemberModel member) => Statements.Local("new", member);

    private void EmitSteps()
    {
        foreach ((MemberModel member, int index) in read.Where(item => IsObject && NeedsFallback(item.Member)))
            EmitIf(state.Lacks(index), $"{Local(member)} = {member.Fallback};");

        code.Gap();
        EmitCreation();
        DialectEmitter.EmitStatements(code, type.Callbacks.BeforeRead);
        foreach ((MemberModel member, int index) in read.Where(item => !item.Member.IsBound))
            EmitAssignment(member, index);

        if (IsObject)
            EmitPresenceFlags();

        DialectEmitter.EmitStatements(code, type.Callbacks.AfterRead);
        foreach ((MemberModel member, int index) in read.Where(item => IsObject && item.Member.IsCheckedForNull))
        {
            // A member that the format never reads is not missing.
            if (state.Lacks(index) is not (Always or Never))
                code.Under($"if ({state.Lacks(index)} && value.{member.Identifier} is null)", state.OnNull(index));
        }

        code.Gap();
        code.Line(state.Success);
    }

    // Without an existing object, a local starts as the default anyway.
    private bool NeedsFallback(MemberModel member) =>
        member.Fallback is not null && (state.MayReuse || member.Fallback != "default");

    private void EmitCreation()
    {
        IEnumerable<string> arguments = construction.Arguments.Select(
            (index, position) => index < 0 ? construction.UnboundDefaults[position] : Local(type.Members[index]));
        string create = Statements.Create(type, arguments);
        if (!IsObject || !construction.CanKeep || !state.MayReuse)
        {
            code.Line($"{type.Type} value = {create};");
            return;
        }

        string keeps = "members.Keeps(existing)";
        if (construction.Arguments.Count == 0)
        {
            code.Line($"{type.Type} value = {keeps} ? existing : {create};");
            return;
        }

        code.Line($"{type.Type} value = existing;");
        using (code.Open($"if ({keeps})"))
        {
            foreach (MemberModel member in type.Members.Where(member => member.IsBound))
                code.Line(Statements.Store(member.Assign!, "value", Local(member)));
        }

        using (code.Open("else"))
            code.Line($"value = {create};");

        code.Gap();
    }

    private void EmitAssignment(MemberModel member, int index)
    {
        string assign = Statements.Store(member.Assign!, "value", Local(member));
        if (!IsObject || member.Fallback is not null)
        {
            code.Line(assign);
            return;
        }

        string test = member.IgnoresNull ? $"{state.Has(index)} && {Local(member)} is not null" : state.Has(index);
        if (state.MayReuse && !construction.CanKeep)
            test += member.IsDerived ? $" || members.Carries(ref reader, {type.Index(index)})" : " || members.Merges";

        EmitIf(test, assign);
    }

    private void EmitIf(string test, string statement)
    {
        if (test == Always)
            code.Line(statement);
        else if (test != Never)
            code.Under($"if ({test})", statement);
    }

    private void EmitPresenceFlags()
    {
        for (int i = 0; i < type.Members.Count; i++)
        {
            foreach (ConditionModel condition in type.Members[i].Conditions.Where(item => item.PresenceFlag is not null))
            {
                if (state.HasUnder(i, condition) is { } isPresent)
                    code.Under($"if ({isPresent})", $"value.{condition.PresenceFlag} = true;");
            }
        }
    }
}
