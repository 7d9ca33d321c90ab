using Microsoft.CodeAnalysis;

namespace TagGen.Generator;

/// <summary>What <c>[Tagged]</c> sets for a type, or else <c>[TagDefaults]</c> for the assembly that declares it.</summary>
internal static class TypeSettings
{
    public static TagDialect DialectOf(INamedTypeSymbol type) => (TagDialect)(Nearest(type, "Dialect") ?? 0);

    public static Naming NamingOf(ISymbol? member, INamedTypeSymbol type) => (Naming)ForMember(member, type, "Naming");

    /// <summary>The naming of the types that have no say themselves: external ones, and pairs at the root.</summary>
    public static Naming DefaultNaming(IAssemblySymbol? user) =>
        (Naming)(user?.FindAttribute(AttributeNames.TagDefaults).Named("Naming") ?? 0);

    public static Naming EnumNamingOf(ISymbol? member, INamedTypeSymbol type) => (Naming)ForMember(member, type, "EnumNaming");

    /// <summary>An enum that is a root or a generic argument is in no tagged type, so only assemblies have a say.</summary>
    public static Naming EnumNamingAtRoot(INamedTypeSymbol type, IAssemblySymbol? user) =>
        (Naming)(OnAssembly(type, "EnumNaming") ?? user?.FindAttribute(AttributeNames.TagDefaults).Named("EnumNaming") ?? 0);

    /// <summary>A type that does not set it leaves inherited members the setting of their base type.</summary>
    private static int ForMember(ISymbol? member, INamedTypeSymbol type, string setting) =>
        OnType(type, setting) ?? Nearest(member?.ContainingType ?? type, setting) ?? OnAssembly(type, setting) ?? 0;

    private static int? Nearest(INamedTypeSymbol type, string setting) => OnType(type, setting) ?? OnAssembly(type, setting);

    private static int? OnType(INamedTypeSymbol type, string setting) =>
        type.FindAttribute(AttributeNames.Tagged).Named(setting) as int?;

    private static int? OnAssembly(INamedTypeSymbol type, string setting) =>
        type.ContainingAssembly?.FindAttribute(AttributeNames.TagDefaults).Named(setting) as int?;
}
