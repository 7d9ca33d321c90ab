using System.ComponentModel;
using TagGen.CompilerServices;

namespace TagGen;

/// <summary>A type marked <see cref="TaggedAttribute"/>. Only the generator implements this interface.</summary>
public interface ITagged<T> : IShape<T>
    where T : ITagged<T>
{
    /// <summary>Shows one member, or a union's case, to a visitor, and stores it again if the visitor changed it.</summary>
    [EditorBrowsable(EditorBrowsableState.Never)]
    static abstract void Visit<TVisitor>(ref TVisitor visitor, ref T value, int index)
        where TVisitor : IShapeVisitor, allows ref struct;

    static bool IShape<T>.Compare(T left, T right, Comparison comparison) => comparison.Objects(left, right);
}
