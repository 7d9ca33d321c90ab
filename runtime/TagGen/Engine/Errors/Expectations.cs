using TagGen.CompilerServices;
using TagGen.Tags;

namespace TagGen.Engine;

/// <summary>The words for what a field takes and for what stood there. They never quote the input, which may be secret.</summary>
internal static class Expectations
{
    /// <summary>Longer numbers are refused, since the time to convert one grows faster than its length.</summary>
    public const int LongestNumber = 4096;

    public const string LoneSurrogate = "holds half of a surrogate pair, which is not text";

    private const int MostChoices = 12;

    extension(ref Pass pass)
    {
        /// <summary>The value is of the right kind, but its content does not fit.</summary>
        public void ReportUnfit(Field field, Position position) =>
            pass.Report(TagErrorKind.Type, field.IsKey ? $"has a key that is not {Of(field)}" : $"must be {Of(field)}", position);

        /// <summary>The value is of another kind.</summary>
        public void ReportMismatch(Field field, ValueKind found, Position position, string hint = "") => pass.Report(
            TagErrorKind.Type,
            found == ValueKind.Null ? "must not be null" : $"must be {Of(field)}, not {Found(found)}{hint}",
            position);

        public void ReportLoneSurrogate() => pass.Report(TagErrorKind.Type, LoneSurrogate);

        /// <summary>Parses a scalar's text, or reports why it cannot.</summary>
        public T Parse<T, TScalar>(scoped ReadOnlySpan<byte> text, Field field, Position position)
            where T : struct
            where TScalar : IScalar<T>
        {
            if (text.Length > LongestNumber && TScalar.Kind.IsNumber)
                pass.Stop(TagErrorKind.Limit, $"a number is longer than the limit of {LongestNumber} characters", position);
            else if (TScalar.TryParse(text, out T value))
                return value;
            else if (TimeSpellings.DoubtAbout(text, TScalar.Kind) is { } doubt)
                pass.Report(TagErrorKind.Type, doubt, position);
            else
                pass.ReportUnfit(field, position);

            return default;
        }
    }

    public static string OneOf(IEnumerable<string> choices)
    {
        List<string> all = [.. choices];
        string listed = string.Join(", ", all.GetRange(0, Math.Min(all.Count, MostChoices)));
        return all.Count > MostChoices ? $"one of {listed} and {all.Count - MostChoices} more" : $"one of {listed}";
    }

    public static string Of(Field field) => field.Format switch
    {
        ValueFormat.Pattern => $"a time in the form {field.Tag.Format}",
        ValueFormat.Unix => "a Unix time in seconds",
        ValueFormat.UnixMilli => "a Unix time in milliseconds",
        ValueFormat.Sec or ValueFormat.Milli or ValueFormat.Nano => "a duration as a number",
        ValueFormat.Hex => "bytes in hexadecimal",
        _ => field.Kind switch
        {
            ValueKind.Enum => OneOf(field.Layout.Enum.Names),
            ValueKind.Bytes when !field.Profile.IsText && field.Format == ValueFormat.None => "bytes",
            ValueKind.Text => $"a valid {field.Type.Type.Name}",
            _ => Of(field.Kind),
        },
    };

    private static string Of(ValueKind kind) => kind switch
    {
        ValueKind.Boolean => "true or false",
        ValueKind.SByte => "an integer from -128 to 127",
        ValueKind.Byte => "an integer from 0 to 255",
        ValueKind.Int16 => "an integer from -32768 to 32767",
        ValueKind.UInt16 => "an integer from 0 to 65535",
        ValueKind.Int32 => "a 32-bit integer",
        ValueKind.UInt32 => "an unsigned 32-bit integer",
        ValueKind.Int64 => "a 64-bit integer",
        ValueKind.UInt64 => "an unsigned 64-bit integer",
        ValueKind.Int128 => "a 128-bit integer",
        ValueKind.UInt128 => "an unsigned 128-bit integer",
        ValueKind.BigInteger => "an integer",
        ValueKind.Half => "a number that fits a Half",
        ValueKind.Single => "a number that fits a float",
        ValueKind.Double => "a number that fits a double",
        ValueKind.Decimal => "a number that fits a decimal",
        ValueKind.Char => "a single character",
        ValueKind.String => "a string",
        ValueKind.Bytes => "bytes in base64",
        ValueKind.Guid => "a GUID",
        ValueKind.DateTime or ValueKind.DateTimeOffset => "a time such as 2024-12-31T23:59:00Z",
        ValueKind.DateOnly => "a date such as 2024-12-31",
        ValueKind.TimeOnly => "a time of day such as 23:59:00",
        ValueKind.TimeSpan => "a duration such as 01:30:00 or 1h30m",
        ValueKind.List => "a list",
        ValueKind.Object or ValueKind.Union or ValueKind.Map => "an object",
        _ => "a value within range",
    };

    private static string Found(ValueKind kind) => kind switch
    {
        ValueKind.Boolean => "a boolean",
        _ when kind.IsNumber => "a number",
        ValueKind.Bytes => "bytes",
        >= ValueKind.DateTime and <= ValueKind.TimeSpan => "a date or time",
        ValueKind.String or ValueKind.Guid or ValueKind.List or ValueKind.Map or ValueKind.Object => Of(kind),
        _ => "a value of another type",
    };
}
