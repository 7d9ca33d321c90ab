using System.Runtime.CompilerServices;
using TagGen.Engine;

namespace TagGen.CompilerServices;

// The steps of copying and validating, which go by the type that an object really has, and have no pass to count depth.
public static partial class Values
{
    /// <summary>How deep a value may be where no codec sets a limit.</summary>
    internal const int DefaultMaxDepth = 256;

    /// <summary>Copies an object of a derived type with that type's code, or gives null if it has none.</summary>
    public static T? CloneDerived<T>(T value, int depth)
        where T : class, ITagged<T>, IHasShape => value.Shape.Info == T.Info ? null : (T)value.Shape.CloneObject(value, depth);

    /// <summary>Runs the rules of a derived type, and tells whether it has code of its own.</summary>
    public static bool ValidateDerived<T>(T value, ref Validation validation)
        where T : class, ITagged<T>, IHasShape
    {
        if (value.Shape.Info != T.Info)
            value.Shape.ValidateObject(value, ref validation);

        return value.Shape.Info != T.Info;
    }

    /// <summary>The depth of a container's content, in a walk that throws at its limit.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static int Deeper(int depth) => depth < Pass.SafeDepth ? depth + 1 : DeeperSlowly(depth);

    private static int DeeperSlowly(int depth) => depth < DefaultMaxDepth && RuntimeHelpers.TryEnsureSufficientExecutionStack()
        ? depth + 1
        : throw new TagException(TagErrorKind.Limit, Pass.TooDeep(DefaultMaxDepth));
}
