using System.ComponentModel;
using System.Text;
using System.Text.RegularExpressions;
using TagGen.Engine;
using TagGen.Tags;

namespace TagGen.CompilerServices;

/// <summary>A regular expression that is matched in linear time.</summary>
/// <param name="pattern">In .NET's syntax.</param>
[EditorBrowsable(EditorBrowsableState.Never)]
public sealed class Pattern(string pattern)
{
    private const int StackLength = 256;

    private readonly Regex regex =
        new(pattern, RegexOptions.NonBacktracking | RegexOptions.CultureInvariant, Regex.InfiniteMatchTimeout);

    private CodePointPattern? CodePoints { get; init; }

    /// <summary>Takes the parameter of <c>regexp=</c>, which has Go's syntax and is about code points.</summary>
    public static Pattern ForRule(string parameter)
    {
        var translated = new CodePointPattern(parameter);
        return new Pattern(translated.Text) { CodePoints = translated.HasStandIns ? translated : null };
    }

    /// <summary>Whether the pattern is found in a text.</summary>
    public bool IsMatch(ReadOnlySpan<char> text) =>
        CodePoints is not null && HasSurrogate(text) ? IsMatchWithStandIns(text, CodePoints) : regex.IsMatch(text);

    // ContainsAnyInRange allocates until the JIT has optimised it.
    private static bool HasSurrogate(ReadOnlySpan<char> text)
    {
        foreach (char character in text)
        {
            if (char.IsSurrogate(character))
                return true;
        }

        return false;
    }

    // Half a surrogate pair counts as U+FFFD, as a broken character does in Go.
    private bool IsMatchWithStandIns(ReadOnlySpan<char> text, CodePointPattern codePoints)
    {
        var narrow = new Scratch<char>(stackalloc char[StackLength]);
        narrow.Reserve(text.Length);
        foreach (Rune rune in text.EnumerateRunes())
            narrow.Add(rune.IsBmp ? (char)rune.Value : codePoints.StandInFor(rune.Value, Rune.GetUnicodeCategory(rune)));

        bool isMatch = regex.IsMatch(narrow.Items);

        // The member may be a secret, and the pool is shared with the whole process.
        narrow.Items.Clear();
        narrow.Dispose();
        return isMatch;
    }
}
