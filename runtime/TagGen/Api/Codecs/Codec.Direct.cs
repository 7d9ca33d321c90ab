using System.Runtime.CompilerServices;
using System.Text;
using TagGen.CompilerServices;
using TagGen.Engine;

namespace TagGen;

// Decides whether direct code can take a whole document. Where it cannot, it still gets the tagged types within.
public abstract partial record Codec
{
    /// <summary>Where a box keeps this format's direct code.</summary>
    private protected DirectSlot DirectSlot { get; init; }

    /// <summary>Whether an option has the codec go over the input before it is read.</summary>
    private protected bool RewritesInput { get; init; }

    /// <summary>Whether an option has the codec go over the output once more.</summary>
    private protected bool RewritesOutput { get; init; }

    /// <summary>A text codec's <c>Encoding</c>, kept here so that a call need not ask what kind of codec it has.</summary>
    private protected Encoding? OtherEncoding { get; init; }

    /// <summary>
    /// Creates the <see cref="DirectCode{T}"/> of a root, if it has any. Only a format asks for its own, so no program without
    /// the format carries the code.
    /// </summary>
    internal virtual object? CreateDirectCode(ShapeBox shape) => null;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private protected DirectCode<T>? DirectReaderOf<T>(ShapeBox<T> shape, Reuse reuse) =>
        reuse != Reuse.None || Validate || RewritesInput || Has(DirectSlot.UnknownWhenReading)
            ? null
            : shape.DirectCodeFor(this, DirectSlot.Index);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private DirectCode<T>? DirectWriterOf<T>(ShapeBox<T> shape) =>
        RewritesOutput || Has(DirectSlot.UnknownWhenWriting) ? null : shape.DirectCodeFor(this, DirectSlot.Index);
}
