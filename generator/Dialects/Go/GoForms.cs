using TagGen.Tags;

namespace TagGen.Generator;

/// <summary>gin's <c>form</c>, <c>uri</c> and <c>header</c>, which maps read under those keys.</summary>
internal static class GoForms
{
    public const string DefaultPrefix = "default=";

    public static void Translate(Member member)
    {
        bool isShaped = member.Tags.Written.Exists(tag => tag.Key is GoKeys.TimeFormat or GoKeys.CollectionFormat);
        foreach (string key in GoKeys.Forms)
        {
            string? text = member.Tags.Find(key)?.Text;
            bool isImplied = isShaped && key == GoKeys.Forms[0] && !member.Tags.IsSkippedIn(key);
            if (text == TagSyntax.Skip || (text is null && !isImplied))
                continue;

            IEnumerable<string> parts = (text ?? "").Split(',').Select((part, i) =>
                i > 0 && part.StartsWith(DefaultPrefix, StringComparison.Ordinal)
                    ? $"{TagSyntax.Default}:{TagSyntax.Quote(part.Remove(0, DefaultPrefix.Length))}"
                    : part);
            string format = FormatOf(member.Tags.Find(GoKeys.TimeFormat)?.Text ?? "") is { Length: > 0 } found
                ? $",{TagSyntax.Format}:{TagSyntax.Quote(found)}"
                : "";
            member.Tags.Set(key, string.Join(",", parts) + format + Habits.Form.Spell());
        }
    }

    /// <summary>Our <c>format:</c> for a <c>time_format</c>: empty if it needs none, and null if we cannot read it.</summary>
    public static string? FormatOf(string timeFormat) => timeFormat.ToLowerInvariant() switch
    {
        "" or "unixmicro" or "unixnano" => "",
        "unix" or "unixmilli" => timeFormat.ToLowerInvariant(),

        // Go reads decimals after the seconds, whether or not the layout has them.
        "2006-01-02t15:04:05z07:00" => "",
        _ => GoTimeLayouts.ToPattern(timeFormat),
    };
}
