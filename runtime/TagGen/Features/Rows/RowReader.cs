using System.Diagnostics.CodeAnalysis;
using System.Runtime.CompilerServices;
using TagGen.CompilerServices;
using TagGen.Engine;
using TagGen.Formats.Json;
using TagGen.Tags;

namespace TagGen.Features.Rows;

/// <summary>
/// Reads one row by the steps of a <see cref="RowPlan"/>. This part has the members; the other converts the cells.
/// </summary>
internal ref partial struct RowReader(RowPlan plan, Pass pass) : IFormatReader<RowReader>
{
    private readonly RowPlan plan = plan;
    private Pass pass = pass;
    private int nextStep;

    /// <summary>The next value. For an inline member it only tells whether all of its columns are NULL.</summary>
    private object cell = plan;

    public static bool HoldsObjects => true;

    [UnscopedRef]
    public ref Pass Pass => ref pass;

    public readonly Position Position => default;

    /// <summary>Reads the row that the plan's record stands on.</summary>
    public static T Read<T>(RowPlan plan, int row)
        where T : ITagged<T>
    {
        plan.Fetch(row);
        var reader = new RowReader(plan, new Pass(PassOptions.None, Values.DefaultMaxDepth));
        T value = RootCalls.Read<RowReader, T, T>(ref reader, default, plan.Root);
        return reader.pass.IsFaulty ? ReadCarefully<T>(plan, row, reader.pass.QuickError) : value;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static bool TryReadObject<T, TShape>(ref RowReader reader, Field field, out T value)
        where TShape : IShape<T>
    {
        // The provider gives an enum that it maps itself.
        if (typeof(T).IsEnum && reader.cell is T mapped)
        {
            value = mapped;
            return true;
        }

        bool isJson = RowProfile.IsJson(field) && reader.cell is not DBNull;
        value = isJson ? reader.ReadJson<T, TShape>(field) : default!;
        return isJson;
    }

    public bool TryReadNull(Field field)
    {
        if (cell is DBNull && field.IsInline)
            nextStep = plan.Steps[nextStep - 1].End;

        return cell is DBNull;
    }

    // Only a NULL comes here in place of a nested object, a list or a union, since anything else is read as JSON.
    public bool BeginObject(ref ObjectFrame frame, Field field) => field.IsInline || field == plan.Root || Mismatch(field);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Field? NextMember(ref ObjectFrame frame)
    {
        RowStep step = plan.Steps[nextStep++];
        if (step.Ordinal < 0)
            return step.Member is null ? null : NextUnusual(step, ref frame);

        cell = plan.Cells[step.Ordinal];
        frame.Seen.Add(step.Member!.Index);
        return step.Member;
    }

    public bool BeginList(ref ReadFrame frame, Field field) => cell is not DBNull && Mismatch(field);

    public readonly bool NextElement(ref ReadFrame frame, Field field) => false;

    /// <summary>An inline dictionary takes the columns that no member has.</summary>
    public bool BeginMap(ref ReadFrame frame, Field field) => field.IsInline || BeginList(ref frame, field);

    public bool NextKey(ref ReadFrame frame, Field field)
    {
        int[] ordinals = plan.Steps[nextStep - 1].Ordinals;
        if (frame.KeysRead == ordinals.Length)
            return false;

        frame.Ordinal = ordinals[frame.KeysRead];
        frame.KeysRead++;
        cell = plan.Names[frame.Ordinal];
        return true;
    }

    public void BeginValue(ref ReadFrame frame, Field field) => cell = plan.Cells[frame.Ordinal];

    public Field? BeginCase(ref ReadFrame frame, Field field)
    {
        Mismatch(field);
        return null;
    }

    private static T ReadCarefully<T>(RowPlan plan, int row, TagError? quickError)
        where T : ITagged<T>
    {
        var tracker = new ErrorTracker(RowProfile.Instance, T.Info.Name, Codec.DefaultMaxErrors);
        tracker.Push(PathStep.At(row));
        var reader = new RowReader(plan, new Pass(PassOptions.None, Values.DefaultMaxDepth, tracker));
        T value = RootCalls.Read<RowReader, T, T>(ref reader, default, plan.Root);
        reader.pass.ErrorsOr(quickError).ThrowIfAny();
        return value;
    }

    /// <summary>Moves to a member that is inline, or that a NULL may leave absent.</summary>
    private Field? NextUnusual(RowStep step, ref ObjectFrame frame)
    {
        Field member = step.Member!;
        cell = DBNull.Value;
        for (int i = 0; i < step.Ordinals.Length && cell is DBNull; i++)
            cell = plan.Cells[step.Ordinals[i]];

        // gorm stores a null as an empty text where a column of JSON forbids NULL.
        if (cell is "" && member.Tag.Has(Habits.Json))
            cell = DBNull.Value;
        if (cell is DBNull && RowStep.SkipsNull(member))
        {
            nextStep = step.End;
            return NextMember(ref frame);
        }

        frame.Seen.Add(member.Index);
        return member;
    }

    /// <summary>A cell that is not text, such as a PostgreSQL array, is read as the JSON that stands for it.</summary>
    [MethodImpl(MethodImplOptions.NoInlining)]
    private T ReadJson<T, TShape>(Field field)
        where TShape : IShape<T>
    {
        ReadOnlySpan<byte> json;
        try
        {
            if (cell is Array { Rank: > 1 } && field is { Kind: ValueKind.List, Element.Kind.IsScalar: true })
                return Refuse<T>("has more than one dimension, so it needs a list of lists");

            object value = cell is Array { Rank: > 1 } array ? NestedArrays.ToLists(array) : cell;
            json = value is string text ? plan.ToUtf8(text) : JsonCodec.Default.EncodeDynamic(value);
        }
        catch (TagException)
        {
            return Refuse<T>("holds a value that has no form in JSON");
        }

        return JsonReader.ReadDocument<T, TShape>(json, ref pass, default, field.Type.Root(JsonProfile.Instance));
    }

    private T Refuse<T>(string predicate)
    {
        pass.Report(TagErrorKind.Type, predicate);
        return default!;
    }
}

/// <summary>What the reader notes on an inline dictionary.</summary>
internal static class RowFrames
{
    extension(ref ReadFrame frame)
    {
        public int KeysRead
        {
            get => frame.Index;
            set => frame.Index = value;
        }

        /// <summary>The column whose name was read last.</summary>
        public int Ordinal
        {
            get => frame.End;
            set => frame.End = value;
        }
    }
}
