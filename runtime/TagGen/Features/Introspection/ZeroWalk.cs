using TagGen.CompilerServices;
using TagGen.Engine;
using TagGen.Tags;

namespace TagGen.Features.Introspection;

/// <summary>
/// Finds the members that are zero. It sees members as maps do: not those under <c>-</c>, nor into <c>omitnested</c>.
/// </summary>
internal sealed class ZeroWalk : IShapeVisitor
{
    private readonly List<PathStep> steps = [];
    private string root = "";
    private bool entersNested = true;

    public List<string> Paths { get; } = [];

    public bool IsAllZero { get; private set; } = true;

    public static ZeroWalk Over<T, TShape>(T value)
        where TShape : IShape<T>
    {
        var walk = new ZeroWalk { root = TShape.Info.Name };
        walk.Visit<T, TShape>(ref value);
        return walk;
    }

    public bool Visit<T, TShape>(ref T member)
        where TShape : IShape<T>
    {
        if (entersNested && member is IHasShape { Shape: { Info.Kind: ValueKind.Object } shape })
            Enter(member, shape);
        else if ((TShape.StateOf(member) & (ValueState.Empty | ValueState.Zero)) != 0)
            Paths.Add(PathStep.InCode(root, steps.ToArray()));
        else
            IsAllZero = false;

        return false;
    }

    private void Enter(object value, ShapeBox shape)
    {
        Values.Deeper(steps.Count);
        ZeroWalk visitor = this;
        MemberEntry[] members = shape.Info.Members;
        for (int i = 0; i < members.Length; i++)
        {
            ResolvedTag tag = members[i].Resolve(TagKeys.Map);
            if (tag.IsSkipped || members[i].Has(MemberTraits.Computed))
                continue;

            entersNested = !tag.Has(TagFlags.OmitNested);
            steps.Add(PathStep.Into(members[i]));
            shape.VisitObject(ref visitor, value, i);
            steps.RemoveAt(steps.Count - 1);
        }
    }
}
