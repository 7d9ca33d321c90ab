using System.ComponentModel;
using System.Globalization;
using System.Text;
using TagGen.Engine;

namespace TagGen.CompilerServices;

/// <summary>
/// Times as .NET's own serializers read them: a <see cref="DateTime"/> with an offset becomes local, and a
/// <see cref="DateTimeOffset"/> without one is local.
/// </summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public readonly struct LocalTimeScalar : IScalar<DateTime>, IScalar<DateTimeOffset>
{
    static ValueKind IScalar<DateTime>.Kind => ValueKind.DateTime;

    static ValueKind IScalar<DateTimeOffset>.Kind => ValueKind.DateTimeOffset;

    static int IScalar<DateTime>.Format(DateTime value, Span<byte> target)
    {
        int length = Format<DateTime, DateTimeScalar>(value, target);
        return value.Kind == DateTimeKind.Local ? SpellOffset(target, length) : length;
    }

    static int IScalar<DateTimeOffset>.Format(DateTimeOffset value, Span<byte> target) =>
        SpellOffset(target, Format<DateTimeOffset, DateTimeOffsetScalar>(value, target));

    static bool IScalar<DateTime>.TryParse(ReadOnlySpan<byte> text, out DateTime value)
    {
        bool parsed = TryParse<DateTime, DateTimeScalar>(text, out value);
        if (value.Kind == DateTimeKind.Utc && text is not [.., (byte)'Z' or (byte)'z'])
            value = value.ToLocalTime();

        return parsed;
    }

    static bool IScalar<DateTimeOffset>.TryParse(ReadOnlySpan<byte> text, out DateTimeOffset value)
    {
        if (!TimeText.TryParse(text, out long ticks, out TimeSpan? offset) || offset is not null)
            return TryParse<DateTimeOffset, DateTimeOffsetScalar>(text, out value);

        TimeSpan local = TimeZoneInfo.Local.GetUtcOffset(new DateTime(ticks));
        bool fits = TimeText.IsInRange(ticks - local.Ticks);
        value = fits ? new DateTimeOffset(ticks, local) : default;
        return fits;
    }

    internal static int Format<T, TScalar>(T value, Span<byte> target)
        where T : struct
        where TScalar : IScalar<T> => TScalar.Format(value, target);

    internal static bool TryParse<T, TScalar>(ReadOnlySpan<byte> text, out T value)
        where T : struct
        where TScalar : IScalar<T> => TScalar.TryParse(text, out value);

    /// <summary>To these libraries, a Z means a time of the kind UTC, and not an offset of zero.</summary>
    private static int SpellOffset(Span<byte> target, int length)
    {
        if (target[length - 1] != 'Z')
            return length;

        "+00:00"u8.CopyTo(target[(length - 1)..]);
        return length + "00:00".Length;
    }
}

/// <summary>Times as Json.NET reads them: also <c>/Date(ms)/</c>, and whatever the invariant culture can parse.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public readonly struct LooseTimeScalar : IScalar<DateTime>, IScalar<DateTimeOffset>
{
    private const int LongestText = 64;

    static ValueKind IScalar<DateTime>.Kind => ValueKind.DateTime;

    static ValueKind IScalar<DateTimeOffset>.Kind => ValueKind.DateTimeOffset;

    static int IScalar<DateTime>.Format(DateTime value, Span<byte> target) =>
        LocalTimeScalar.Format<DateTime, LocalTimeScalar>(value, target);

    static int IScalar<DateTimeOffset>.Format(DateTimeOffset value, Span<byte> target) =>
        LocalTimeScalar.Format<DateTimeOffset, LocalTimeScalar>(value, target);

    static bool IScalar<DateTime>.TryParse(ReadOnlySpan<byte> text, out DateTime value) =>
        LocalTimeScalar.TryParse<DateTime, EpochTimeScalar>(text, out value)
        || DateTime.TryParse(
            Widen(text, stackalloc char[LongestText]), CultureInfo.InvariantCulture, DateTimeStyles.RoundtripKind, out value);

    static bool IScalar<DateTimeOffset>.TryParse(ReadOnlySpan<byte> text, out DateTimeOffset value)
    {
        if (!EpochTimeScalar.TryParse(text, out DateTime utc, out TimeSpan? offset))
        {
            return LocalTimeScalar.TryParse<DateTimeOffset, LocalTimeScalar>(text, out value) || DateTimeOffset.TryParse(
                Widen(text, stackalloc char[LongestText]), CultureInfo.InvariantCulture, DateTimeStyles.None, out value);
        }

        bool fits = TimeText.IsInRange(utc.Ticks + offset.GetValueOrDefault().Ticks);
        value = fits ? new DateTimeOffset(utc).ToOffset(offset.GetValueOrDefault()) : default;
        return fits;
    }

    private static ReadOnlySpan<char> Widen(scoped ReadOnlySpan<byte> text, Span<char> room) =>
        Encoding.UTF8.TryGetChars(text, room, out int length) ? room[..length] : default;
}

