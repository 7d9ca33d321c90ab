using System.Net;
using System.Numerics;

namespace TagGen.Corpus;

[Tagged]
public sealed partial record Integers(
    [Tag(Proto = "1")] sbyte I8 = 0,
    [Tag(Proto = "2")] byte U8 = 0,
    [Tag(Proto = "3")] short I16 = 0,
    [Tag(Proto = "4")] ushort U16 = 0,
    [Tag(Proto = "5")] int I32 = 0,
    [Tag(Proto = "6")] uint U32 = 0,
    [Tag(Proto = "7")] long I64 = 0)
{
    public static Integers Least => new(sbyte.MinValue, 0, short.MinValue, 0, int.MinValue, 0, long.MinValue);

    public static Integers Greatest =>
        new(sbyte.MaxValue, byte.MaxValue, short.MaxValue, ushort.MaxValue, int.MaxValue, uint.MaxValue, long.MaxValue);
}

[Tagged]
public sealed partial record WideIntegers(
    [Tag(Proto = "1")] ulong U64, [Tag(Proto = "2")] Int128 I128, [Tag(Proto = "3")] UInt128 U128,
    [Tag(Proto = "4")] BigInteger Big)
{
    public static WideIntegers Example => new(ulong.MaxValue, Int128.MinValue, UInt128.MaxValue, -BigInteger.Pow(10, 70) + 1);
}

[Tagged]
public sealed partial record Floats(
    [Tag(Proto = "1")] Half F16, [Tag(Proto = "2")] float F32, [Tag(Proto = "3")] double F64,
    [Tag(Proto = "4")] double Tiny, [Tag(Proto = "5")] decimal Money, [Tag(Proto = "6")] decimal Most)
{
    public static Floats Example => new((Half)0.333, 0.1f, 1e21, 5e-324, -1200.50m, decimal.MaxValue);
}

[Tagged]
public sealed partial record Texts(
    [Tag(Proto = "1")] string Plain, [Tag(Proto = "2")] string Marked, [Tag(Proto = "3")] string Empty,
    [Tag(Proto = "4")] char Letter,
    [Tag(Proto = "5")] Guid Id, [Tag(Proto = "6")] Uri Link, [Tag(Proto = "7")] Version Version,
    [Tag(Proto = "8")] IPAddress Host)
{
    public static Texts Example => new(
        "no", " <a href=\"x\">&'\\\r\n\t#: ${X} größe 東京 😀 ", "", 'é', new Guid("00112233-4455-6677-8899-aabbccddeeff"),
        new Uri("https://example.com/a%20b?q=1#top"), new Version(1, 10), IPAddress.Parse("192.0.2.1"));
}

[Tagged]
public sealed partial record Times(
    [Tag(Proto = "1")] DateTime Utc, [Tag(Proto = "2")] DateTimeOffset Zoned, [Tag(Proto = "3")] DateOnly Date,
    [Tag(Proto = "4")] TimeOnly Clock, [Tag(Proto = "5")] TimeSpan Span, [Tag(Proto = "6")] DateTimeOffset Unset)
{
    public static Times Example => new(
        new DateTime(1969, 7, 20, 20, 17, 40, DateTimeKind.Utc).AddTicks(1234567),
        new DateTimeOffset(2024, 2, 29, 23, 59, 59, 500, TimeSpan.FromMinutes(330)),
        new DateOnly(2024, 12, 31), new TimeOnly(7, 5, 0, 250), -new TimeSpan(1, 2, 3, 4, 5), default);
}

[Tagged]
public sealed partial record Blobs(
    [Tag(Proto = "1")] byte[] Array, [Tag(Proto = "2")] ReadOnlyMemory<byte> Memory, [Tag(Proto = "3")] byte[] Empty)
{
    public static Blobs Example => new([0, 251, 255, 16], new byte[] { 1, 2, 3 }, []);
}

public enum Color
{
    Red,
    [Tag("dark-green")] Green,
    Blue = 10,
}

[Flags]
public enum Access : byte
{
    None = 0,
    Read = 1,
    Write = 2,
    Run = 4,
}

[Tagged]
public sealed partial record Enums(
    [Tag(Proto = "1")] Color First, [Tag(Proto = "2")] Color Renamed, [Tag(Proto = "3")] Color Unnamed,
    [Tag(Proto = "4")] Access Flags, [Tag(",format:number", Proto = "5")] Color Numbered)
{
    public static Enums Example => new(Color.Red, Color.Green, (Color)99, Access.Read | Access.Run, Color.Blue);
}

[Tagged]
public sealed partial record Nullables(
    [Tag(Proto = "1")] int? Number = null, [Tag(Proto = "2")] bool? Flag = null, [Tag(Proto = "3")] string? Text = null,
    [Tag(Proto = "4")] Color? Color = null, [Tag(Proto = "5")] Point? Point = null, [Tag(Proto = "6")] double? Ratio = null)
{
    public static Nullables Zeros => new(0, false, "", Corpus.Color.Red, default(Point), 0);
}

[Tagged]
public sealed partial record Styled(
    [Tag(",string", Proto = "1")] long Quoted,
    [Tag(",string", Proto = "2")] List<string> Joined,
    [Tag(",format:hex", Proto = "3")] byte[] Hex,
    [Tag(",format:base64url", Proto = "4")] byte[] Url,
    [Tag(",format:unix", Proto = "5")] DateTimeOffset Unix,
    [Tag(",format:unixmilli", Proto = "6")] DateTime Milli,
    [Tag(",format:'dd/MM/yyyy'", Proto = "7")] DateOnly Day,
    [Tag(",format:units", Proto = "8")] TimeSpan Units,
    [Tag(",format:iso8601", Proto = "9")] TimeSpan Iso,
    [Tag(",format:sec", Proto = "10")] TimeSpan Seconds,
    [Tag(",format:nonfinite", Proto = "11")] double Infinite)
{
    public static Styled Example => new(
        9007199254740993, ["chess", "hiking"], [0xCA, 0xFE], [251, 255], DateTimeOffset.FromUnixTimeSeconds(1_700_000_000),
        DateTime.UnixEpoch.AddMilliseconds(-1500), new DateOnly(2024, 4, 3), new TimeSpan(1, 30, 0),
        new TimeSpan(0, 26, 0, 1, 500),
        TimeSpan.FromSeconds(1.5), double.NegativeInfinity);
}
