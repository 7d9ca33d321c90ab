using System.Numerics;
using System.Runtime.CompilerServices;
using System.Text;
using TagGen.CompilerServices;
using TagGen.Engine;

namespace TagGen.Formats.Binary;

internal ref partial struct PackedReader
{
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static bool ReadBoolean(ref PackedReader reader, Field field)
    {
        ulong bits = reader.ReadBits(1);
        if (bits > 1)
            reader.ReportUnfit(field, 1);

        return bits == 1;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static T ReadInteger<T>(ref PackedReader reader, Field field)
        where T : struct, IBinaryInteger<T> => T.CreateTruncating(reader.ReadBits(Unsafe.SizeOf<T>()));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static T ReadFloat<T>(ref PackedReader reader, Field field)
        where T : struct, IBinaryFloatingPointIeee754<T>
    {
        ulong bits = reader.ReadBits(Unsafe.SizeOf<T>());
        return typeof(T) == typeof(double) ? Unsafe.BitCast<ulong, T>(bits)
            : typeof(T) == typeof(float) ? Unsafe.BitCast<uint, T>((uint)bits)
            : Unsafe.BitCast<ushort, T>((ushort)bits);
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    public static string ReadString(ref PackedReader reader, string? existing, Field field)
    {
        int length = reader.ReadCount();
        if (length < 0)
            return "";

        int start = reader.position;
        reader.position = start + length;
        return CountedText.Read(reader.input, start, length, existing) ?? reader.RefuseText(reader.input[start..reader.position]);
    }

    public static byte[] ReadBytes(ref PackedReader reader, byte[]? existing, Field field) =>
        BytesText.ToArray(reader.Take(reader.ReadCount(field)), existing);

    public bool TryReadText(Field field, out ReadOnlySpan<byte> text)
    {
        if (field.Kind == ValueKind.Char)
            return TryReadCharacter(field, out text);

        text = ReadCounted();
        if (Utf8Text.IndexOfInvalid(text) >= 0)
            RefuseText(text);

        return !pass.IsStopped;
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    public T ReadScalar<T, TScalar>(Field field)
        where T : struct
        where TScalar : IScalar<T>
    {
        if (typeof(T) == typeof(BigInteger))
            return Unsafe.BitCast<BigInteger, T>(ReadBigInteger());

        int start = position;
        int width = PackedLayout.WidthOf(TScalar.Kind);
        if (input.Length - start < width)
        {
            FailShort();
            return default;
        }

        position = start + width;
        T? value = PackedScalars.Load<T>(input.Slice(start, width), order);
        if (value is null)
            ReportUnfit(field, width);

        return value.GetValueOrDefault();
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private ReadOnlySpan<byte> ReadCounted() => Take(ReadCount());

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private ReadOnlySpan<byte> Take(int count)
    {
        int length = Math.Max(count, 0);
        position += length;
        return input.Slice(position - length, length);
    }

    // Its cost here is linear, but the next thing done with a huge number, such as printing it, is not.
    private BigInteger ReadBigInteger()
    {
        Position start = Position;
        ReadOnlySpan<byte> bytes = ReadCounted();
        if (bytes.Length <= PackedLayout.LongestBigInteger)
            return new BigInteger(bytes, isUnsigned: false, order.IsBigEndian);

        pass.Stop(TagErrorKind.Limit, PackedLayout.BigIntegerTooLong, start);
        return default;
    }

    private bool TryReadCharacter(Field field, out ReadOnlySpan<byte> text)
    {
        text = default;
        if (!Rune.TryCreate((char)ReadBits(sizeof(char)), out Rune character))
        {
            ReportUnfit(field, sizeof(char));
            return false;
        }

        text = characterRoom[..character.EncodeToUtf8(characterRoom)];
        return !pass.IsStopped;
    }

    /// <summary>Fails at the first bad byte of the text that was just read.</summary>
    [MethodImpl(MethodImplOptions.NoInlining)]
    private string RefuseText(scoped ReadOnlySpan<byte> text)
    {
        FailAt(position - text.Length + Utf8Text.IndexOfInvalid(text), "a string is not valid UTF-8");
        return "";
    }

    /// <summary>Reports the value that was just read. Its width is fixed, so reading can go on.</summary>
    [MethodImpl(MethodImplOptions.NoInlining)]
    private void ReportUnfit(Field field, int width) =>
        pass.Report(TagErrorKind.Type, $"has bytes that are no valid {field.Type.Type.Name}", new Position(position - width));
}
