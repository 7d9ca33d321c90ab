namespace TagGen.Generator;

/// <summary>Prints what works on members outside any format: the test for zero, the deep copy and the visit.</summary>
internal static class MemberEmitter
{
    public static void Emit(CodeWriter code, TypeModel type)
    {
        code.Gap();
        code.Under(
            TypeEmitter.StateHeader(type) + " =>",
            (type.IsValueType ? "" : "value is null ? Gen::ValueState.OfNull : ") + State(type) + ";");
        EmitClone(code, type);
        EmitVisit(code, type);
    }

    private static string State(TypeModel type)
    {
        if (type is { Form: TypeForm.Transparent, ZeroTest: null, Members: [var only] })
        {
            string kept = type.IsValueType ? "(Gen::ValueState.Empty | Gen::ValueState.Zero)" : "Gen::ValueState.Empty";
            return $"Gen::Values.StateOf<{only.Type}, {only.Shape}>(value.{only.Identifier}) & {kept}";
        }

        IEnumerable<string> tests = type.Members.Where(member => !member.Has(MemberTraits.Computed))
            .Select(member => $"Gen::Values.IsDefault<{member.Type}, {member.Shape}>(value.{member.Identifier})");
        string? isZero = type.ZeroTest is not null ? $"value.{type.ZeroTest}"
            : type.IsValueType ? string.Join("\n    && ", tests.DefaultIfEmpty("true"))
            : null;
        return isZero is null ? "Gen::ValueState.None" : $"{isZero} ? Gen::ValueState.Zero : Gen::ValueState.None";
    }

    private static void EmitClone(CodeWriter code, TypeModel type)
    {
        code.Gap();
        using CodeWriter.Block method = code.Open(TypeEmitter.CloneHeader(type));
        if (!type.IsValueType)
            code.Under("if (value is null)", "return null;");
        if (!type.IsSealed)
        {
            code.Under(
                $"if (value.GetType() != typeof({type.Type}) && Gen::Values.CloneDerived(value, depth) is {{ }} derived)",
                "return derived;");
        }

        if (type.Copy == ShallowCopy.Constructor)
        {
            code.Line("depth = Gen::Values.Deeper(depth);");
            code.Line($"return {Statements.Create(type, type.Construction!.Arguments.Select(i => CopyOf(type.Members[i])))};");
            return;
        }

        string memberwise = type.Host is null ? $"({type.Type})value.MemberwiseClone()" : "Gen::Hosts.CopyFields(value)";
        string created = Statements.Create(type, []);
        code.Gap();
        code.Line($"{type.Type} copy = " + type.Copy switch
        {
            ShallowCopy.Struct => "value;",
            ShallowCopy.Record => "value with { };",
            ShallowCopy.NewObject =>
                type.IsSealed ? $"{created};" : $"value.GetType() == typeof({type.Type}) ? {created} : {memberwise};",
            _ => $"{memberwise};",
        });
        if (type.Members.Any(member => member is { IsDeep: true, Store: not null }))
            code.Line("depth = Gen::Values.Deeper(depth);");

        foreach (MemberModel member in type.Members.Where(member =>
            member.Store is not null && (member.IsDeep || type.Copy == ShallowCopy.NewObject)))
        {
            code.Line(Statements.Store(member.Store!, "copy", CopyOf(member)));
        }

        code.Line("return copy;");
    }

    private static string CopyOf(MemberModel member) => member.IsDeep
        ? $"Gen::Values.Clone<{member.Type}, {member.Shape}>(value.{member.Identifier}, depth)"
        : $"value.{member.Identifier}";

    private static void EmitVisit(CodeWriter code, TypeModel type)
    {
        code.Gap();
        using CodeWriter.Block method = code.Open(TypeEmitter.VisitHeader(type));
        using CodeWriter.Block cases = code.Open("switch (index)");
        for (int i = 0; i < type.Members.Count; i++)
        {
            MemberModel member = type.Members[i];
            string visit = $"visitor.Visit<{member.Type}, {member.Shape}>(ref member)";
            using CodeWriter.Block section = code.Open($"case {type.Index(i)}:");
            code.Line($"var member = value.{member.Identifier};");
            if (member.Store is null)
                code.Line($"{visit};");
            else
                code.Under($"if ({visit})", Statements.Store(member.Store, "value", "member"));

            code.Line("break;");
        }
    }
}
