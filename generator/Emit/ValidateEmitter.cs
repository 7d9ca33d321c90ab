namespace TagGen.Generator;

/// <summary>Prints a type's rules as straight-line checks.</summary>
internal static class ValidateEmitter
{
    public static void Emit(CodeWriter code, TypeModel type)
    {
        if (type.IsSealed && !type.HasObjectRule && type.Members.All(member => member.Checks is null))
            return;

        code.Gap();
        using CodeWriter.Block method = code.Open(TypeEmitter.ValidateHeader(type));
        if (!type.IsSealed)
        {
            code.Under(
                $"if (value is null || (value.GetType() != typeof({type.Type}) && Gen::Values.ValidateDerived(value, ref validation)))",
                "return;");
        }
        else if (!type.IsValueType)
        {
            code.Under("if (value is null)", "return;");
        }

        for (int i = 0; i < type.Members.Count; i++)
        {
            if (type.Members[i].Checks is not { } checks)
                continue;

            code.Gap();
            using CodeWriter.Block scope = code.Open(null);
            code.Line($"var {checks.Variable} = value.{type.Members[i].Identifier};");
            EmitChecks(code, checks, $"<{type.Type}>", i);
        }

        if (!type.HasObjectRule)
            return;

        code.Gap();
        code.Line("validation.CheckWhole(value);");
    }

    /// <summary>A member's failures name the member. Those of an element get their place when it is left.</summary>
    private static void EmitChecks(CodeWriter code, CheckModel checks, string owner = "", int? member = null)
    {
        string keyword = "if";
        foreach (CheckStep step in checks.Steps)
        {
            string arguments =
                $"{Symbols.Quote(step.Rule)}, {Symbols.Quote(step.Parameter)}, {Symbols.Quote(step.Message)}{(step.IsWholeSentence ? ", true" : "")}";
            code.Under(
                $"{keyword} ({step.Condition})",
                step.Rule is null ? "{ }" : $"validation.Fail{owner}({(member is null ? "" : $"{member}, ")}{arguments});");
            keyword = "else if";
        }

        if (checks is { Nested: null, Dive: null, Whole: null })
            return;

        string mark = checks.Variable + "Mark";
        using CodeWriter.Block content =
            code.Open(member is not null ? $"{keyword} (validation.Enter(out int {mark}))" : keyword == "if" ? null : "else");
        if (checks.Dive is { } dive)
            EmitDive(code, dive);
        else
            code.Line(checks.Whole ?? $"Gen::Values.Validate<{checks.Nested}>({checks.Value}, ref validation);");

        if (member is not null)
            code.Line($"validation.LeaveMember{owner}({mark}, {member});");
    }

    private static void EmitDive(CodeWriter code, DiveModel dive)
    {
        string item = dive.Elements.Variable, key = dive.Keys?.Variable ?? item + "Key";
        using CodeWriter.Block exists = code.Open($"if ({dive.Guard})");
        if (dive.KeyArguments is null)
            code.Line($"int {item}Index = 0;");

        using CodeWriter.Block loop =
            code.Open($"foreach (var {(dive.KeyArguments is null ? item : $"({key}, {item})")} in {dive.Source})");
        code.Under($"if (!validation.Enter(out int {item}Start))", "break;");
        code.Gap();
        if (dive.Keys is not null)
            EmitChecks(code, dive.Keys);

        EmitChecks(code, dive.Elements);
        code.Gap();
        code.Line(dive.KeyArguments is null
            ? $"validation.LeaveElement({item}Start, {item}Index++);"
            : $"validation.LeaveEntry<{dive.KeyArguments}>({item}Start, {key});");
    }
}
