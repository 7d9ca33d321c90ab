using System.Numerics;
using TagGen.CompilerServices;

namespace TagGen.Engine;

/// <summary>The shapes that are known without any assembly naming them.</summary>
internal static class BuiltInShapes
{
    public static ShapeBox? Find(Type type) => Text(type) ?? Integers(type) ?? Fractions(type) ?? Times(type);

    private static ShapeBox? Text(Type type) =>
        Match<string, StringShape>(type) ?? Match<bool, BooleanShape>(type) ?? Match<char, CharShape>(type)
        ?? Match<byte[], BytesShape>(type) ?? Match<Memory<byte>, BytesShape>(type)
        ?? Match<ReadOnlyMemory<byte>, BytesShape>(type) ?? Scalar<Guid, GuidScalar>(type)
        ?? Match<Uri, TextShape<Uri, BuiltInParser>>(type) ?? Match<Version, TextShape<Version, BuiltInParser>>(type);

    private static ShapeBox? Integers(Type type) =>
        Integer<int>(type) ?? Integer<long>(type) ?? Integer<short>(type) ?? Integer<sbyte>(type) ?? Integer<nint>(type)
        ?? Integer<uint>(type) ?? Integer<ulong>(type) ?? Integer<ushort>(type) ?? Integer<byte>(type) ?? Integer<nuint>(type)
        ?? Wide<Int128>(type) ?? Wide<UInt128>(type) ?? Wide<BigInteger>(type);

    private static ShapeBox? Fractions(Type type) =>
        Match<double, FloatShape<double>>(type) ?? Match<float, FloatShape<float>>(type) ?? Match<Half, FloatShape<Half>>(type)
        ?? Scalar<decimal, DecimalScalar>(type);

    private static ShapeBox? Times(Type type) =>
        Scalar<DateTime, DateTimeScalar>(type) ?? Scalar<DateTimeOffset, DateTimeOffsetScalar>(type)
        ?? Scalar<DateOnly, DateOnlyScalar>(type) ?? Scalar<TimeOnly, TimeOnlyScalar>(type)
        ?? Scalar<TimeSpan, TimeSpanScalar>(type);

    private static ShapeBox? Integer<T>(Type type)
        where T : struct, IBinaryInteger<T> => Match<T, IntegerShape<T>>(type);

    private static ShapeBox? Wide<T>(Type type)
        where T : struct, IBinaryInteger<T> => Scalar<T, IntegerScalar<T>>(type);

    private static ShapeBox? Scalar<T, TScalar>(Type type)
        where T : struct, IEquatable<T>
        where TScalar : IScalar<T> => Match<T, ScalarShape<T, TScalar>>(type);

    private static ShapeBox? Match<T, TShape>(Type type)
        where TShape : IShape<T> => type == typeof(T) ? ShapeBox.Of<T, TShape>() : null;
}
