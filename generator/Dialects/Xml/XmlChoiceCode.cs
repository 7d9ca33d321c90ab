using Microsoft.CodeAnalysis;

namespace TagGen.Generator;

/// <summary>The structs that tell the runtime which elements a member chooses from.</summary>
internal static class XmlChoiceCode
{
    public static CodeModel ForValues(string member, ITypeSymbol item, IEnumerable<string> rows, List<Shape> shapes)
    {
        // A derived type has to be tested before its base type.
        IEnumerable<string> tests = shapes.Select((shape, index) => (shape, index))
            .OrderBy(choice => choice.shape.IsObject)
            .ThenByDescending(choice => (choice.shape.Type as INamedTypeSymbol).Lineage().Count())
            .Select(choice => $"if ((object)value is {choice.shape.TypeName}) return {choice.index};");
        IEnumerable<string> writes = shapes.Select((shape, index) => $"if (index == {index}) "
            + $"Gen::Values.Write<TTagWriter, {shape.Arguments}>(ref writer, ({shape.TypeName})(object)value, choice);");
        IEnumerable<string> reads = shapes.Select(shape =>
            $"({item.Code()})(object)Gen::Conditions.Read<TTagReader, {shape.Arguments}>(ref reader, default, choice)");
        return Print(member, item, rows, tests, writes, reads);
    }

    /// <summary>Each choice has a constant for its identifier, which is not written itself.</summary>
    public static CodeModel ForIdentifiers(string member, ITypeSymbol item, IEnumerable<string> rows, List<string> values) =>
        Print(member, item, rows, values.Select((value, index) => $"if (value == {value}) return {index};"), [], values);

    public static string NameFor(string member) => $"TagGenChoicesOf{member}";

    private static CodeModel Print(
        string member, ITypeSymbol item, IEnumerable<string> rows, IEnumerable<string> tests, IEnumerable<string> writes,
        IEnumerable<string> reads)
    {
        const string Break = "\n        ";
        string name = NameFor(member);
        string type = item.Code();
        string implemented = $"Gen::IXmlChoices<{type}>";
        return new CodeModel(name, $$"""
            private readonly struct {{name}} : {{implemented}}
            {
                public static Gen::ValueInfo Info { get; } = Gen::ValueInfo.ForObject(
                    typeof({{name}}), "{{member}}", null, static () =>
                [
                    {{string.Join("," + Break, rows)}}
                ]);

                static int {{implemented}}.IndexOf({{type}} value)
                {
                    {{string.Join(Break, tests.Append("return -1;"))}}
                }

                static void {{implemented}}.Write<TTagWriter>(ref TTagWriter writer, {{type}} value, int index, Gen::Field choice)
                {
                    {{string.Join(Break, writes)}}
                }

                static {{type}} {{implemented}}.Read<TTagReader>(ref TTagReader reader, int index, Gen::Field choice) =>
                    index switch
                {
                    {{string.Join(Break, reads.Select((read, index) => $"{index} => {read},").Append("_ => default,"))}}
                };
            }
            """);
    }
}
