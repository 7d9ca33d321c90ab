namespace TagGen.Generator;

/// <summary>Prints the struct that is the shape of an external type or a tuple. Its methods are those of a tagged type.</summary>
internal static class HostEmitter
{
    public static void Emit(CodeWriter code, TypeModel type, string accessibility)
    {
        HostModel host = type.Host!;
        string interfaces = $"Gen::IShape<{type.Type}>, Gen::IMembers<{type.Type}>";
        if (host.IsTuple)
            interfaces += $", Gen::ITupleItems<{type.Type}>";

        using CodeWriter.Block body = code.Open($"{accessibility} readonly struct {host.Name} : {interfaces}{host.Constraints}");
        TableEmitter.EmitInfo(code, type);
        code.Gap();
        code.Under(
            $"static bool Gen::IShape<{type.Type}>.Compare({type.Type} left, {type.Type} right, Gen::Comparison comparison) =>",
            $"Gen::Hosts.Compare<{type.Type}, {host.Name}>(left, right, comparison);");
        if (host.IsTuple)
        {
            EmitWriteItems(code, type);
            EmitReadItems(code, type);
        }

        TypeEmitter.EmitMethods(code, type);
        TableEmitter.EmitHelpers(code, type.Helpers);
    }

    private static void EmitWriteItems(CodeWriter code, TypeModel type)
    {
        code.Gap();
        using CodeWriter.Block method = code.Open(
            $"static void Gen::ITupleItems<{type.Type}>.WriteItems<TTagWriter>(\n"
            + $"    ref TTagWriter writer, ref Gen::TupleWriter<TTagWriter> items, {type.Type} value)");
        foreach (MemberModel item in type.Members)
            code.Line($"items.Write<{item.Type}, {item.Shape}>(ref writer, value.{item.Identifier});");
    }

    private static void EmitReadItems(CodeWriter code, TypeModel type)
    {
        code.Gap();
        using CodeWriter.Block method = code.Open(
            $"static {type.Type} Gen::ITupleItems<{type.Type}>.ReadItems<TTagReader>(\n"
            + "    ref TTagReader reader, ref Gen::TupleReader<TTagReader> items)");
        foreach (MemberModel item in type.Members)
            code.Line($"var new{item.Identifier} = items.Read<{item.Type}, {item.Shape}>(ref reader);");

        code.Line($"return {Statements.Create(type, type.Members.Select(item => $"new{item.Identifier}"))};");
    }
}
