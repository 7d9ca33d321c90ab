using System.Globalization;
using Microsoft.Extensions.Primitives;
using TagGen.CompilerServices;
using TagGen.Engine;
using TagGen.Features.Maps;
using TagGen.Tags;

namespace TagGen.AspNetCore;

/// <summary>The members as forms, queries, routes and headers see them: as in JSON, unless they have one of gin's tags.</summary>
internal sealed class BindingProfile() : FormatProfile(TagKeys.Json, "a form")
{
    public static readonly BindingProfile Instance = new();

    private static readonly string[] GinKeys = ["form", "uri", "header"];

    /// <summary>Whether the member has a value also when the request has none for it.</summary>
    public static bool HasDefault(Field? member) => member?.Plan is GinPlan { Form.Default: not null };

    /// <summary>Gives the values as the framework reads them: with defaults, lists split, and times in ISO 8601.</summary>
    public static StringValues Respell(Field? member, StringValues values)
    {
        if (member is not { Plan: GinPlan { Form: var form } } || (values.Count == 0 && form.Default is null))
            return values;

        // What cannot be converted stays a text, which the framework then judges.
        var pass = new Pass(PassOptions.None, Values.DefaultMaxDepth);
        object? converted = form.Convert(values.ToArray(), ref pass);
        return converted is List<object?> elements
            ? new([.. elements.Select(element => TextOf(element, member.Element))])
            : new(TextOf(converted, member));
    }

    public override ResolvedTag Resolve(MemberEntry member)
    {
        ResolvedTag json = base.Resolve(member);
        ResolvedTag[] gin = [.. GinKeys.Where(key => member.Tag(key) is not null).Select(member.Resolve)];
        if (Array.Find(gin, tag => !tag.IsSkipped) is not { } named)
            return gin.FirstOrDefault() ?? json;

        IEnumerable<ResolvedTag> others = gin.Append(json).Where(tag => tag != named && !tag.IsSkipped);
        named.Aliases = [.. named.Aliases, .. others.Select(tag => tag.Name)];
        named.Flags |= json.Flags & TagFlags.Inline;
        return named;
    }

    public override void Prepare(Field field)
    {
        if (field.Tag.Has(Habits.Form) && (field.Kind.IsScalar || field.Kind == ValueKind.List))
            field.Plan = new GinPlan(new FormField(field));
    }

    private static string TextOf(object? value, Field field)
    {
        if (value is string text && field.Kind is >= ValueKind.DateTime and <= ValueKind.TimeOnly)
            value = TimeIn(text, field) ?? value;

        return value switch
        {
            DateTimeOffset time when field.Kind == ValueKind.DateOnly =>
                time.ToString("yyyy-MM-dd", CultureInfo.InvariantCulture),
            DateTimeOffset time when field.Kind == ValueKind.TimeOnly => time.TimeOfDay.ToString(),
            DateTime or DateTimeOffset => ((IFormattable)value).ToString("O", CultureInfo.InvariantCulture),
            _ => value as string ?? "",
        };
    }

    private static DateTimeOffset? TimeIn(string text, Field field)
    {
        const long LastUnixSecond = 253_402_300_799;
        if (field.Format == ValueFormat.Pattern && DateTimeOffset.TryParseExact(
            text, field.Tag.Format, CultureInfo.InvariantCulture, DateTimeStyles.AssumeUniversal, out DateTimeOffset time))
        {
            return time;
        }

        int perSecond = field.Format == ValueFormat.UnixMilli ? 1000 : 1;
        return field.Format is ValueFormat.Unix or ValueFormat.UnixMilli
            && long.TryParse(text, NumberStyles.None, CultureInfo.InvariantCulture, out long units)
            && units / perSecond <= LastUnixSecond
            ? DateTimeOffset.FromUnixTimeMilliseconds(units * (1000 / perSecond))
            : null;
    }

    private sealed class GinPlan(FormField form) : FieldPlan
    {
        public FormField Form => form;
    }
}
