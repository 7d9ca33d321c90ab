using System.Collections;
using System.Diagnostics.CodeAnalysis;
using System.Globalization;
using System.Runtime.CompilerServices;
using TagGen.CompilerServices;
using TagGen.Engine;

namespace TagGen.Features.Maps;

/// <summary>Builds maps and lists of objects. A value that holds no tagged type is taken as it is.</summary>
internal ref partial struct MapWriter(MapOptions options, Pass pass) : IFormatWriter<MapWriter>
{
    public MapUpdate Update;

    private static readonly object True = true;
    private static readonly object False = false;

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
        if (!MapProfile.PlanOf(field).IsKept || (field.IsWrapped && typeof(T) != field.Type.Type))
        {
            if (!writer.IsUpdating || writer.MayEnter(value))
                return (field.IsQuoted || field.Kind == ValueKind.Dynamic) && writer.TryWriteSpecially(value, field);

            writer.pass.GiveUp();
            return true;
        }

        // An ImmutableArray that was never set would throw at whoever reads the map.
        if (typeof(T).IsValueType && field.Kind == ValueKind.List && Values.IsDefault<T, TShape>(value))
            return false;

        // An update compares what a nullable holds, and not the nullable.
        if (typeof(T).IsValueType && writer.IsUpdating && field.Kind.IsScalar && typeof(T) != field.Type.Type)
            return false;

        writer.Put(value, field);
        return true;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static object? Box<T>(T value)
    {
        if (typeof(T) == typeof(bool))
            return Unsafe.BitCast<T, bool>(value) ? True : False;

        return value;
    }

    public static void WriteBytes(ref MapWriter writer, scoped ReadOnlySpan<byte> value, Field field) =>
        writer.Put(value.ToArray(), field);

    public void WriteNull(Field field) => Put<object?>(null, field);

    public void WriteScalar<T, TScalar>(T value, Field field)
        where T : struct
        where TScalar : IScalar<T> => Put(value, field);

    public void WriteString(scoped ReadOnlySpan<char> value, Field field)
    {
        object? old = null;
        if (IsUpdating && container is not null && key is not null)
            Update.TryPeek(container, key, out old);

        Put(old is string same && value.SequenceEqual(same) ? same : value.ToString(), field);
    }

    public WriteFrame BeginObject(Field field) => IsUpdating
        ? OpenExisting(typeof(Dictionary<string, object?>), MapProfile.PlanOf(field.Layout).MayClash)
        : Open(new Dictionary<string, object?>(field.Layout.Fields.Length));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool BeginMember(Field member)
    {
        key = member.Name;
        return depth > 1 || options == (object)MapOptions.Default || BeginOutermostMember(member);
    }

    public void EndObject(WriteFrame frame, Field field) => EndMap(frame, field);

    public WriteFrame BeginList(int count, Field field) =>
        IsUpdating ? OpenExisting(typeof(List<object?>)) : Open(new List<object?>(count));

    public readonly void BeginElement(int index, Field element)
    {
    }

    public void EndList(WriteFrame frame, Field field)
    {
        if (IsUpdating)
            CloseExisting(frame);

        container = frame.Outer;
        depth--;
    }

    public WriteFrame BeginMap(int count, Field field) =>
        IsUpdating ? OpenExisting(typeof(Dictionary<string, object?>)) : Open(new Dictionary<string, object?>(count));

    public void BeginKey(int index, Field map) => key = null;

    public readonly void BeginValue(Field map)
    {
    }

    public void EndMap(WriteFrame frame, Field field)
    {
        if (!IsUpdating && (options.SortKeys || (depth == 1 && options.Prefix.Length > 0)))
            Rekey((Dictionary<string, object?>)container!);

        EndList(frame, field);
    }

    private bool BeginOutermostMember(Field member)
    {
        if (IsUpdating && options.Prefix.Length > 0)
            key = MapProfile.PlanOf(member).Prefixed(options.Prefix, member.Name);

        return options.Ignore.Count == 0 || !MapProfile.IsIgnored(member, options);
    }

    private bool TryWriteSpecially<T>(T value, Field field)
    {
        if (field.IsKey && typeof(T) == typeof(string))
            key = value as string ?? "";
        if (field.IsKey)
            return typeof(T) == typeof(string);
        if (value is null || field.IsInline || (field.IsWrapped && typeof(T) != field.Type.Type))
            return false;

        // Under 'string', lists, bytes and times keep the text that can be read back.
        bool isPlain = field.Kind == ValueKind.Dynamic
            ? value is string or byte[] or not (IHasShape or IEnumerable)
            : field.Format == Tags.ValueFormat.None
                && field.Kind is not (ValueKind.List or ValueKind.Map or ValueKind.Bytes
                    or (>= ValueKind.DateTime and <= ValueKind.TimeOnly));
        if (isPlain && field.IsQuoted)
            Put(Convert.ToString(value, CultureInfo.InvariantCulture), field);
        else if (isPlain)
            Put(value, field);

        return isPlain;
    }

    private WriteFrame Open(object inner)
    {
        Add(inner);
        var frame = new WriteFrame(0, Outer: container);
        container = inner;
        depth++;
        return frame;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void Put<T>(T value, Field field)
    {
        if (!IsUpdating)
            Add(Box(value));
        else if (key is null && container is not null)
            key = (string?)Box(value) ?? "";
        else
            PutChanged(value, field);
    }

    private void Add(object? value)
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
