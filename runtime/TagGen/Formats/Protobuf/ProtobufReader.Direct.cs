using System.Runtime.CompilerServices;
using TagGen.CompilerServices;

namespace TagGen.Formats.Protobuf;

// Hands values to direct code, and reads for that code what it does not know.
internal ref partial struct ProtobufReader
{
    /// <summary>Each level of a message may copy its part again, so the memory would grow with depth times length.</summary>
    private const int LongestNestedCopy = 16 * 1024;

    public static bool HoldsObjects => true;

    public readonly ReadOnlySpan<byte> Input => input;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static bool TryReadObject<T, TShape>(ref ProtobufReader reader, Field field, out T value)
        where TShape : IShape<T>
    {
        if (reader.wire == WireType.Default)
        {
            value = reader.ReadDefault<T, TShape>(field);
            return true;
        }

        value = default!;
        return !typeof(T).IsPrimitive && ProtobufCode.For(field, reader.pass) is { } code
            && reader.TryReadDirectly(code, out value);
    }

    public readonly bool MayCopy(int length) => !IsCopy || length <= LongestNestedCopy;

    /// <summary>Reads a value that fills a range of the input, and comes back to where the reader was.</summary>
    public T ReadBetween<T, TShape>(int start, int end, WireType wireOfValue, Field field)
        where TShape : IShape<T>
    {
        int outerPosition = position;
        int outerLimit = limit;
        position = start;
        limit = end;
        wire = wireOfValue;
        T value = Values.Read<ProtobufReader, T, TShape>(ref this, default, field);
        if (position != end)
            GiveUp();

        position = outerPosition;
        limit = outerLimit;
        wire = WireType.Length;
        return value;
    }

    /// <summary>Gives an absent member its zero or its default. False means that it keeps what a new object has.</summary>
    public bool TryReadAbsent<T, TShape>(Field member, out T value)
        where TShape : IShape<T>
    {
        bool isZeroed = ProtoMessage.Of(member.Owner!).ZeroedSet.Contains(member.Index);
        if (!isZeroed && member.Owner!.Required.Contains(member.Index))
            GiveUp();

        value = isZeroed ? ReadBetween<T, TShape>(0, 0, ProtoField.Of(member).WireWhenAbsent, member) : default!;
        return isZeroed;
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    private bool TryReadDirectly<T>(ProtobufCode code, out T value)
    {
        // A nullable struct comes here again, once its shape has found that it is not null.
        value = default!;
        if (wire == WireType.Absent || (typeof(T).IsValueType && code is not ProtobufCode<T>))
            return false;

        int length = TakeDelimited();
        value = typeof(T).IsValueType
            ? ((ProtobufCode<T>)code).Read(ref ProtobufInput.Of(ref this), position - length, position)
            : (T)code.ReadObject(ref ProtobufInput.Of(ref this), position - length, position)!;
        return true;
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    private T ReadDefault<T, TShape>(Field field)
        where TShape : IShape<T>
    {
        ProtoField plan = ProtoField.Of(field);
        var reader = new ProtobufReader(plan.Default, pass) { wire = plan.Wire };
        T value = TShape.Read(ref reader, default, field);
        pass = reader.pass;
        return value;
    }
}
