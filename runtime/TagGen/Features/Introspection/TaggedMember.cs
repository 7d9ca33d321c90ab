using System.Diagnostics.CodeAnalysis;
using TagGen.CompilerServices;
using TagGen.Engine;
using TagGen.Features.Introspection;
using TagGen.Tags;

namespace TagGen;

/// <summary>A member of <typeparamref name="T"/>, or of an object nested in it.</summary>
public sealed class TaggedMember<T>
    where T : ITagged<T>
{
    private readonly Field described;
    private readonly MemberEntry[] path;

    private TaggedMember(MemberEntry[] path)
    {
        this.path = path;
        described = path[^1].Type.Root(FormatProfile.Neutral);
    }

    /// <summary>The name in C#.</summary>
    public string Name => Entry.Name;

    /// <summary>The declared type.</summary>
    public Type Type => Entry.Type.Type;

    /// <summary>What the member is serialized as, within any nullable, optional, wrapper or converter.</summary>
    public MemberKind Kind => MemberKinds.Of(described.Kind);

    /// <summary>Whether a tag lifts its members into its parent.</summary>
    public bool IsInline => Tags.Keys.Any(key => Entry.Resolve(key).Has(TagFlags.Inline));

    /// <summary>Whether it is marked <see cref="TagAttribute.Secret"/>.</summary>
    public bool IsSecret => Entry.IsSecret;

    /// <summary>Whether it has a setter, which may be <c>init</c>.</summary>
    public bool CanSet => !Entry.Has(MemberTraits.NoSetter);

    /// <summary>The members of a nested object, which are read and set through the same root; none for other kinds.</summary>
    public IReadOnlyList<TaggedMember<T>> Members => field ??= Array.FindAll(All, member => !member.Entry.IsHidden).AsReadOnly();

    /// <summary>Each tag's text by its key, as in a Go tag. The first argument of <c>[Tag]</c> has the empty key.</summary>
    public IReadOnlyDictionary<string, string> Tags =>
        field ??= Entry.Tags.Chunk(2).Where(pair => pair[0] != TagKeys.AsWritten).DistinctBy(pair => pair[0])
            .ToDictionary(pair => pair[0], pair => pair[1]).AsReadOnly();

    /// <summary>The whole tag: the text of <c>[StructTag]</c>, or else the tags that have keys, in Go's syntax.</summary>
    public string TagText => field ??= Entry.Tag(TagKeys.AsWritten) ?? GoTagSyntax.Spell(Entry.Tags);

    internal MemberEntry Entry => path[^1];

    internal TaggedMember<T>[] All => field ??= described.IsWrapped ? [] : Of(described.Type, path);

    /// <summary>The text under a key, or null. For a format without a tag of its own, that is the first argument.</summary>
    public string? Tag(string key) => Entry.Tag(key) ?? (Entry.IsTaggedFor(key) ? Entry.Tag(TagKeys.Shared) : null);

    /// <summary>Finds the text under a key, which may be empty.</summary>
    public bool TryGetTag(string key, [NotNullWhen(true)] out string? text) => (text = Tag(key)) is not null;

    /// <summary>The member's value; null if an object above it is null.</summary>
    public object? Get(T target) => MemberAccess.Run(ref target, path, MemberAction.Get, null);

    /// <summary>Sets the member.</summary>
    /// <exception cref="TagException">It has no setter, the value is of another type, or an object above it is null.</exception>
    public void Set(ref T target, object? value) => MemberAccess.Run(ref target, path, MemberAction.Set, value);

    /// <summary>Sets the member, and can first make the objects above it that are null, with zeros in their members.</summary>
    /// <exception cref="TagException">It has no setter, the value is of another type, or an object cannot be made.</exception>
    public void Set(ref T target, object? value, bool createParents) =>
        MemberAccess.Run(ref target, path, createParents ? MemberAction.Create : MemberAction.Set, value);

    /// <summary>Sets the member to zero. A string or collection that must not be null becomes empty.</summary>
    public void Reset(ref T target) => MemberAccess.Run(ref target, path, MemberAction.Reset, null);

    /// <summary>Whether the member is null, 0, false, empty, or a nested object of which that holds.</summary>
    public bool IsZero(T target) => MemberAccess.Run(ref target, path, MemberAction.IsZero, null) is not false;

    /// <summary>The path from the root, such as <c>Address.City</c>.</summary>
    public override string ToString() => string.Join('.', path.Select(step => step.Name));

    internal static TaggedMember<T>[] Of(ValueInfo type, MemberEntry[]? above) =>
        type.Kind is ValueKind.Object or ValueKind.Transparent
            ? Array.ConvertAll(type.Members, member => new TaggedMember<T>([.. above ?? [], member]))
            : [];
}
