using System.Collections.Concurrent;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Diagnostics;
using Microsoft.CodeAnalysis.Operations;

namespace TagGen.Analyzers;

/// <summary>Finds what a program adds to a serializer's options, which no attribute on its types shows.</summary>
internal sealed class SerializerOptionChecks(Compilation compilation)
{
    private readonly Lazy<List<INamedTypeSymbol>> taggedTypes =
        new(() => [.. DeclarationChecks.TypesIn(compilation.Assembly.GlobalNamespace).Where(Declarations.IsTagged)]);

    private readonly ConcurrentDictionary<string, bool> mentioned = new();

    private static JsonDialect[] Dialects { get; } =
        [.. Dialect.Of(TagDialect.SystemTextJson | TagDialect.Newtonsoft).OfType<JsonDialect>()];

    /// <summary>Checks an <c>[assembly: DialectConverter]</c>.</summary>
    public static void Check(AttributeData attribute, Compilation compilation, Problems problems)
    {
        if (!attribute.AttributeClass.Is(JsonDialect.Registration)
            || attribute.Positional(0) is not INamedTypeSymbol { TypeKind: not TypeKind.Error } converter)
        {
            return;
        }

        if (LibraryOf(converter) is not { } dialect)
        {
            problems.Add(
                ProblemKind.BadConverter, attribute, $"'{converter.Display()}' is no converter of System.Text.Json or Json.NET");
        }
        else if (!dialect.TargetsOf(attribute, compilation).Any())
        {
            problems.Add(ProblemKind.BadConverter, attribute, $"List the types that '{converter.Display()}' converts after it");
        }
    }

    public void Analyze(OperationAnalysisContext context)
    {
        // What a converter does with other converters and options runs as a whole, or not at all.
        IEnumerable<string?> messages = context.Operation switch
        {
            _ when LibraryOf(context.ContainingSymbol.ContainingType) is not null => [],
            IObjectCreationOperation creation => OfCreation(creation),
            ISimpleAssignmentOperation { Target: IPropertyReferenceOperation setting } assignment =>
                OfAssignment(setting.Property, assignment.Value),
            _ => [],
        };
        foreach (string message in messages.OfType<string>())
        {
            context.ReportDiagnostic(
                Diagnostic.Create(Descriptors.Of(ProblemKind.NotFollowed), context.Operation.Syntax.GetLocation(), message));
        }
    }

    private static JsonDialect? LibraryOf(ITypeSymbol? converter) =>
        Array.Find(Dialects, dialect => converter.IsOrDerivesFrom(dialect.ConverterClass));

    /// <summary>The types that a converter's <c>CanConvert</c> names, as the arguments of its attribute.</summary>
    private static string TypesNamedBy(INamedTypeSymbol converter)
    {
        List<SyntaxNode> nodes = [.. converter.Lineage().SelectMany(part => part.GetMembers("CanConvert")).Take(1)
            .SelectMany(method => method.DeclaringSyntaxReferences)
            .SelectMany(method => method.GetSyntax().DescendantNodes())];
        if (nodes.Exists(node => node is IdentifierNameSyntax { Identifier.ValueText: "IsEnum" }))
            return ", typeof(Enum)";

        IEnumerable<string> named = nodes.OfType<TypeOfExpressionSyntax>().Select(type => type.ToString()).Distinct();
        return ", " + string.Join(", ", named.DefaultIfEmpty("typeof(…)"));
    }

    private bool HasTypesOf(TagDialect dialect) =>
        taggedTypes.Value.Exists(type => TypeSettings.DialectOf(type).HasFlag(dialect));

    private bool Mentions(string name) => mentioned.GetOrAdd(name, _ => compilation.SyntaxTrees
        .Any(tree => tree.GetRoot().DescendantTokens().Any(token => token.ValueText == name)));

