using System.Diagnostics.CodeAnalysis;
using TagGen.CompilerServices;
using TagGen.Engine;
using TagGen.Tags;

namespace TagGen;

/// <summary>The members and tags of a type, without an instance and without reflection.</summary>
public sealed class TaggedType<T>
    where T : ITagged<T>
{
    private readonly TaggedMember<T>[] all = TaggedMember<T>.Of(T.Info, null);

    private TaggedType() => Members = Array.FindAll(all, member => !member.Entry.IsHidden).AsReadOnly();

    /// <summary>The type's name in C#.</summary>
    public string Name { get; } = T.Info.Name;

    /// <summary>The members in order, without those that are skipped with <c>[Tag("-")]</c>. A union has none.</summary>
    public IReadOnlyList<TaggedMember<T>> Members { get; }

    internal static TaggedType<T> Instance { get; } = new();

    /// <summary>The member with a C# name, or a nested one such as <c>Address.City</c>. Skipped members are found too.</summary>
    /// <exception cref="TagException">There is no such member.</exception>
    public TaggedMember<T> this[string name] => TryGetMember(name, out TaggedMember<T>? member)
        ? member
        : throw new TagException(TagErrorKind.Unknown, $"{Name} has no member '{name}'"
            + (NearestName.Find(name, all.Select(other => other.Name)) is { } nearest ? $"; did you mean '{nearest}'?" : ""));

    /// <summary>Finds a member as the indexer does.</summary>
    public bool TryGetMember(string name, [NotNullWhen(true)] out TaggedMember<T>? member)
    {
        member = null;
        foreach (string part in name.Split('.'))
        {
            if ((member = Array.Find(member?.All ?? all, candidate => candidate.Name == part)) is null)
                return false;
        }

        return member is not null;
    }

    /// <summary>The names that the members have under a tag key. An inline member gives those of its own members.</summary>
    /// <param name="key">A key such as <c>db</c>.</param>
    /// <param name="prefix">What precedes each name.</param>
    /// <param name="taggedOnly">Whether to leave out the members that have no tag for the key.</param>
    public IReadOnlyList<string> Names(string key, string prefix = "", bool taggedOnly = false) =>
        [.. Named(all, [key], prefix, 0).Where(item => item.IsTagged || !taggedOnly).Select(item => item.Name)];

    /// <summary>The text under a tag key, by the C# name of each member that has one.</summary>
    public IReadOnlyDictionary<string, string> Tags(string key) =>
        all.Where(member => member.Tag(key) is not null).ToDictionary(member => member.Name, member => member.Tag(key)!);

    /// <summary>
    /// From each member's name under one key to its name under another, for the members that are tagged for both.
    /// </summary>
    public IReadOnlyDictionary<string, string> TagMapping(string from, string to)
    {
        Dictionary<TaggedMember<T>, string> targets =
            Named(all, [to], "", 0).Where(item => item.IsTagged).ToDictionary(item => item.Member, item => item.Name);
        return Named(all, [from], "", 0).Where(item => item.IsTagged && targets.ContainsKey(item.Member))
            .DistinctBy(item => item.Name).ToDictionary(item => item.Name, item => targets[item.Member]);
    }

    /// <summary>
    /// The members by their name under the first of the keys that they have a tag for. The others are left out.
    /// </summary>
    public IReadOnlyDictionary<string, TaggedMember<T>> ByTag(params string[] keys) =>
        Named(all, keys, "", 0).Where(item => item.IsTagged).DistinctBy(item => item.Name)
            .ToDictionary(item => item.Name, item => item.Member);

    /// <summary>Shows each of <see cref="Members"/> to a visitor with its own type, so that nothing is boxed.</summary>
    public void Visit<TVisitor>(T value, ref TVisitor visitor)
        where TVisitor : IMemberVisitor<T>
    {
        for (int i = 0; i < all.Length; i++)
        {
            var adapter = new Adapter<TVisitor>(ref visitor, all[i]);
            if (!all[i].Entry.IsHidden)
                RootCalls.Visit(ref adapter, ref value, i);
        }
    }

    private static IEnumerable<(TaggedMember<T> Member, string Name, bool IsTagged)> Named(
        TaggedMember<T>[] members, string[] keys, string prefix, int depth) =>
        members.SelectMany(member =>
        {
            string? key = Array.Find(keys, member.Entry.IsTaggedFor);
            ResolvedTag tag = member.Entry.Resolve(key ?? keys.FirstOrDefault(TagKeys.Shared));
            return tag.IsSkipped ? []
                : tag.Has(TagFlags.Inline)
                    && member.Kind is MemberKind.Object or MemberKind.Dictionary
                        ? Named(member.All, keys, prefix + tag.Prefix, Values.Deeper(depth))
                : [(member, prefix + tag.Name, key is not null)];
        });

    private readonly ref struct Adapter<TVisitor> : IShapeVisitor
        where TVisitor : IMemberVisitor<T>
    {
        private readonly ref TVisitor visitor;
        private readonly TaggedMember<T> described;

        public Adapter(ref TVisitor visitor, TaggedMember<T> described)
        {
            this.visitor = ref visitor;
            this.described = described;
        }

        public bool Visit<TValue, TShape>(ref TValue member)
            where TShape : IShape<TValue>
        {
            visitor.Visit(described, member);
            return false;
        }
    }
}

/// <summary>Sees the members of a value, each with its own type.</summary>
public interface IMemberVisitor<T>
    where T : ITagged<T>
{
    /// <summary>Sees one member.</summary>
    void Visit<TValue>(TaggedMember<T> member, TValue value);
}
