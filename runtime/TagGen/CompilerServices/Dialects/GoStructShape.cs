using System.ComponentModel;
using TagGen.Engine;

namespace TagGen.CompilerServices;

/// <summary>The shape of an object that is zero when all of its members are, as a struct of Go is.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public readonly struct GoStructShape<T> : IShape<T>
    where T : ITagged<T>
{
    static ValueInfo IShape<T>.Info => T.Info;

    static void IShape<T>.Write<TWriter>(ref TWriter writer, T value, Field field) => T.Write(ref writer, value, field);

    static T IShape<T>.Read<TReader>(ref TReader reader, T? existing, Field field) => T.Read(ref reader, existing, field);

    static ValueState IShape<T>.StateOf(T value)
    {
        if (value is null || T.Info.HasZeroTest)
            return T.StateOf(value!);

        MemberEntry[] members = T.Info.Members;
        for (int i = 0; i < members.Length; i++)
        {
            var test = new ZeroMemberTest(members[i], depth: 0);
            if (!members[i].Has(MemberTraits.Computed))
                T.Visit(ref test, ref value, i);
            if (test.IsSet)
                return ValueState.None;
        }

        return ValueState.Zero;
    }

    static T IShape<T>.Clone(T value, int depth) => T.Clone(value, depth);

    static bool IShape<T>.Compare(T left, T right, Comparison comparison) => T.Compare(left, right, comparison);

    static void IShape<T>.Validate(T value, ref Validation validation) => T.Validate(value, ref validation);
}

/// <summary>Finds out whether one member is not zero. A nullable is a pointer, which is set even if it holds a zero.</summary>
internal struct ZeroMemberTest(MemberEntry entry, int depth) : IShapeVisitor
{
    public bool IsSet { get; private set; }

    public bool Visit<T, TShape>(ref T member)
        where TShape : IShape<T>
    {
        if (entry.Type is { Kind: ValueKind.Object, HasZeroTest: false } && member is IHasShape tagged)
        {
            // A cycle counts as set, and writing it then reports it.
            IsSet = depth == Pass.SafeDepth || HasSetMember(tagged);
            return false;
        }

        bool isPointer = entry.Type is { Kind: ValueKind.Nullable, Inner.Kind: not (ValueKind.List or ValueKind.Map) };
        IsSet = (TShape.StateOf(member) & (isPointer ? ValueState.Null : ValueState.Empty | ValueState.Zero)) == 0;
        return false;
    }

    private readonly bool HasSetMember(IHasShape value)
    {
        MemberEntry[] members = value.Shape.Info.Members;
        for (int i = 0; i < members.Length; i++)
        {
            var test = new ZeroMemberTest(members[i], depth + 1);
            if (!members[i].Has(MemberTraits.Computed))
                value.Shape.VisitObject(ref test, value, i);
            if (test.IsSet)
                return true;
        }

        return false;
    }
}
