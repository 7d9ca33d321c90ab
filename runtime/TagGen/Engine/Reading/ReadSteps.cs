using System.Runtime.CompilerServices;
using TagGen.CompilerServices;

namespace TagGen.Engine;

/// <summary>Small steps that all shapes take when they read.</summary>
internal static class ReadSteps
{
    /// <summary>Where the next value starts, if this pass has a use for positions.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Position Here<TReader>(ref TReader reader)
        where TReader : IFormatReader<TReader>, allows ref struct => reader.Pass.Tracker is null ? default : reader.Position;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static bool Enter<TReader>(ref TReader reader)
        where TReader : IFormatReader<TReader>, allows ref struct =>
        reader.Pass.TryEnterQuickly() || reader.Pass.EnterSlowly(reader.Position);

    /// <summary>Steps over what stands for null in a nullable field.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static bool TryReadNull<TReader>(ref TReader reader, Field field)
        where TReader : IFormatReader<TReader>, allows ref struct =>
        reader.TryReadNull(field) || Leniency.TrySkip(ref reader, field, Looseness.EmptyText);

    public static bool Refuse(ref Pass pass, Exception refusal, Position position)
    {
        if (Pass.IsRefusal(refusal))
            pass.Report(refusal, position);

        return Pass.IsRefusal(refusal);
    }
}
