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
            code.Line("[global::System.Runtime.CompilerServices.ModuleInitializer]");
            code.Line("internal static void Register() => Gen::ArgumentShapes.Add(Find, typeof(TagGenArguments));");
            code.Gap();
            using (code.Open("private static Gen::ShapeBox Find(global::System.Type type)"))
            {
                foreach (ArgumentModel argument in arguments)
                    code.Under(Test(argument.Type), $"return {argument.Box};");

                code.Line("return null;");
            }

            TableEmitter.EmitHelpers(code, arguments.SelectMany(argument => argument.Helpers).Distinct());
        }

        return code.ToString();
    }
}
