using Microsoft.CodeAnalysis;

namespace TagGen.Generator;

/// <summary>What <c>[Tagged]</c> sets for a type, or else <c>[TagDefaults]</c> for the assembly that declares it.</summary>
internal static class TypeSettings
{
    public static TagDialect DialectOf(INamedTypeSymbol type) => (TagDialect)(Nearest(type, "Dialect") ?? 0);

    public static Naming EnumNamingOf(INamedTypeSymbol type) => (Naming)(Nearest(type, "EnumNaming") ?? 0);

    /// <summary>A type that sets no naming leaves inherited members that of their base type.</summary>
    public static Naming NamingOf(ISymbol member, INamedTypeSymbol type) =>
        (Naming)(OnType(type, "Naming") ?? Nearest(member.ContainingType, "Naming") ?? OnAssembly(type, "Naming") ?? 0);

    private static int? Nearest(INamedTypeSymbol type, string setting) => OnType(type, setting) ?? OnAssembly(type, setting);

    private static int? OnType(INamedTypeSymbol type, string setting) =>
        type.FindAttribute(AttributeNames.Tagged).Named(setting) as int?;

    private static int? OnAssembly(INamedTypeSymbol type, string setting) =>
        type.ContainingAssembly?.FindAttribute(AttributeNames.TagDefaults).Named(setting) as int?;
}
