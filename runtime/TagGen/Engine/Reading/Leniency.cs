using System.Runtime.CompilerServices;
using TagGen.CompilerServices;
using TagGen.Tags;

namespace TagGen.Engine;

/// <summary>The ways in which a value can be of the wrong kind, and still have one sensible reading.</summary>
internal enum Looseness
{
    None,
    Quoted,
    EmptyText,
    EmptyList,
}

/// <summary>What the option <c>Lenient</c> accepts. Only a careful pass asks, unless a dialect has the habit.</summary>
internal static class Leniency
{
    public const string Hint = "; the option Lenient accepts it";

    /// <summary>Whether the pass is to accept loose values, or one of a dialect's habits does so in this place.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static bool Applies<TReader>(ref TReader reader, Field field, Habits habits)
        where TReader : IFormatReader<TReader>, allows ref struct =>
        TReader.TellsKinds
        && ((reader.Pass.NeedsAttention && reader.Pass.Has(PassOptions.Lenient)) || (field.IsStyled && field.Tag.Has(habits)));

    /// <summary>Steps over the next value, if it is loose in this way and the pass accepts that.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static bool TrySkip<TReader>(ref TReader reader, Field field, Looseness way)
        where TReader : IFormatReader<TReader>, allows ref struct =>
        Applies(ref reader, field, way == Looseness.EmptyText ? Habits.Lenient : Habits.None)
        && TReader.LoosenessOf(ref reader, field, skipped: way) == way;

    /// <summary>Steps over a null that a member cannot hold, if the pass accepts that.</summary>
    public static bool TrySkipNull<TReader>(ref TReader reader, Field member)
        where TReader : IFormatReader<TReader>, allows ref struct =>
        (reader.Pass.Has(PassOptions.Lenient) || member.Tag.Has(Habits.SkipsNull))
        && IsStrayNull(ref reader, member) && reader.TryReadNull(member);

    /// <summary>Before a value in a careful pass: notes whether an error about it should name the option.</summary>
    public static void Foresee<TReader>(ref TReader reader, Field field)
        where TReader : IFormatReader<TReader>, allows ref struct
    {
        if (!TReader.TellsKinds || !reader.Pass.Has(PassOptions.OffersLenient) || reader.Pass.Has(PassOptions.Lenient))
            return;

        reader.Pass.WouldBeLenient = false;
        bool canBeAbsent = field.Role == FieldRole.Member && !field.Owner!.Required.Contains(field.Index);
        bool isNull = canBeAbsent && field.Kind is not (ValueKind.List or ValueKind.Map) && IsStrayNull(ref reader, field);
        reader.Pass.WouldBeLenient = isNull || TReader.LoosenessOf(ref reader, field, skipped: Looseness.None) != Looseness.None;
    }

    /// <summary>Looks at the next value, and steps over it only if it is loose in the way <paramref name="skipped"/>.</summary>
    public static Looseness Look<TReader>(ref TReader reader, Field field, Looseness skipped)
        where TReader : IKeyedReader<TReader>, allows ref struct
    {
        if (field.IsInline || reader.Pass.IsStopped)
            return Looseness.None;

        Bookmark start = reader.Bookmark;
        Looseness found = reader.Peek(field) switch
        {
            ValueKind.String when !HoldsText(field) && reader.TryReadText(field, out ReadOnlySpan<byte> text) => Of(text, field),
            ValueKind.List when field.Kind == ValueKind.Map && IsEmptyList(ref reader, field) => Looseness.EmptyList,
            _ => Looseness.None,
        };
        if ((found == Looseness.None || found != skipped) && !reader.Pass.IsStopped)
            reader.Bookmark = start;
        return found;
    }

    private static bool HoldsText(Field field) => field.Kind is ValueKind.String or ValueKind.Dynamic or ValueKind.Bytes;

    private static Looseness Of(ReadOnlySpan<byte> text, Field field)
    {
        if (text.IsEmpty)
            return field.IsNullable ? Looseness.EmptyText : Looseness.None;

        bool isQuoted = field.Kind switch
        {
            ValueKind.Boolean => BooleanScalar.TryParse(text, out _),
            { IsInteger: true } => IntegerScalar<Int128>.TryParse(text[..Math.Min(text.Length, ScalarText.Room)], out _),
            { IsNumber: true } => DecimalParts.Scan(text, 0, out _) == text.Length,
            _ => false,
        };
        return isQuoted && !field.IsQuoted ? Looseness.Quoted : Looseness.None;
    }

    private static bool IsEmptyList<TReader>(ref TReader reader, Field field)
        where TReader : IKeyedReader<TReader>, allows ref struct
    {
        ReadFrame frame = default;
        return !reader.BeginList(ref frame, field) || !reader.NextElement(ref frame, field);
    }

    // A piece of JSON holds a null as a value of its own.
    private static bool IsStrayNull<TReader>(ref TReader reader, Field member)
        where TReader : IFormatReader<TReader>, allows ref struct =>
        member is { IsNullable: false, IsInline: false, Profile.IsSelfDescribing: true }
        && !(member.Kind == ValueKind.Dynamic && member.Type.Type.IsValueType)
        && reader.Peek(member) == ValueKind.Null;
}
