using Microsoft.CodeAnalysis;

namespace TagGen.Generator;

/// <summary>
/// Spells the shapes of values that a library writes as a small object of its own. A part is a type and its shape.
/// </summary>
internal static class Parts
{
    public static readonly (string Type, string Shape) DateTime =
        ("global::System.DateTime", "Gen::ScalarShape<global::System.DateTime, Gen::DateTimeScalar>");

    public static (string Type, string Shape) Integer(string type) => (type, $"Gen::IntegerShape<{type}>");

    /// <param name="type">The value's type.</param>
    /// <param name="converter">What converts it to the wire's type.</param>
    /// <param name="wire">That type, and its shape.</param>
    public static Shape Converted(ITypeSymbol type, string converter, string wire) =>
        new(ValueKind.Dynamic, type, $"Gen::ConvertedShape<{type.Code()}, {converter}, {wire}>");

    public static string PairShape((string Type, string Shape) first, (string Type, string Shape) second, string table) =>
        $"Gen::PartsShape<{first.Type}, {first.Shape}, {second.Type}, {second.Shape}, {table}>";

    public static Shape Pair(
        ITypeSymbol type, string converter, (string Type, string Shape) first, (string Type, string Shape) second,
        string table) =>
        Converted(type, converter, $"({first.Type}, {second.Type}), {PairShape(first, second, table)}");

    /// <summary>Three integers.</summary>
    public static Shape Triple(ITypeSymbol type, string converter, string first, string second, string third, string table) =>
        Converted(type, converter, $"({first}, {second}, {third}), Gen::NumberPartsShape<{first}, {second}, {third}, {table}>");
}

/// <summary>The shapes of values that binary libraries write as one number.</summary>
internal static class NumberForms
{
    public static Shape Of(ITypeSymbol type, string number) =>
        Parts.Converted(type, "Gen::NumberForms", $"{number}, Gen::IntegerShape<{number}>");
}
