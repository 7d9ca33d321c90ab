namespace TagGen.Generator;

/// <summary>Prints the one file in which an assembly tells the shapes of its roots and type arguments.</summary>
internal static class ArgumentsEmitter
{
    public const string FileName = "TagGen.Arguments.g.cs";

    /// <summary>The condition by which the file knows a type. The analyzer looks for it.</summary>
    public static string Test(string type) => $"if (type == typeof({type}))";

    public static string Emit(EquatableArray<ArgumentModel> arguments)
    {
        var code = new CodeWriter();
        code.Gap();
        using (code.Open("file static class TagGenArguments"))
        {
            code.Line("[GenJit::ModuleInitializer]");
            code.Line("internal static void Register() => Gen::ArgumentShapes.Add(Argument, Root, typeof(TagGenArguments));");
            EmitLookup(code, "Argument", arguments.Where(argument => !argument.IsRoot));
            EmitLookup(code, "Root", arguments.Where(argument => argument.IsRoot));
            TableEmitter.EmitHelpers(code, arguments.SelectMany(argument => argument.Helpers).Distinct());
        }

        return code.ToString();
    }

    private static void EmitLookup(CodeWriter code, string name, IEnumerable<ArgumentModel> shapes)
    {
        code.Gap();
        using (code.Open($"private static Gen::ShapeBox {name}(global::System.Type type)"))
        {
            foreach (ArgumentModel shape in shapes)
            {
                code.Unbroken(Test(shape.Type));
                code.Line($"    return {shape.Box};");
            }

            code.Line("return null;");
        }
    }
}
