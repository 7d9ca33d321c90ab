using System.Globalization;

namespace TagGen.Features.Rows;

/// <summary>Turns lists of lists into PostgreSQL's arrays of several dimensions, and back.</summary>
internal static class NestedArrays
{
    public const int MostDimensions = 6;

    public const string Ragged = "must hold lists of one length, none empty or null, to be an array in PostgreSQL";

    /// <summary>Whether PostgreSQL can hold the lists. It has no array of empty or missing arrays.</summary>
    public static bool IsRectangular(List<object?> outermost, int dimensions)
    {
        List<object?> level = outermost;
        for (int depth = 1; depth < dimensions && level.Count > 0; depth++)
        {
            int length = (level[0] as List<object?>)?.Count ?? 0;
            if (length == 0 || !level.TrueForAll(item => (item as List<object?>)?.Count == length))
                return false;

            level = [.. level.SelectMany(item => (List<object?>)item!)];
        }

        return true;
    }

    /// <summary>The array as text. A typed one of any rank could not be made under Native AOT.</summary>
    public static string TextOf(object? item) => item switch
    {
        null => "NULL",
        List<object?> list => $"{{{string.Join(',', list.Select(TextOf))}}}",
        _ => Quoted(ScalarText(item)),
    };

    public static List<object?> ToLists(Array array)
    {
        List<object?> level = [.. array.Cast<object?>()];
        for (int dimension = array.Rank - 1; dimension > 0 && level.Count > 0; dimension--)
            level = [.. level.Chunk(array.GetLength(dimension))];

        return level;
    }

    private static string Quoted(string text) =>
        '"' + text.Replace(@"\", @"\\", StringComparison.Ordinal).Replace("\"", "\\\"", StringComparison.Ordinal) + '"';

    private static string ScalarText(object value) => value switch
    {
        byte[] bytes => @"\x" + Convert.ToHexString(bytes),
        DateTime time => time.ToString("yyyy-MM-dd HH:mm:ss.ffffff'+00'", CultureInfo.InvariantCulture),
        DateTimeOffset instant => ScalarText(instant.UtcDateTime),
        DateOnly day => day.ToString("O", CultureInfo.InvariantCulture),
        TimeOnly clock => clock.ToString("HH:mm:ss.ffffff", CultureInfo.InvariantCulture),
        TimeSpan span => string.Create(CultureInfo.InvariantCulture, $"{span.Ticks / TimeSpan.TicksPerMicrosecond} microseconds"),
        _ => Convert.ToString(value, CultureInfo.InvariantCulture)!,
    };
}
