using System.Collections;
using TagGen.CompilerServices;

namespace TagGen;

/// <summary>Encrypts or decrypts, in place, each string that stands in or under a secret member.</summary>
internal sealed class SecretWalk(ConfigKey? key, bool encrypts) : IShapeVisitor
{
    private readonly List<PathStep> steps = [];
    private readonly List<RuleFailure> failures = [];

    /// <summary>The C# names below the root, which are the same in every format.</summary>
    private string Path => PathStep.InCode("", steps.ToArray());

    private bool IsInSecret => steps.Exists(step => step.Member is { IsSecret: true });

    /// <summary>Gives a copy. A secret that cannot be encrypted is an error, so none is ever left readable by mistake.</summary>
    public static T Encrypt<T>(T value, ConfigKey key)
        where T : ITagged<T>
    {
        var walk = new SecretWalk(key, encrypts: true);
        var copy = (T)walk.Change(value.DeepClone())!;
        new TagErrors(walk.failures.Select(failure => failure.ToError(FormatProfile.Neutral, T.Info.Name))).ThrowIfAny();
        return copy;
    }

    public static List<RuleFailure> Decrypt<T>(ref T value, ConfigKey? key)
    {
        var walk = new SecretWalk(key, encrypts: false);
        value = (T)walk.Change(value)!;
        return walk.failures;
    }

    public bool Visit<T, TShape>(ref T member)
        where TShape : IShape<T>
    {
        object? before = member, after = Change(before);
        member = (T)after!;
        return !ReferenceEquals(before, after);
    }

    private object? Change(object? value) => value switch
    {
        null or IOptional { HasValue: false } => value,
        string text => IsInSecret ? ChangeText(text) : text,
        IHasShape { Shape: { Info.Members.Length: > 0 } shape } => ChangeMembers(value, shape),
        IOptional optional =>
            Change(optional.Boxed) is var inner && ReferenceEquals(inner, optional.Boxed) ? value : optional.With(inner),
        IDictionary map => ChangeEntries(map),
        IEnumerable items and not byte[] => ChangeElements(items),
        _ => encrypts && IsInSecret ? Fail(value, "is secret but no string, so it cannot be stored encrypted") : value,
    };

    private object ChangeText(string text) =>
        encrypts ? key!.Encrypt(text, Path)
        : !ConfigKey.IsEncrypted(text) ? text
        : !ConfigKey.IsOfKnownVersion(text) ? Fail(text, "was encrypted by a later version of TagGen")
        : key is null ? Fail(text, "is encrypted, and no key was given")
        : key.Decrypt(text, Path) ?? Fail(text, "cannot be decrypted: the key is wrong, or the value was changed or moved");

    private object ChangeMembers(object value, ShapeBox shape)
    {
        SecretWalk visitor = this;
        foreach ((int index, MemberEntry member) in shape.Info.Members.Index().Where(item => !item.Item.IsHidden))
        {
            Under(PathStep.Into(member), () =>
            {
                if (!member.Has(MemberTraits.Computed))
                    value = shape.VisitObject(ref visitor, value, index);
                else if (encrypts && IsInSecret)
                    Fail(value, "is secret but computed, so it cannot be stored encrypted; skip it with [Tag(\"-\")]");
            });
        }

        return value;
    }

    private IDictionary ChangeEntries(IDictionary map)
    {
        foreach (object name in map.Keys.Cast<object>().ToList())
        {
            Under(PathStep.Under(HeldValues.TextOf(name)), () =>
                Replace(map[name], map.IsReadOnly ? null : changed => map[name] = changed));
        }

        return map;
    }

    private IEnumerable ChangeElements(IEnumerable items)
    {
        foreach ((int index, object? item) in items.Cast<object?>().Index().ToList())
        {
            Under(PathStep.At(index), () =>
                Replace(item, items is IList { IsReadOnly: false } list ? changed => list[index] = changed : null));
        }

        return items;
    }

    private void Replace(object? item, Action<object?>? store)
    {
        // A struct comes back in a new box even if nothing in it has changed.
        if (Change(item) is var changed && (ReferenceEquals(changed, item) || (item is ValueType && item.Equals(changed))))
            return;

        if (store is null)
            Fail(item!, "stands in a collection that cannot be changed; keep encrypted secrets in a list, an array or a dictionary");
        else
            store(changed);
    }

    private void Under(PathStep step, Action action)
    {
        Values.Deeper(steps.Count);
        steps.Add(step);
        action();
        steps.RemoveAt(steps.Count - 1);
    }

    private object Fail(object value, string predicate)
    {
        failures.Add(new RuleFailure(TagErrorKind.Type, null, null, predicate, IsWholeSentence: false));
        failures[^1].Steps.AddRange(steps);
        return value;
    }
}
