using System.Formats.Cbor;
using System.Globalization;
using System.Numerics;
using TagGen.Extensibility;

namespace TagGen.Cbor;

/// <summary>Writes CBOR's preferred serialization: definite lengths, and the shortest form of each number.</summary>
internal sealed class CborFormatWriter : FormatWriter
{
    /// <summary>The option by which Go's CBOR library gives a member an integer for its key, as COSE and CWT need.</summary>
    private const string KeyAsInt = "keyasint";

    private const NumberStyles Signed = NumberStyles.AllowLeadingSign;

    // The stricter modes only look for repeated keys, which TagGen does not write.
    private readonly CborWriter cbor = new(CborConformanceMode.Lax, convertIndefiniteLengthEncodings: true);

    public override int Length => cbor.BytesWritten;

    public override void Reset() => cbor.Reset();

    public override void CopyTo(Span<byte> destination) => cbor.Encode(destination);

    public override void WriteNull() => cbor.WriteNull();

    public override void WriteBoolean(bool value) => cbor.WriteBoolean(value);

    public override void WriteInteger(long value) => cbor.WriteInt64(value);

    public override void WriteDouble(double value) => cbor.WriteDouble(value);

    public override void WriteString(ReadOnlySpan<char> value) => cbor.WriteTextString(value);

    public override void WriteBytes(ReadOnlySpan<byte> value) => cbor.WriteByteString(value);

    public override void BeginList(int count) => cbor.WriteStartArray(count);

    public override void EndList() => cbor.WriteEndArray();

    public override void BeginMap(int? count) => cbor.WriteStartMap(count);

    public override void EndMap() => cbor.WriteEndMap();

    public override void WriteMember(FormatMember member)
    {
        if (!member.HasOption(KeyAsInt))
            cbor.WriteTextString(member.Name);
        else if (long.TryParse(member.Name, Signed, CultureInfo.InvariantCulture, out long key) && IsPlain(member.Name))
            cbor.WriteInt64(key);
        else
            Refuse($"has the option {KeyAsInt}, so its name must be an integer without a plus or leading zeros");
    }

    public override void WriteTime(ReadOnlySpan<char> text)
    {
        cbor.WriteTag(CborTag.DateTimeString);
        cbor.WriteTextString(text);
    }

    public override void WriteNumber(ReadOnlySpan<char> digits)
    {
        int point = digits.IndexOf('.');
        if (point < 0)
        {
            WriteWhole(digits);
            return;
        }

        // Only a decimal has a point, so the digits are few.
        Span<char> mantissa = stackalloc char[digits.Length - 1];
        digits[..point].CopyTo(mantissa);
        digits[(point + 1)..].CopyTo(mantissa[point..]);
        cbor.WriteTag(CborTag.DecimalFraction);
        cbor.WriteStartArray(2);
        cbor.WriteInt32(point - mantissa.Length);
        WriteWhole(mantissa);
        cbor.WriteEndArray();
    }

    // A key is read back by its text, which another spelling of the number would not match.
    private static bool IsPlain(string integer) => integer is "0" or [>= '1' and <= '9', ..] or ['-', >= '1' and <= '9', ..];

    private void WriteWhole(ReadOnlySpan<char> digits)
    {
        if (long.TryParse(digits, Signed, CultureInfo.InvariantCulture, out long small))
        {
            cbor.WriteInt64(small);
        }
        else if (ulong.TryParse(digits, NumberStyles.None, CultureInfo.InvariantCulture, out ulong large))
        {
            cbor.WriteUInt64(large);
        }
        else
        {
            BigInteger number = BigInteger.Parse(digits, Signed, CultureInfo.InvariantCulture);
            if (number.Sign < 0 && -1 - number <= ulong.MaxValue)
                cbor.WriteCborNegativeIntegerRepresentation((ulong)(-1 - number));
            else
                cbor.WriteBigInteger(number);
        }
    }
}
