using System.Formats.Cbor;
using System.Globalization;
using System.Numerics;
using System.Text;
using System.Text.Unicode;
using TagGen.Extensibility;

namespace TagGen.Cbor;

// The tags that change what a value means. Any other tag is a hint, and its content is read as it is.
internal sealed partial class CborFormatReader
{
    private const CborTag StringReference = (CborTag)25;
    private const CborTag SharedReference = (CborTag)29;

    /// <summary>About 4,000 digits. The time to turn a number into digits grows faster than its length.</summary>
    private const int LongestBignum = 1700;

    private const string TooLongNumber = "a number of more than 4,000 digits";
    private const int ShortText = 96;

    private static readonly double FirstSecond = DateTimeOffset.MinValue.ToUnixTimeSeconds();
    private static readonly double EndSecond = DateTimeOffset.MaxValue.ToUnixTimeSeconds() + 1;

    private bool IsAtInteger => cbor.PeekState() is CborReaderState.UnsignedInteger or CborReaderState.NegativeInteger;

    private static void Require(bool holds, CborTag tag, string content)
    {
        if (!holds)
            throw new FormatException(FormattableString.Invariant($"tag {(ulong)tag} must hold {content}"));
    }

    private static void AddDigits(BigInteger? number, ValueBuilder values)
    {
        if (number is { } known)
            values.AddNumber(Encoding.ASCII.GetBytes(known.ToString(CultureInfo.InvariantCulture)));
        else
            values.AddUnsupported(TooLongNumber);
    }

    private static void AddDecimalFraction(BigInteger mantissa, Int128 exponent, ValueBuilder values)
    {
        Span<byte> text = stackalloc byte[ShortText];
        if (mantissa.GetBitLength() < 64
            && Utf8.TryWrite(text, CultureInfo.InvariantCulture, $"{(long)mantissa}e{exponent}", out int length))
        {
            values.AddNumber(text[..length]);
        }
        else
        {
            values.AddNumber(Encoding.ASCII.GetBytes(FormattableString.Invariant($"{mantissa}e{exponent}")));
        }
    }

    private static void AddBigfloat(BigInteger mantissa, Int128 exponent, ValueBuilder values)
    {
        double value = Math.ScaleB((double)mantissa, int.CreateSaturating(exponent));
        if (double.IsFinite(value) && (value != 0 || mantissa.IsZero))
            values.AddDouble(value);
        else
            values.AddUnsupported("a bigfloat outside the range of a double");
    }

    private bool TryReadTagged(CborTag tag, ValueBuilder values)
    {
        switch (tag)
        {
            case CborTag.DateTimeString:
                Require(
                    cbor.PeekState() is CborReaderState.TextString or CborReaderState.StartIndefiniteLengthTextString,
                    tag,
                    "text");
                values.AddTime(ReadText());
                return true;
            case CborTag.UnixTimeSeconds:
                ReadEpochTime(values);
                return true;
            case CborTag.UnsignedBigNum or CborTag.NegativeBigNum:
                AddDigits(ReadBignum(tag), values);
                return true;
            case CborTag.DecimalFraction or CborTag.BigFloat:
                ReadScaled(tag, values);
                return true;
            case StringReference or SharedReference:
                Require(IsAtInteger, tag, "an index");
                ReadInteger();
                values.AddUnsupported("a reference to an earlier value");
                return true;
            default:
                return false;
        }
    }

    private void ReadEpochTime(ValueBuilder values)
    {
        bool isFloat = cbor.PeekState() is >= CborReaderState.HalfPrecisionFloat and <= CborReaderState.DoublePrecisionFloat;
        Require(isFloat || IsAtInteger, CborTag.UnixTimeSeconds, "a number");
        double seconds = isFloat ? cbor.ReadDouble() : (double)ReadInteger();
        if (double.IsNaN(seconds) || seconds < FirstSecond || seconds >= EndSecond)
        {
            values.AddUnsupported("a time outside the years 1 to 9999");
            return;
        }

        // Today's times are exact in a double only to about a quarter of a microsecond.
        double whole = Math.Floor(seconds);
        DateTime time = DateTime.UnixEpoch.AddTicks((long)whole * TimeSpan.TicksPerSecond)
            .AddTicks((long)Math.Round((seconds - whole) * 1e6) * TimeSpan.TicksPerMicrosecond);
        values.AddTime(Encoding.ASCII.GetBytes(time.ToString("yyyy-MM-dd'T'HH:mm:ss.FFFFFF'Z'", CultureInfo.InvariantCulture)));
    }

    /// <summary>Null means that it is too long.</summary>
    private BigInteger? ReadBignum(CborTag tag)
    {
        Require(cbor.PeekState() is CborReaderState.ByteString or CborReaderState.StartIndefiniteLengthByteString, tag, "bytes");
        ReadOnlySpan<byte> bytes = ReadBytes().TrimStart((byte)0);
        if (bytes.Length > LongestBignum)
            return null;

        var magnitude = new BigInteger(bytes, isUnsigned: true, isBigEndian: true);
        return tag == CborTag.UnsignedBigNum ? magnitude : -1 - magnitude;
    }

    private void ReadScaled(CborTag tag, ValueBuilder values)
    {
        const string Pair = "an exponent and a mantissa";
        Require(cbor.PeekState() == CborReaderState.StartArray, tag, Pair);
        cbor.ReadStartArray();
        Require(IsAtInteger, tag, Pair);
        Int128 exponent = ReadInteger();
        bool isBignum =
            cbor.PeekState() == CborReaderState.Tag && cbor.PeekTag() is CborTag.UnsignedBigNum or CborTag.NegativeBigNum;
        Require(isBignum || IsAtInteger, tag, Pair);
        BigInteger? mantissa = isBignum ? ReadBignum(cbor.ReadTag()) : ReadInteger();
        Require(cbor.PeekState() == CborReaderState.EndArray, tag, Pair);
        cbor.ReadEndArray();

        if (mantissa is not { } known)
            values.AddUnsupported(TooLongNumber);
        else if (tag == CborTag.DecimalFraction)
            AddDecimalFraction(known, exponent, values);
        else
            AddBigfloat(known, exponent, values);
    }
}
