using System.Diagnostics.CodeAnalysis;
using System.Globalization;
using System.Numerics;
using System.Text;
using TagGen.CompilerServices;
using TagGen.Engine;
using TagGen.Formats.Json;

namespace TagGen.Features.Rows;

/// <summary>Turns an object's members into values that every provider takes. A member that is not written stays NULL.</summary>
internal struct ParameterWriter(RowColumns columns, bool isPostgreSql, Pass pass) : IFormatWriter<ParameterWriter>
{
    private readonly object[] values = [.. Enumerable.Repeat(DBNull.Value, columns.All.Count)];
    private Pass pass = pass;
    private int column;

    /// <summary>While an array is written: its elements so far.</summary>
    private List<object?>? elements;

    /// <summary>The lists around <see cref="elements"/>, in an array of several dimensions.</summary>
    private Stack<List<object?>>? outerLists;

    public static bool TakesObjects => true;

    [UnscopedRef]
    public ref Pass Pass => ref pass;

    public static object[] ValuesOf<T>(T value, RowColumns columns, bool isPostgreSql)
        where T : ITagged<T>
    {
        // The statement names every parameter, so omitempty must not leave one out.
        var writer = new ParameterWriter(columns, isPostgreSql, new Pass(PassOptions.KeepEmpty, Values.DefaultMaxDepth));
        RootCalls.Write<ParameterWriter, T, T>(ref writer, value, columns.Root);
        if (!writer.pass.IsFaulty)
            return writer.values;

        TagError? quickError = writer.pass.QuickError;
        var tracker = new ErrorTracker(RowProfile.Instance, T.Info.Name, Codec.DefaultMaxErrors);
        writer = new ParameterWriter(columns, isPostgreSql, new Pass(PassOptions.KeepEmpty, Values.DefaultMaxDepth, tracker));
        RootCalls.Write<ParameterWriter, T, T>(ref writer, value, columns.Root);
        writer.pass.ErrorsOr(quickError).ThrowIfAny();
        return writer.values;
    }

    /// <summary>Databases have only signed integers, so each goes as the narrowest that holds all of its type.</summary>
    public static void WriteInteger<T>(ref ParameterWriter writer, T value, Field field)
        where T : struct, IBinaryInteger<T> => writer.Put(IntegerScalar<T>.Kind switch
        {
            <= ValueKind.Int16 => (object)short.CreateTruncating(value),
            <= ValueKind.Int32 => int.CreateTruncating(value),
            ValueKind.UInt64 when long.CreateTruncating(value) < 0 => decimal.CreateTruncating(value),
            _ => long.CreateTruncating(value),
        });

    public static void WriteBytes(ref ParameterWriter writer, scoped ReadOnlySpan<byte> value, Field field) =>
        writer.Put(value.ToArray());

    public static bool TryWriteObject<T, TShape>(ref ParameterWriter writer, T value, Field field)
        where TShape : IShape<T>
    {
        // A dictionary of unknown columns has none of its own.
        if (field.IsInline)
            return field.Kind == ValueKind.Map;
        if (writer.IsNative(value, out bool isTaken) || !RowProfile.IsJson(field))
            return isTaken;

        var json = new JsonWriter(new Output([], JsonCodec.Default.MaxBytes), writer.pass);
        TShape.Write(ref json, value, field.Type.Root(JsonProfile.Instance));
        writer.pass = json.Pass;
        if (!json.Output.Written.SequenceEqual("null"u8))
            writer.Put(Encoding.UTF8.GetString(json.Output.Written));

        json.Output.Dispose();
        return true;
    }

    public readonly void WriteNull(Field field) => elements?.Add(null);

    // Times go as UTC, the only form that means the same to every provider in every session's time zone.
    public readonly void WriteScalar<T, TScalar>(T value, Field field)
        where T : struct
        where TScalar : IScalar<T> => Put(value switch
        {
            DateTime { Kind: DateTimeKind.Local } time => time.ToUniversalTime(),
            DateTimeOffset time => time.ToUniversalTime(),
            Half number => (float)number,
            Int128 or UInt128 or BigInteger => ((IFormattable)value).ToString(null, CultureInfo.InvariantCulture),
            _ => (object)value,
        });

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

        Put(value.ToString());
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

    public WriteFrame BeginList(int count, Field field)
    {
        if (elements is not null)
            (outerLists ??= []).Push(elements);

        elements = new List<object?>(count);
        return default;
    }

    public readonly void BeginElement(int index, Field element)
    {
    }

    public void EndList(WriteFrame frame, Field field)
    {
        List<object?> list = elements!;
        RowColumn array = columns.All[column];
        elements = outerLists is { Count: > 0 } ? outerLists.Pop() : null;
        if (elements is not null)
            Put(list);
        else if (array.Dimensions == 1)
            Put(ArrayParameters.Of(list, array.ElementKind.GetValueOrDefault()));
        else if (NestedArrays.IsRectangular(list, array.Dimensions))
            Put(NestedArrays.TextOf(list));
        else
            pass.Report(TagErrorKind.Type, NestedArrays.Ragged);
    }

    // Dictionaries are taken whole, as JSON, so none of these is ever called.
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

    /// <summary>Whether the column has a type of PostgreSQL's own. An enum is taken at once, an array later.</summary>
    private readonly bool IsNative<T>(T value, out bool isTaken)
    {
        isTaken = isPostgreSql && value is Enum && columns.All[column].IsMappedEnum;
        if (isTaken)
            Put(value!);

        return isTaken || (isPostgreSql && columns.All[column].ElementKind is not null);
    }

    private readonly void Put(object value)
    {
        if (elements is null)
            values[column] = value;
        else
            elements.Add(value);
    }
}
