using System.ComponentModel;
using TagGen.Engine;

namespace TagGen.CompilerServices;

/// <summary>One walk over two values side by side.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public sealed class Comparison
{
    private readonly List<PathStep> steps = [];
    private readonly List<TagDifference>? differences;
    private readonly string root;
    private readonly int outerDepth;

    /// <summary>Without a list of differences, the walk may end at the first.</summary>
    internal Comparison(string root, List<TagDifference>? differences, int outerDepth = 0)
    {
        this.root = root;
        this.differences = differences;
        this.outerDepth = outerDepth;
    }

    internal bool Collects => differences is not null;

    /// <summary>A walk from here on that records nothing.</summary>
    internal Comparison Silent() => new(root, null, Values.Deeper(outerDepth + steps.Count));

    internal void Enter(PathStep step)
    {
        Values.Deeper(outerDepth + steps.Count);
        steps.Add(step);
    }

    internal void Leave() => steps.RemoveAt(steps.Count - 1);

    /// <summary>Records that two values differ, and gives false.</summary>
    internal bool Differ<T>(T left, T right)
    {
        differences?.Add(new TagDifference(PathStep.InCode(root, steps.ToArray()), Shown(left), Shown(right)));
        return false;
    }

    /// <summary>The verdict when the two are the same object or one is null; otherwise null.</summary>
    internal bool? ByReference<T>(T left, T right) =>
        typeof(T).IsValueType ? null
        : ReferenceEquals(left, right) ? true
        : left is null || right is null ? Differ(left, right)
        : null;

    internal bool Objects<T>(T left, T right)
        where T : ITagged<T>
    {
        if (ByReference(left, right) is { } settled)
            return settled;
        if (!typeof(T).IsValueType && left.GetType() != right.GetType())
            return Differ(left, right);
        if (!typeof(T).IsValueType && left is IHasShape derived && derived.Shape.Info != T.Info)
            return derived.Shape.CompareObjects(left, right, this);
        if (T.Info.Kind == ValueKind.Union)
            return left.Equals(right) || Differ(left, right);

        return Members<T, OwnMembers<T>>(T.Info, left, right);
    }

    internal bool Members<T, TMembers>(ValueInfo type, T left, T right)
        where TMembers : IMembers<T>
    {
        MemberEntry[] members = type.Members;
        bool alike = true;
        for (int i = 0; i < members.Length && (alike || Collects); i++)
        {
            if (members[i].Has(MemberTraits.Computed))
                continue;

            Enter(type.Kind == ValueKind.Transparent && !members[i].IsSecret ? PathStep.None : PathStep.Into(members[i]));
            var pair = new MemberPair(members[i].IsSecret ? Silent() : this);
            TMembers.Visit(ref pair, ref left, i);
            TMembers.Visit(ref pair, ref right, i);
            alike &= pair.AreAlike || (members[i].IsSecret && Differ(Codec.Redacted, Codec.Redacted));
            Leave();
        }

        return alike;
    }

    // An object that was added or removed as a whole is shown as it is, so one with a secret inside is hidden as a whole.
    private static object? Shown(object? value) => Secrets.AreIn(value) ? Codec.Redacted : value;

    private struct MemberPair(Comparison comparison) : IShapeVisitor
    {
        private bool hasLeft;
        private object? left;

        public bool AreAlike { get; private set; }

        public bool Visit<T, TShape>(ref T member)
            where TShape : IShape<T>
        {
            if (hasLeft)
                AreAlike = TShape.Compare((T)left!, member, comparison);
            else
                left = member;

            hasLeft = true;
            return false;
        }
    }
}
