namespace TagGen.Generator;

/// <summary>Prints the one method that writes a type in every format.</summary>
internal static class WriteEmitter
{
    public static void Emit(CodeWriter code, TypeModel type, JsonPlan? json)
    {
        code.Gap();
        using CodeWriter.Block method = code.Open(InOrderEmitter.EmitWrite(code, type));
        if (!type.IsValueType)
        {
            using (code.Open("if (value is null)"))
                code.Line("Gen::Values.WriteNull(ref writer, field);\nreturn;");

            code.Gap();
        }

        JsonEmitter.EmitWriteHandover(code, json);
        DialectEmitter.EmitSubstituteWrite(code, type);
        DialectEmitter.EmitStatements(code, type.Callbacks.BeforeWrite);
        if (type.Form == TypeForm.Transparent)
        {
            MemberModel only = type.Members[0];
            string call = only.Has(MemberTraits.Secret) ? "WriteSecret" : "Write";
            code.Line($"Gen::Values.{call}<TTagWriter, {only.Type}, {only.Shape}>(ref writer, value.{only.Identifier}, field);");
            DialectEmitter.EmitStatements(code, type.Callbacks.AfterWrite);
            return;
        }

        code.Line("var members = default(Gen::ObjectWriter<TTagWriter>);");
        code.Under("if (!members.Begin(ref writer, field))", "return;");
        code.Gap();
        for (int i = 0; i < type.Members.Count; i++)
        {
            MemberModel member = type.Members[i];
            string index = type.Index(i);
            string write = $"members.Write<{member.Type}, {member.Shape}>(ref writer, {index}, value.{member.Identifier});";
            if (member.Conditions.Count > 0)
                DialectEmitter.EmitConditionalWrite(code, member, index, write);
            else if (member.IsGuarded)
                code.Under($"if (members.Wants({index}))", write);
            else
                code.Line(write);
        }

        code.Line("members.End(ref writer, field);");
        DialectEmitter.EmitStatements(code, type.Callbacks.AfterWrite);
    }
}
