namespace TagGen.Generator;

/// <summary>Prints a type's rules as straight-line checks.</summary>
internal static class ValidateEmitter
{
    /// <summary>The longest condition that stays on one line, without its indentation.</summary>
    private const int LongestLine = 100;

    public static void Emit(CodeWriter code, TypeModel type)
    {
        if (type.IsSealed && !type.HasObjectRule && type.Callbacks.Validate.Count == 0
            && type.Members.All(member => member.Checks is null))
        {
            return;
        }

        code.Gap();
        using CodeWriter.Block method = code.Open(TypeEmitter.ValidateHeader(type));
        if (!type.IsValueType)
            code.Under("if (value is null)", "return;");
        if (!type.IsSealed)
        {
            Condition isCheckedAsDerived = Condition.Compare("value.GetType()", "!=", $"typeof({type.Type})")
                & Condition.Of("Gen::Values.ValidateDerived(value, ref validation)");
            code.Under(Header("if", isCheckedAsDerived), "return;");
        }

        string owner = type.Host is null ? type.Type : $"{type.Type}, {type.Host.Name}";
        for (int i = 0; i < type.Members.Count; i++)
        {
            if (type.Members[i].Checks is not { } checks)
                continue;

            code.Gap();
            using CodeWriter.Block scope = code.Open(null);
            Declare(code, checks, $"value.{type.Members[i].Identifier}");
            EmitChecks(code, checks, new Place(owner, type.Index(i)));
        }

        DialectEmitter.EmitStatements(code, type.Callbacks.Validate);
        if (!type.HasObjectRule)
            return;

        code.Gap();
        code.Line($"validation.CheckWhole<{owner}>(value);");
    }

    private static void Declare(CodeWriter code, CheckModel checks, string source) =>
        code.Line($"var {checks.Variable} = {(checks.IsSequence ? $"Gen::Checks.Repeatable({source})" : source)};");

    /// <summary>A member's failures name the member. Those of an element get their place when it is left.</summary>
    private static void EmitChecks(CodeWriter code, CheckModel checks, Place? member, int firstStep = 0)
    {
        string keyword = "if";
        for (int i = firstStep; i < checks.Steps.Count; i++)
        {
            CheckStep step = checks.Steps[i];
            if (step.Rule is null)
            {
                using (code.Open(Header(keyword, step.GoesOn)))
                    EmitChecks(code, checks, member, i + 1);

                return;
            }

            code.Under(Header(keyword, !step.GoesOn), Failure(step, member));
            keyword = "else if";
        }

        if (!checks.HasContent)
            return;

        if (member is not null)
        {
            using CodeWriter.Block entered = code.Open($"{keyword} (validation.Enter(out int mark))");
            EmitContent(code, checks);
            code.Line($"validation.LeaveMember<{member.Owner}>(mark, {member.Index});");
        }
        else if (keyword == "if")
        {
            EmitContent(code, checks);
        }
        else
        {
            using (code.Open("else"))
                EmitContent(code, checks);
        }
    }

    private static void EmitContent(CodeWriter code, CheckModel checks)
    {
        if (checks.Dive is { } dive)
            EmitDive(code, dive);
        else if (checks.Whole is { } whole)
            code.Line($"validation.CheckWhole({whole});");
        else
            code.Line($"Gen::Values.Validate<{checks.Nested}>({checks.Value}, ref validation);");
    }

    private static void EmitDive(CodeWriter code, DiveModel dive)
    {
        string item = dive.Elements.Variable;
        string key = dive.Keys?.Variable ?? item + "Key";
        string given = dive.Elements.IsSequence ? item + "Source" : item;
        if (dive.KeyArguments is null)
            code.Line($"int {item}Index = 0;");

        using CodeWriter.Block loop =
            code.Open($"foreach (var {(dive.KeyArguments is null ? given : $"({key}, {given})")} in {dive.Source})");
        code.Under($"if (!validation.Enter(out int {item}Mark))", "break;");
        code.Gap();
        if (dive.Elements.IsSequence)
            Declare(code, dive.Elements, given);
        if (dive.Keys is not null)
            EmitChecks(code, dive.Keys, null);

        EmitChecks(code, dive.Elements, null);
        code.Gap();
        code.Line(dive.KeyArguments is null
            ? $"validation.LeaveElement({item}Mark, {item}Index++);"
            : $"validation.LeaveEntry<{dive.KeyArguments}>({item}Mark, {key});");
    }

    private static string Header(string keyword, Condition condition) =>
        $"{keyword} ({condition})" is { Length: <= LongestLine } line
            ? line
            : $"{keyword} ({string.Join("\n    ", condition.Pieces())})";

    private static string Failure(CheckStep step, Place? member)
    {
        string call = member is null ? "validation.Fail(" : $"validation.Fail<{member.Owner}>(";
        string arguments = (member is null ? "" : $"{member.Index}, ")
            + $"{Symbols.Quote(step.Rule)}, {Symbols.Quote(step.Parameter)}, {Symbols.Quote(step.Message)}"
            + (step.IsWholeSentence ? ", isWholeSentence: true" : "");
        return $"{call}{arguments});";
    }

    /// <summary>A member, by its type and its position in that type's table.</summary>
    private sealed record Place(string Owner, string Index);
}
