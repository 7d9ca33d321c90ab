using System.Collections;
using System.Numerics;
using System.Text;
using System.Text.Json;
using System.Text.Json.Nodes;
using TagGen.CompilerServices;
using TagGen.Engine;

namespace TagGen.Features.Maps;

/// <summary>Makes sense of the objects that a map may hold.</summary>
internal static class HeldValues
{
    /// <summary>Turns what stands for a value, such as a JSON element or a tagged object, into that value or its map.</summary>
    public static object? Plain(object? value, MapOptions options, bool isDynamic = false) => value switch
    {
        null or string or long or double or IList or IDictionary => value,
        JsonElement { ValueKind: JsonValueKind.Number } number when isDynamic =>
            JsonCodec.Default.DecodeDynamic(number.GetRawText()),
        DBNull => null,
        IOptional optional => Plain(optional.Boxed, options),
        JsonElement element => FromJson(element),
        JsonNode node => FromJson(JsonElement.Parse(node.ToJsonString(), JsonShape.AnyDepth)),
        RawJson raw => JsonCodec.Default.DecodeDynamic(raw.OrNull),
        IHasShape => MapConversion.Write<object?, DynamicShape>(value, options with { Prefix = "", Ignore = [] }),
        _ => value,
    };

    /// <summary>Copies a sequence of entries, which may yield only once, while inline members and unions read it again.</summary>
    public static object? Repeatable(object? value) =>
        value is IEnumerable<KeyValuePair<string, object?>> entries ? Snapshots.Counted(entries) : value;

    public static ValueKind KindOf(object? value) => value switch
    {
        null => ValueKind.Null,
        string or char or Enum or Uri or Version => ValueKind.String,
        bool => ValueKind.Boolean,
        long or int or short or sbyte or uint or ushort or byte => ValueKind.Int64,
        double or float or Half or JsonNumber => ValueKind.Double,
        IDictionary or IEnumerable<KeyValuePair<string, object?>> => ValueKind.Map,
        byte[] or ReadOnlyMemory<byte> or Memory<byte> => ValueKind.Bytes,
        IEnumerable => ValueKind.List,
        decimal => ValueKind.Decimal,
        ulong or Int128 or UInt128 or BigInteger => ValueKind.BigInteger,
        Guid => ValueKind.Guid,
        DateTime => ValueKind.DateTime,
        DateTimeOffset => ValueKind.DateTimeOffset,
        DateOnly => ValueKind.DateOnly,
        TimeOnly => ValueKind.TimeOnly,
        TimeSpan => ValueKind.TimeSpan,
        _ => ValueKind.Opaque,
    };

    public static string TextOf(object? scalar) =>
        scalar as string ?? (scalar as JsonNumber)?.Text ?? PlainTextWriter.TextOf<object?, DynamicShape>(scalar);

    public static HeldEntries EntriesOf(object map) => map switch
    {
        Dictionary<string, object?> plain => new PlainEntries(plain),
        IDictionary any => new OtherEntries(any.GetEnumerator()),
        _ => new ListedEntries(Snapshots.ToList((IEnumerable<KeyValuePair<string, object?>>)map)),
    };

    /// <summary>Converts through the value's text, unless that loses something.</summary>
    public static bool TryConvert<T, TScalar>(object source, out T value)
        where T : struct
        where TScalar : IScalar<T>
    {
        string text = TextOf(source);
        value = default;
        if (text.Length > Expectations.LongestNumber || !TScalar.TryParse(Encoding.UTF8.GetBytes(text), out value))
            return false;
        if (source is string or JsonNumber || TScalar.Kind is < ValueKind.Half or > ValueKind.Decimal)
            return true;

        // Integers and times refuse what does not fit, but these types round.
        return (source is double wide && value is float narrow && narrow == wide) || DigitsOf(text) == DigitsOf(TextOf(value));
    }

    private static string DigitsOf(string number) =>
        number.Split('e')[0].Replace(".", "", StringComparison.Ordinal).Trim('-', '0');

    private static object? FromJson(JsonElement element) => element.ValueKind switch
    {
        JsonValueKind.Object => JsonMembers(element),
        JsonValueKind.Array => element.EnumerateArray().Cast<object?>().ToList(),
        JsonValueKind.Number => new JsonNumber(element.GetRawText()),
        JsonValueKind.Undefined => null,
        _ => JsonCodec.Default.DecodeDynamic(System.Runtime.InteropServices.JsonMarshal.GetRawUtf8Value(element)),
    };

    private static Dictionary<string, object?> JsonMembers(JsonElement element)
    {
        var members = new Dictionary<string, object?>();
        foreach (JsonProperty member in element.EnumerateObject())
            members[member.Name] = member.Value;

        return members;
    }

    /// <summary>A number that keeps its text until the member's type is known.</summary>
    private sealed record JsonNumber(string Text);

    private sealed class PlainEntries(Dictionary<string, object?> map) : HeldEntries
    {
        private Dictionary<string, object?>.Enumerator entries = map.GetEnumerator();

        public override bool MoveNext(out object? key, out object? value)
        {
            bool hasMoved = entries.MoveNext();
            (key, value) = entries.Current;
            return hasMoved;
        }
    }

    private sealed class ListedEntries(List<KeyValuePair<string, object?>> entries) : HeldEntries
    {
        private int read;

        public override bool MoveNext(out object? key, out object? value)
        {
            (key, value) = entries.ElementAtOrDefault(read);
            return read++ < entries.Count;
        }
    }

    private sealed class OtherEntries(IDictionaryEnumerator entries) : HeldEntries
    {
        public override bool MoveNext(out object? key, out object? value)
        {
            bool hasMoved = entries.MoveNext();
            (key, value) = hasMoved ? entries.Entry : default;
            return hasMoved;
        }
    }
}

/// <summary>A walk over the entries of a dictionary of any type.</summary>
internal abstract class HeldEntries
{
    public abstract bool MoveNext(out object? key, out object? value);
}
