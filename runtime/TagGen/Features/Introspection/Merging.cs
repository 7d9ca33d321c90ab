using TagGen.CompilerServices;
using TagGen.Engine;

namespace TagGen.Features.Introspection;

/// <summary>
/// Visits a member of one object to take its value, and then the same member of another to merge that value in.
/// </summary>
internal struct Merging(int depth) : IShapeVisitor
{
    private bool hasSource;
    private object? source;

    /// <summary>Changes <paramref name="target"/>, which shares nothing with the result's caller, and gives the result.</summary>
    public static T Into<T, TShape>(T target, T source, int depth)
        where TShape : IShape<T>
    {
        if (source is not IHasShape { Shape: { Info.Kind: ValueKind.Object } shape } || source.GetType() != target?.GetType())
        {
            // The copy is tested, since a sequence may yield only once.
            T copy = TShape.Clone(source, depth);
            return (TShape.StateOf(copy) & (ValueState.Empty | ValueState.Zero)) != 0 ? target : copy;
        }

        object merged = target;
        for (int i = 0; i < shape.Info.Members.Length; i++)
        {
            if (shape.Info.Members[i].Has(MemberTraits.Computed))
                continue;

            var merging = new Merging(Values.Deeper(depth));
            shape.VisitObject(ref merging, source, i);
            merged = shape.VisitObject(ref merging, merged, i);
        }

        return (T)merged;
    }

    public bool Visit<T, TShape>(ref T member)
        where TShape : IShape<T>
    {
        if (!hasSource)
        {
            hasSource = true;
            source = member;
            return false;
        }

        member = Into<T, TShape>(member, (T)source!, depth);
        return true;
    }
}