/// <summary>A time as data contracts write it in JSON: <c>/Date(1705276800000+0100)/</c>. RFC 3339 is read too.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public readonly struct EpochTimeScalar : IScalar<DateTime>
{
    private const int ZoneLength = 5;

    static ValueKind IScalar<DateTime>.Kind => ValueKind.DateTime;

    static int IScalar<DateTime>.Format(DateTime value, Span<byte> target)
    {
        long milliseconds = (value.ToUniversalTime() - DateTime.UnixEpoch).Ticks / TimeSpan.TicksPerMillisecond;
        "/Date("u8.CopyTo(target);
        milliseconds.TryFormat(target["/Date(".Length..], out int digits, default, CultureInfo.InvariantCulture);
        int length = "/Date(".Length + digits;
        if (value.Kind != DateTimeKind.Utc)
        {
            TimeSpan offset = TimeZoneInfo.Local.GetUtcOffset(value);
            int zone = (offset.Hours * 100) + offset.Minutes;
            zone.TryFormat(target[length..], out _, "+0000;-0000", CultureInfo.InvariantCulture);
            length += ZoneLength;
        }

        ")/"u8.CopyTo(target[length..]);
        return length + ")/".Length;
    }

    static bool IScalar<DateTime>.TryParse(ReadOnlySpan<byte> text, out DateTime value)
    {
        if (!TryParse(text, out value, out TimeSpan? offset))
            return LocalTimeScalar.TryParse<DateTime, LocalTimeScalar>(text, out value);

        value = offset is null ? value : value.ToLocalTime();
        return true;
    }

    internal static bool TryParse(ReadOnlySpan<byte> text, out DateTime utc, out TimeSpan? offset)
    {
        utc = default;
        offset = null;
        if (!text.StartsWith("/Date("u8) || !text.EndsWith(")/"u8))
            return false;

        text = text["/Date(".Length..^")/".Length];
        if (text.Length > ZoneLength && text[^ZoneLength] is (byte)'+' or (byte)'-')
        {
            if (!TryParseNumber(text[^ZoneLength..], out long zone) || Math.Abs(zone) > 1400)
                return false;

            offset = TimeSpan.FromMinutes(Math.Clamp((zone / 100 * 60) + (zone % 100), -14 * 60, 14 * 60));
            text = text[..^ZoneLength];
        }

        if (!TryParseNumber(text, out long milliseconds))
            return false;

        long ticks = long.CreateSaturating(((Int128)milliseconds * TimeSpan.TicksPerMillisecond) + DateTime.UnixEpoch.Ticks);
        utc = TimeText.IsInRange(ticks) ? new DateTime(ticks, DateTimeKind.Utc) : default;
        return TimeText.IsInRange(ticks);
    }

    private static bool TryParseNumber(ReadOnlySpan<byte> text, out long number) =>
        long.TryParse(text, NumberStyles.AllowLeadingSign, CultureInfo.InvariantCulture, out number);
}
