using Microsoft.CodeAnalysis.CSharp;

namespace TagGen.Generator;

/// <summary>Gives each row of a type's table a constant, so that generated code names a member and does not number it.</summary>
internal static class IndexEmitter
{
    private const string ClassName = "TagGenIndex";

    public static void Emit(CodeWriter code, TypeModel type)
    {
        int count = type.Members.Count + type.Cases.Count;
        if (count == 0)
            return;

        code.Gap();
        using CodeWriter.Block body = code.Open($"private static class {ClassName}");
        for (int index = 0; index < count; index++)
            code.Line($"public const int {NameOf(type, index)} = {index};");
    }

    /// <summary>The constant for the member or the case at a position of the table.</summary>
    public static string Index(this TypeModel type, int index) => $"{ClassName}.{NameOf(type, index)}";

    private static string NameOf(TypeModel type, int index)
    {
        string name = RowOf(type, index).Name;
        if (name == ClassName || !SyntaxFacts.IsValidIdentifier(name))
            return $"Row{index}";

        // Cases from two namespaces may have one name.
        bool isTaken = false;
        for (int before = 0; before < index && !isTaken; before++)
            isTaken = RowOf(type, before).Name == name;

        return isTaken ? $"{name}_{index}" : Symbols.Escape(name);
    }

    private static RowModel RowOf(TypeModel type, int index) =>
        index < type.Members.Count ? type.Members[index].Row : type.Cases[index - type.Members.Count].Row;
}
