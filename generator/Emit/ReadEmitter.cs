namespace TagGen.Generator;

/// <summary>Prints the one method that reads and builds a type in every format.</summary>
internal static class ReadEmitter
{
    public static void Emit(CodeWriter code, TypeModel type)
    {
        code.Gap();
        using CodeWriter.Block method = code.Open(TypeEmitter.ReadHeader(type));
        DialectEmitter.EmitSubstituteRead(code, type);
        if (type.Construction is not { } construction)
        {
            code.Line($"return Gen::Values.RefuseToBuild<TTagReader, {type.Type}>(ref reader, field);");
            return;
        }

        List<(MemberModel Member, int Index)> read = [.. type.Members.Select((member, index) => (member, index))
            .Where(item => item.member.IsBound || item.member.Assign is not null)];
        if (type.Form == TypeForm.Transparent)
            EmitWrapped(code, type.Members[0]);
        else
            EmitMembers(code, read);

        code.Gap();
        code.Under("if (!members.End(ref reader))", "return default;");
        code.Gap();
        if (!construction.RunsUserCode)
        {
            EmitConstruction(code, type, construction, read);
            return;
        }

        using (code.Open("try"))
            EmitConstruction(code, type, construction, read);

        using (code.Open("catch (global::System.Exception refusal) when (members.Refuse(ref reader, refusal))"))
            code.Line("return default;");
    }

    private static string Local(MemberModel member) =>
        "new" + member.Row.Name + (member.Row.Name.Length > 0 && char.IsUpper(member.Row.Name[0]) ? "" : "_");

    private static void EmitWrapped(CodeWriter code, MemberModel member)
    {
        code.Line("var members = default(Gen::WrapperReader<TTagReader>);\nmembers.Begin(ref reader, existing, field);");
        code.Line(
            $"var {Local(member)} = members.Read<{member.Type}, {member.Shape}>(ref reader, members.Reuses ? existing.{member.Identifier} : default);");
    }

    private static void EmitMembers(CodeWriter code, List<(MemberModel Member, int Index)> read)
    {
        code.Line("var members = default(Gen::ObjectReader<TTagReader>);");
        code.Under("if (!members.Begin(ref reader, existing, field))", "return default;");
        code.Gap();
        foreach ((MemberModel member, _) in read)
            code.Line($"{member.Type} {Local(member)} = members.Reuses ? existing.{member.Identifier} : default;");

        using CodeWriter.Block loop = code.Open("for (int index; (index = members.Next(ref reader)) >= 0;)");
        using CodeWriter.Block cases = code.Open("switch (index)");
        foreach ((MemberModel member, int index) in read)
        {
            code.Line(
                $"case {index}: {Local(member)} = members.Read<{member.Type}, {member.Shape}>(ref reader, {Local(member)}); break;");
        }
    }

    private static void EmitConstruction(
        CodeWriter code, TypeModel type, ConstructionModel construction, List<(MemberModel Member, int Index)> read)
    {
        bool isObject = type.Form == TypeForm.Object;
        foreach ((MemberModel member, int index) in read.Where(item => isObject && item.Member.Fallback is not null))
            code.Under($"if (members.Lacks({index}))", $"{Local(member)} = {member.Fallback};");

        IEnumerable<string> arguments = construction.Arguments.Select(
            (index, position) => index < 0 ? construction.UnboundDefaults[position] : Local(type.Members[index]));
        string create = Statements.Create(type, arguments);
        code.Gap();
        if (!isObject || !construction.CanKeep)
            code.Line($"{type.Type} value = {create};");
        else if (construction.Arguments.Count == 0)
            code.Line($"{type.Type} value = members.Keeps(existing) ? existing : {create};");
        else
            EmitKeeping(code, type, create);

        DialectEmitter.EmitStatements(code, type.Callbacks.BeforeRead);
        foreach ((MemberModel member, int index) in read.Where(item => !item.Member.IsBound))
        {
            string assign = Statements.Store(member.Assign!, "value", Local(member));
            if (!isObject || member.Fallback is not null)
            {
                code.Line(assign);
            }
            else
            {
                string orIsKept = construction.CanKeep ? ""
                    : member.IsDerived ? $" || members.Carries(ref reader, {index})"
                    : " || members.Merges";
                string andIsGiven = member.IgnoresNull ? $" && {Local(member)} is not null" : "";
                code.Under($"if (members.Has({index}){andIsGiven}{orIsKept})", assign);
            }
        }

        if (isObject)
            DialectEmitter.EmitPresenceFlags(code, type);

        DialectEmitter.EmitStatements(code, type.Callbacks.AfterRead);
        foreach ((MemberModel member, int index) in read.Where(item => isObject && item.Member.IsCheckedForNull))
        {
            code.Under(
                $"if (members.Lacks({index}) && value.{member.Identifier} is null)", $"members.ReportNull(ref reader, {index});");
        }

        code.Gap();
        code.Line("return value;");
    }

    private static void EmitKeeping(CodeWriter code, TypeModel type, string create)
    {
        code.Line($"{type.Type} value = existing;");
        using (code.Open("if (members.Keeps(existing))"))
        {
            foreach (MemberModel member in type.Members.Where(member => member.IsBound))
                code.Line(Statements.Store(member.Assign!, "value", Local(member)));
        }

        using (code.Open("else"))
            code.Line($"value = {create};");

        code.Gap();
    }
}
