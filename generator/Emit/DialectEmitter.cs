namespace TagGen.Generator;

/// <summary>Prints the steps that only dialects put into the model: conditions, callbacks and substitutes.</summary>
internal static class DialectEmitter
{
    public static void EmitStatements(CodeWriter code, EquatableArray<string> statements)
    {
        foreach (string statement in statements)
            code.Line(statement);
    }

    public static void EmitSubstituteWrite(CodeWriter code, TypeModel type)
    {
        foreach (SubstituteModel substitute in type.Substitutes)
        {
            using (code.Open($"if (Gen::Conditions.Substitutes<{substitute.Format}>(field))"))
                code.Line($"Gen::Values.Write<TTagWriter, {type.Type}, {substitute.Shape}>(ref writer, value, field);\nreturn;");

            code.Gap();
        }
    }

    public static void EmitSubstituteRead(CodeWriter code, TypeModel type)
    {
        foreach (SubstituteModel substitute in type.Substitutes)
        {
            code.Under(
                $"if (Gen::Conditions.Substitutes<{substitute.Format}>(field))",
                $"return Gen::Conditions.Read<TTagReader, {type.Type}, {substitute.Shape}>(ref reader, existing, field);");
            code.Gap();
        }
    }

    /// <summary>The getter is called only when the conditions hold, since they often guard it.</summary>
    public static void EmitConditionalWrite(CodeWriter code, MemberModel member, string index, string write)
    {
        IEnumerable<string> tests = member.Conditions.Select(condition => $"(!{Applies(condition)} || {condition.Test})");
        string isWritten = $"members.Wants({index}) && {string.Join(" && ", tests)}";
        if (member.Conditions.FirstOrDefault(condition => condition.StandIn is not null) is { StandIn: { } standIn } reach)
        {
            code.Under(
                $"if ({Applies(reach)} && {isWritten})",
                $"members.Write<{standIn.Arguments}>(ref writer, {index}, {standIn.Value});");
            code.Under($"else if (!{Applies(reach)} && {isWritten})", write);
        }
        else
        {
            code.Under($"if ({isWritten})", write);
        }

        code.Under("else", $"Gen::Conditions.Withhold<TTagWriter, {member.Type}, {member.Shape}>(ref writer, field, {index});");
    }

    public static void EmitUnion(CodeWriter code, NestedUnionModel nested)
    {
        using CodeWriter.Block body =
            code.Open($"private readonly struct {nested.Name} : global::TagGen.ITagged<{nested.Union.Type}>");
        TableEmitter.EmitInfo(code, nested.Union);
        UnionEmitter.Emit(code, nested.Union, json: null);
    }

    public static string Applies(ConditionModel condition)
    {
        string isAny = string.Join(" || ", condition.Keys.Select(key => $"Gen::Conditions.IsIn(field, {Symbols.Quote(key)})"));
        return condition.AreExempt ? $"!({isAny})" : $"({isAny})";
    }
}
