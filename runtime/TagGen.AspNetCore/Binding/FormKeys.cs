using System.Text;
using Microsoft.Extensions.Primitives;
using TagGen.CompilerServices;
using TagGen.Engine;

namespace TagGen.AspNetCore;

/// <summary>A key as the framework's binders know it, and the member that it ends at, if that is in a tagged type.</summary>
internal readonly record struct BoundKey(string Key, Field? Field)
{
    /// <summary>Gives an enum's members their C# names, and applies what gin's tags say.</summary>
    public StringValues Translate(StringValues values)
    {
        values = BindingProfile.Respell(Field, values);
        Field? item = Field is { Kind: ValueKind.List } list ? list.Element : Field;
        return item is { Kind: ValueKind.Enum, IsWrapped: false, Layout.Names: var names }
            ? new([.. values.Select(text => names.Find(text.AsSpan(), caseSensitive: false)?.Member!.Name ?? text)])
            : values;
    }
}

/// <summary>Follows the keys of forms and queries, such as <c>seats[0].row_number</c>, through a model.</summary>
internal static class FormKeys
{
    private enum Spelling
    {
        Tags,
        Binder,
    }

    /// <summary>Puts the C# names in the place of the tags' names, in the part of a key after the prefix.</summary>
    public static BoundKey Translate(Model model, string key, int prefixLength)
    {
        var bound = new StringBuilder().Append(key, 0, prefixLength);
        Field? field = null;
        foreach (Step step in Split(model, key, prefixLength, Spelling.Tags))
        {
            bound.Append(step.Path ?? step.Text);
            field = step.Field ?? (step.Text.StartsWith('[') ? field : null);
        }

        return new BoundKey(bound.ToString(), field);
    }

    /// <summary>Whether the binder of minimal APIs and Blazor would take a key into a hidden member.</summary>
    public static bool IsHidden(Model model, string key, int prefixLength) =>
        Split(model, key, prefixLength, Spelling.Binder).Any(step => step.IsHidden);

    /// <summary>The objects that a key leads through, each with the text that stands before its members' names.</summary>
    public static IEnumerable<(Model Owner, string Prefix)> Owners(Model model, string key, int prefixLength) =>
        Split(model, key, prefixLength, Spelling.Binder).Where(step => step.Path is not null)
            .Select(step => (step.Owner, key[..step.Start]));

    /// <summary>Puts the tags' names in the place of the C# names.</summary>
    public static BoundKey ByTags(Model model, string key)
    {
        var named = new StringBuilder();
        Field? field = null;
        foreach (Step step in Split(model, key, 0, Spelling.Binder))
        {
            // An inline member has neither a name nor a dot, only its prefix.
            if (step.Text != "." || field is not { IsInline: true })
                named.Append(step.Field is { IsInline: true } inline ? inline.Tag.Prefix : step.Field?.Name ?? step.Text);

            field = step.Field is { IsSkipped: false } visible ? visible : null;
        }

        return new BoundKey(named.ToString(), field);
    }

    private static IEnumerable<Step> Split(Model model, string key, int start, Spelling spelling)
    {
        while (start < key.Length)
        {
            Step step = key[start] switch
            {
                '.' => new Step(model, start, ".", model.Type),
                '[' => Index(model, key, start),
                _ => Member(model, key, start, spelling),
            };
            yield return step;
            start += step.Text.Length;
            model = Model.Of(step.Next);
        }
    }

    private static Step Index(Model owner, string key, int start) =>
        owner.Item is { } item && key.IndexOf(']', start) is >= 0 and int end
            ? new Step(owner, start, key[start..(end + 1)], item)
            : Rest(owner, key, start);

    private static Step Member(Model owner, string key, int start, Spelling spelling)
    {
        int end = key.IndexOfAny(['.', '['], start);
        string name = end < 0 ? key[start..] : key[start..end];
        ModelMember? member = owner.Find(name);
        if (spelling == Spelling.Binder)
        {
            // Where two members answer to a name, the hidden one decides.
            member = owner.Members.Where(other => other.BinderName.Equals(name, StringComparison.OrdinalIgnoreCase))
                .MaxBy(other => other.IsHidden) ?? member;
        }
        else if (member?.Name != name || member.IsHidden)
        {
            // A tag's name may have dots and brackets of its own.
            if ((ByTag(owner, start, key[start..]) ?? ByTag(owner, start, name)) is { } tagged)
                return tagged;
        }

        return member is null
            ? Rest(owner, key, start)
            : new Step(owner, start, name, member.Property.PropertyType, member.Name, member.Field, member.IsHidden);
    }

    private static Step? ByTag(Model owner, int start, string name)
    {
        if (owner.Layout?.Names.Find(name.AsSpan(), caseSensitive: false) is not { IsSkipped: false } field)
            return null;

        string path = field.Member!.Name;
        for (Field? outer = field.Owner!.InlinedBy; outer is not null; outer = outer.Owner!.InlinedBy)
            path = $"{outer.Member!.Name}.{path}";

        return new Step(owner, start, name, field.Member.Type.Type, path, field);
    }

    private static Step Rest(Model owner, string key, int start) => new(owner, start, key[start..], typeof(object));

    /// <summary>A dot, an index, a member's name, or the rest of a key that leads nowhere.</summary>
    /// <param name="Owner">What the step starts from.</param>
    /// <param name="Start">Its position in the key.</param>
    /// <param name="Text">Its characters.</param>
    /// <param name="Next">What it leads to.</param>
    /// <param name="Path">A member's C# name, after those of the inline members around it.</param>
    /// <param name="Field">What the tags say about the member.</param>
    /// <param name="IsHidden">Whether no request may set the member.</param>
    private sealed record Step(
        Model Owner, int Start, string Text, Type Next, string? Path = null, Field? Field = null, bool IsHidden = false);
}
