using System.Collections;
using System.Diagnostics.CodeAnalysis;
using System.Globalization;
using System.Runtime.CompilerServices;
using TagGen.CompilerServices;
using TagGen.Engine;

namespace TagGen.Features.Maps;

/// <summary>Builds maps and lists of objects. A value that holds no tagged type is taken as it is.</summary>
internal ref struct MapWriter(MapOptions options, Pass pass) : IFormatWriter<MapWriter>
{
    private static readonly object True = true, False = false;

    private Pass pass = pass;

    /// <summary>The map or list that is being filled; null at the root.</summary>
    private object? container;

    /// <summary>The key of the next value; null while a dictionary's key is being written.</summary>
    private string? key;

    private int depth;

    public static bool TakesObjects => true;

    [UnscopedRef]
    public ref Pass Pass => ref pass;

    public object? Result { get; private set; }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static bool TryWriteObject<T, TShape>(ref MapWriter writer, T value, Field field)
        where TShape : IShape<T>
    {
        // A wrapper is asked about first, and then what it holds.
        if (!MapProfile.IsKept(field) || (field.IsWrapped && typeof(T) != field.Type.Type))
            return (field.IsQuoted || field.Kind == ValueKind.Dynamic) && writer.TryWriteSpecially(value, field);

        // An ImmutableArray that was never set would throw at whoever reads the map.
        if (typeof(T).IsValueType && field.Kind == ValueKind.List && Values.IsDefault<T, TShape>(value))
            return false;

        writer.Put(typeof(T) == typeof(bool) ? (Unsafe.BitCast<T, bool>(value) ? True : False) : value);
        return true;
    }

    public static void WriteBytes(ref MapWriter writer, scoped ReadOnlySpan<byte> value, Field field) =>
        writer.Put(value.ToArray());

    public void WriteNull(Field field) => Put(null);

    public void WriteScalar<T, TScalar>(T value, Field field)
        where T : struct
        where TScalar : IScalar<T> => Put(value);

    public void WriteString(scoped ReadOnlySpan<char> value, Field field) => Put(value.ToString());

    public WriteFrame BeginObject(Field field) => Open(new Dictionary<string, object?>(field.Layout.Fields.Length));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool BeginMember(Field member)
    {
        key = member.Name;
        return depth > 1 || options == (object)MapOptions.Default || !MapProfile.IsIgnored(member, options);
    }

    public void EndObject(WriteFrame frame, Field field) => EndMap(frame, field);

    public WriteFrame BeginList(int count, Field field) => Open(new List<object?>(count));

    public readonly void BeginElement(int index, Field element)
    {
    }

    public void EndList(WriteFrame frame, Field field) => (container, depth) = (frame.Outer, depth - 1);

    public WriteFrame BeginMap(int count, Field field) => Open(new Dictionary<string, object?>(count));

    public void BeginKey(int index, Field map) => key = null;

    public readonly void BeginValue(Field map)
    {
    }

    public void EndMap(WriteFrame frame, Field field)
    {
        if (options.SortKeys || (depth == 1 && options.Prefix.Length > 0))
            Rekey((Dictionary<string, object?>)container!);

        EndList(frame, field);
    }

    private bool TryWriteSpecially<T>(T value, Field field)
    {
        if (value is null || field.IsKey || field.IsInline || (field.IsWrapped && typeof(T) != field.Type.Type))
            return false;

        // Under 'string', lists, bytes and times keep the text that can be read back.
        bool isPlain = field.Kind == ValueKind.Dynamic
            ? value is string or byte[] or not (IHasShape or IEnumerable)
            : field.Format == Tags.ValueFormat.None
                && field.Kind is not (ValueKind.List or ValueKind.Map or ValueKind.Bytes
                    or (>= ValueKind.DateTime and <= ValueKind.TimeOnly));
        if (isPlain)
            Put(field.IsQuoted ? Convert.ToString(value, CultureInfo.InvariantCulture) : value);

        return isPlain;
    }

    private WriteFrame Open(object inner)
    {
        Put(inner);
        var frame = new WriteFrame(0, Outer: container);
        (container, depth) = (inner, depth + 1);
        return frame;
    }

    private void Put(object? value)
    {
        if (container is Dictionary<string, object?> map)
        {
            if (key is null)
                key = (string?)value ?? "";
            else if (!map.TryAdd(key, value))
                pass.Report(TagErrorKind.Duplicate, "is a key that another member has taken");
        }
        else if (container is null)
        {
            Result = value;
        }
        else
        {
            ((List<object?>)container).Add(value);
        }
    }

    private readonly void Rekey(Dictionary<string, object?> map)
    {
        KeyValuePair<string, object?>[] entries =
            options.SortKeys ? [.. map.OrderBy(entry => entry.Key, StringComparer.Ordinal)] : [.. map];
        map.Clear();
        foreach ((string name, object? value) in entries)
            map.Add(depth == 1 ? options.Prefix + name : name, value);
    }
}
