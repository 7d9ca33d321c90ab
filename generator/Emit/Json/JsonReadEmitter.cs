using TagGen.Tags;

namespace TagGen.Generator;

/// <summary>
/// Prints the method that reads a type from JSON. It tries the members in their order, each by a constant, and looks up
/// whatever keys are left.
/// </summary>
internal static class JsonReadEmitter
{
    public static void Emit(CodeWriter code, TypeModel type, JsonPlan plan)
    {
        code.Gap();
        using CodeWriter.Block method = code.Open(JsonEmitter.ReadHeader(type));
        code.Line("result = default;");
        foreach ((MemberModel member, _) in ConstructionEmitter.ReadMembers(type))
            code.Line($"{member.Type} {Statements.Local("new", member)} = default;");

        if (type.Form == TypeForm.Transparent)
            code.Line($"int at = {ReadCall(plan.Members[0], "start")};");
        else
            EmitObject(code, plan);

        code.Under("if (at < 0)", "return at;");
        code.Gap();
        new ConstructionEmitter(code, type, new Seen(type)).Emit();
    }

    private static void EmitObject(CodeWriter code, JsonPlan plan)
    {
        code.Line("ulong seen = 0;");
        code.Gap();
        code.Line("int at = json.OpenObject(start, discriminator);");
        foreach (JsonMember member in plan.Members.Where(member => !member.IsInline && (member.IsRead || member.IsWritten)))
        {
            string key = JsonPlan.Constant(member.Tag.Name, ":");
            if (member.IsRead)
                code.Under($"if (json.TryKey(ref at, {key}, ref seen, {member.Index}))", $"at = {ReadCall(member, "at")};");
            else
                code.Under($"if (json.TryKey(ref at, {key}))", "at = json.Skip(at);");
        }

        code.Gap();
        List<string> required = [.. plan.Members.Where(member => member.IsRequired).Select(member => Bit(member.Index))];
        if (required.Count > 0)
            code.Line($"const ulong Required = {string.Join(" | ", required)};");

        using (code.Open($"if (!json.IsComplete(at{(required.Count > 0 ? ", seen, Required" : "")}))"))
            EmitOtherKeys(code, plan);

        code.Gap();
        foreach (JsonMember member in plan.Members.Where(member => member is { IsInline: true, IsRead: true }))
        {
            string local = Statements.Local("new", member.Model);
            string arguments = $"start, at, ref {local}, ref seen, TagGenTable.Info, {member.Index}";
            code.Line($"at = json.ReadInline<{member.Model.Type}, {member.Model.Shape}>({arguments});");
        }

        code.Line("at = json.Close(at);");
    }

    private static void EmitOtherKeys(CodeWriter code, JsonPlan plan)
    {
        code.Line("var others = new Gen::JsonMembers(ref json, start, TagGenTable.Info, seen, discriminator);");
        using (code.Open("while (others.MoveNext(ref json, at))"))
        using (code.Open("at = others.Index switch", "{", "};"))
        {
            foreach (JsonMember member in plan.Members.Where(member => member.IsRead))
                code.Line($"{member.Index} => {ReadCall(member, "others.At")},");

            code.Line("_ => -1,");
        }

        code.Gap();
        code.Line("at = others.At;\nseen = others.Seen;");
    }

    private static string ReadCall(JsonMember member, string at)
    {
        MemberModel model = member.Model;
        string arguments = $"{at}, out {Statements.Local("new", model)}";
        return member.Code is null
            ? $"json.ReadGenerically<{model.Type}, {model.Shape}>({arguments}, TagGenTable.Info, {member.Index})"
            : JsonCodes.Call(member.Code, "Read", arguments);
    }

    private static string Bit(string index) => $"(1UL << {index})";

    /// <summary>Direct code builds only new objects, and knows from a word of bits which members were present.</summary>
    private sealed class Seen(TypeModel type) : IReadState
    {
        public bool MayReuse => false;

        public string Refuses => "json.Refuse(refusal)";

        public string Failure => "return -1;";

        public string Success => "result = value;\nreturn at;";

        public string Has(int index) => $"(seen & {Bit(type.Index(index))}) != 0";

        public string Lacks(int index) => $"(seen & {Bit(type.Index(index))}) == 0";

        public string OnNull(int index) => Failure;

        public string? HasUnder(int index, ConditionModel condition) => condition.AppliesTo(TagKeys.Json) ? Has(index) : null;
    }
}
