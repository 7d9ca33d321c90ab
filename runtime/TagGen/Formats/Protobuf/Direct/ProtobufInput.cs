using System.ComponentModel;
using System.Numerics;
using System.Runtime.CompilerServices;
using TagGen.Engine;
using TagGen.Formats.Protobuf;

namespace TagGen.CompilerServices;

/// <summary>
/// What direct Protobuf code reads with. This part has the values that are read in place. The cursor is the caller's
/// local, so that it stays in a register. A value that cannot be read moves it past any end, which the caller checks once.
/// </summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public ref partial struct ProtobufInput
{
    /// <summary>The only field, so that a reader can be seen as this type.</summary>
    internal ProtobufReader Reader;

    private const int Failed = int.MaxValue;

    private readonly ReadOnlySpan<byte> Bytes
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => Reader.Input;
    }

    /// <summary>Enters a message. When this fails, nothing more is to be done with it.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool Begin() => Reader.Pass.Enter();

    /// <summary>Leaves a message, and tells whether all of it was read.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool End()
    {
        Reader.Pass.Leave();
        return !Reader.Pass.IsStopped;
    }

    /// <summary>Leaves the input to the careful pass, and gives a value that is of no use.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public T GiveUp<T>()
    {
        Reader.Pass.GiveUp();
        return default!;
    }

    /// <summary>Turns an exception from a constructor or a setter into an error, and tells whether it did.</summary>
    public bool Refuse(Exception refusal) => ReadSteps.Refuse(ref Reader.Pass, refusal, default);

    /// <summary>Reads a tag, where at least one byte is left. A bad one gives 0, which no field has.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public readonly uint ReadTag(ref int at)
    {
        uint tag = Unchecked.Read<byte>(Bytes, at);
        if (tag < 0x80)
        {
            at++;
            return tag;
        }

        (ulong value, int end) = ReadLongVarint(at);
        if (end == Failed || value > uint.MaxValue)
            return 0;

        at = end;
        return (uint)value;
    }

    /// <summary>Takes the next tag if it has this number, which is below 16. Fields mostly come in order.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public readonly bool TryTakeTag(ref int at, int end, int number, out uint tag)
    {
        tag = at < end ? Unchecked.Read<byte>(Bytes, at) : 0u;
        if (tag >> 3 != number)
            return false;

        at++;
        return true;
    }

    /// <summary>Reads a <c>bool</c>.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public readonly bool ReadBoolean(ref int at, uint tag) => TakeVarint(ref at, tag, WireType.Varint) != 0;

    /// <summary>Reads an <c>int32</c>, <c>int64</c>, <c>uint32</c> or <c>uint64</c>.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public readonly T ReadVarint<T>(ref int at, uint tag)
        where T : struct, IBinaryInteger<T>
    {
        ulong bits = TakeVarint(ref at, tag, WireType.Varint);
        if (Unsafe.SizeOf<T>() == sizeof(long))
            return Unsafe.BitCast<ulong, T>(bits);

        return Narrow<T>(ref at, IntegerScalar<T>.IsSigned ? Varint.FromInt32(bits) : (long)bits);
    }

    /// <summary>Reads a <c>sint32</c> or <c>sint64</c>.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public readonly T ReadZigZag<T>(ref int at, uint tag)
        where T : struct, IBinaryInteger<T> => Narrow<T>(ref at, Varint.FromZigZag(TakeVarint(ref at, tag, WireType.Varint)));

    /// <summary>Reads a float or an integer of four or eight bytes.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public readonly T ReadFixed<T>(ref int at, uint tag)
        where T : unmanaged
    {
        int start = at;
        WireType wire = Unsafe.SizeOf<T>() == sizeof(long) ? WireType.Fixed64 : WireType.Fixed32;
        if (WireOf(tag) != wire || Bytes.Length - start < Unsafe.SizeOf<T>())
        {
            at = Failed;
            return default;
        }

        at = start + Unsafe.SizeOf<T>();
        return Unchecked.Read<T>(Bytes, start);
    }

    /// <summary>Reads a <c>string</c>.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public string ReadString(ref int at, uint tag) => TakeDelimited(ref at, tag, out int start) ? ReadText(start, at) : "";

    /// <summary>Reads <c>bytes</c>.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public readonly byte[] ReadBytes(ref int at, uint tag) => TakeDelimited(ref at, tag, out int start) ? Copy(start, at) : [];

    /// <summary>Reads a scalar that is written as text.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public T ReadScalar<T, TScalar>(ref int at, uint tag)
        where T : struct
        where TScalar : IScalar<T> => TakeDelimited(ref at, tag, out int start) ? Parse<T, TScalar>(start, at) : default;

    /// <summary>Steps over the value of a field that no member takes, and gives its end.</summary>
    [MethodImpl(MethodImplOptions.NoInlining)]
    public int SkipUnknown(int at, uint tag) =>
        tag >> 3 == 0 || Reader.Pass.Has(PassOptions.RejectUnknown) ? Failed : Skip(at, tag);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    internal static ref ProtobufInput Of(ref ProtobufReader reader) => ref Unsafe.As<ProtobufReader, ProtobufInput>(ref reader);

    [MethodImpl(MethodImplOptions.NoInlining)]
    internal string ReadText(int start, int end) => CountedText.Read(Bytes, start, end - start, null) ?? GiveUp<string>();

    [MethodImpl(MethodImplOptions.NoInlining)]
    internal T Parse<T, TScalar>(int start, int end)
        where T : struct
        where TScalar : IScalar<T>
    {
        if (typeof(T) == typeof(decimal) && Digits.TryReadShortDecimal(Bytes, start, end - start, out decimal number))
            return Unsafe.BitCast<decimal, T>(number);
        if (start == end)
            return default;

        ReadOnlySpan<byte> text = Bytes[start..end];
        return text.Length <= Expectations.LongestNumber && TScalar.TryParse(text, out T value) ? value : GiveUp<T>();
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static WireType WireOf(uint tag) => (WireType)(tag & 7);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static T Narrow<T>(ref int at, long number)
        where T : struct, IBinaryInteger<T>
    {
        if (!IntegerScalar<T>.TryFrom(number, out T value))
            at = Failed;

        return value;
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    private readonly byte[] Copy(int start, int end) => Bytes[start..end].ToArray();

    /// <summary>Reads the value of a record, or with <see cref="WireType.Length"/> its length.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private readonly ulong TakeVarint(ref int at, uint tag, WireType expected)
    {
        int start = at;
        if (WireOf(tag) == expected && start < Bytes.Length && Unchecked.Read<byte>(Bytes, start) is < 0x80 and var small)
        {
            at = start + 1;
            return small;
        }

        (ulong value, at) = WireOf(tag) == expected ? ReadLongVarint(start) : (0, Failed);
        return value;
    }

    /// <summary>Steps over a length and its bytes, which then lie from <paramref name="start"/> to the cursor.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private readonly bool TakeDelimited(ref int at, uint tag, out int start)
    {
        ulong length = TakeVarint(ref at, tag, WireType.Length);
        start = at;
        bool fits = start <= Bytes.Length && length <= (uint)(Bytes.Length - start);
        at = fits ? start + (int)length : Failed;
        return fits;
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    private readonly (ulong Value, int End) ReadLongVarint(int at)
    {
        // A branch that is predicted lets the next field start before these bytes have been looked at.
        ReadOnlySpan<byte> bytes = Bytes;
        if (bytes.Length - at >= 2 && Unchecked.Read<ushort>(bytes, at) is var pair && (pair & 0x8080) == 0x0080)
            return ((uint)((pair & 0x7F) | ((pair >> 8) << 7)), at + 2);

        int end = Varint.Read(bytes, at, out ulong value);
        return (value, end < 0 ? Failed : end);
    }

    /// <summary>Gives the end of a value. Groups are rare, and left to the careful pass.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private readonly int Skip(int at, uint tag)
    {
        if (WireOf(tag) != WireType.Length)
            return SkipNumber(at, tag);

        TakeDelimited(ref at, tag, out _);
        return at;
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    private readonly int SkipNumber(int at, uint tag)
    {
        if (WireOf(tag) == WireType.Varint)
            TakeVarint(ref at, tag, WireType.Varint);
        else if (WireOf(tag) == WireType.Fixed64)
            ReadFixed<long>(ref at, tag);
        else
            ReadFixed<int>(ref at, tag);

        return at;
    }
}
