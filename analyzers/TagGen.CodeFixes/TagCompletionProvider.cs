using System.Collections.Immutable;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Completion;
using Microsoft.CodeAnalysis.Options;
using Microsoft.CodeAnalysis.Text;
using TagGen.Analyzers;

namespace TagGen.CodeFixes;

/// <summary>Offers options, formats, rules, member names and Go keys within the strings of tags.</summary>
[ExportCompletionProvider(nameof(TagCompletionProvider), LanguageNames.CSharp)]
public sealed class TagCompletionProvider : CompletionProvider
{
    private const string HelpKey = "Help";
    private const string Separators = "\",:=| ";

    // Any other character may be part of a name that is not in the list.
    private static readonly CompletionItemRules Rules = CompletionItemRules.Create(
        commitCharacterRules: [CharacterSetModificationRule.Create(CharacterSetModificationKind.Replace, ',')]);

    /// <inheritdoc/>
    public override bool ShouldTriggerCompletion(SourceText text, int caretPosition, CompletionTrigger trigger, OptionSet options)
    {
        if (trigger.Kind != CompletionTriggerKind.Insertion)
            return trigger.Kind != CompletionTriggerKind.Deletion;

        // This is asked on each key in every file, so it looks at the text alone.
        bool startsWord = char.IsLetter(trigger.Character) && caretPosition > 1 && Separators.Contains(text[caretPosition - 2]);
        TextSpan lineSoFar = TextSpan.FromBounds(text.Lines.GetLineFromPosition(caretPosition).Start, caretPosition);
        return (startsWord || Separators.Contains(trigger.Character)) && text.ToString(lineSoFar).Contains('"');
    }

    /// <inheritdoc/>
    public override async Task ProvideCompletionsAsync(CompletionContext context)
    {
        if (await context.Document.GetSemanticModelAsync(context.CancellationToken).ConfigureAwait(false) is not { } model)
            return;

        foreach (TagWord word in TagCaret.WordsAt(model, context.Position, context.CancellationToken))
        {
            context.AddItem(CompletionItem.Create(
                word.Text, properties: ImmutableDictionary<string, string>.Empty.Add(HelpKey, word.Help), rules: Rules));
        }
    }

    /// <inheritdoc/>
    public override Task<CompletionDescription?> GetDescriptionAsync(
        Document document, CompletionItem item, CancellationToken cancellationToken) =>
        Task.FromResult<CompletionDescription?>(CompletionDescription.FromText(item.Properties[HelpKey]));
}
