using System.Globalization;
using TagGen.CompilerServices;
using TagGen.Tags;

namespace TagGen.Engine;

/// <summary>Finds a union's case by its discriminator, wherever in the object that stands.</summary>
internal static class KeyedUnions
{
    /// <summary>Looks ahead and goes back to the object's start. After an error, the object is stepped over.</summary>
    public static Field? FindCase<TReader>(ref TReader reader, Field union)
        where TReader : IKeyedReader<TReader>, allows ref struct
    {
        Bookmark start = reader.Bookmark;
        Position position = ReadSteps.Here(ref reader);
        ReadFrame frame = default;
        if (!reader.OpenEntries(ref frame, union) || !ReadSteps.Enter(ref reader))
            return null;

        Field discriminator = union.Layout.Fields is [var first, ..] ? first.Layout.DiscriminatorField! : union;
        Field? chosen = null;
        bool found = false;
        while (!found && !reader.Pass.IsStopped && reader.NextEntry(ref frame))
        {
            found = NameTable.Matches(reader.ReadKey(), discriminator.Utf8Name, reader.Pass.Has(PassOptions.CaseSensitive));
            reader.BeginValue(ref frame, union);
            if (found)
                chosen = ReadCase(ref reader, union, discriminator);
            else
                reader.Skip();
        }

        reader.Pass.Leave();
        if (!found)
            chosen = Unnamed(union, ref reader.Pass, position);
        if (reader.Pass.IsStopped)
            return null;

        reader.Bookmark = start;
        if (chosen is null)
            reader.Skip();

        return chosen;
    }

    /// <summary>The case that a discriminator's value names, or else the fallback. Null comes with an error.</summary>
    public static Field? Named(ReadOnlySpan<byte> name, Field union, ref Pass pass, Position position)
    {
        Field? chosen = union.Layout.Names.Find(name, pass.Has(PassOptions.CaseSensitive)) ?? FallbackOf(union.Layout);
        if (chosen is null)
            pass.ReportAt(PathStep.Under(union.Type.Discriminator), TagErrorKind.Type, $"must be {Choices(union)}", position);

        return chosen;
    }

    /// <summary>The case of an object without a discriminator. Null comes with an error.</summary>
    public static Field? Unnamed(Field union, ref Pass pass, Position position)
    {
        Field? assumed = Array.Find(union.Layout.Fields, static item => item.Tag.Has(Habits.Assumed));
        if (assumed is null)
            ReportMissing(union, ref pass, position);

        return assumed;
    }

    public static Field? FallbackOf(Layout union) =>
        Array.Find(union.Fields, static item => item.Member!.Has(MemberTraits.FallbackCase));

    public static bool HasNumberedCase(Layout union) =>
        Array.Exists(union.Fields, static item => item.Member!.Has(MemberTraits.NumberedCase));

    /// <summary>The case whose discriminator is a number, or else the fallback. Null comes with an error.</summary>
    public static Field? Numbered(long number, Field union, ref Pass pass, Position position)
    {
        Span<byte> digits = stackalloc byte["-9223372036854775808".Length];
        number.TryFormat(digits, out int length, provider: CultureInfo.InvariantCulture);
        return Named(digits[..length], union, ref pass, position);
    }

    public static void ReportMissing(Field union, ref Pass pass, Position position) =>
        pass.ReportAt(
            PathStep.Under(union.Type.Discriminator), TagErrorKind.Missing, $"is missing; it must be {Choices(union)}", position);

    private static string Choices(Field union) => Expectations.OneOf(Array.ConvertAll(union.Layout.Fields, field => field.Name));

    private static Field? ReadCase<TReader>(ref TReader reader, Field union, Field discriminator)
        where TReader : IKeyedReader<TReader>, allows ref struct
    {
        Position position = ReadSteps.Here(ref reader);
        reader.Pass.Tracker?.Move(PathStep.Under(discriminator.Name));
        if (HasNumberedCase(union.Layout) && reader.Peek(discriminator).IsNumber)
        {
            int errors = reader.Pass.ErrorCount;
            long number = TReader.ReadInteger<long>(ref reader, discriminator.As(Values.Info<long, IntegerShape<long>>()));
            reader.Pass.Tracker?.Move(PathStep.None);
            return reader.Pass.ErrorCount == errors ? Numbered(number, union, ref reader.Pass, position) : null;
        }

        bool isText = reader.TryReadText(discriminator, out ReadOnlySpan<byte> name);
        reader.Pass.Tracker?.Move(PathStep.None);
        return isText ? Named(name, union, ref reader.Pass, position) : null;
    }
}
