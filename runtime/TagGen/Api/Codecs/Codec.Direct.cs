using System.Runtime.CompilerServices;
using System.Text;
using TagGen.CompilerServices;
using TagGen.Engine;

namespace TagGen;

// Decides whether direct code can take a whole document. Where it cannot, it still gets the tagged types within.
public abstract partial record Codec
{
    /// <summary>Whether generated code has methods for this format alone.</summary>
    private protected bool HasDirectCode { get; init; }

    /// <summary>Whether an option has the codec go over the input before it is read.</summary>
    private protected bool RewritesInput { get; init; }

    /// <summary>Whether an option has the codec go over the output once more.</summary>
    private protected bool RewritesOutput { get; init; }

    /// <summary>A text codec's <c>Encoding</c>, kept here so that a call need not ask what kind of codec it has.</summary>
    private protected Encoding? OtherEncoding { get; init; }

    /// <summary>Has a box load its direct code. Only that format asks, so no program without it carries the code.</summary>
    internal virtual void FindDirectCode(ShapeBox shape)
    {
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private protected DirectCode<T>? DirectReaderOf<T>(ShapeBox<T> shape, Reuse reuse) =>
        reuse != Reuse.None || Validate || RewritesInput || Has(PassOptions.NoDirectCode) ? null : DirectCodeOf(shape);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private DirectCode<T>? DirectWriterOf<T>(ShapeBox<T> shape) =>
        RewritesOutput || Has(PassOptions.WritesGenerically) ? null : DirectCodeOf(shape);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private DirectCode<T>? DirectCodeOf<T>(ShapeBox<T> shape)
    {
        if (!HasDirectCode)
            return null;
        if (shape.Direct is null && !shape.LacksDirectCode)
            FindDirectCode(shape);

        return shape.Direct;
    }
}
