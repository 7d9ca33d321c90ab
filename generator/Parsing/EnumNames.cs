using System.Globalization;
using Microsoft.CodeAnalysis;

namespace TagGen.Generator;

/// <summary>Builds the table of an enum's names.</summary>
internal static class EnumNames
{
    public static string HelperName(INamedTypeSymbol type, Naming naming) =>
        $"{type.Name}{(naming == default ? "" : naming)}Names_{Symbols.Hash(type.Code())}";

    public static EnumNamesModel Parse(INamedTypeSymbol type, Naming naming) => new(
        HelperName(type, naming),
        type.Code(),
        type.Name,
        ScalarShapes.Find(type.EnumUnderlyingType!)!.Info,
        type.FindAttribute("System.FlagsAttribute") is not null,
        [.. type.GetMembers().OfType<IFieldSymbol>().Where(value => value.HasConstantValue).Select(value => Row(value, naming))]);

    private static RowModel Row(IFieldSymbol value, Naming naming) => new(
        value.Name,
        NamingPolicy.Apply(naming, value.Name),
        "number",
        MemberTraits.None,
        [.. new MemberTags([value]).Texts],
        NumberOf(value));

    private static long NumberOf(IFieldSymbol value) => value.ConstantValue is ulong large
        ? unchecked((long)large)
        : Convert.ToInt64(value.ConstantValue, CultureInfo.InvariantCulture);
}
