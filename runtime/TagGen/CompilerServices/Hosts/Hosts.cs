using System.ComponentModel;
using System.Runtime.CompilerServices;
using TagGen.Engine;

namespace TagGen.CompilerServices;

/// <summary>Gives access to the members of a type, by their index in its table.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public interface IMembers<T>
{
    /// <summary>Shows one member to a visitor, and stores it again if the visitor changed it.</summary>
    static abstract void Visit<TVisitor>(ref TVisitor visitor, ref T value, int index)
        where TVisitor : IShapeVisitor, allows ref struct;
}

/// <summary>What a host needs: a generated struct that is the shape of a type to which no code can be added.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public static class Hosts
{
    /// <summary>Makes a hosted type known, since its values cannot tell by themselves whether they hold a secret.</summary>
    public static ValueInfo Register(ValueInfo type)
    {
        Secrets.Hosted.TryAdd(type.Type, type);
        return type;
    }

    /// <inheritdoc cref="IShape{T}.Compare"/>
    public static bool Compare<T, THost>(T left, T right, Comparison comparison)
        where THost : IShape<T>, IMembers<T> =>
        comparison.ByReference(left, right) ?? comparison.Members<T, THost>(THost.Info, left, right);

    /// <summary>Copies all fields of an object.</summary>
    public static T CopyFields<T>(T value)
        where T : class => (T)MemberwiseClone(value);

    [UnsafeAccessor(UnsafeAccessorKind.Method)]
    private static extern object MemberwiseClone(object target);
}

/// <summary>The members of a type that has its own generated code.</summary>
internal readonly struct OwnMembers<T> : IMembers<T>
    where T : ITagged<T>
{
    static void IMembers<T>.Visit<TVisitor>(ref TVisitor visitor, ref T value, int index) =>
        T.Visit(ref visitor, ref value, index);
}
