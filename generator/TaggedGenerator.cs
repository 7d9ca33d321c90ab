using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace TagGen.Generator;

/// <summary>Emits one file for each tagged type. It reports nothing: the analyzer does, with the same parser.</summary>
[Generator(LanguageNames.CSharp)]
public sealed class TaggedGenerator : IIncrementalGenerator
{
    internal const string ParseStep = "Parse";
    internal const string TypesStep = "Types";
    internal const string ArgumentsStep = "Arguments";

    /// <inheritdoc/>
    public void Initialize(IncrementalGeneratorInitializationContext context)
    {
        IncrementalValuesProvider<(TypeModel? Type, ArgumentModel? AsArgument)> parsed = context.SyntaxProvider
            .ForAttributeWithMetadataName(
                AttributeNames.Tagged,
                static (node, _) => node is TypeDeclarationSyntax,
                static (target, cancel) => new ParseRequest(target, cancel))
            .Select(static (request, cancel) => request.Parse(cancel))
            .WithTrackingName(ParseStep);

        IncrementalValueProvider<bool> isUsedInOrder = context.SyntaxProvider
            .CreateSyntaxProvider(static (node, _) => InOrderEmitter.IsCalledFor(node), static (_, _) => true)
            .Collect()
            .Select(static (mentions, _) => !mentions.IsEmpty);
        IncrementalValuesProvider<TypeModel> types = parsed
            .Select(static (result, _) => result.Type!)
            .Where(static type => type is not null)
            .Combine(isUsedInOrder)
            .Select(static (pair, _) => pair.Left with { IsUsedInOrder = pair.Right })
            .WithTrackingName(TypesStep);
        context.RegisterSourceOutput(types, static (output, type) => output.AddSource(type.FileName, TypeEmitter.Emit(type)));

        IncrementalValuesProvider<ArgumentModel> spelt = context.SyntaxProvider
            .CreateSyntaxProvider(static (node, _) => ArgumentFinder.MayBeTagged(node), ArgumentFinder.Find)
            .SelectMany(static (arguments, _) => arguments);
        IncrementalValuesProvider<ArgumentModel> called = context.SyntaxProvider
            .CreateSyntaxProvider(static (node, _) => node is CompilationUnitSyntax, RootFinder.Find)
            .SelectMany(static (arguments, _) => arguments);
        IncrementalValueProvider<EquatableArray<ArgumentModel>> arguments = parsed
            .Select(static (result, _) => result.AsArgument!)
            .Where(static argument => argument is not null)
            .Collect()
            .Combine(spelt.Collect())
            .Combine(called.Collect())
            .Select(static (found, _) => ArgumentFinder.Merge([.. found.Left.Left, .. found.Left.Right, .. found.Right]))
            .Combine(context.CompilationProvider.Select(static (compilation, _) => Declarations.HasRuntime(compilation)))
            .Select(static (found, _) => found.Right ? found.Left : [])
            .WithTrackingName(ArgumentsStep);
        context.RegisterSourceOutput(arguments, static (output, all) =>
        {
            if (all.Count > 0)
                output.AddSource(ArgumentsEmitter.FileName, ArgumentsEmitter.Emit(all));
        });

        AddExternalTypes(context);
        AddAccessNotes(context);
    }

    private static void AddExternalTypes(IncrementalGeneratorInitializationContext context)
    {
        IncrementalValuesProvider<TypeModel> hosts = context.SyntaxProvider
            .ForAttributeWithMetadataName(AttributeNames.TaggedExternal, static (_, _) => true, ExternalTypes.Parse)
            .SelectMany(static (types, _) => types);
        context.RegisterSourceOutput(hosts, static (output, type) => output.AddSource(type.FileName, TypeEmitter.Emit(type)));
    }

    private static void AddAccessNotes(IncrementalGeneratorInitializationContext context)
    {
        IncrementalValueProvider<EquatableArray<AccessNoteModel>> notes = context.SyntaxProvider
            .CreateSyntaxProvider(static (node, _) => CompiledAccess.MayNeedNote(node), CompiledAccess.NoteFor)
            .Collect()
            .Select(static (found, _) => (EquatableArray<AccessNoteModel>)[.. found.OfType<AccessNoteModel>().Distinct()]);
        context.RegisterSourceOutput(notes, static (output, all) =>
        {
            if (all.Count > 0)
                output.AddSource("TagGen.Access.g.cs", AccessNotesEmitter.Emit(all));
        });
    }
}
