using System.Buffers;
using TagGen.Features.StringFormats;

namespace TagGen.CompilerServices;

public static partial class TextRules
{
    /// <summary>Five to seven cron fields, a name such as <c>@daily</c>, or <c>@every</c> and a duration.</summary>
    public static bool IsCron(ReadOnlySpan<char> text)
    {
        if (text.SkipPrefix("@every "))
            return IsCronInterval(text);
        if (text is "@annually" or "@yearly" or "@monthly" or "@weekly" or "@daily" or "@hourly" or "@reboot")
            return true;

        int fields = 0;
        for (bool hasMore = true; hasMore; fields++)
        {
            hasMore = text.Cut(' ', out ReadOnlySpan<char> field, out text);
            if (!CronField.IsValid(field))
                return false;
            text = text.TrimStart(' ');
        }

        return fields is >= 5 and <= 7;
    }

    private static bool IsCronInterval(ReadOnlySpan<char> text)
    {
        do
        {
            int digits = DecimalDigits.CountLeading(text);
            text = text[digits..];
            int unit = text is ['n' or 'u' or 'µ' or 'm', 's', ..] ? 2 : text is ['s' or 'm' or 'h', ..] ? 1 : 0;
            if (digits == 0 || unit == 0)
                return false;
            text = text[unit..];
        }
        while (!text.IsEmpty);

        return true;
    }

    // Dialects disagree on what each position means, so a field's characters are checked and its ranges are not.
    private static class CronField
    {
        private static readonly SearchValues<char> Characters = SearchValues.Create(Alphabets.LettersAndDigits + "*?/,#-");

        public static bool IsValid(ReadOnlySpan<char> field) =>
            field.Length == 1
                ? field[0] is '*' or '?' or 'L' or (>= '0' and <= '9')
                : Characters.Spells(field) && field[0] is not ('/' or ',' or '#' or '-');
    }
}
