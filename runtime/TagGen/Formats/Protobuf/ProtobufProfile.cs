using TagGen.CompilerServices;
using TagGen.Engine;
using TagGen.Tags;

namespace TagGen.Formats.Protobuf;

internal sealed class ProtobufProfile() : FormatProfile(TagKeys.Proto, "Protobuf")
{
    public static readonly ProtobufProfile Instance =
        new() { IsText = false, IsSelfDescribing = false, AbsentIsZero = true, KeepsUnknownEnums = true };

    /// <summary>A member that could not be read back needs no number: leaving it out loses nothing.</summary>
    public override ResolvedTag Resolve(MemberEntry member)
    {
        ResolvedTag tag = base.Resolve(member);
        tag.IsSkipped |= tag.SourceKey is null && member.Has(MemberTraits.NotRead);
        return tag;
    }

    public override string WirePath(ReadOnlySpan<PathStep> steps) => PathStep.OnWire(Key, '.', steps, tagsHoldNames: false);
}
