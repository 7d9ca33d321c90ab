using System.Collections.Concurrent;
using TagGen.CompilerServices;
using TagGen.Tags;

namespace TagGen.Engine.Outside;

/// <summary>How a format from outside this assembly sees the member tables.</summary>
internal sealed class OutsideProfile(string key, string name, string mediaType) : FormatProfile(key, name)
{
    /// <summary>Every type keeps a layout for each profile, so a codec that is created again must get the same one.</summary>
    private static readonly ConcurrentDictionary<(string Key, string Name, string MediaType, bool IsText), OutsideProfile>
        Known = [];

    public string MediaType => mediaType;

    public static OutsideProfile Of(string tagKey, string name, string mediaType, bool isText)
    {
        ArgumentException.ThrowIfNullOrWhiteSpace(tagKey);
        ArgumentException.ThrowIfNullOrWhiteSpace(name);
        ArgumentException.ThrowIfNullOrWhiteSpace(mediaType);
        return Known.GetOrAdd(
            (tagKey, name, mediaType, isText),
            static format => new OutsideProfile(format.Key, format.Name, format.MediaType) { IsText = format.IsText });
    }

    /// <summary>The options in a member's tag under the format's own key, those that TagGen does not know included.</summary>
    public static ReadOnlySpan<string> OptionsOf(Field member) => (member.Plan as OwnOptions)?.Names;

    public override void Prepare(Field field)
    {
        if (field.Role == FieldRole.Member && field.Member!.Tag(Key) is { } tag)
            field.Plan = new OwnOptions([.. TagSyntax.Split(tag).Skip(1).Select(option => option.Name)]);
    }

    private sealed class OwnOptions(string[] names) : FieldPlan
    {
        public string[] Names => names;
    }
}
