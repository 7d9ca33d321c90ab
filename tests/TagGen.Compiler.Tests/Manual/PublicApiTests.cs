using Microsoft.CodeAnalysis.CSharp;

namespace TagGen.Tests.Manual;

/// <summary>What is public is forever, so every change to it is a change to a checked-in file.</summary>
public sealed class PublicApiTests
{
    private static readonly SymbolDisplayFormat Format = SymbolDisplayFormat.MinimallyQualifiedFormat
        .AddGenericsOptions(SymbolDisplayGenericsOptions.IncludeTypeConstraints)
        .RemoveMemberOptions(SymbolDisplayMemberOptions.IncludeContainingType)
        .AddMemberOptions(SymbolDisplayMemberOptions.IncludeModifiers | SymbolDisplayMemberOptions.IncludeConstantValue)
        .AddParameterOptions(SymbolDisplayParameterOptions.IncludeExtensionThis)
        .WithPropertyStyle();

    [Theory]
    [InlineData("TagGen")]
    [InlineData("TagGen.Yaml")]
    [InlineData("TagGen.Toml")]
    [InlineData("TagGen.Cbor")]
    [InlineData("TagGen.Configuration")]
    [InlineData("TagGen.AspNetCore")]
    public void The_public_API_is_the_tracked_one(string package)
    {
        Compilation compilation = CSharpCompilation.Create("Reader", references: [.. Build.References, .. Repository.Libraries]);
        IAssemblySymbol assembly =
            compilation.SourceModule.ReferencedAssemblySymbols.Single(candidate => candidate.Name == package);
        string actual = string.Concat(
            Types(assembly.GlobalNamespace).OrderBy(type => type.ToDisplayString(), StringComparer.Ordinal).Select(Describe));
        string tracked = Path.Combine(Repository.Root, "runtime", package, "PublicApi.txt"), received =
            Path.ChangeExtension(tracked, ".received.txt");
        bool isSame = File.Exists(tracked) && File.ReadAllText(tracked) == actual;
        if (!isSame)
            File.WriteAllText(received, actual);

        Assert.True(isSame, $"If the change is meant, and breaks no program, move {received} over {tracked}.");
    }

    private static IEnumerable<INamedTypeSymbol> Types(INamespaceOrTypeSymbol container) =>
        container.GetMembers().SelectMany(member => member switch
    {
        INamespaceSymbol inner => Types(inner),
        INamedTypeSymbol { DeclaredAccessibility: Accessibility.Public, CanBeReferencedByName: true } type =>
            Types(type).Prepend(type),
        _ => [],
    });

    // What the compiler adds to each record says nothing new.
    private static string Describe(INamedTypeSymbol type)
    {
        IEnumerable<string> bases = type.Interfaces.Prepend(type.BaseType).OfType<INamedTypeSymbol>()
            .Where(inherited => inherited.SpecialType is not (SpecialType.System_Object or SpecialType.System_ValueType)
                && inherited.DeclaredAccessibility == Accessibility.Public)
            .Select(inherited => inherited.ToDisplayString(SymbolDisplayFormat.MinimallyQualifiedFormat));
        IEnumerable<string> members = type.GetMembers()
            .Where(member => member.DeclaredAccessibility is Accessibility.Public or Accessibility.Protected
                && member is not (INamedTypeSymbol or IMethodSymbol { AssociatedSymbol: not null })
                && !member.GetAttributes().Any(attribute => attribute.AttributeClass?.Name == "CompilerGeneratedAttribute"))
            .Select(member => $"  {member.ToDisplayString(Format)}\n");
        return $"{type.ToDisplayString()}{(bases.Any() ? " : " + string.Join(", ", bases) : "")}\n{string.Concat(members.Order(StringComparer.Ordinal))}";
    }
}

internal static class DisplayFormats
{
    public static SymbolDisplayFormat WithPropertyStyle(this SymbolDisplayFormat format) => new(
        format.GlobalNamespaceStyle, format.TypeQualificationStyle, format.GenericsOptions, format.MemberOptions,
        format.DelegateStyle,
        SymbolDisplayExtensionMethodStyle.StaticMethod, format.ParameterOptions,
        SymbolDisplayPropertyStyle.ShowReadWriteDescriptor, format.LocalOptions,
        format.KindOptions, format.MiscellaneousOptions);
}
