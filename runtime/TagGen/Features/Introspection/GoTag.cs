using TagGen.Engine;
using TagGen.Tags;

namespace TagGen;

/// <summary>Reads Go struct tags, with the parser that the generator uses.</summary>
public static class GoTag
{
    /// <summary>
    /// The values of a tag such as <c>json:"id,omitempty" db:"user_id"</c> by key. Of a repeated key, the first counts.
    /// </summary>
    /// <exception cref="TagException">The tag is malformed.</exception>
    public static IReadOnlyDictionary<string, string> Parse(string tag)
    {
        var syntax = new GoTagSyntax(tag);
        return syntax.Mistake is { } mistake
            ? throw new TagException(
                new TagErrors(new Position(syntax.MistakeStart, 1, syntax.MistakeStart + 1).Error(TagErrorKind.Syntax, mistake)))
            : syntax.Pairs.DistinctBy(pair => pair.Key).ToDictionary(pair => pair.Key, pair => pair.Value);
    }
}
