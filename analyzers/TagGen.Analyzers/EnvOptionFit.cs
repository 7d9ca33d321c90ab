using TagGen.Tags;

namespace TagGen.Analyzers;

/// <summary>Knows which types the options are for that only variables have.</summary>
internal static class EnvOptionFit
{
    private const TagFlags Flags = TagFlags.NotEmpty | TagFlags.File | TagFlags.Expand | TagFlags.Unprefixed;

    public static string[] WithValue { get; } = [TagSyntax.Separator, TagSyntax.KeySeparator];

    public static bool IsOne(TagPart option) => (TagSyntax.FlagOf(option.Name) & Flags) != 0 || WithValue.Contains(option.Name);

    public static (ProblemKind Kind, string Message)? Flaw(TagPart option, string key, Member member)
    {
        if (key != TagKeys.Env)
        {
            return (
                ProblemKind.ForeignOption,
                $"'{option.Name}' is an option of Env, and has no effect under this key; move it there");
        }

        Shape wire = ShapeResolver.OnWire(member.Shape);
        string? need = option.Name switch
        {
            _ when wire.Kind is ValueKind.Argument or ValueKind.Opaque => null,
            TagSyntax.Separator when !wire.IsCollection => "it needs a list or a dictionary",
            TagSyntax.KeySeparator when wire.Key is null => "it needs a dictionary",
            _ => null,
        };
        return need is null
            ? null
            : (ProblemKind.UnfitOption, $"'{option.Name}' has no effect on {member.Shape.Present.Type.WithArticle()}: {need}");
    }
}
