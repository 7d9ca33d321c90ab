using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace TagGen.Tests.Manual;

/// <summary>Holds the runtime's folders to the rule in docs/architecture.md.</summary>
public sealed class LayoutRuleTests
{
    private static readonly string[] Core = ["Api", "CompilerServices", "Engine"];

    [Fact]
    public void Formats_and_features_are_leaves()
    {
        string root = Path.Combine(Repository.Root, "runtime", "TagGen");
        (string Path, string Text)[] files =
        [
            .. Directory.EnumerateFiles(root, "*.cs", SearchOption.AllDirectories)
                .Select(file => (Path: Path.GetRelativePath(root, file).Replace('\\', '/'), Text: File.ReadAllText(file)))
                .Where(file => file.Path.Split('/')[0] is not ("obj" or "bin")),
        ];

        Assert.Contains(files, file => file.Path == "Formats/Json/JsonCodec.cs");
        Assert.Empty(Breaches(files));
    }

    [Theory]
    [InlineData("Engine/A.cs", "Formats/Json/B.cs", false)]
    [InlineData("Api/A.cs", "Features/Rows/B.cs", false)]
    [InlineData("Formats/Csv/A.cs", "Formats/Json/B.cs", false)]
    [InlineData("Formats/Csv/A.cs", "Features/Rows/B.cs", false)]
    [InlineData("Features/Rows/A.cs", "Formats/Xml/B.cs", false)]
    [InlineData("Features/Rows/A.cs", "Formats/Json/B.cs", true)]
    [InlineData("Formats/Csv/A.cs", "Engine/Text/B.cs", true)]
    [InlineData("Composition/A.cs", "Formats/Xml/B.cs", true)]
    public void A_dependency_is_judged_by_its_folders(string user, string used, bool isAllowed) => Assert.Equal(
        isAllowed ? [] : [$"{user} names B"], Breaches([(user, "class A { object b = B.Default; }"), (used, "class B;")]));

    private static List<string> Breaches((string Path, string Text)[] files)
    {
        List<(string Path, SyntaxNode Root)> trees =
            [.. files.Select(file => (file.Path, CSharpSyntaxTree.ParseText(file.Text).GetRoot()))];
        ILookup<string, string> homes = trees
            .SelectMany(file => TypesIn(file.Root).Select(type => (Type: type, Area: AreaOf(file.Path))))
            .ToLookup(declared => declared.Type, declared => declared.Area);
        ILookup<string, string> properties = trees
            .SelectMany(file => PropertiesIn(file.Root).Select(name => (Name: name, Area: AreaOf(file.Path))))
            .ToLookup(declared => declared.Area, declared => declared.Name);
        return
        [
            .. from file in trees
               from name in NamesIn(file.Root).Except(properties[AreaOf(file.Path)])
               where homes.Contains(name) && !homes[name].Any(home => MayName(AreaOf(file.Path), home))
               select $"{file.Path} names {name}",
        ];
    }

    private static bool MayName(string user, string used) =>
        user == used || user == "Composition" || Core.Contains(used)
        || (IsFeature(user) && (IsFeature(used) || used == "Formats/Json"));

    private static bool IsFeature(string area) => area.StartsWith("Features/", StringComparison.Ordinal);

    private static string AreaOf(string path) =>
        path.Split('/') is [("Formats" or "Features") and var kind, var name, ..] ? $"{kind}/{name}" : path.Split('/')[0];

    private static IEnumerable<string> TypesIn(SyntaxNode file) =>
        file.DescendantNodes(node => node is not BaseTypeDeclarationSyntax).OfType<BaseTypeDeclarationSyntax>()
            .Select(type => type.Identifier.Text);

    // Without binding, a name counts unless it follows a dot or its folder has a property of that name.
    private static IEnumerable<string> NamesIn(SyntaxNode file) =>
        file.DescendantNodes(node => node is not UsingDirectiveSyntax).OfType<SimpleNameSyntax>()
            .Where(name => name.Parent is not (MemberAccessExpressionSyntax or QualifiedNameSyntax)
                || name.Parent.ChildNodes().First() == name)
            .Select(name => name.Identifier.Text);

    private static IEnumerable<string> PropertiesIn(SyntaxNode file) =>
        file.DescendantNodes().OfType<PropertyDeclarationSyntax>().Select(property => property.Identifier.Text);
}
