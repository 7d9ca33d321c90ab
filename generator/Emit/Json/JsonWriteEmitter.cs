using TagGen.Tags;

namespace TagGen.Generator;

/// <summary>Prints the method that writes a type as JSON, with each name and option resolved.</summary>
internal static class JsonWriteEmitter
{
    public static void Emit(CodeWriter code, TypeModel type, JsonPlan plan)
    {
        code.Gap();
        using CodeWriter.Block method = code.Open(JsonEmitter.WriteHeader(type));
        if (!type.IsValueType)
            code.Under("if (value is null)", "return json.WriteNull(at);");

        DialectEmitter.EmitStatements(code, type.Callbacks.BeforeWrite);
        if (type.Form == TypeForm.Transparent)
        {
            JsonMember only = plan.Members[0];
            code.Line($"at = {JsonCodes.Call(only.Code!, "Write", $"at, value.{only.Model.Identifier}")};");
            DialectEmitter.EmitStatements(code, type.Callbacks.AfterWrite);
            code.Line("return at;");
            return;
        }

        code.Under("if (!json.TryOpenObject(ref at, braces))", "return at;");
        code.Gap();
        foreach (JsonMember member in plan.Members.Where(member => member.IsWritten))
            EmitMember(code, member);

        code.Gap();
        DialectEmitter.EmitStatements(code, type.Callbacks.AfterWrite);
        code.Line("return json.CloseObject(at, braces);");
    }

    private static void EmitMember(CodeWriter code, JsonMember member)
    {
        MemberModel model = member.Model;
        string source = $"value.{model.Identifier}";
        string local = Statements.Local("own", model);
        List<string> tests = [.. model.Conditions.Where(item => item.AppliesTo(TagKeys.Json)).Select(item => item.Test)];

        // The getter runs once, whatever is tested.
        string? kept = KeptTest(member, source, local);
        if (kept is not null)
            tests.Add(kept);

        string statement = $"at = {WriteCall(member, kept is null ? source : local)};";
        if (tests.Count == 0)
            code.Line(statement);
        else
            code.Under($"if ({string.Join(" && ", tests.Select(Grouped))})", statement);

        static string Grouped(string test) => test.Contains("||") ? $"({test})" : test;
    }

    private static string WriteCall(JsonMember member, string value)
    {
        string generic = $"<{member.Model.Type}, {member.Model.Shape}>";
        string place = $"TagGenTable.Info, {member.Index}";
        if (member.IsInline)
            return $"json.{(IsTaggedObject(member) ? "WriteInlineObject" : "WriteInline")}{generic}(at, {value}, {place})";

        string afterKey = $"json.Key(at, {JsonPlan.Constant(member.Tag.Name, ": ")})";
        return member.Code is null
            ? $"json.WriteGenerically{generic}({afterKey}, {value}, {place})"
            : JsonCodes.Call(member.Code, "Write", $"{afterKey}, {value}");
    }

    private static bool IsTaggedObject(JsonMember member) => member.Code is not null && member.Model.Value
        is { HasJsonCode: true } or { Kind: ValueKind.Nullable, IsValueType: false, Inner.HasJsonCode: true };

    /// <summary>The test under which the member is written, which also names its value. Null if it always is.</summary>
    private static string? KeptTest(JsonMember member, string source, string local)
    {
        MemberModel model = member.Model;
        if (model.Value?.Kind == ValueKind.Optional)
            return $"{source} is {{ HasValue: true }} {local}";

        bool omitsEmpty = member.Tag.Has(TagFlags.OmitEmpty);
        bool omitsZero = member.Tag.Has(TagFlags.OmitZero);
        string arguments = $"<{model.Type}, {model.Shape}>";
        if (!omitsEmpty && !omitsZero)
        {
            // Only its shape can tell whether a type argument stands for an optional.
            if (model.Shape.Contains("Gen::ArgumentShape<") && model.Value?.Kind is not (ValueKind.List or ValueKind.Map))
                return $"{source} is var {local} && json.Keeps(Gen::Values.StateOf{arguments}({local}))";

            bool mayBeNull = model.Value is not { IsValueType: true, Kind: not ValueKind.Nullable };
            return mayBeNull ? $"{source} is var {local} && json.Keeps({local} is not null)" : null;
        }

        if (member.Code is not null && Pattern(model.Value!, omitsEmpty) is { } pattern)
            return $"{source} is {pattern} {local}";

        string named = omitsEmpty ? $"!Gen::Values.IsEmpty{arguments}({source}, out var {local})" : $"{source} is var {local}";
        return omitsZero ? $"{named} && !Gen::Values.IsDefault{arguments}({local})" : named;
    }

    /// <summary>The pattern of the values that are not left out, for the types where it is plain.</summary>
    private static string? Pattern(ValueModel value, bool omitsEmpty)
    {
        if (value is { Kind: ValueKind.Nullable, IsValueType: true })
            return "{ }";

        ValueModel present = value.Kind == ValueKind.Nullable ? value.Inner! : value;
        bool isArray = present.Shape.StartsWith("Gen::ArrayShape<", StringComparison.Ordinal);
        return present.Kind switch
        {
            ValueKind.Boolean => "true and var",
            { IsInteger: true } or ValueKind.Enum => "not 0 and var",
            ValueKind.String => omitsEmpty ? "{ Length: > 0 }" : "{ }",
            ValueKind.List when present.Factory is null => omitsEmpty ? $"{{ {(isArray ? "Length" : "Count")}: > 0 }}" : "{ }",
            _ => null,
        };
    }
}
