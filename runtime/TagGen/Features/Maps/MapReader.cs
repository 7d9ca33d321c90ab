using System.Collections;
using System.Diagnostics.CodeAnalysis;
using System.Runtime.CompilerServices;
using System.Text;
using TagGen.CompilerServices;
using TagGen.Engine;

namespace TagGen.Features.Maps;

/// <summary>Reads from objects: dictionaries and collections of any type, scalars, and System.Text.Json's documents.</summary>
internal ref struct MapReader(object? root, MapOptions options, Pass pass) : IKeyedReader<MapReader>
{
    /// <summary>Selects the zero of whatever type is read.</summary>
    public static readonly object Zero = new();

    /// <summary>Selects an object whose required members are zero.</summary>
    public static readonly Dictionary<string, object?> ZeroObject = [];

    private Pass pass = pass;
    private object? current = root;

    /// <summary>While a key is read: its value.</summary>
    private object? pending;

    /// <summary>Whether the member that is being read comes from a form, in which every value is a text.</summary>
    private bool isInForm;

    public static bool HoldsObjects => true;

    [UnscopedRef]
    public ref Pass Pass => ref pass;

    public readonly Position Position => default;

    public Bookmark Bookmark
    {
        readonly get => new(0, current);
        set => current = value.Node;
    }

    /// <summary>Collections are read element by element, so that the result shares none of them with the map.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static bool TryReadObject<T, TShape>(ref MapReader reader, Field field, out T value)
        where TShape : IShape<T>
    {
        if (reader.current == Zero)
            return reader.TryReadZero<T, TShape>(field, out value);

        if (reader.current is T held && field.Kind is not (ValueKind.List or ValueKind.Map) && !field.IsWrapped)
        {
            value = held;
            return true;
        }

        return reader.TryReadWrapper(field, out value);
    }

    public static string ReadString(ref MapReader reader, string? existing, Field field) => reader.Text(field) ?? "";

    public static byte[] ReadBytes(ref MapReader reader, byte[]? existing, Field field) => reader.current switch
    {
        byte[] bytes => bytes,
        ReadOnlyMemory<byte> memory => memory.ToArray(),
        Memory<byte> memory => memory.ToArray(),
        _ => BytesText.Read(ref reader, existing, field),
    };

    public ValueKind Peek(Field field) =>
        HeldValues.KindOf(current = HeldValues.Plain(current, options, field.Kind == ValueKind.Dynamic));

    public bool TryReadNull(Field field) =>
        current is null || (current is not (string or IList) && Peek(field) == ValueKind.Null);

    public bool TryReadText(Field field, out ReadOnlySpan<byte> text)
    {
        string? held = Text(field);
        text = Encoding.UTF8.GetBytes(held ?? "");
        return held is not null;
    }

    public T ReadScalar<T, TScalar>(Field field)
        where T : struct
        where TScalar : IScalar<T>
    {
        ValueKind found = Peek(field);
        if (current is T same)
            return same;

        bool isPlain = TScalar.Kind <= ValueKind.Decimal;
        bool fits = found == ValueKind.String ? !isPlain || options.ParseStrings || isInForm
            : found.IsNumber ? TScalar.Kind.IsNumber
            : found is >= ValueKind.DateTime and <= ValueKind.DateOnly
                && TScalar.Kind is >= ValueKind.DateTime and <= ValueKind.DateOnly;
        if (!fits)
            pass.ReportMismatch(field, found, default, found == ValueKind.String ? "; the option ParseStrings accepts one" : "");
        else if (HeldValues.TryConvert<T, TScalar>(current!, out T value))
            return value;
        else
            pass.ReportUnfit(field, default);

        return default;
    }

    public bool BeginObject(ref ObjectFrame frame, Field field)
    {
        MakeRepeatable();
        frame.Expected = frame.Layout.First;
        return KeyedObjects.Begin(ref this, ref frame, field);
    }

    public Field? NextMember(ref ObjectFrame frame)
    {
        Field? member = NextPresent(ref frame);
        if (member is null && frame.InlineTurn == 0 && !pass.IsStopped
            && (MapProfile.PlanOf(frame.Layout).HasForm || frame.Start.Node == ZeroObject))
        {
            return NextAbsent(ref frame) ?? KeyedObjects.NextInline(ref this, ref frame);
        }

        if (member is null)
            return KeyedObjects.NextInline(ref this, ref frame);

        FormField? form = MapProfile.PlanOf(member).Form;
        isInForm = form is not null;
        if (form is not null)
            current = form.Convert(current, ref pass);

        return member;
    }

    public bool OpenEntries(ref ReadFrame frame, Field field)
    {
        if (current is not Dictionary<string, object?> && Peek(field) != ValueKind.Map)
            return Mismatch(field);

        frame.Entries = HeldValues.EntriesOf(current!);
        return true;
    }

    public bool NextEntry(ref ReadFrame frame) => frame.Entries.MoveNext(out current, out pending);

    public readonly ReadOnlySpan<byte> ReadKey() => Encoding.UTF8.GetBytes(HeldValues.TextOf(current));

    public void BeginValue(ref ReadFrame frame, Field field) => current = pending;

    public void Skip() => current = null;

    public bool BeginList(ref ReadFrame frame, Field field)
    {
        if (TryReadNull(field))
            return false;
        if (Peek(field) is not (ValueKind.List or ValueKind.Bytes) || current is not IEnumerable items)
            return Mismatch(field);

        frame.Elements = items as IList ?? items.Cast<object?>().ToList();
        return true;
    }

    public bool NextElement(ref ReadFrame frame, Field field)
    {
        if (frame.ElementsRead >= frame.Elements.Count)
            return false;

        current = frame.Elements[frame.ElementsRead];
        frame.ElementsRead++;
        return true;
    }

    public bool BeginMap(ref ReadFrame frame, Field field) => !TryReadNull(field) && OpenEntries(ref frame, field);

    public bool NextKey(ref ReadFrame frame, Field field) => KeyedObjects.NextKey(ref this, ref frame, field);

    public Field? BeginCase(ref ReadFrame frame, Field field)
    {
        MakeRepeatable();
        return KeyedUnions.FindCase(ref this, field);
    }

    private void MakeRepeatable()
    {
        if (current is not Dictionary<string, object?>)
            current = HeldValues.Repeatable(current);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private Field? NextPresent(ref ObjectFrame frame)
    {
        while (frame.InlineTurn == 0 && !pass.IsStopped && NextEntry(ref frame.Entries))
        {
            if (frame.Expected is { } expected && current as string == expected.Name && frame.Seen.Add(expected.Index))
            {
                frame.Expected = expected.Next;
                current = pending;
                return expected;
            }

            if (KeyedObjects.MatchKey(ref this, ref frame) is { } member)
                return member;
        }

        return null;
    }

    /// <summary>After the last key: moves to a member that gets a value all the same.</summary>
    private Field? NextAbsent(ref ObjectFrame frame)
    {
        foreach (Field member in frame.Layout.Keyed)
        {
            FormField? form = MapProfile.PlanOf(member).Form;
            isInForm = form?.Default is not null;
            bool getsZero = frame.Start.Node == ZeroObject && frame.Layout.Required.Contains(member.Index);
            if ((isInForm || getsZero) && frame.Seen.Add(member.Index))
            {
                current = isInForm ? form!.Absent(ref pass) : Zero;
                return member;
            }
        }

        return null;
    }

    private bool TryReadZero<T, TShape>(Field field, out T value)
        where TShape : IShape<T>
    {
        value = TShape.Empty!;
        current = field.Kind == ValueKind.Object ? ZeroObject : null;
        return value is not null || field.IsNullable;
    }

    // What a converter takes and what it gives may be the same type; then the map is meant to hold what it gives.
    private readonly bool TryReadWrapper<T>(Field field, out T value)
    {
        bool isWrapper = field.IsWrapped && current is T
            && (current.GetType() != field.Type.Type || (typeof(T) == field.Type.Type && field.Kind >= ValueKind.Text));
        value = isWrapper ? (T)current! : default!;
        return isWrapper && current is not IEnumerable;
    }

    private string? Text(Field field)
    {
        ValueKind found = Peek(field);
        if (found == ValueKind.String || (found.IsScalar && (field.IsKey || found == ValueKind.Guid)))
            return HeldValues.TextOf(current);

        Mismatch(field);
        return null;
    }

    private bool Mismatch(Field field)
    {
        pass.ReportMismatch(field, Peek(field), default);
        return false;
    }
}
