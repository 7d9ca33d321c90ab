using System.Globalization;
using System.Runtime.CompilerServices;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;

namespace TagGen.Generator;

internal static class AttributeNames
{
    public const string Tagged = "TagGen.TaggedAttribute";
    public const string TagDefaults = "TagGen.TagDefaultsAttribute";
    public const string Tag = "TagGen.TagAttribute";
    public const string StructTag = "TagGen.StructTagAttribute";
    public const string TaggedCase = "TagGen.TaggedCaseAttribute";
    public const string TaggedExternal = "TagGen.TaggedExternalAttribute";
    public const string TagConverter = "TagGen.TagConverterAttribute";
    public const string MemberAccess = "TagGen.CompilerServices.MemberAccessAttribute";
    public const string TagRule = "TagGen.TagRuleAttribute";
    public const string Json = "System.Text.Json.Serialization.";
}

/// <summary>Small questions about symbols, and their spelling in generated code.</summary>
internal static class Symbols
{
    private static readonly SymbolDisplayFormat Qualified =
        SymbolDisplayFormat.FullyQualifiedFormat.AddMiscellaneousOptions(SymbolDisplayMiscellaneousOptions.ExpandValueTuple);

    // Spelling a type is slow, and the same few are spelt again and again. The table keeps no symbol alive.
    private static readonly ConditionalWeakTable<ITypeSymbol, string> Spelt = new();

    // Each use of a type with a nullable annotation is a new symbol, but its definition is always the same one.
    public static string Code(this ITypeSymbol type) =>
        Spelt.GetValue(type.Same(type.OriginalDefinition) ? type.OriginalDefinition : type, Spell);

    /// <summary>The type as a person would write it, for messages.</summary>
    public static string Display(this ITypeSymbol type) =>
        type.WithNullableAnnotation(NullableAnnotation.None).ToDisplayString(SymbolDisplayFormat.MinimallyQualifiedFormat);

    public static string WithArticle(this ITypeSymbol type) =>
        type.Display() is var name && "AEIOaeio".Contains(name[0]) ? $"an {name}" : $"a {name}";

    public static string Escape(string name) =>
        SyntaxFacts.GetKeywordKind(name) != SyntaxKind.None || name is "field" or "record" or "required" ? "@" + name : name;

    public static string Quote(string? text) => text is null ? "null" : SymbolDisplay.FormatLiteral(text, quote: true);

    /// <summary>Whether a type has this namespace and name, whatever its arguments. It allocates nothing.</summary>
    public static bool Is(this ISymbol? symbol, string fullName)
    {
        int end = fullName.Length;
        for (; symbol is not (null or INamespaceSymbol { IsGlobalNamespace: true }); symbol = symbol.ContainingSymbol)
        {
            string name = symbol.Name;
            int start = end - name.Length;
            if (start < 0 || (start > 0 && fullName[start - 1] != '.')
                || string.CompareOrdinal(fullName, start, name, 0, name.Length) != 0)
            {
                return false;
            }

            end = start - 1;
        }

        return end < 0;
    }

    public static bool Same(this ISymbol? left, ISymbol? right) => SymbolEqualityComparer.Default.Equals(left, right);

    public static AttributeData? FindAttribute(this ISymbol symbol, string fullName)
    {
        foreach (AttributeData attribute in symbol.GetAttributes())
        {
            if (attribute.AttributeClass.Is(fullName))
                return attribute;
        }

        return null;
    }

    public static object? Named(this AttributeData? attribute, string name)
    {
        foreach (KeyValuePair<string, TypedConstant> argument in attribute?.NamedArguments ?? [])
        {
            if (argument.Key == name)
                return argument.Value.Scalar();
        }

        return null;
    }

    public static object? Positional(this AttributeData attribute, int index) =>
        index < attribute.ConstructorArguments.Length ? attribute.ConstructorArguments[index].Scalar() : null;

    /// <summary>Whether any use of the symbol is a compiler error that no pragma turns off.</summary>
    public static bool IsForbidden(this ISymbol symbol) =>
        symbol.FindAttribute("System.ObsoleteAttribute")?.Positional(1) is true;

    public static ITypeSymbol TypeOf(this ISymbol member) =>
        member is IPropertySymbol property ? property.Type : ((IFieldSymbol)member).Type;

    /// <summary>The type and then its base types, without <see cref="object"/>.</summary>
    public static IEnumerable<INamedTypeSymbol> Lineage(this INamedTypeSymbol? type)
    {
        for (; type is { SpecialType: not (SpecialType.System_Object or SpecialType.System_ValueType) }; type = type.BaseType)
            yield return type;
    }

    /// <summary>The type arguments of the containing types, and then the type's own.</summary>
    public static IEnumerable<ITypeSymbol> AllArguments(this INamedTypeSymbol? type) =>
        type is null ? [] : type.ContainingType.AllArguments().Concat(type.TypeArguments);

    public static bool Contains(this ITypeSymbol type, Func<ITypeSymbol, bool> test) => test(type) || type switch
    {
        IArrayTypeSymbol array => array.ElementType.Contains(test),
        INamedTypeSymbol named => named.IsGenericType && named.AllArguments().Any(argument => argument.Contains(test)),
        _ => false,
    };

    /// <summary>Whether generated code can name the type, and use it as a type argument.</summary>
    public static bool CanBeNamed(this ITypeSymbol type) => !type.Contains(part =>
        part.IsRefLikeType || part.IsStatic || part.SpecialType == SpecialType.System_Void || part.IsForbidden()
        || part.TypeKind is TypeKind.Error or TypeKind.Pointer or TypeKind.FunctionPointer
        || part is INamedTypeSymbol { IsFileLocal: true } or INamedTypeSymbol { IsUnboundGenericType: true }
            or ITypeParameterSymbol { AllowsRefLikeType: true });

    /// <summary>A short hash that is the same in every build.</summary>
    public static string Hash(string text)
    {
        uint hash = 2166136261;
        foreach (char next in text)
            hash = (hash ^ next) * 16777619;

        return hash.ToString("X8", CultureInfo.InvariantCulture);
    }

    // A dynamic is an object to the runtime, and calls with an object are bound at build time.
    private static string Spell(ITypeSymbol type) => type.Contains(part => part.TypeKind == TypeKind.Dynamic)
        ? string.Concat(type.ToDisplayParts(Qualified).Select(part => part.Symbol is IDynamicTypeSymbol ? "object" : $"{part}"))
        : type.ToDisplayString(Qualified);

    private static object? Scalar(this TypedConstant constant) =>
        constant.Kind == TypedConstantKind.Array ? null : constant.Value;
}
