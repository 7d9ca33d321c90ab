namespace TagGen.Generator;

/// <summary>Prints the one method that reads a type in every format.</summary>
internal static class ReadEmitter
{
    public static void Emit(CodeWriter code, TypeModel type, JsonPlan? json)
    {
        code.Gap();
        using CodeWriter.Block method = code.Open(InOrderEmitter.EmitRead(code, type));
        JsonEmitter.EmitReadHandover(code, type, json);
        DialectEmitter.EmitSubstituteRead(code, type);
        if (type.Construction is null)
        {
            code.Line($"return Gen::Values.RefuseToBuild<TTagReader, {type.Type}>(ref reader, field);");
            return;
        }

        if (type.Form == TypeForm.Transparent)
            EmitWrapped(code, type.Members[0]);
        else
            EmitMembers(code, type);

        code.Gap();
        code.Under("if (!members.End(ref reader))", "return default;");
        code.Gap();
        new ConstructionEmitter(code, type, new Members(type)).Emit();
    }

    private static string Local(MemberModel member) => Statements.Local("new", member);

    private static string Existing(MemberModel member) => $"members.Reuses ? existing.{member.Identifier} : default";

    private static void EmitWrapped(CodeWriter code, MemberModel member)
    {
        code.Line("var members = default(Gen::WrapperReader<TTagReader>);\nmembers.Begin(ref reader, existing, field);");
        code.Line($"var {Local(member)} = members.Read<{member.Type}, {member.Shape}>(ref reader, {Existing(member)});");
    }

    private static void EmitMembers(CodeWriter code, TypeModel type)
    {
        List<(MemberModel Member, int Index)> read = ConstructionEmitter.ReadMembers(type);
        code.Line("var members = default(Gen::ObjectReader<TTagReader>);");
        code.Under("if (!members.Begin(ref reader, existing, field))", "return default;");
        code.Gap();
        foreach ((MemberModel member, _) in read)
            code.Line($"{member.Type} {Local(member)} = {Existing(member)};");

        using CodeWriter.Block loop = code.Open("for (int index; (index = members.Next(ref reader)) >= 0;)");
        using CodeWriter.Block cases = code.Open("switch (index)");
        foreach ((MemberModel member, int index) in read)
        {
            string local = Local(member);
            string statement = $"{local} = members.Read<{member.Type}, {member.Shape}>(ref reader, {local});";
            code.Section($"case {type.Index(index)}:", statement, "break;");
        }
    }

    private sealed class Members(TypeModel type) : IReadState
    {
        public bool MayReuse => true;

        public string Refuses => "members.Refuse(ref reader, refusal)";

        public string Failure => "return default;";

        public string Success => "return value;";

        public string Has(int index) => $"members.Has({type.Index(index)})";

        public string Lacks(int index) => $"members.Lacks({type.Index(index)})";

        public string OnNull(int index) => $"members.ReportNull(ref reader, {type.Index(index)});";

        public string HasUnder(int index, ConditionModel condition) => $"{Has(index)} && {DialectEmitter.Applies(condition)}";
    }
}
