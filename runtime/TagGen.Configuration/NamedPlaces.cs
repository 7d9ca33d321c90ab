using TagGen.CompilerServices;
using TagGen.Formats.Env;

namespace TagGen;

/// <summary>Finds what a name such as <c>server.port</c> or <c>Shards:0</c> leads to, as the reader of variables will.</summary>
internal sealed class NamedPlaces(Field root)
{
    /// <summary>The member, element or entry, or null if the name is unknown.</summary>
    public Field? Find(string name) => VariableRouter.FindPlace(root, name);
}
