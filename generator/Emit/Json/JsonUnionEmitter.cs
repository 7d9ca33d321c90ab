namespace TagGen.Generator;

/// <summary>Prints the direct JSON code of a union. A case that is more than a name and members goes the generic way.</summary>
internal static class JsonUnionEmitter
{
    public static void Emit(CodeWriter code, TypeModel type)
    {
        List<(CaseModel Case, int Index)> cases = [.. type.Cases.Select((item, index) => (item, index))];
        code.Gap();
        using (code.Open("private static class TagGenJsonCases"))
        {
            foreach ((CaseModel item, int index) in cases.Where(pair => HasPlainName(pair.Case)))
            {
                code.Under(
                    $"public static readonly bool {Flag(item, index)} =",
                    $"Gen::JsonUnions.IsPlain<{item.Type}>(TagGenTable.Info, {type.Index(index)});");
            }
        }

        EmitWrite(code, type, cases);
        EmitRead(code, type, cases);
    }

    private static bool HasPlainName(CaseModel item) => JsonPlan.IsPlain(item.Row.PolicyName);

    private static string Flag(CaseModel item, int index) => $"{item.Row.Name}IsPlain{index}";

    private static void EmitWrite(CodeWriter code, TypeModel type, List<(CaseModel Case, int Index)> cases)
    {
        code.Gap();
        using CodeWriter.Block method = code.Open(JsonEmitter.WriteHeader(type));
        using (code.Open("switch (value)"))
        {
            foreach ((CaseModel item, int index) in cases.OrderByDescending(pair => pair.Case.Depth))
            {
                using CodeWriter.Block section = code.Open($"case {item.Type} chosen:");
                if (!HasPlainName(item))
                {
                    code.Line("break;");
                    continue;
                }

                code.Under($"if (!TagGenJsonCases.{Flag(item, index)})", "break;");
                code.Under("if (!json.TryOpenObject(ref at))", "return at;");
                code.Gap();
                string afterKey = $"json.Key(at, {JsonPlan.Constant(type.Discriminator, ": ")})";
                code.Line($"at = json.Constant({afterKey}, {JsonPlan.Constant(item.Row.PolicyName, ",")});");
                code.Line("return json.Write(at, chosen, Gen::JsonBraces.Closing);");
            }
        }

        code.Gap();
        code.Line("return json.WriteGenerically(at, value);");
    }

    private static void EmitRead(CodeWriter code, TypeModel type, List<(CaseModel Case, int Index)> cases)
    {
        code.Gap();
        using CodeWriter.Block method = code.Open(JsonEmitter.ReadHeader(type));
        code.Line($"int name = Gen::JsonUnions.FindName(ref json, start, {JsonPlan.Constant(type.Discriminator, ":")});");
        foreach ((CaseModel item, int index) in cases.Where(pair => HasPlainName(pair.Case)))
        {
            string isNamed = $"Gen::JsonUnions.IsNamed(ref json, name, {JsonPlan.Constant(item.Row.PolicyName, "")})";
            string arguments = $"ref json, start, name, {Symbols.Quote(type.Discriminator)}, out result";
            code.Under(
                $"if (TagGenJsonCases.{Flag(item, index)} && {isNamed})",
                $"return Gen::JsonUnions.Read<{type.Type}, {item.Type}>({arguments});");
        }

        code.Gap();
        code.Line("return json.ReadGenerically(start, out result);");
    }
}
