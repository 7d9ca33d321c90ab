using System.Buffers;
using System.Text;
using TagGen.Features.StringFormats;

namespace TagGen.CompilerServices;

public static partial class TextRules
{
    /// <summary>A URN of RFC 2141, without the reserved characters <c>/</c>, <c>?</c> and <c>#</c>.</summary>
    public static bool IsUrnRfc2141(ReadOnlySpan<char> text) =>
        UrnSyntax.TrySplit(text, out _, out ReadOnlySpan<char> name) && UrnSyntax.Rfc2141Name.Spells(name);

    /// <summary>A URN of RFC 8141, with its optional <c>?+</c>, <c>?=</c> and <c>#</c> components.</summary>
    public static bool IsUrnRfc8141(ReadOnlySpan<char> text)
    {
        if (!UrnSyntax.TrySplit(text, out ReadOnlySpan<char> space, out text) || !UrnSyntax.IsRfc8141Namespace(space))
            return false;

        text.Cut('#', out text, out ReadOnlySpan<char> fragment);
        if (fragment.ContainsAnyExcept(UrnSyntax.Rfc8141Component))
            return false;
        if (!text.Cut('?', out ReadOnlySpan<char> name, out ReadOnlySpan<char> components))
            return UrnSyntax.IsComponent(name);

        if (components.SkipPrefix("+"))
        {
            int query = components.IndexOf("?=");
            if (query >= 0 && !(UrnSyntax.IsComponent(components[..query]) && UrnSyntax.IsComponent(components[(query + 2)..])))
                return false;
        }
        else if (!components.SkipPrefix("="))
        {
            return false;
        }

        return UrnSyntax.IsComponent(name) && UrnSyntax.IsComponent(components);
    }

    private static class UrnSyntax
    {
        public static readonly SearchValues<char> Rfc2141Name =
            SearchValues.Create(Alphabets.LettersAndDigits + "()+,-.:=@;$_!*'%");

        public static readonly SearchValues<char> Rfc8141Component = SearchValues.Create(Alphabets.UriSafe + ":@%/?");

        public static bool TrySplit(ReadOnlySpan<char> text, out ReadOnlySpan<char> space, out ReadOnlySpan<char> rest)
        {
            text.Cut(':', out ReadOnlySpan<char> scheme, out rest);
            return rest.Cut(':', out space, out rest)
                && Ascii.EqualsIgnoreCase(scheme, "urn")
                && space.Length <= 32
                && Alphabets.LetterDigitOrHyphen.Set.Spells(space)
                && space[0] != '-'
                && !Ascii.EqualsIgnoreCase(space, "urn")
                && IsUrlEncoded(rest);
        }

        // Section 5 keeps "urn-" for numbered namespaces, and sets aside "x-" and two letters before a hyphen.
        public static bool IsRfc8141Namespace(ReadOnlySpan<char> space)
        {
            if (!space.Cut('-', out ReadOnlySpan<char> prefix, out ReadOnlySpan<char> rest))
                return space.Length >= 2;
            if (Ascii.EqualsIgnoreCase(prefix, "urn"))
                return DecimalDigits.AreAll(rest) && rest[0] != '0';
            return space[^1] != '-' && prefix is not ("x" or "X") && !(prefix.Length == 2 && IsAlpha(prefix));
        }

        public static bool IsComponent(ReadOnlySpan<char> text) => Rfc8141Component.Spells(text) && text[0] is not ('/' or '?');
    }
}
