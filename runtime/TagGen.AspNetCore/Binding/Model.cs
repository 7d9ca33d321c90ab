using System.Diagnostics.CodeAnalysis;
using System.Reflection;
using System.Runtime.CompilerServices;
using System.Runtime.Serialization;
using Microsoft.AspNetCore.Mvc.ModelBinding;
using TagGen.CompilerServices;
using TagGen.Engine;
using TagGen.Features.Interop;

namespace TagGen.AspNetCore;

/// <summary>A property that the framework may bind.</summary>
/// <param name="Property">The property.</param>
/// <param name="BinderName">Its key, for the binder of minimal APIs and Blazor.</param>
/// <param name="Field">What the tags say about it; null in an untagged type.</param>
/// <param name="IsHidden">Whether no request may set it.</param>
internal sealed record ModelMember(PropertyInfo Property, string BinderName, Field? Field, bool IsHidden)
{
    public string Name => Property.Name;
}

/// <summary>
/// A type as the framework's binders see it, by reflection, beside what its tags say. It may be an untagged type or a collection
/// on the way to a tagged one.
/// </summary>
internal sealed class Model
{
    private const int MostNesting = 32;

    private static readonly string[] FrameworkNamespaces =
        ["System.", "Microsoft.AspNetCore.", "Microsoft.Extensions.", "Microsoft.EntityFrameworkCore."];

    // Weak, so that an assembly can still be unloaded.
    private static readonly ConditionalWeakTable<Type, Model> Known = [];

    private bool? holdsTagged;

    [UnconditionalSuppressMessage("Trimming", "IL2070", Justification = "The framework keeps the members that it binds.")]
    private Model(Type type)
    {
        Type = type;
        Tagged = TaggedTypes.Nearest(type);
        Field? root = Tagged?.Shape.Info.Root(BindingProfile.Instance);
        Layout = root is { Kind: ValueKind.Object, IsWrapped: false } ? root.Layout : null;
        bool isFramework = FrameworkNamespaces.Any(name => $"{type.Namespace}.".StartsWith(name, StringComparison.Ordinal));
        Item = Tagged is null && type != typeof(string) ? Sequences.ValueOf(type) : null;
        Arguments = isFramework ? type.GenericTypeArguments : [];
        bool hasMembers = Tagged is not null || (!isFramework && Item is null);
        PropertyInfo[] properties = hasMembers ? type.GetProperties(BindingFlags.Public | BindingFlags.Instance) : [];
        Members = [.. properties.Where(property => property.GetIndexParameters().Length == 0).Select(Describe)];
        Parameters = Layout is not null && type.GetConstructors() is [var only] ? only.GetParameters() : [];
    }

    public Type Type { get; }

    /// <summary>The type or its nearest base type, if that is tagged.</summary>
    public KnownType? Tagged { get; }

    /// <summary>The members of a tagged object, under their names in JSON or in a form.</summary>
    public Layout? Layout { get; }

    /// <summary>The type of a list's elements or a dictionary's values.</summary>
    public Type? Item { get; }

    public ModelMember[] Members { get; }

    /// <summary>The members that get a value also when the request has none.</summary>
    public IEnumerable<ModelMember> MembersWithDefaults => Members.Where(member => BindingProfile.HasDefault(member.Field));

    /// <summary>The parameters of a tagged type's only constructor.</summary>
    public ParameterInfo[] Parameters { get; }

    /// <summary>Whether the type is tagged, or holds one that is.</summary>
    public bool HoldsTagged => holdsTagged ??= Reaches([], depth: 0);

    /// <summary>What a generic type of the framework's holds, such as a tuple.</summary>
    private Type[] Arguments { get; }

    public static Model Of(Type type) => Known.GetValue(Nullable.GetUnderlyingType(type) ?? type, static type => new Model(type));

    /// <summary>The member with this C# name, in any letter case.</summary>
    public ModelMember? Find(string? name) =>
        Array.Find(Members, member => member.Name == name)
        ?? Array.Find(Members, member => member.Name.Equals(name, StringComparison.OrdinalIgnoreCase));

    private ModelMember Describe(PropertyInfo property)
    {
        Field? field = Layout?.Fields.FirstOrDefault(field => field.Member!.Name == property.Name);
        bool isRefused = field is null
            ? Tagged is not null && DeclaredTags.Hide(property)
            : field.IsSkipped || (!field.IsRead && !field.Member!.Has(MemberTraits.NoSetter));

        // An attribute such as [FromRoute] asks for the member by name.
        bool isHidden = isRefused && !DeclaredTags.AttributesOf(property).Any(attribute => attribute is IBindingSourceMetadata);
        string binderName = property.GetCustomAttribute<DataMemberAttribute>()?.Name ?? property.Name;
        return new ModelMember(property, binderName, field, isHidden);
    }

    private bool Reaches(HashSet<Type> seen, int depth)
    {
        if (Tagged is not null)
            return true;

        IEnumerable<Type> parts =
            Item is not null ? [Item] : Members.Select(member => member.Property.PropertyType).Concat(Arguments);
        return depth < MostNesting && seen.Add(Type) && parts.Any(part => Of(part).Reaches(seen, depth + 1));
    }
}
