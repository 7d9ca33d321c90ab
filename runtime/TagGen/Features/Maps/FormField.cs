using System.Globalization;
using TagGen.CompilerServices;
using TagGen.Engine;

namespace TagGen.Features.Maps;

/// <summary>How gin reads a member from a form, where each key has any number of texts.</summary>
internal sealed class FormField(Field member)
{
    /// <summary>The text of an absent member, or null.</summary>
    public string? Default => member.Tag.Default;

    /// <summary>What stands between the elements within one text; null if each text is one element.</summary>
    private char? Separator { get; } = member.Member!.Tag("collection_format") switch
    {
        "csv" => ',',
        "ssv" => ' ',
        "tsv" => '\t',
        "pipes" => '|',
        _ => null,
    };

    private string? TimeFormat { get; } = member.Member!.Tag("time_format")?.ToUpperInvariant();

    private string? Zone { get; } = member.Member!.Tag("time_location")
        ?? (member.Member!.Tag("time_utc") is ['1' or 't' or 'T', ..] ? "UTC" : null);

    /// <summary>What stands for the member when the form does not have its key.</summary>
    public object? Absent(ref Pass pass) => member.Kind == ValueKind.List && Separator is null or ','
        ? Convert(Default!.Split(';'), ref pass)
        : Convert(Default, ref pass);

    /// <summary>Turns texts into what the member takes. Any other value stays as it is.</summary>
    public object? Convert(object? value, ref Pass pass)
    {
        if (value is not (string or IEnumerable<string>))
            return value;

        List<string> texts = value is string single ? [single] : [.. (IEnumerable<string>)value];
        if (member.Kind != ValueKind.List)
            return ConvertOne(texts is [{ Length: > 0 } first, ..] ? first : Default ?? "", member, ref pass);
        if (texts.Count == 0 && Default is not null)
            return Absent(ref pass);

        var elements = new List<object?>();
        foreach (string text in Separator is { } separator ? texts.SelectMany(text => (text ?? "").Split(separator)) : texts)
            elements.Add(ConvertOne(text ?? "", member.Element, ref pass));

        return elements;
    }

    /// <summary>An object or a dictionary is given as JSON. Any other text is left for the reader to refuse.</summary>
    private static object? FromJson(string text)
    {
        try
        {
            return JsonCodec.Default.DecodeDynamic(text);
        }
        catch (TagException)
        {
            return text;
        }
    }

    private object? ConvertOne(string text, Field field, ref Pass pass)
    {
        if (field.Kind is ValueKind.String or ValueKind.Dynamic)
            return text;

        text = text.Trim();
        if (text.Length == 0)
            return field.IsNullable ? null : MapReader.Zero;
        if (!field.Kind.IsScalar)
            return FromJson(text);

        return field.Kind is ValueKind.DateTime or ValueKind.DateTimeOffset ? ConvertTime(text, ref pass) : text;
    }

    /// <summary>Reads the times that the member's <c>format:</c> cannot describe.</summary>
    private object ConvertTime(string text, ref Pass pass)
    {
        if (TimeFormat is "UNIXMICRO" or "UNIXNANO" && long.TryParse(text, CultureInfo.InvariantCulture, out long units))
        {
            Int128 ticks = DateTime.UnixEpoch.Ticks + (TimeFormat == "UNIXNANO" ? units / 100 : (Int128)units * 10);
            return ticks >= 0 && ticks <= DateTime.MaxValue.Ticks ? new DateTime((long)ticks, DateTimeKind.Utc) : text;
        }

        if (Zone is null || member.Format != Tags.ValueFormat.Pattern
            || !DateTime.TryParseExact(text, member.Tag.Format, CultureInfo.InvariantCulture, default, out DateTime time)
            || time.Kind != DateTimeKind.Unspecified)
        {
            return text;
        }

        if (TimeZoneInfo.TryFindSystemTimeZoneById(Zone, out TimeZoneInfo? zone))
        {
            TimeSpan offset = zone.GetUtcOffset(time);
            return TimeText.IsInRange(time.Ticks - offset.Ticks) ? new DateTimeOffset(time, offset) : text;
        }

        pass.ReportAt(PathStep.Into(member.Member!), TagErrorKind.Type, $"is in the time zone '{Zone}', which is not known");
        return text;
    }
}
