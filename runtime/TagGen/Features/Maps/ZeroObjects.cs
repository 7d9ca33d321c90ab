using System.ComponentModel;
using TagGen.Features.Maps;

namespace TagGen.CompilerServices;

/// <summary>Builds objects as Go's zero structs are.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public static class ZeroObjects
{
    /// <summary>An object whose members have their initial values, and where they have none their zeros.</summary>
    /// <exception cref="TagException">Its constructor refuses those, or it is a union.</exception>
    public static T Create<T, TShape>()
        where TShape : IShape<T>
    {
        MapConversion.Read<T, TShape>(MapReader.ZeroObject, MapOptions.Default, out T value).ThrowIfAny();
        return value;
    }
}
