using System.Globalization;
using System.Numerics;
using System.Text.Json;
using static TagGen.Tests.MsgPack.Wire;

namespace TagGen.Tests.MsgPack;

/// <summary>msgpack-test-suite: values, each with all of its encodings.</summary>
public sealed class PublicSuiteTests
{
    private static readonly long FirstSecond = DateTimeOffset.MinValue.ToUnixTimeSeconds();

    private static IEnumerable<Case> Integers => Cases.Where(one => one.Value is long or ulong);

    private static List<Case> Cases =>
    [
        .. JsonElement.Parse(TestData.Read("msgpack/msgpack-test-suite.json")).EnumerateObject()
            .SelectMany(group => group.Value.EnumerateArray())
            .Select(Case.Of),
    ];

    [DataFact]
    public void Every_encoding_is_skipped_under_an_unknown_key_and_split_from_a_stream()
    {
        Assert.Equal(85, Cases.Count);
        foreach (byte[] encoding in Cases.SelectMany(one => one.Encodings))
        {
            byte[] message = [.. Bytes("83 'X' 01 'other'"), .. encoding, .. Bytes("'Y' 02")];
            Assert.Equal([new(1, 2), new(1, 2)], Maps.DecodeStream<Point>(new TrickleStream([.. message, .. message], 1)));
        }
    }

    [DataFact]
    public void Every_encoding_reads_as_its_value() => Assert.All(Cases.Where(one => one.IsCarried), one =>
    {
        foreach (byte[] encoding in one.Encodings)
        {
            object? value = Maps.DecodeDynamic(encoding);
            bool isWholeFloat = encoding[0] is 0xCA or 0xCB && one.Value is not double;
            Assert.Equal(one.Value, isWholeFloat ? Narrow((decimal)new BigInteger((double)value!)) : value);
        }
    });

    [DataFact]
    public void Every_integer_reads_into_each_type_that_holds_it() => Assert.All(Integers, one =>
    {
        BigInteger expected = one.Value is long signed ? signed : (BigInteger)(ulong)one.Value!;
        foreach (byte[] encoding in one.Encodings)
        {
            Assert.Equal(expected, Maps.Decode<Bare<BigInteger>>(encoding).Value);
            AssertFits(expected, encoding, new Bare<sbyte>(sbyte.CreateSaturating(expected)));
            AssertFits(expected, encoding, new Bare<byte>(byte.CreateSaturating(expected)));
            AssertFits(expected, encoding, new Bare<short>(short.CreateSaturating(expected)));
            AssertFits(expected, encoding, new Bare<ushort>(ushort.CreateSaturating(expected)));
            AssertFits(expected, encoding, new Bare<int>(int.CreateSaturating(expected)));
            AssertFits(expected, encoding, new Bare<uint>(uint.CreateSaturating(expected)));
            AssertFits(expected, encoding, new Bare<long>(long.CreateSaturating(expected)));
            AssertFits(expected, encoding, new Bare<ulong>(ulong.CreateSaturating(expected)));
        }
    });

    [DataFact]
    public void Every_value_is_written_at_its_shortest() => Assert.All(Cases.Where(one => one.IsCarried && one.IsExact), one =>
    {
        // A number keeps its type, though another could hold it in fewer bytes.
        List<byte[]> allowed =
            one.Encodings.FindAll(encoding => one.Value is double ? encoding[0] == 0xCB : encoding[0] is not (0xCA or 0xCB));
        byte[] written = Maps.EncodeDynamic(one.Value);

        Assert.Contains(written, allowed);
        Assert.Equal(allowed.Min(encoding => encoding.Length), written.Length);
    });

    [DataFact]
    public void Other_extensions_and_the_year_zero_are_refused_as_values()
    {
        List<Case> refused = Cases.FindAll(one => !one.IsCarried);

        Assert.Equal(8, refused.Count);
        Assert.All(refused.SelectMany(one => one.Encodings), encoding =>
            Assert.Equal(TagErrorKind.Type, Assert.Throws<TagException>(() => Maps.DecodeDynamic(encoding)).Errors[0].Kind));
    }

    private static void AssertFits<T>(BigInteger expected, byte[] encoding, Bare<T> nearest)
        where T : IBinaryInteger<T>
    {
        bool fits = BigInteger.CreateChecked(nearest.Value) == expected;
        Assert.Equal(fits, Maps.TryDecode<Bare<T>>(encoding, out Bare<T>? read, out _));
        Assert.Equal(fits ? nearest : null, read);
    }

    private static object Narrow(decimal number) =>
        Convert.ChangeType(number, number <= long.MaxValue ? TypeCode.Int64 : TypeCode.UInt64, CultureInfo.InvariantCulture);

    private static object? Plain(JsonElement value) => value.ValueKind switch
    {
        JsonValueKind.Null => null,
        JsonValueKind.String => value.GetString(),
        JsonValueKind.Number => value.TryGetInt64(out long integer) ? integer : (object)value.GetDouble(),
        JsonValueKind.Array => value.EnumerateArray().Select(Plain).ToList(),
        JsonValueKind.Object => value.EnumerateObject().ToDictionary(entry => entry.Name, entry => Plain(entry.Value)),
        _ => value.GetBoolean(),
    };

    private sealed record Case(List<byte[]> Encodings, object? Value, bool IsCarried = true, bool IsExact = true)
    {
        public static Case Of(JsonElement record)
        {
            List<byte[]> encodings = [.. record.GetProperty("msgpack").EnumerateArray().Select(text => Bytes(text.GetString()!))];
            JsonProperty value = record.EnumerateObject().Last(property => property.Name != "msgpack");
            return value.Name switch
            {
                "ext" => new(encodings, null, IsCarried: false),
                "binary" => new(encodings, Bytes(value.Value.GetString()!)),
                "bignum" => new(encodings, Narrow(decimal.Parse(value.Value.GetString()!, CultureInfo.InvariantCulture))),
                "timestamp" => OfTime(encodings, value.Value[0].GetInt64(), value.Value[1].GetInt64()),
                _ => new(encodings, Plain(value.Value)),
            };
        }

        private static Case OfTime(List<byte[]> encodings, long seconds, long nanoseconds) => seconds < FirstSecond
            ? new(encodings, null, IsCarried: false)
            : new(
                encodings,
                DateTimeOffset.FromUnixTimeSeconds(seconds).UtcDateTime.AddTicks(nanoseconds / 100),
                IsExact: nanoseconds % 100 == 0);
    }
}