    private IEnumerable<string?> OfCreation(IObjectCreationOperation creation)
    {
        if (creation.Type is not INamedTypeSymbol created)
            return [];
        if (created.Is(SerializerSettings.JsonOptions) || created.Is(SerializerSettings.JsonContext))
            return [OfJsonDefaults(creation)];
        if (created.Is("System.Xml.Serialization.XmlAttributeOverrides") && HasTypesOf(TagDialect.XmlSerializer))
            return ["TagGen does not see these overrides; put their attributes on the tagged types"];

        bool isConfigured = creation.Initializer is not null
            || creation.Arguments.Any(argument => argument.ArgumentKind != ArgumentKind.DefaultValue);
        return [OfConverter(created, isConfigured)];
    }

    private string? OfJsonDefaults(IObjectCreationOperation options)
    {
        if (options.Arguments is [{ Value.ConstantValue.Value: 1 }])
            return OfNaming(TagDialect.SystemTextJson, "these web defaults", "Naming.CamelCase");

        // Options that are copied, or made for a preset, are judged where they come from. The bridge has its own codec.
        bool isExact = options.Arguments.IsEmpty && HasTypesOf(TagDialect.SystemTextJson)
            && !Mentions("PropertyNameCaseInsensitive") && !Mentions("CaseSensitive") && !Mentions("TaggedJsonConverter");
        return isExact
            ? "These options match names exactly, but TagGen in any letter case; give its codec CaseSensitive to do the same"
            : null;
    }

    private IEnumerable<string?> OfAssignment(IPropertySymbol setting, IOperation value)
    {
        if (setting.Name == "Converters" && setting.ContainingType.Is(SerializerSettings.JsonContext))
        {
            return value.Descendants().OfType<ITypeOfOperation>().Select(named => named.TypeOperand).OfType<INamedTypeSymbol>()
                .Select(converter => OfConverter(converter, isConfigured: false));
        }

        return SerializerSettings.Find(setting, value.ConstantValue) is var (dialect, option) && HasTypesOf(dialect)
            ? [OfSetting(setting.Name, dialect, option)]
            : [];
    }

    private string? OfSetting(string name, TagDialect dialect, string? option) => name switch
    {
        "PropertyNamingPolicy" or "ContractResolver" => OfNaming(dialect, "this " + name, "…"),
        "UseStringEnumConverter" =>
            OfConverter(compilation.GetTypeByMetadataName(AttributeNames.Json + "JsonStringEnumConverter")!, isConfigured: false),
        _ when option is null => $"TagGen does not see this {name}; give the members that it affects an attribute or a tag",
        _ => Mentions(option) ? null : $"TagGen does not see this {name}; give its codec {option}",
    };

    private string? OfNaming(TagDialect dialect, string what, string naming)
    {
        bool isNamed = compilation.Assembly.FindAttribute(AttributeNames.TagDefaults).Named("Naming") is not null
            || taggedTypes.Value.Exists(type => TypeSettings.DialectOf(type).HasFlag(dialect)
                && type.FindAttribute(AttributeNames.Tagged).Named("Naming") is not null);
        return isNamed || !HasTypesOf(dialect)
            ? null
            : $"TagGen does not see {what}; give tagged types the same names with [assembly: TagDefaults(Naming = {naming})]";
    }

    private string? OfConverter(INamedTypeSymbol converter, bool isConfigured)
    {
        // An attribute cannot hold a converter's arguments, so only a derived class stands for one that has some.
        bool Covers(AttributeData registration) => registration.Positional(0) is INamedTypeSymbol known
            && (isConfigured ? known.BaseType : known).Lineage().Any(converter.Same);
        if (LibraryOf(converter) is not { } dialect || converter.ContainingNamespace.Is("TagGen")
            || compilation.Assembly.All(JsonDialect.Registration).Any(Covers) || !HasTypesOf(dialect.Flag))
        {
            return null;
        }

        string types = dialect.TargetsOf(converter, compilation).Any() ? "" : TypesNamedBy(converter);
        string cure = isConfigured
            ? $"derive a class that sets it up alike, and add [assembly: DialectConverter(typeof(ThatClass){types})]"
            : $"add [assembly: DialectConverter(typeof({converter.Display()}){types})]";
        return $"TagGen does not see the options that hold '{converter.Display()}'; to run it for tagged types, {cure}";
    }
}
