using System.Diagnostics.CodeAnalysis;
using System.Runtime.CompilerServices;
using TagGen.CompilerServices;
using TagGen.Engine;

namespace TagGen.Formats.Gob;

/// <summary>Reads a value by the sender's types. This part has the containers.</summary>
internal ref partial struct GobReader(GobInput input) : IFormatReader<GobReader>
{
    private GobInput input = input;

    /// <summary>The type of the next value.</summary>
    private GobType next = GobType.Undefined;

    public static bool HoldsObjects => true;

    [UnscopedRef]
    public ref Pass Pass => ref input.Pass;

    public readonly Position Position => new(input.Offset);

    public static T ReadDocument<T, TShape>(ReadOnlySpan<byte> bytes, scoped ref Pass pass, T? existing, Field root)
        where TShape : IShape<T>
    {
        GobSchema? schema = pass.Splitter is null ? GobSchema.Of(root) : null;
        GobTypes? recent = schema?.Recent is { } known && bytes.StartsWith(known.Preamble) ? known : null;
        GobTypes types = recent ?? (pass.Splitter as GobSplitter)?.Types ?? new GobTypes();
        var reader = new GobReader(new GobInput(bytes, pass, types) { Offset = recent?.Preamble!.Length ?? 0 });
        reader.next = reader.input.OpenValue(out int preambleLength);
        if (schema is not null && reader.input.Types != recent && !reader.Pass.IsStopped)
            schema.Recent = reader.input.Types.TryShare(bytes[..preambleLength]) ? types : null;

        T value = reader.Pass.IsStopped ? default! : Values.Read<GobReader, T, TShape>(ref reader, existing, root);
        if (reader.input.CloseMessage() && reader.input.Offset < bytes.Length)
            reader.input.Fail("more follows the value; DecodeStream reads consecutive values", reader.input.Offset);

        pass = reader.Pass;
        return value;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static bool TryReadObject<T, TShape>(ref GobReader reader, Field field, out T value)
        where TShape : IShape<T>
    {
        bool isDynamic = !typeof(T).IsValueType && field.Kind == ValueKind.Dynamic && GobDynamicWriter.Handles<TShape>();
        value = isDynamic ? (T)reader.ReadDynamic(field, allowsNull: typeof(TShape) != typeof(DynamicShape))! : default!;
        return isDynamic;
    }

    public readonly ValueKind Peek(Field field) => next.Kind switch
    {
        GobKind.Bool => ValueKind.Boolean,
        GobKind.Int or GobKind.UInt or GobKind.RawByte => ValueKind.Int64,
        GobKind.Float => ValueKind.Double,
        GobKind.Bytes => ValueKind.Bytes,
        GobKind.String or GobKind.TextMarshaler => ValueKind.String,
        GobKind.Array or GobKind.Slice => ValueKind.List,
        GobKind.Struct or GobKind.Map => ValueKind.Map,
        GobKind.Absent => ValueKind.Null,
        _ => ValueKind.Opaque,
    };

    public bool TryReadNull(Field field) =>
        next.Kind == GobKind.Absent || (next.Kind == GobKind.Interface && input.TryReadZero());

    public bool BeginObject(ref ObjectFrame frame, Field field)
    {
        if (next.Kind is not (GobKind.Struct or GobKind.Absent))
            return Mismatch(field);

        bool isAbsent = next.Kind == GobKind.Absent;
        bool caseSensitive = Pass.Has(PassOptions.CaseSensitive);
        GobBinding binding = isAbsent ? GobBinding.OfAbsent(frame.Layout) : next.Bind(frame.Layout, caseSensitive);
        bool mustBeRelated = field.Role == FieldRole.Root
            || (field.Role == FieldRole.Case && !field.Member!.Has(MemberTraits.FallbackCase));
        if (binding.IsUnrelated && mustBeRelated && !Pass.Has(PassOptions.RejectUnknown))
            return Refuse($"has no field in common with {field.Type.Name}");

        frame.Binding = binding;
        frame.LastNumber = -1;
        frame.ZeroedSoFar = isAbsent ? 0 : -1;
        return true;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Field? NextMember(ref ObjectFrame frame)
    {
        GobBinding binding = frame.Binding;
        while (frame.ZeroedSoFar < 0 && input.NextField(ref frame.LastNumber, binding.Fields.Length))
        {
            int number = frame.LastNumber;
            next = binding.Fields[number].Type;
            if (binding.Readers[number] is { } member && frame.Seen.Add(member.Index))
                return member;
            if (TakesAnyway(binding, number))
                return binding.Members[number];
            if (Pass.IsStopped)
                return null;
        }

        return frame.Seen.Covers(binding.ZeroedSet, frame.Layout.Fields.Length) ? null : NextAbsent(ref frame, binding);
    }

    public bool BeginList(ref ReadFrame frame, Field field)
    {
        if (next.Kind == GobKind.Absent)
        {
            // The zero of a fixed array has all of its elements.
            frame.ElementType = GobType.Absent;
            frame.Left = field.FixedLength ?? 0;
            return frame.Left > 0;
        }

        if (next.Kind is not (GobKind.Slice or GobKind.Array or GobKind.Bytes))
            return Mismatch(field);

        Position start = Position;
        frame.ElementType = next.Kind == GobKind.Bytes ? GobType.RawByte : next.Definition.Element;
        frame.Left = input.ReadCount();
        Pass.CheckLength(field, frame.Left, start);
        return true;
    }

    public bool NextElement(ref ReadFrame frame, Field field)
    {
        next = frame.ElementType;
        return frame.Left-- > 0;
    }

    public bool BeginMap(ref ReadFrame frame, Field field)
    {
        if (next.Kind == GobKind.Struct)
            return Refuse("must be a map, not a struct");
        if (next.Kind != GobKind.Map)
            return next.Kind != GobKind.Absent && Mismatch(field);

        frame.MapType = next.Definition;
        frame.Left = input.ReadCount();
        return true;
    }

    public bool NextKey(ref ReadFrame frame, Field field)
    {
        next = frame.MapType.Key;
        return frame.Left-- > 0;
    }

    public void BeginValue(ref ReadFrame frame, Field field) => next = frame.MapType.Element;

    public Field? BeginCase(ref ReadFrame frame, Field field)
    {
        if (next.Kind != GobKind.Interface)
        {
            Refuse($"must be an interface value, since {field.Type.Name} is a union");
            return null;
        }

        Position position = Position;
        if (input.OpenInterface(out ReadOnlySpan<byte> name) is not { } content)
        {
            Pass.ReportMismatch(field, ValueKind.Null, position);
            return null;
        }

        // Unless it is given a name, Go registers a type as "main.Cat" or "*main.Cat".
        NameTable cases = field.Layout.Names;
        bool caseSensitive = Pass.Has(PassOptions.CaseSensitive);
        next = content;
        ReadOnlySpan<byte> withoutPackage = name[(name.LastIndexOf((byte)'.') + 1)..];
        Field? named = cases.Find(name, caseSensitive) ?? cases.Find(withoutPackage, caseSensitive);
        if ((named ?? KeyedUnions.FallbackOf(field.Layout)) is { } chosen)
            return Pass.IsStopped ? null : chosen;

        string choices = Expectations.OneOf(field.Layout.Fields.Select(known => known.Name));
        Pass.Report(TagErrorKind.Type, $"must be {choices}", position);
        input.Skip(content);
        return null;
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    private Field? NextAbsent(ref ObjectFrame frame, GobBinding binding)
    {
        Field[] zeroed = Pass.Reuse == Reuse.Merge ? binding.ZeroedInMerge : binding.Zeroed;
        for (int i = Math.Max(frame.ZeroedSoFar, 0); i < zeroed.Length; i++)
        {
            if (frame.Seen.Add(zeroed[i].Index))
            {
                frame.ZeroedSoFar = i + 1;
                next = GobType.Absent;
                return zeroed[i];
            }
        }

        return null;
    }

    /// <summary>Deals with a field that is unknown, not read or a duplicate. Unless it is to be read, steps over it.</summary>
    [MethodImpl(MethodImplOptions.NoInlining)]
    private bool TakesAnyway(GobBinding binding, int number)
    {
        Field? member = binding.Members[number];
        if (member is { IsRead: true } && Pass.Has(PassOptions.AllowDuplicates))
            return true;
        if (member is { IsRead: true })
            Pass.ReportAt(PathStep.Into(member.Member!), TagErrorKind.Duplicate, "is set twice", Position);
        else if (member is null && Pass.Has(PassOptions.RejectUnknown))
            KeyedObjects.ReportUnknown(binding.Fields[number].Name, binding.Layout, ref Pass, Position);

        input.Skip(next);
        return false;
    }

    /// <summary>Reports that the next value is of another kind than the field takes, and steps over it.</summary>
    [MethodImpl(MethodImplOptions.NoInlining)]
    private bool Mismatch(Field field)
    {
        if (next.Kind == GobKind.Map && field.Kind == ValueKind.Object)
            return Refuse("must be a struct, not a map");

        Position position = Position;
        input.Skip(next);
        Pass.ReportMismatch(field, Peek(field), position);
        return false;
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    private bool Refuse(string predicate)
    {
        Position position = Position;
        input.Skip(next);
        Pass.Report(TagErrorKind.Type, predicate, position);
        return false;
    }
}
