using System.Globalization;
using Microsoft.CodeAnalysis;

namespace TagGen.Generator;

/// <summary>Builds the table of an enum's names.</summary>
internal static class EnumNames
{
    public static string HelperName(INamedTypeSymbol type, Naming naming) =>
        $"{type.Name}{(naming == default ? "" : naming)}Names_{Symbols.Hash(type.Code())}";

    public static EnumNamesModel Parse(INamedTypeSymbol type, Naming naming, Dialect[] dialects) => new(
        HelperName(type, naming),
        type.Code(),
        type.Name,
        ScalarShapes.Find(type.EnumUnderlyingType!)!.Info,
        type.FindAttribute("System.FlagsAttribute") is not null,
        [.. type.GetMembers().OfType<IFieldSymbol>().Where(value => value.HasConstantValue)
            .Select(value => Row(value, naming, dialects))]);

    private static RowModel Row(IFieldSymbol value, Naming naming, Dialect[] dialects)
    {
        var tags = new MemberTags([value]);
        foreach (Dialect dialect in dialects)
            dialect.TranslateName(tags, value);

        string name = NamingPolicy.Apply(naming, value.Name);
        return new(value.Name, name, "number", MemberTraits.None, [.. tags.Texts], NumberOf(value));
    }

    private static long NumberOf(IFieldSymbol value) => value.ConstantValue is ulong large
        ? unchecked((long)large)
        : Convert.ToInt64(value.ConstantValue, CultureInfo.InvariantCulture);
}
