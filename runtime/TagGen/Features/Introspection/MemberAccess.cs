using TagGen.CompilerServices;
using TagGen.Engine;

namespace TagGen.Features.Introspection;

internal enum MemberAction
{
    Get,
    Set,

    /// <summary>Sets the member, after making the objects above it that are null.</summary>
    Create,

    Reset,
    IsZero,
}

/// <summary>Follows a path of members from a root, and acts on the last. A struct on the way is stored again.</summary>
internal struct MemberAccess(string root, MemberEntry[] path, MemberAction action, object? value) : IShapeVisitor
{
    private int reached;
    private object? value = value;

    private readonly bool Changes => action is MemberAction.Set or MemberAction.Create or MemberAction.Reset;

    public static object? Run<T>(ref T target, MemberEntry[] path, MemberAction action, object? value)
        where T : ITagged<T>
    {
        var access = new MemberAccess(T.Info.Name, path, action, value);
        if (access.Changes && path[^1].Has(MemberTraits.NoSetter))
            throw access.Refusal("has no setter");

        access.Visit<T, T>(ref target);
        return access.value;
    }

    public bool Visit<T, TShape>(ref T member)
        where TShape : IShape<T>
    {
        if (reached == path.Length)
            return Act<T, TShape>(ref member);
        bool isCreated = action == MemberAction.Create && member is null;
        if (isCreated && reached > 0 && path[reached - 1].Has(MemberTraits.NoSetter))
            throw Refusal("cannot be set, since an object above it is null and has no setter");
        if (isCreated)
            member = ZeroObjects.Create<T, TShape>();
        if (member is not IHasShape { Shape: var shape })
            return Changes ? throw Refusal("cannot be set, since an object above it is null") : false;

        // The object may be of a derived type, whose table is another.
        string name = path[reached++].Name;
        member = (T)shape.VisitObject(ref this, member, Array.FindIndex(shape.Info.Members, entry => entry.Name == name));
        return isCreated || (Changes && typeof(T).IsValueType);
    }

    private bool Act<T, TShape>(ref T member)
        where TShape : IShape<T>
    {
        bool allowsNull = TShape.Info.Kind == ValueKind.Nullable;
        if (action == MemberAction.Reset)
        {
            member = TShape.Empty!;
        }
        else if (Changes)
        {
            member = value is T || (value is null && allowsNull)
                ? (T)value!
                : throw Refusal($"takes the type {NameOf(typeof(T))}, not {(value is null ? "null" : NameOf(value.GetType()))}");
        }
        else
        {
            value = action == MemberAction.Get ? member : ZeroWalk.Over<T, TShape>(member).IsAllZero;
        }

        return Changes;
    }

    private static string NameOf(Type type) => (Nullable.GetUnderlyingType(type) ?? type).Name.Split('`')[0];

    private readonly TagException Refusal(string predicate)
    {
        PathStep[] steps = Array.ConvertAll(path, PathStep.Into);
        TagError error =
            ErrorTracker.Describe(FormatProfile.Neutral, root, steps, TagErrorKind.Type, predicate, aboutValue: false, default);
        return new TagException(new TagErrors(error with { Message = $"{error.Member} {predicate}" }));
    }
}
