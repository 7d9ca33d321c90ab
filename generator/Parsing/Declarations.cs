using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace TagGen.Generator;

/// <summary>Whether generated code can add to a type, and how its declaration is written.</summary>
internal static class Declarations
{
    /// <summary>Whether generated code has anything to call. Before .NET 10, the package has only the attributes.</summary>
    public static bool HasRuntime(Compilation compilation) => compilation.GetTypeByMetadataName("TagGen.ITagged`1") is not null;

    public static bool IsTagged(ITypeSymbol type) =>
        type is INamedTypeSymbol && type.FindAttribute(AttributeNames.Tagged) is not null;

    /// <summary>Whether a type has, or is about to get, generated code.</summary>
    public static bool HasGeneratedCode(INamedTypeSymbol type) => IsTagged(type) && (type.DeclaringSyntaxReferences.IsEmpty
        ? type.Interfaces.Any(implemented => implemented.Is("TagGen.ITagged"))
        : CanExtend(type.OriginalDefinition));

    /// <summary>Whether a tagged type is a union. An abstract type is one even without cases, since it cannot be built.</summary>
    public static bool IsUnion(ITypeSymbol type) => type.IsAbstract;

    /// <summary>Whether a type's generated code can name a symbol. That of an external type is outside it.</summary>
    public static bool CanReach(INamedTypeSymbol type, ISymbol symbol, Compilation compilation) =>
        compilation.IsSymbolAccessibleWithin(symbol, IsTagged(type) ? type : compilation.Assembly);

    public static bool CanExtend(INamedTypeSymbol type) => WhyUnsupported(type) is null && WithContainers(type).All(IsPartial);

    public static IEnumerable<INamedTypeSymbol> WithContainers(INamedTypeSymbol? type) =>
        type is null ? [] : [.. WithContainers(type.ContainingType), type];

    public static bool IsPartial(INamedTypeSymbol type) => type.DeclaringSyntaxReferences.All(
        reference =>
            reference.GetSyntax() is TypeDeclarationSyntax declaration && declaration.Modifiers.Any(SyntaxKind.PartialKeyword));

    /// <summary>The members without those that TagGen generated, which the analyzer sees too and would have to bind.</summary>
    public static IEnumerable<ISymbol> WrittenMembers(INamedTypeSymbol type)
    {
        if (type.DeclaringSyntaxReferences.Length < 2)
            return type.GetMembers();

        string file = FileName(type.OriginalDefinition);
        SyntaxTree? generated = type.DeclaringSyntaxReferences.Select(part => part.SyntaxTree)
            .FirstOrDefault(tree => tree.FilePath.EndsWith(file, StringComparison.Ordinal));
        return type.GetMembers().Where(member => member.Locations is not [var place, ..] || place.SourceTree != generated);
    }

    public static string? WhyUnsupported(INamedTypeSymbol type) =>
        WithContainers(type)
            .Any(part => part.IsFileLocal) ? "a file-local type cannot be reached from generated code; remove 'file'"
        : type.IsRefLikeType ? "a ref struct cannot be a type argument; make it an ordinary struct"
        : type.Lineage().Any(part => part.ContainingNamespace.ContainingNamespace.Is("System.Collections"))
            ? "its elements would be lost; remove [Tagged], or hold the collection in a member"
        : type.IsStatic ? "a static class has no values"
        : WithContainers(type).Any(part => part.TypeParameters.Any(parameter => parameter.Variance != VarianceKind.None))
            ? "an interface with 'in' or 'out' parameters cannot be both read and written; remove them"
        : WithContainers(type).Any(part => part.Name.Length == 0) || !type.CanBeNamed() ? "generated code cannot name it"
        : null;

    /// <summary>
    /// Whether a member has a static abstract member that nothing implements, which bars it as a type argument.
    /// </summary>
    public static bool IsBarredInterface(ITypeSymbol type) =>
        type.TypeKind == TypeKind.Interface && !IsTagged(type)
        && type.AllInterfaces.Add((INamedTypeSymbol)type)
            .Any(part => !part.Is("TagGen.ITagged") && !part.ContainingNamespace.Is("TagGen.CompilerServices")
            && part.GetMembers().Any(member => member is { IsStatic: true, IsAbstract: true }));

    public static string Spell(INamedTypeSymbol type)
    {
        string keyword = (type.IsRecord, type.TypeKind) switch
        {
            (true, TypeKind.Struct) => "record struct",
            (true, _) => "record",
            (_, TypeKind.Struct) => "struct",
            (_, TypeKind.Interface) => "interface",
            _ => "class",
        };
        return $"partial {keyword} {Symbols.Escape(type.Name)}{Parameters(type.TypeParameters)}";
    }

    public static string Parameters(IReadOnlyCollection<ITypeSymbol> parameters) =>
        parameters.Count == 0 ? "" : $"<{string.Join(", ", parameters.Select(Symbols.Code))}>";

    public static string FileName(INamedTypeSymbol type)
    {
        string name = string.Join(".", WithContainers(type).Select(part => part.Name));
        string safe = new([.. name.Take(80).Select(next => char.IsLetterOrDigit(next) ? next : '_')]);
        return $"{safe}.{Symbols.Hash(type.Code())}.g.cs";
    }
}
