using System.ComponentModel;
using System.Runtime.CompilerServices;
using TagGen.Engine;
using TagGen.Tags;

namespace TagGen.CompilerServices;

/// <summary>Describes a type to the formats, without an instance and without reflection.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public sealed class ValueInfo
{
    private readonly Func<MemberEntry[]>? createMembers;
    private MemberEntry[]? members;
    private Field?[] roots = [];
    private string[] tags = [];

    internal ValueInfo(ValueKind kind, Type type, ValueInfo? inner = null, ValueInfo? key = null)
    {
        Kind = kind;
        Type = type;
        Inner = inner;
        Key = key;
        Name = "";
        WireName = "";
    }

    private ValueInfo(ValueKind kind, Type type, string name, string? wireName, Func<MemberEntry[]> members)
        : this(kind, type)
    {
        Name = name;
        WireName = wireName ?? name;
        createMembers = members;
    }

    internal ValueKind Kind { get; }

    internal Type Type { get; }

    /// <summary>A collection's element, an enum's number, or the value inside a wrapper.</summary>
    internal ValueInfo? Inner { get; private init; }

    /// <summary>A dictionary's key.</summary>
    internal ValueInfo? Key { get; }

    /// <summary>The C# name of a tagged type or an enum.</summary>
    internal string Name { get; }

    /// <summary>The name from <see cref="TaggedAttribute.Name"/>, or else <see cref="Name"/>.</summary>
    internal string WireName { get; }

    /// <summary>What begins a path in the code's spelling. A list at the root has the name of its elements.</summary>
    internal string RootName => Kind == ValueKind.List ? Inner!.RootName : Name;

    internal string Discriminator { get; private init; } = "";

    internal bool IsFlags { get; private init; }

    internal bool IsSet { get; init; }

    /// <summary>Whether the type has an <c>IsZero</c> of its own.</summary>
    internal bool HasZeroTest { get; private set; }

    /// <summary>For the list as which a tuple is written: the object whose members are its items.</summary>
    internal ValueInfo? Tuple { get; init; }

    /// <summary>
    /// For a value whose form depends on the format: what it is in each. <see cref="Inner"/> is its usual form.
    /// </summary>
    internal Func<FormatProfile, ValueInfo>? Variant { get; init; }

    /// <summary>This type without the forms that it has in single formats.</summary>
    internal ValueInfo Usual => Variant is null ? this : Inner!.Usual;

    /// <summary>An object's members, an enum's names or a union's cases. Built on first use, since types recurse.</summary>
    internal MemberEntry[] Members => members ?? CreateMembers();

    /// <summary>Creates the direct code that was generated for a type with field numbers.</summary>
    internal Func<LayoutCode>? CreateCode { get; private set; }

    /// <summary>Describes a class or struct.</summary>
    public static ValueInfo ForObject(Type type, string name, string? wireName, Func<MemberEntry[]> members) =>
        new(ValueKind.Object, type, name, wireName, members);

    /// <summary>Describes a wrapper that is serialized as its one member.</summary>
    public static ValueInfo ForTransparent(Type type, string name, string? wireName, Func<MemberEntry[]> members) =>
        new(ValueKind.Transparent, type, name, wireName, members);

    /// <summary>Describes a union by its cases.</summary>
    public static ValueInfo ForUnion(Type type, string name, string? wireName, string discriminator, Func<MemberEntry[]> cases) =>
        new(ValueKind.Union, type, name, wireName, cases) { Discriminator = discriminator };

    /// <summary>Describes an enum by its names.</summary>
    public static ValueInfo ForEnum(
        Type type, string name, ValueInfo number, bool isFlags, Func<ValueInfo, MemberEntry[]> names) =>
        new(ValueKind.Enum, type, name, null, () => names(number)) { Inner = number, IsFlags = isFlags };

    /// <summary>Gives the type its direct code.</summary>
    public ValueInfo WithCode(Func<LayoutCode> create)
    {
        CreateCode = create;
        return this;
    }

    /// <summary>Gives the type the names and habits that it has in single formats, as keys and texts in turn.</summary>
    public ValueInfo WithTags(params string[] keysAndTexts)
    {
        tags = keysAndTexts;
        return this;
    }

    /// <summary>Notes that the type has an <c>IsZero</c> of its own.</summary>
    public ValueInfo WithZeroTest()
    {
        HasZeroTest = true;
        return this;
    }

    /// <summary>The type's name and habits in the format with this key.</summary>
    internal ResolvedTag TagIn(string key) =>
        ResolvedTag.IndexOf(key, tags) is >= 0 and int index
            ? ResolvedTag.For(TagKeys.Shared, WireName, WireName, [TagKeys.Shared, tags[index + 1]])
            : new ResolvedTag { Name = WireName };

    /// <summary>The form that this type has in a format.</summary>
    internal ValueInfo In(FormatProfile profile) => Variant is null ? this : Variant(profile).In(profile);

    /// <summary>The field that stands for a value of this type at the root of a document.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    internal Field Root(FormatProfile profile)
    {
        Field?[] known = roots;
        return (uint)profile.Id < (uint)known.Length && known[profile.Id] is { } root ? root : CreateRoot(profile);
    }

    // Paths compare members by identity, so racing threads must agree on one array.
    private MemberEntry[] CreateMembers()
    {
        MemberEntry[] created = createMembers?.Invoke() ?? [];
        return Interlocked.CompareExchange(ref members, created, null) ?? created;
    }

    private Field CreateRoot(FormatProfile profile)
    {
        Field root = Field.ForRoot(this, profile);
        lock (profile)
        {
            Field?[] grown = roots;
            Array.Resize(ref grown, Math.Max(grown.Length, profile.Id + 1));
            root = grown[profile.Id] ??= root;
            roots = grown;
        }

        return root;
    }
}
