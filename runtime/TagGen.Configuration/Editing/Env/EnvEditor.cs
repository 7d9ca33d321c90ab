using System.Text;
using TagGen.CompilerServices;
using TagGen.Engine;
using TagGen.Formats.Env;

namespace TagGen.Editing;

internal sealed class EnvEditor(SourceText source, Field root) : FileEditor(source)
{
    private const string Export = "export ";

    private readonly NamedPlaces places = new(root);

    public override bool SpellsIndexes => true;

    /// <summary>A text as TagGen writes it after the equals sign.</summary>
    public static string Quoted(string text)
    {
        var output = new Output([], int.MaxValue);
        output.TryWrite(text);
        EnvQuoting.Apply(ref output, 0);
        string quoted = Encoding.UTF8.GetString(output.Written);
        output.Dispose();
        return quoted;
    }

    // The file may give a list one variable for each element, where TagGen joins them.
    public override SyntaxValue Outline(SourceText text) => new EnvOutline(text, places, splitsJoined: text != Source).ReadRoot();

    // Without any variable, a collection would have its initializer again.
    public override bool CanEditInside(SyntaxValue file, SyntaxValue wanted) => wanted.Entries.Count > 0 || file.Start == 0;

    public override bool TryReplace(SyntaxValue file, SyntaxValue wanted)
    {
        if (file is not EnvValue { Name: not null } || wanted is not EnvValue { Name: not null })
            return false;

        bool staysJson = wanted.Kind != SyntaxKind.Scalar && file.Text is ['[', .., ']'] or ['{', .., '}'];
        Source.Replace(file.Start, file.End, staysJson ? Quoted(AsJson(wanted, file.Text)) : RenderLike(file.Raw, wanted));
        return true;
    }

    public override void Rearrange(SyntaxValue container, Rearrangement change)
    {
        foreach (EnvValue variable in change.Removed.SelectMany(entry => VariablesIn(entry.Value)))
            Source.RemoveLines(variable.LineStart, variable.End);

        foreach ((SyntaxEntry? after, SyntaxEntry added) in change.Added)
        {
            EnvValue? neighbour = VariablesIn(after?.Value ?? container).MaxBy(variable => variable.End);
            bool exports = neighbour is not null
                && Source.Text.AsSpan(Source.BlanksAfter(neighbour.LineStart)).StartsWith(Export);
            foreach (EnvValue variable in VariablesIn(added.Value))
            {
                string line = $"{(exports ? Export : "")}{variable.Name}={RenderLike("", variable)}";
                Source.AddLineAfter(neighbour?.End ?? Source.EndOfLastLine, line);
            }
        }
    }

    private static IEnumerable<EnvValue> VariablesIn(SyntaxValue value) =>
        value is EnvValue { Name: not null } variable ? [variable] : value.Entries.SelectMany(entry => VariablesIn(entry.Value));

    /// <summary>Spells a list or a dictionary as JSON. Numbers and bools stay bare unless the old one had only strings.</summary>
    private static string AsJson(SyntaxValue collection, string old)
    {
        bool hadStrings = old.AsSpan(..^1).TrimEnd() is [.., '"'];
        IEnumerable<string> parts = collection.Entries.Select(entry =>
            (collection.Kind == SyntaxKind.Map ? Quotes.Double(entry.Key) + ":" : "")
            + (!hadStrings && IsJsonLiteral(entry.Value.Text) ? entry.Value.Text : Quotes.Double(entry.Value.Text)));
        return collection.Kind == SyntaxKind.Map ? $"{{{string.Join(',', parts)}}}" : $"[{string.Join(',', parts)}]";
    }

    private static bool IsJsonLiteral(string text) =>
        text is "true" or "false" or "0" || (text is [not '0', ..] && !text.AsSpan().ContainsAnyExceptInRange('0', '9'));

    /// <summary>Spells a value in the quotes of the one that it replaces, where they can hold it.</summary>
    private string RenderLike(string old, SyntaxValue wanted)
    {
        string text = wanted.Text;
        if (wanted.Raw.Length == 0)
            return "";

        // A line break of the file's own kind would become part of the value.
        if (old is ['"', ..] || (text.Contains('\n') && Source.NewLine != "\n"))
        {
            return '"' + string.Concat(text.Select(next => next switch
            {
                '\\' or '"' or '$' or '`' => $"\\{next}",
                '\n' => "\\n",
                '\r' => "\\r",
                _ => next.ToString(),
            })) + '"';
        }

        return old is ['\'', ..] && Quotes.FitsSingle(text) && !text.Contains('\\') ? $"'{text}'" : wanted.Raw;
    }
}
