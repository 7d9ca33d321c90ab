namespace TagGen.Generator;

/// <summary>Prints a type's direct JSON code, and the steps by which the generic path hands over to it.</summary>
internal static class JsonEmitter
{
    public static void Emit(CodeWriter code, TypeModel type, JsonPlan plan)
    {
        code.Gap();
        if (!plan.Reads)
            code.Line($"static bool Gen::ITaggedJson<{type.Type}>.IsDirect => false;");
        if (!plan.Writes)
            return;

        code.Under(
            $"static Gen::DirectCode<{type.Type}> Gen::IShape<{type.Type}>.Direct =>", $"Gen::JsonCode.ForRoot<{type.Type}>();");
        if (type.Form == TypeForm.Union)
        {
            JsonUnionEmitter.Emit(code, type);
            return;
        }

        JsonWriteEmitter.Emit(code, type, plan);
        if (plan.Reads)
            JsonReadEmitter.Emit(code, type, plan);
    }

    public static void EmitWriteHandover(CodeWriter code, JsonPlan? plan)
    {
        if (plan is not { Writes: true })
            return;

        code.Under("if (Gen::JsonCode.TryWrite(ref writer, value, field))", "return;");
        code.Gap();
    }

    public static void EmitReadHandover(CodeWriter code, TypeModel type, JsonPlan? plan)
    {
        if (plan is not { Reads: true })
            return;

        code.Under($"if (Gen::JsonCode.TryRead(ref reader, field, out {type.Type} direct))", "return direct;");
        code.Gap();
    }

    public static string WriteHeader(TypeModel type) => $"{TypeEmitter.OutOfLine}\n"
        + $"static int Gen::IJsonCode<{type.Type}>.Write"
        + $"(ref Gen::JsonOutput json, int at, {type.Type} value, Gen::JsonBraces braces)";

    public static string ReadHeader(TypeModel type) => $"{TypeEmitter.OutOfLine}\n"
        + $"static int Gen::IJsonCode<{type.Type}>.Read"
        + $"(ref Gen::JsonInput json, int start, out {type.Type} result, string discriminator)";
}
