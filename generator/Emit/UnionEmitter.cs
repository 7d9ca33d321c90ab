namespace TagGen.Generator;

/// <summary>Prints the methods of a union, each of which finds the case and hands over to it.</summary>
internal static class UnionEmitter
{
    public static void Emit(CodeWriter code, TypeModel type, JsonPlan? json)
    {
        EmitSwitch(
            code,
            type,
            TypeEmitter.WriteHeader(type),
            (name, index) => $"Gen::Unions.Write(ref writer, {type.Index(index)}, chosen, field);\nbreak;",
            "Gen::Unions.WriteOther(ref writer, value, field);\nbreak;",
            emitFirst: () =>
            {
                JsonEmitter.EmitWriteHandover(code, json);
                DialectEmitter.EmitSubstituteWrite(code, type);
            });
        EmitRead(code, type, json);
        EmitSwitch(
            code,
            type,
            TypeEmitter.ValidateHeader(type),
            (name, _) => $"Gen::Values.Validate<{name}, {name}>(chosen, ref validation);\nbreak;",
            "Gen::Unions.ValidateOther(value, ref validation);\nbreak;");
        code.Gap();
        code.Under(TypeEmitter.StateHeader(type) + " =>", "value is null ? Gen::ValueState.OfNull : Gen::ValueState.None;");
        EmitSwitch(
            code,
            type,
            TypeEmitter.CloneHeader(type),
            (name, _) => $"return Gen::Values.Clone<{name}, {name}>(chosen, depth);",
            "return Gen::Unions.CloneOther(value, depth);");
        EmitSwitch(
            code,
            type,
            TypeEmitter.VisitHeader(type),
            (name, _) => $"if (visitor.Visit<{name}, {name}>(ref chosen))\n    value = chosen;\nbreak;",
            null);
    }

    private static void EmitRead(CodeWriter code, TypeModel type, JsonPlan? json)
    {
        code.Gap();
        using CodeWriter.Block method = code.Open(TypeEmitter.ReadHeader(type));
        JsonEmitter.EmitReadHandover(code, type, json);
        DialectEmitter.EmitSubstituteRead(code, type);
        code.Line("var union = default(Gen::UnionReader<TTagReader>);");
        using CodeWriter.Block cases = code.Open("switch (union.Begin(ref reader, field))");
        for (int i = 0; i < type.Cases.Count; i++)
            code.Section($"case {type.Index(i)}:", $"return union.Read<{type.Cases[i].Type}>(ref reader, existing);");

        code.Section("default:", "return null;");
    }

    private static void EmitSwitch(
        CodeWriter code, TypeModel type, string header, Func<string, int, string> forCase, string? otherwise,
        Action? emitFirst = null)
    {
        code.Gap();
        using CodeWriter.Block method = code.Open(header);
        emitFirst?.Invoke();
        using CodeWriter.Block cases = code.Open("switch (value)");
        foreach ((CaseModel item, int index) in type.Cases.Select((item, index) => (item, index))
            .OrderByDescending(pair => pair.item.Depth))
        {
            code.Section($"case {item.Type} chosen:", forCase(item.Type, index).Split('\n'));
        }

        if (otherwise is not null)
            code.Section("default:", otherwise.Split('\n'));
    }
}
