using TagGen.Engine;
using TagGen.Tags;

namespace TagGen;

/// <summary>How a value becomes a map, and how a map becomes a value.</summary>
public sealed record MapOptions
{
    internal static MapOptions Default { get; } = new();

    /// <summary>The tag key that names the members, such as <c>db</c> or one of your own. By default, <c>map</c>.</summary>
    public string Key { get; init; } = TagKeys.Map;

    /// <summary>Whether the members of nested objects are put beside those of their parent. A clash is an error.</summary>
    public bool Flatten { get; init; }

    /// <summary>What precedes each key of the outermost map.</summary>
    public string Prefix { get; init; } = "";

    /// <summary>The C# names of members of the outermost map to leave out. A name that is no member is an error.</summary>
    public IReadOnlyCollection<string> Ignore { get; init; } = [];

    /// <summary>Whether members that have no tag for <see cref="Key"/> are left out.</summary>
    public bool TaggedOnly { get; init; }

    /// <summary>Whether members are kept in spite of <c>omitempty</c> and <c>omitzero</c>.</summary>
    public bool KeepEmpty { get; init; }

    /// <summary>Whether the keys of each map are in ordinal order.</summary>
    public bool SortKeys { get; init; }

    /// <summary>Whether a string is accepted for a number or a bool when a map is read.</summary>
    public bool ParseStrings { get; init; }

    /// <summary>Whether a key that belongs to no member is an error when a map is read.</summary>
    public bool RejectUnknown { get; init; }

    internal PassOptions PassOptions => (KeepEmpty ? PassOptions.KeepEmpty : 0) | (RejectUnknown ? PassOptions.RejectUnknown : 0);
}
