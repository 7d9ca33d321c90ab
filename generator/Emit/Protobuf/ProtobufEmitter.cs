using TagGen.Tags;

namespace TagGen.Generator;

/// <summary>Prints the class with a type's direct Protobuf code, and the half of it that writes.</summary>
internal static class ProtobufEmitter
{
    public static void Emit(CodeWriter code, TypeModel type, ProtobufModel message)
    {
        code.Gap();
        using CodeWriter.Block declaration = code.Open($"private sealed class {message.Name} : Gen::ProtobufCode<{type.Type}>");
        EmitWrite(code, type, message);
        ProtobufReadEmitter.Emit(code, type, message);
    }

    /// <summary>The expression for the code of a value or an element that has a length before it.</summary>
    public static string CodeOf(ProtobufField field) => field switch
    {
        { Form: ProtobufForm.String } => "Strings",
        { Scalar: { } scalar } => $"Of<{field.ValueType}, {scalar}>()",
        _ => $"Of<{field.ValueType}>()",
    };

    private static void EmitWrite(CodeWriter code, TypeModel type, ProtobufModel message)
    {
        using CodeWriter.Block method =
            code.Open($"public override void Write(ref Gen::ProtobufOutput output, {type.Type} value)");
        code.Under("if (!output.Begin())", "return;");
        code.Gap();
        DialectEmitter.EmitStatements(code, type.Callbacks.BeforeWrite);
        foreach (ProtobufField field in message.Fields.Where(field => !type.Members[field.Index].Has(MemberTraits.NotWritten)))
            EmitIfWanted(code, type, field);

        code.Line("output.End();");
        DialectEmitter.EmitStatements(code, type.Callbacks.AfterWrite);
    }

    private static void EmitIfWanted(CodeWriter code, TypeModel type, ProtobufField field)
    {
        MemberModel member = type.Members[field.Index];
        List<string> tests = [.. member.Conditions.Where(item => item.AppliesTo(TagKeys.Proto)).Select(item => item.Test)];
        if (tests.Count == 0)
        {
            EmitField(code, type, field);
            return;
        }

        using (code.Open($"if ({string.Join(" && ", tests)})"))
            EmitField(code, type, field);
    }

    private static void EmitField(CodeWriter code, TypeModel type, ProtobufField field)
    {
        MemberModel member = type.Members[field.Index];
        string source = $"value.{member.Identifier}";
        if (field.Form >= ProtobufForm.Map || (field.Container != ProtobufContainer.None && field.Form < ProtobufForm.String))
        {
            code.Line($"output.Write<{member.Type}, {member.Shape}>(Member({type.Index(field.Index)}), {source});");
        }
        else if (field.Container != ProtobufContainer.None)
        {
            code.Line($"output.WriteList({field.Number}, {CodeOf(field)}, {source});");
        }
        else if (field.IsNullable)
        {
            string present = Statements.Local("present", member);
            code.Under($"if ({source} is {{ }} {present})", WriteOne(field, present));
        }
        else
        {
            code.Line(WriteOne(field, source));
        }
    }

    private static string WriteOne(ProtobufField field, string source)
    {
        if (field.Form > ProtobufForm.Bytes)
            return $"output.WriteMessage({field.Number}, {CodeOf(field)}, {source});";

        string cast = field.WireType == field.ValueType ? "" : $"({field.WireType})";
        string keepsZero = field.IsNullable || field.WritesZero ? ", keepsZero: true" : "";
        return $"output.Write{field.Form}({field.Number}, {cast}{source}{keepsZero});";
    }
}
