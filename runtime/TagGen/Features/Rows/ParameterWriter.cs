using System.Diagnostics.CodeAnalysis;
using System.Globalization;
using System.Numerics;
using System.Text;
using TagGen.CompilerServices;
using TagGen.Engine;
using TagGen.Formats.Json;

namespace TagGen.Features.Rows;

/// <summary>Turns an object's members into values that every provider takes. A member that is not written stays NULL.</summary>
internal struct ParameterWriter(RowColumns columns, Pass pass) : IFormatWriter<ParameterWriter>
{
    private readonly object[] values = [.. Enumerable.Repeat(DBNull.Value, columns.All.Count)];
    private Pass pass = pass;
    private int column;

    public static bool TakesObjects => true;

    [UnscopedRef]
    public ref Pass Pass => ref pass;

    public static object[] ValuesOf<T>(T value, RowColumns columns)
        where T : ITagged<T>
    {
        // The statement names every parameter, so omitempty must not leave one out.
        var writer = new ParameterWriter(columns, new Pass(PassOptions.KeepEmpty, Values.DefaultMaxDepth));
        RootCalls.Write<ParameterWriter, T, T>(ref writer, value, columns.Root);
        if (!writer.pass.IsFaulty)
            return writer.values;

        var tracker = new ErrorTracker(RowProfile.Instance, T.Info.Name, Codec.DefaultMaxErrors);
        writer = new ParameterWriter(columns, new Pass(PassOptions.KeepEmpty, Values.DefaultMaxDepth, tracker));
        RootCalls.Write<ParameterWriter, T, T>(ref writer, value, columns.Root);
        new TagErrors(tracker.Errors).ThrowIfAny();
        return writer.values;
    }

    /// <summary>Databases have only signed integers, so each goes as the narrowest that holds all of its type.</summary>
    public static void WriteInteger<T>(ref ParameterWriter writer, T value, Field field)
        where T : struct, IBinaryInteger<T> => writer.values[writer.column] = IntegerScalar<T>.Kind switch
        {
            <= ValueKind.Int16 => (object)short.CreateTruncating(value),
            <= ValueKind.Int32 => int.CreateTruncating(value),
            ValueKind.UInt64 when long.CreateTruncating(value) < 0 => decimal.CreateTruncating(value),
            _ => long.CreateTruncating(value),
        };

    public static void WriteBytes(ref ParameterWriter writer, scoped ReadOnlySpan<byte> value, Field field) =>
        writer.values[writer.column] = value.ToArray();

    public static bool TryWriteObject<T, TShape>(ref ParameterWriter writer, T value, Field field)
        where TShape : IShape<T>
    {
        // A dictionary of unknown columns has none of its own.
        if (!RowProfile.IsJson(field))
            return field is { IsInline: true, Kind: ValueKind.Map };

        var json = new JsonWriter(new Output([], JsonCodec.Default.MaxBytes), writer.pass);
        TShape.Write(ref json, value, field.Type.Root(JsonProfile.Instance));
        writer.pass = json.Pass;
        if (!json.Output.Written.SequenceEqual("null"u8))
            writer.values[writer.column] = Encoding.UTF8.GetString(json.Output.Written);

        json.Output.Dispose();
        return true;
    }

    public readonly void WriteNull(Field field)
    {
    }

    // Times go as UTC, the only form that means the same to every provider in every session's time zone.
    public readonly void WriteScalar<T, TScalar>(T value, Field field)
        where T : struct
        where TScalar : IScalar<T> => values[column] = value switch
        {
            DateTime time => new DateTime(DateTimeScalar.UtcTicks(time), DateTimeKind.Utc),
            DateTimeOffset time => time.ToUniversalTime(),
            Half number => (float)number,
            Int128 or UInt128 or BigInteger => ((IFormattable)value).ToString(null, CultureInfo.InvariantCulture),
            _ => (object)value,
        };

    public void WriteString(scoped ReadOnlySpan<char> value, Field field)
    {
        // Some providers would store a replacement character in place of half a surrogate pair.
        if (value.ContainsAnyInRange('\uD800', '\uDFFF'))
        {
            var check = new Output([], int.MaxValue);
            if (!check.TryWrite(value))
                pass.ReportLoneSurrogate();

            check.Dispose();
        }

        values[column] = value.ToString();
    }

    public bool BeginMember(Field member)
    {
        column = columns.IndexOf(member);
        return true;
    }

    public readonly WriteFrame BeginObject(Field field) => default;

    public readonly void EndObject(WriteFrame frame, Field field)
    {
    }

    // Lists and dictionaries are taken whole, as JSON, so none of these is ever called.
    public readonly WriteFrame BeginList(int count, Field field) => default;

    public readonly void BeginElement(int index, Field element)
    {
    }

    public readonly void EndList(WriteFrame frame, Field field)
    {
    }

    public readonly WriteFrame BeginMap(int count, Field field) => default;

    public readonly void BeginKey(int index, Field map)
    {
    }

    public readonly void BeginValue(Field map)
    {
    }

    public readonly void EndMap(WriteFrame frame, Field field)
    {
    }
}
