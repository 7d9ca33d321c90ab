using TagGen.CompilerServices;
using TagGen.Tags;

namespace TagGen.Engine;

/// <summary>How one format sees the member tables. Each format has one instance, under which its layouts are cached.</summary>
internal class FormatProfile(string key, string displayName)
{
    private static int count;

    /// <summary>For paths and keys where nothing is read or written. It has JSON's names.</summary>
    public static FormatProfile Neutral { get; } = new(TagKeys.Json, "text");

    public int Id { get; } = Interlocked.Increment(ref count) - 1;

    /// <summary>The format's key in a tag.</summary>
    public string Key => key;

    /// <summary>The format's name in messages.</summary>
    public string DisplayName => displayName;

    /// <summary>Whether enums travel by name, and dictionary keys as text.</summary>
    public bool IsText { get; init; } = true;

    /// <summary>
    /// Whether the input tells the kind of each value. Without that, <c>string</c> and <c>format:</c> do not apply.
    /// </summary>
    public bool IsSelfDescribing { get; init; } = true;

    /// <summary>Whether a reader gives absent members their zero, so that an empty text has to fit every type.</summary>
    public bool AbsentIsZero { get; init; }

    /// <summary>Whether an enum's unknown numbers are kept even if it has a fallback.</summary>
    public bool KeepsUnknownEnums { get; init; }

    /// <summary>Whether two members may be read from the same name.</summary>
    public bool MembersShareNames { get; init; }

    /// <summary>Whether members with the option <c>attr</c> have names of their own, apart from the others.</summary>
    public bool HasAttributes { get; init; }

    /// <summary>Whether a member may be left out, and the reader still finds the others.</summary>
    public virtual bool CanOmitMembers => IsSelfDescribing;

    /// <summary>Whether one list can hold different types. A tuple is then a list, and otherwise an object.</summary>
    public bool HasMixedLists { get => field && IsSelfDescribing; init; } = true;

    public virtual ResolvedTag Resolve(MemberEntry member) => member.Resolve(key);

    public virtual ResolvedTag ResolveEnumName(MemberEntry name) => Resolve(name);

    /// <summary>Lets the format store what it wants to work out only once for a field.</summary>
    public virtual void Prepare(Field field)
    {
    }

    /// <summary>Lets the format store what it wants to work out only once for a layout.</summary>
    public virtual void Prepare(Layout layout)
    {
    }

    public virtual string WirePath(ReadOnlySpan<PathStep> steps) => PathStep.OnWire(key, '.', steps);
}
