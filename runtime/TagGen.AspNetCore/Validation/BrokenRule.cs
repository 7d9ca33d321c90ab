using System.Collections;
using System.Globalization;
using System.Runtime.InteropServices;
using TagGen.CompilerServices;
using TagGen.Engine;

namespace TagGen.AspNetCore;

/// <summary>A failed rule in a model that the framework built.</summary>
/// <param name="Root">The outermost tagged object around it.</param>
/// <param name="Prefix">The C# path from the model to <paramref name="Root"/>.</param>
/// <param name="Failure">The failure, with its steps from <paramref name="Root"/>.</param>
internal sealed record BrokenRule(object Root, string Prefix, RuleFailure Failure)
{
    private TagError Error => field ??= Failure.ToError(FormatProfile.Neutral, rootName: "");

    public string Message => Error.Message;

    /// <summary>The path from the model, by the tags' names.</summary>
    public string WirePath => Join(Prefix, Error.Path);

    /// <summary>The path from the model, by the C# names.</summary>
    public string CodePath => Join(Prefix, Error.Member);

    /// <summary>Runs the rules of a tagged model, or of the tagged objects in an untagged one.</summary>
    public static List<BrokenRule> FindIn(object? model)
    {
        List<BrokenRule> broken = [];
        Visit(model, "", broken, new HashSet<object>(ReferenceEqualityComparer.Instance));
        return broken;
    }

    /// <summary>The object that has the failed member or element, and its name or index there.</summary>
    public (object Owner, string Name) Locate()
    {
        object owner = Root;
        string name = "";
        object? next = Root;
        foreach (PathStep step in CollectionsMarshal.AsSpan(Failure.Steps))
        {
            // The framework knows a field by the identity of its owner, which a struct does not have.
            if (next is null or ValueType or string)
                break;

            owner = next;
            name = step.Member?.Name ?? step.Key ?? step.Index.ToString(CultureInfo.InvariantCulture);
            next = step.Member is null
                ? Entries(owner).FirstOrDefault(entry => entry.Key == name).Value
                : Model.Of(owner.GetType()).Find(name)?.Property.GetValue(owner);
        }

        return (owner, name);
    }

    private static string Join(string prefix, string path) =>
        prefix.Length == 0 || path.Length == 0 || path[0] == '[' ? prefix + path : $"{prefix}.{path}";

    private static void Visit(object? value, string path, List<BrokenRule> broken, HashSet<object> seen)
    {
        if (value is IHasShape tagged)
        {
            var validation = new Validation(Codec.DefaultMaxErrors, Values.DefaultMaxDepth);
            tagged.Shape.ValidateObject(value, ref validation);
            broken.AddRange(validation.Failures.Select(failure => new BrokenRule(value, path, failure)));
        }
        else if (value is not null && Model.Of(value.GetType()) is { HoldsTagged: true } model && seen.Add(value))
        {
            foreach ((string key, object? item) in Entries(value))
                Visit(item, $"{path}[{key}]", broken, seen);

            foreach (ModelMember member in model.Members.Where(IsBoundAndHoldsTagged))
                Visit(member.Property.GetValue(value), Join(path, member.Name), broken, seen);
        }
    }

    // A computed property may give a new object each time, without end.
    private static bool IsBoundAndHoldsTagged(ModelMember member) =>
        member.Property is { CanRead: true } property && Model.Of(property.PropertyType) is { HoldsTagged: true } held
        && (property.CanWrite || held.Tagged is not null || held.Item is not null);

    private static IEnumerable<KeyValuePair<string, object?>> Entries(object collection) => collection switch
    {
        IDictionary map => map.Keys.Cast<object>().Select(key => Entry(key, map[key])),
        ICollection or IReadOnlyCollection<object?> =>
            ((IEnumerable)collection).Cast<object?>().Select((item, i) => Entry(i, item)),
        _ => [],
    };

    private static KeyValuePair<string, object?> Entry(object key, object? value) =>
        new(Convert.ToString(key, CultureInfo.InvariantCulture)!, value);
}
