using System.Globalization;

namespace TagGen.Generator;

/// <summary>Prints the static data: the member table, the names of enums, and the other helper types.</summary>
internal static class TableEmitter
{
    public static void EmitInfo(CodeWriter code, TypeModel type)
    {
        // The table has a class of its own, so that using it never runs the static initializers of the user's type.
        string info = type.Host is null ? "=> TagGenTable.Info" : "{ get; } = Gen::Hosts.Register(TagGenTable.Info)";
        code.Line($"static Gen::ValueInfo Gen::IShape<{type.Type}>.Info {info};");
        code.Gap();
        string discriminator = type.Form == TypeForm.Union ? $", {Symbols.Quote(type.Discriminator)}" : "";
        ProtobufModel? protobuf = type.Helpers.OfType<ProtobufModel>().FirstOrDefault();
        using (code.Open("private static class TagGenTable"))
        {
            string tags = type.Tags.Count == 0 ? "" : $".WithTags({string.Join(", ", type.Tags.Select(Symbols.Quote))})";
            string direct = protobuf is null ? "" : $".WithCode(static () => new {protobuf.Name}())";
            string names = $"{Symbols.Quote(type.Name)}, {Symbols.Quote(type.WireName)}{discriminator}";
            using (code.Open(
                $"public static readonly Gen::ValueInfo Info = Gen::ValueInfo.For{type.Form}"
                    + $"(typeof({type.Type}), {names}, static () =>",
                "[",
                $"]){tags}{(type.ZeroTest is null ? "" : ".WithZeroTest()")}{direct};"))
            {
                EmitRows(code, type.Members.Select(member => member.Row).Concat(type.Cases.Select(item => item.Row)));
            }

            // Native AOT needs an interface's box named somewhere, and the assembly's list cannot name a private one.
            if (type.Form == TypeForm.Union && type.Declarations.Count > 1)
                code.Line($"public static readonly Gen::ShapeBox Box = Gen::ShapeBox.Of<{type.Type}>();");
        }

        IndexEmitter.Emit(code, type);
        if (protobuf is not null)
            ProtobufEmitter.Emit(code, type, protobuf);
    }

    public static void EmitHelpers(CodeWriter code, IEnumerable<HelperModel> helpers)
    {
        foreach (HelperModel helper in helpers)
        {
            code.Gap();
            if (helper is EnumNamesModel names)
            {
                EmitNames(code, names);
            }
            else if (helper is FactoryModel factory)
            {
                EmitFactory(code, factory);
            }
            else if (helper is NestedUnionModel nested)
            {
                DialectEmitter.EmitUnion(code, nested);
            }
            else if (helper is CodeModel finished)
            {
                code.Line(finished.Code);
            }
            else if (helper is NestedHostModel host)
            {
                HostEmitter.Emit(code, host.Type, "private");
            }
            else if (helper is PatternModel pattern)
            {
                using CodeWriter.Block body = code.Open($"private static class {pattern.Name}");
                string created = $"Gen::Pattern.ForRule({Symbols.Quote(pattern.Pattern)})";
                code.Line($"public static readonly Gen::Pattern Instance = {created};");
            }
        }
    }

    private static void EmitNames(CodeWriter code, EnumNamesModel names)
    {
        using (code.Open($"private readonly struct {names.Name} : Gen::IEnumNames"))
        {
            string isFlags = names.IsFlags ? "true" : "false";
            string arguments = $"typeof({names.Type}), {Symbols.Quote(names.EnumName)}, {names.NumberInfo}, isFlags: {isFlags}";
            using (code.Open(
                $"public static Gen::ValueInfo Info {{ get; }} = Gen::ValueInfo.ForEnum({arguments}, static number =>", "[",
                "]);"))
            {
                EmitRows(code, names.Rows);
            }
        }
    }

    private static void EmitFactory(CodeWriter code, FactoryModel factory)
    {
        using (code.Open($"private readonly struct {factory.Name} : {factory.Interface}"))
        {
            if (factory.IsSet)
                code.Line("public static bool IsSet => true;\n");

            code.Line($"public static {factory.Method}");
        }
    }

    private static void EmitRows(CodeWriter code, IEnumerable<RowModel> rows)
    {
        foreach (RowModel row in rows)
        {
            string traits = "Gen::MemberTraits." + row.Traits.ToString().Replace(", ", " | Gen::MemberTraits.");
            string tags = string.Concat(row.Tags.Select(text => ", " + Symbols.Quote(text)));
            string number = row.Number is { } value ? $" {{ Number = {value.ToString(CultureInfo.InvariantCulture)} }}" : "";
            code.Line($"new({Symbols.Quote(row.Name)}, {Symbols.Quote(row.PolicyName)}, {row.Info}, {traits}{tags}){number},");
        }
    }
}
