using Microsoft.CodeAnalysis.Diagnostics;
using Microsoft.CodeAnalysis.Operations;

namespace TagGen.Analyzers;

/// <summary>Finds what a program adds to a JSON serializer's options, which no attribute on its types shows.</summary>
internal sealed class SerializerOptionChecks(Compilation compilation)
{
    private readonly Lazy<List<INamedTypeSymbol>> taggedTypes =
        new(() => [.. DeclarationChecks.TypesIn(compilation.Assembly.GlobalNamespace).Where(Declarations.IsTagged)]);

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
        string? message = context.Operation switch
        {
            IObjectCreationOperation { Type: INamedTypeSymbol created } => OfConverter(created, context.ContainingSymbol),
            ISimpleAssignmentOperation { Value.ConstantValue.HasValue: true } => null,
            ISimpleAssignmentOperation { Target: IPropertyReferenceOperation setting } => OfSetting(setting.Property),
            _ => null,
        };
        if (message is not null)
        {
            context.ReportDiagnostic(
                Diagnostic.Create(Descriptors.Of(ProblemKind.NotFollowed), context.Operation.Syntax.GetLocation(), message));
        }
    }

    private static JsonDialect? LibraryOf(ITypeSymbol? converter) =>
        Array.Find(Dialects, dialect => converter.IsOrDerivesFrom(dialect.ConverterClass));

    private IEnumerable<INamedTypeSymbol> TypesOf(TagDialect dialect) =>
        taggedTypes.Value.Where(type => TypeSettings.DialectOf(type).HasFlag(dialect));

    // A converter that makes others is a factory, which runs as a whole or not at all.
    private string? OfConverter(INamedTypeSymbol converter, ISymbol user)
    {
        if (LibraryOf(converter) is not { } dialect || LibraryOf(user.ContainingType) is not null
            || converter.ContainingNamespace.Is("TagGen")
            || compilation.Assembly.All(JsonDialect.Registration).Any(known => converter.Same(known.Positional(0) as ITypeSymbol))
            || !TypesOf(dialect.Flag).Any())
        {
            return null;
        }

        string types = dialect.TargetsOf(converter, compilation).Any() ? "" : ", typeof(…)";
        return $"TagGen does not see the options that hold '{converter.Display()}'; "
            + $"to run it for tagged types, add [assembly: DialectConverter(typeof({converter.Display()}){types})]";
    }

    private string? OfSetting(IPropertySymbol setting)
    {
        TagDialect dialect = setting.Name switch
        {
            "PropertyNamingPolicy" when setting.ContainingType.Is("System.Text.Json.JsonSerializerOptions") =>
                TagDialect.SystemTextJson,
            "ContractResolver" when setting.ContainingNamespace.Is("Newtonsoft.Json") => TagDialect.Newtonsoft,
            _ => TagDialect.None,
        };
        if (dialect == TagDialect.None || TypesOf(dialect).ToList() is not { Count: > 0 } types)
            return null;

        bool isNamed = compilation.Assembly.FindAttribute(AttributeNames.TagDefaults).Named("Naming") is not null
            || types.Exists(type => type.FindAttribute(AttributeNames.Tagged).Named("Naming") is not null);
        return isNamed ? null
            : $"TagGen does not see this {setting.Name}; give tagged types its names with [assembly: TagDefaults(Naming = …)]";
    }
}
