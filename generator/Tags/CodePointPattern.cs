using System.Globalization;
using System.Text;

namespace TagGen.Tags;

/// <summary>
/// A pattern over code points, for .NET's engine, which sees UTF-16. Each code point beyond U+FFFF in a text is replaced by one
/// stand-in from among the surrogates, and code points that the pattern cannot tell apart share theirs. So the pattern stays as
/// small as it was written, which an engine without backtracking needs.
/// </summary>
internal sealed class CodePointPattern
{
    /// <summary>The pattern for .NET.</summary>
    public readonly string Text;

    /// <summary>Whether texts need their stand-ins. Otherwise the pattern is about UTF-16.</summary>
    public readonly bool HasStandIns;

    private const int FirstStandIn = 0xD800;
    private const int StandInCount = 0x800;

    /// <summary>The first code points of the stretches into which the pattern's ranges cut those beyond U+FFFF.</summary>
    private readonly List<int> stretches = [PatternSyntax.FirstWide];

    /// <summary>How many stand-ins a stretch has: one for each category, if the pattern asks for categories.</summary>
    private readonly int width = 1;

    public CodePointPattern(string pattern)
    {
        var syntax = new PatternSyntax(pattern);
        foreach (PatternPiece piece in syntax.Pieces)
        {
            Cut(piece.First);
            Cut(piece.Last + 1);
            if (piece.Categories != 0)
                width = PatternCategories.Count;
        }

        HasStandIns = !syntax.NamesSurrogates && stretches.Count * width <= StandInCount;
        Text = string.Concat(syntax.Pieces.ConvertAll(piece => HasStandIns ? Spell(piece) : piece.DotNet));
    }

    public char StandInFor(int codePoint, UnicodeCategory category) =>
        (char)(FirstOf(StretchOf(codePoint)) + (width > 1 ? (int)category : 0));

    private static string Range(int first, int last) =>
        first > last ? "" : PatternSyntax.Escape(first, true) + "-" + PatternSyntax.Escape(last, true);

    private void Cut(int start)
    {
        if (start > PatternSyntax.FirstWide && stretches.BinarySearch(start) is < 0 and int missing)
            stretches.Insert(~missing, start);
    }

    private int StretchOf(int codePoint) => stretches.BinarySearch(codePoint) is var index && index >= 0 ? index : ~index - 1;

    private int FirstOf(int stretch) => FirstStandIn + (stretch * width);

    private string Spell(PatternPiece piece)
    {
        if (piece is { Last: 0, Categories: 0 })
            return piece.DotNet;

        string set = piece.Categories == 0 ? SpellRange(piece.First, piece.Last) : SpellCategories(piece.Categories);
        return piece.IsInClass ? set : $"[{set}]";
    }

    private string SpellRange(int first, int last)
    {
        string narrow = Range(first, Math.Min(last, FirstStandIn - 1))
            + Range(Math.Max(first, FirstStandIn + StandInCount), Math.Min(last, char.MaxValue));
        return last < PatternSyntax.FirstWide
            ? narrow
            : narrow + Range(FirstOf(StretchOf(Math.Max(first, PatternSyntax.FirstWide))), FirstOf(StretchOf(last) + 1) - 1);
    }

    private string SpellCategories(int categories)
    {
        var set = new StringBuilder();
        for (int category = 0; category < PatternCategories.Count; category++)
        {
            if ((categories & ~PatternCategories.Surrogates & (1 << category)) == 0)
                continue;

            set.Append(@"\p{").Append(PatternCategories.NameOf(category)).Append('}');
            for (int stretch = 0; stretch < stretches.Count; stretch++)
                set.Append(PatternSyntax.Escape(FirstOf(stretch) + category, true));
        }

        return set.ToString();
    }
}
