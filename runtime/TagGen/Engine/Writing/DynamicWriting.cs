global using DynamicMap = TagGen.CompilerServices.MapShape<
    System.Collections.Generic.Dictionary<string, object?>,
    string,
    TagGen.CompilerServices.StringShape,
    object?,
    TagGen.CompilerServices.OrNull<object?, TagGen.CompilerServices.DynamicShape>,
    TagGen.CompilerServices.DictionaryFactory<string, object?>>;

using System.Collections;
using System.Globalization;
using System.Numerics;
using System.Runtime.CompilerServices;
using System.Text.Json;
using TagGen.CompilerServices;

namespace TagGen.Engine;

/// <summary>Writes an <see cref="object"/> by the type that it turns out to have.</summary>
internal static partial class DynamicWriting
{
    public static void Write<TWriter>(ref TWriter writer, object? value, Field field)
        where TWriter : IFormatWriter<TWriter>, allows ref struct
    {
        if (value is null or DBNull)
            writer.WriteNull(field);
        else if (value is IHasShape tagged)
            tagged.Shape.WriteObject(ref writer, value, field);
        else if (!TryWriteCommon(ref writer, value, field) && !TryWriteRare(ref writer, value, field))
            WriteAlike(ref writer, value, field);
    }

    /// <summary>A dictionary of any type, with its keys as text.</summary>
    public static Dictionary<string, object?> ToMap(IDictionary source)
    {
        if (source is Dictionary<string, object?> same)
            return same;

        var map = new Dictionary<string, object?>(source.Count);
        foreach (DictionaryEntry entry in source)
            map[entry.Key as string ?? PlainTextWriter.TextOf<object?, DynamicShape>(entry.Key)] = entry.Value;

        return map;
    }

    private static bool TryWriteCommon<TWriter>(ref TWriter writer, object value, Field field)
        where TWriter : IFormatWriter<TWriter>, allows ref struct =>
        Try<TWriter, string, StringShape>(ref writer, value, field)
        || Try<TWriter, long, IntegerShape<long>>(ref writer, value, field)
        || Try<TWriter, int, IntegerShape<int>>(ref writer, value, field)
        || Try<TWriter, double, FloatShape<double>>(ref writer, value, field)
        || Try<TWriter, bool, BooleanShape>(ref writer, value, field)
        || Try<TWriter, Dictionary<string, object?>, DynamicMap>(ref writer, value, field)
        || Try<TWriter, List<object?>, ListShape<object?, AnyDynamic>>(ref writer, value, field);

    private static bool TryWriteRare<TWriter>(ref TWriter writer, object value, Field field)
        where TWriter : IFormatWriter<TWriter>, allows ref struct =>
        Try<TWriter, ulong, IntegerShape<ulong>>(ref writer, value, field)
        || Try<TWriter, float, FloatShape<float>>(ref writer, value, field)
        || (value.GetType() == typeof(byte[]) && Try<TWriter, byte[], BytesShape>(ref writer, value, field))
        || TryScalar<TWriter, decimal, DecimalScalar>(ref writer, value, field)
        || TryScalar<TWriter, BigInteger, IntegerScalar<BigInteger>>(ref writer, value, field)
        || TryScalar<TWriter, Guid, GuidScalar>(ref writer, value, field)
        || TryScalar<TWriter, DateTime, DateTimeScalar>(ref writer, value, field)
        || TryScalar<TWriter, DateTimeOffset, DateTimeOffsetScalar>(ref writer, value, field)
        || TryScalar<TWriter, DateOnly, DateOnlyScalar>(ref writer, value, field)
        || TryScalar<TWriter, TimeOnly, TimeOnlyScalar>(ref writer, value, field)
        || TryScalar<TWriter, TimeSpan, TimeSpanScalar>(ref writer, value, field)
        || TryWriteDocumentModel(ref writer, value, field);

    private static void WriteAlike<TWriter>(ref TWriter writer, object value, Field field)
        where TWriter : IFormatWriter<TWriter>, allows ref struct
    {
        object? alike = value switch
        {
            sbyte or byte or short or ushort or uint => Convert.ToInt64(value, CultureInfo.InvariantCulture),
            Int128 number => (BigInteger)number,
            UInt128 number => (BigInteger)number,
            Half number => (float)number,
            ReadOnlyMemory<byte> bytes => bytes.ToArray(),
            Memory<byte> bytes => bytes.ToArray(),
            Uri uri => uri.OriginalString,
            JsonDocument document => document.RootElement,
            ITuple tuple => Enumerable.Range(0, tuple.Length).Select(index => tuple[index]).ToList(),
            IFormattable text => text.ToString(null, CultureInfo.InvariantCulture),
            IDictionary map => ToMap(map),
            IEnumerable<KeyValuePair<string, object?>> entries => new Dictionary<string, object?>(entries),
            IEnumerable items => Snapshots.ToList(items.Cast<object?>()),
            _ => null,
        };
        if (alike is null)
            writer.Pass.Report(TagErrorKind.Type, $"is a {value.GetType().Name}, which is neither a dynamic value nor tagged");
        else
            Write(ref writer, alike, field);
    }

    private static bool TryScalar<TWriter, T, TScalar>(ref TWriter writer, object value, Field field)
        where TWriter : IFormatWriter<TWriter>, allows ref struct
        where T : struct, IEquatable<T>
        where TScalar : IScalar<T> => Try<TWriter, T, ScalarShape<T, TScalar>>(ref writer, value, field);

    private static bool Try<TWriter, T, TShape>(ref TWriter writer, object value, Field field)
        where TWriter : IFormatWriter<TWriter>, allows ref struct
        where TShape : IShape<T>
    {
        if (value is not T typed)
            return false;

        TShape.Write(ref writer, typed, field.As(TShape.Info));
        return true;
    }
}
