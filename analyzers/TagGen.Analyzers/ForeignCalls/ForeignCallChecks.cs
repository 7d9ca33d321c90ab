using System.Collections.Immutable;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Diagnostics;
using Microsoft.CodeAnalysis.Operations;

namespace TagGen.Analyzers;

/// <summary>Finds a call that hands a tagged type to a serializer which does not know its tags.</summary>
internal sealed class ForeignCallChecks(Compilation compilation)
{
    private const string Converter = "TaggedJsonConverter";
    private const string CacheSerializer = "TaggedCacheSerializer";
    private const string UseOurs = $"use TagGen's call, or options with a {Converter}";
    private const string AddConverter = $"add a {Converter} to its options";

    /// <summary>The classes whose methods serialize, by their names alone, which are quick to look up.</summary>
    private static readonly Dictionary<string, Serializer> Serializers = new Serializer[]
    {
        new("System.Text.Json.JsonSerializer", UseOurs),
        new("System.Net.Http.Json.JsonContent", UseOurs) { IsWeb = true },
        new("System.Net.Http.Json.HttpClientJsonExtensions", UseOurs) { IsWeb = true },
        new("System.Net.Http.Json.HttpContentJsonExtensions", UseOurs) { IsWeb = true },
        new("Microsoft.AspNetCore.Http.Results", AddConverter) { IsWeb = true, HasServiceOptions = true },
        new("Microsoft.AspNetCore.Http.TypedResults", AddConverter) { IsWeb = true, HasServiceOptions = true },
        new("Microsoft.AspNetCore.Http.HttpRequestJsonExtensions", AddConverter) { IsWeb = true, HasServiceOptions = true },
        new("Microsoft.AspNetCore.Http.HttpResponseJsonExtensions", AddConverter) { IsWeb = true, HasServiceOptions = true },
        new("Microsoft.AspNetCore.Components.PersistentComponentState", "persist the text of JsonCodec") { IsWeb = true },
        new("Microsoft.Extensions.Caching.Hybrid.HybridCache", $"call AddSerializerFactory<{CacheSerializer}>()")
            { IsCache = true },
    }.ToDictionary(serializer => serializer.Type.Substring(serializer.Type.LastIndexOf('.') + 1));

    private readonly Lazy<bool> hasCacheSerializer =
        new(() => compilation.SyntaxTrees.Any(tree => Mentions(tree.GetRoot(), CacheSerializer)));

    public void Analyze(OperationAnalysisContext context)
    {
        var call = (IInvocationOperation)context.Operation;
        IMethodSymbol method = call.TargetMethod;
        if (AddsSerializer(method))
        {
            Report(context, $"{method.Name} brings a serializer that ignores tags, and so can write hidden members");
        }
        else if (Serializers.TryGetValue(method.ContainingType.Name, out Serializer serializer)
            && method.ContainingType.Is(serializer.Type) && ValueType(call) is { } type)
        {
            Check(context, serializer, type);
        }
    }

    private static ITypeSymbol? ValueType(IInvocationOperation call)
    {
        if (call.TargetMethod.TypeArguments is [.., { SpecialType: not SpecialType.System_Object } declared])
            return declared;

        IArgumentOperation? value =
            call.Arguments.FirstOrDefault(argument => argument.Parameter?.Name is "value" or "inputValue" or "data");
        return call.Arguments.Select(argument => argument.Value).OfType<ITypeOfOperation>().FirstOrDefault()?.TypeOperand
            ?? Unconverted(value?.Value)?.Type;
    }

    private static IOperation? Unconverted(IOperation? value) =>
        value is IConversionOperation conversion ? Unconverted(conversion.Operand) : value;

    private static bool Mentions(SyntaxNode node, string name) => node.DescendantTokens().Any(token => token.ValueText == name);

