using System.Globalization;

namespace TagGen.Tags;

/// <summary>One piece of a regular expression, in the two spellings that are needed.</summary>
/// <param name="dotNet">For .NET's engine.</param>
/// <param name="script">For ECMAScript with the flag <c>u</c>, as in a JSON Schema; null if it has no such thing.</param>
internal sealed class PatternPiece(string dotNet, string? script)
{
    public readonly string DotNet = dotNet;
    public readonly string? Script = script;

    /// <summary>The ends of a range that reaches over the surrogates or beyond U+FFFF; otherwise both are 0.</summary>
    public int First;

    public int Last;

    /// <summary>For <c>\p</c> and <c>\P</c>: a bit for each <see cref="UnicodeCategory"/> that matches.</summary>
    public int Categories;

    public bool IsInClass;
}

/// <summary>The names of Unicode's general categories.</summary>
internal static class PatternCategories
{
    public const int Count = 30;
    public const int All = (1 << Count) - 1;
    public const int Surrogates = 1 << (int)UnicodeCategory.Surrogate;

    /// <summary>In the order of <see cref="UnicodeCategory"/>.</summary>
    private const string Names = "LuLlLtLmLoMnMcMeNdNlNoZsZlZpCcCfCsCoPcPdPsPePiPfPoSmScSkSoCn";

    public static string NameOf(int category) => Names.Substring(category * 2, 2);

    /// <summary>The categories that a name such as <c>L</c> or <c>Lu</c> stands for; none for any other text.</summary>
    public static int Named(string name)
    {
        int categories = 0;
        for (int category = 0; category < Count && name.Length > 0; category++)
        {
            if (NameOf(category).StartsWith(name, StringComparison.Ordinal))
                categories |= 1 << category;
        }

        return categories;
    }
}
