using System.ComponentModel;
using TagGen.Engine;
using TagGen.Tags;

namespace TagGen.CompilerServices;

/// <summary>One row of a type's member table: a member, an enum's name or a union's case.</summary>
/// <param name="name">The name in C#.</param>
/// <param name="policyName">The name under the type's naming policy.</param>
/// <param name="type">The member's type.</param>
/// <param name="traits">What else is known about it.</param>
/// <param name="tags">Its tags' keys and texts, in turn.</param>
[EditorBrowsable(EditorBrowsableState.Never)]
public sealed class MemberEntry(string name, string policyName, ValueInfo type, MemberTraits traits, params string[] tags)
{
    /// <summary>An enum member's value, or a union case's number.</summary>
    public long Number { get; init; }

    internal string Name => name;

    internal string PolicyName => policyName;

    internal ValueInfo Type => type.Usual;

    internal string[] Tags => tags;

    internal bool IsSecret => Has(MemberTraits.Secret);

    /// <summary>Whether the tag's first argument is <c>-</c>.</summary>
    internal bool IsHidden => Tag(TagKeys.Shared) == TagSyntax.Skip;

    internal ValueInfo TypeIn(FormatProfile profile) => type.In(profile);

    internal bool Has(MemberTraits any) => (traits & any) != 0;

    /// <summary>The text under a key, or null.</summary>
    internal string? Tag(string key) => ResolvedTag.IndexOf(key, tags) is >= 0 and int index ? tags[index + 1] : null;

    /// <summary>Whether it has a tag under a key. The first argument counts for the formats that it serves.</summary>
    internal bool IsTaggedFor(string key) => Tag(key) is not null
        || (Tag(TagKeys.Shared) is not null && TagKeys.IsServedByShared(key) && TagKeys.Formats.Contains(TagKeys.Canonical(key)));

    internal ResolvedTag Resolve(string key) => ResolvedTag.For(key, name, policyName, tags);
}