    /// <summary>
    /// Whether options are seen to lack the converter. Those that come from elsewhere get the benefit of the doubt.
    /// </summary>
    private static bool LacksConverter(IOperation options, CancellationToken cancel) => options switch
    {
        IObjectCreationOperation created =>
            created.Arguments.All(argument => argument.Value.ConstantValue.HasValue) && !Mentions(created.Syntax, Converter),
        IPropertyReferenceOperation { Property: { IsStatic: true } shared } when IsOfSerializer(shared.ContainingType) => true,
        IPropertyReferenceOperation { Instance: { } owner } when IsOfSerializer(owner.Type) => LacksConverter(owner, cancel),
        ILocalReferenceOperation reference => IsCreatedWithoutConverter(reference.Local, cancel),
        IMemberReferenceOperation reference => IsCreatedWithoutConverter(reference.Member, cancel),
        _ => false,
    };

    private static bool IsOfSerializer(ITypeSymbol? type) => (type as INamedTypeSymbol).Lineage().Any(part =>
        part.Is("System.Text.Json.JsonSerializerOptions") || (part.Is(AttributeNames.Json + "JsonSerializerContext")
            && type!.FindAttribute(AttributeNames.Json + "JsonSourceGenerationOptionsAttribute")
                ?.NamedArguments.Any(argument => argument.Key == "Converters") != true));

    private static bool IsCreatedWithoutConverter(ISymbol variable, CancellationToken cancel)
    {
        SyntaxNode? declaration = variable.DeclaringSyntaxReferences.FirstOrDefault()?.GetSyntax(cancel);
        ExpressionSyntax? initial = declaration?.ChildNodes().OfType<EqualsValueClauseSyntax>().FirstOrDefault()?.Value;
        if (initial is not BaseObjectCreationExpressionSyntax created
            || created.ArgumentList?.Arguments.Any(argument => !Mentions(argument, "JsonSerializerDefaults")) == true)
        {
            return false;
        }

        // A later statement may add the converter.
        SyntaxNode scope = created.Ancestors().First(node =>
            node is TypeDeclarationSyntax or CompilationUnitSyntax || (node is BlockSyntax && variable is ILocalSymbol));
        return !Mentions(scope, Converter);
    }

    private static void Report(OperationAnalysisContext context, string message, string? replacement = null)
    {
        ImmutableDictionary<string, string?> properties = ImmutableDictionary<string, string?>.Empty;
        context.ReportDiagnostic(Diagnostic.Create(
            Descriptors.Of(ProblemKind.TagsIgnored),
            context.Operation.Syntax.GetLocation(),
            replacement is null ? properties : properties.Add(TagAnalyzer.ReplacementKey, replacement),
            message));
    }

    private bool AddsSerializer(IMethodSymbol method) =>
        method.Name is "AddNewtonsoftJson" or "AddNewtonsoftJsonProtocol" or "AddMessagePackProtocol"
            or "AddXmlSerializerFormatters" or "AddXmlDataContractSerializerFormatters"
        && method.ContainingNamespace.Is("Microsoft.Extensions.DependencyInjection")
        && compilation.GetTypeByMetadataName("TagGen.ServiceExtensions") is not null;

    private void Check(OperationAnalysisContext context, Serializer serializer, ITypeSymbol type)
    {
        var call = (IInvocationOperation)context.Operation;
        IOperation? options = call.Arguments.Where(OwnCalls.IsOptions).Select(argument => Unconverted(argument.Value))
            .FirstOrDefault(value => value is not (null or IDefaultValueOperation or ILiteralOperation));
        bool ignoresTags = options is null ? !serializer.HasServiceOptions : LacksConverter(options, context.CancellationToken);

        // Options may have a naming policy.
        if (!ignoresTags || new TagEffects(serializer.IsWeb || options is not null).Find(type) is not { } effect
            || (serializer.IsCache && hasCacheSerializer.Value))
        {
            return;
        }

        string name = $"{call.TargetMethod.ContainingType.Name}.{call.TargetMethod.Name}";
        Report(context, $"{effect}, but {name} ignores tags; {serializer.Remedy}", OwnCalls.For(call, type));
    }

    private sealed record Serializer(string Type, string Remedy)
    {
        /// <summary>Whether its default options are those of the web.</summary>
        public bool IsWeb { get; init; }

        /// <summary>Whether its default options are the service's, which follow the tags.</summary>
        public bool HasServiceOptions { get; init; }

        public bool IsCache { get; init; }
    }
}
