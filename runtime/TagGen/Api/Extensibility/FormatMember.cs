using TagGen.CompilerServices;
using TagGen.Engine.Outside;

namespace TagGen.Extensibility;

/// <summary>A member of an object, as your own format sees it.</summary>
public readonly struct FormatMember
{
    private readonly Field member;

    internal FormatMember(Field member) => this.member = member;

    /// <summary>The name from the format's tag, the shared tag or the naming policy.</summary>
    public string Name => member.Name;

    /// <summary>Whether the tag under the format's own key has this option after the name.</summary>
    public bool HasOption(string option) => OutsideProfile.OptionsOf(member).Contains(option);
}
