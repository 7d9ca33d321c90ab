using System.Diagnostics.CodeAnalysis;
using System.Text;
using TagGen.Engine;

namespace TagGen.Formats.Yaml;

/// <summary>Scalars with a tag such as <c>!secret</c>. What is wrong with one is an error only if a member takes it.</summary>
internal static class LocalTags
{
    private const string NeedsQuotes = "starts with '!', which makes it a tag and not text; put it in quotes";
    private const string Unresolved = "for which the option ResolveTag gives no text; if the '!' is text, put it in quotes";

    private static readonly UTF8Encoding Strict = new(encoderShouldEmitUTF8Identifier: false, throwOnInvalidBytes: true);

    public static bool IsLocal([NotNullWhen(true)] string? tag) => tag is ['!', _, ..];

    /// <summary>Gives the node to read in place of <paramref name="scalar"/>.</summary>
    public static int Apply(Tree tree, int scalar, string tag, Func<string, string, string?>? resolve)
    {
        bool isBare = tree[scalar].Has(NodeTraits.Plain) && tree.TextOf(scalar).IsEmpty;
        if (resolve is not null && TryResolve(tag, Encoding.UTF8.GetString(tree.TextOf(scalar)), resolve) is { } resolved)
        {
            int node = tree.CreateWithText(ValueKind.String, tree[scalar].Offset, resolved, NodeTraits.Plain);
            CoreSchema.ResolveAsText(tree, node);
            return node;
        }

        if (isBare)
            tree.Spoil(scalar, NeedsQuotes);
        else if (resolve is not null)
            tree.Spoil(scalar, $"has {Describe(tag)}, {Unresolved}");

        return scalar;
    }

    private static byte[]? TryResolve(string tag, string text, Func<string, string, string?> resolve)
    {
        try
        {
            return resolve(tag, text) is { } resolved ? Strict.GetBytes(resolved) : null;
        }
        catch (Exception refusal) when (Pass.IsRefusal(refusal))
        {
            return null;
        }
    }

    // Anything but a word may be the start of a password.
    private static string Describe(string tag) =>
        tag.Skip(1).All(next => char.IsAsciiLetter(next) || next is '_' or '/' or '.') ? $"the tag {tag}" : "a tag";
}
