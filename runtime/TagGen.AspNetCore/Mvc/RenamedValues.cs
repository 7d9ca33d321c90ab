using Microsoft.AspNetCore.Mvc.ModelBinding;

namespace TagGen.AspNetCore;

/// <summary>
/// A key by the C# names, and the keys of the request that mean it, in the order in which MVC asks its sources.
/// </summary>
internal sealed record RenamedKey(BoundKey Bound, List<string> Sent);

/// <summary>Answers a key by the C# names with the value that was sent under the tags' names.</summary>
internal sealed class RenamedValues(IValueProvider values, Dictionary<string, RenamedKey> keys)
    : IEnumerableValueProvider, IBindingSourceValueProvider
{
    /// <summary>The keys that have a value in this source.</summary>
    private PrefixContainer Present => field ??= new([.. keys.Keys.Where(key => GetValue(key).Length > 0)]);

    public bool ContainsPrefix(string prefix) => values.ContainsPrefix(prefix) || Present.ContainsPrefix(prefix);

    public ValueProviderResult GetValue(string key)
    {
        if (!keys.TryGetValue(key, out RenamedKey? renamed))
            return values.GetValue(key);

        foreach (string sent in renamed.Sent.Append(key))
        {
            if (values.GetValue(sent) is { Length: > 0 } found)
                return new ValueProviderResult(renamed.Bound.Translate(found.Values), found.Culture);
        }

        return BindingProfile.HasDefault(renamed.Bound.Field)
            ? new ValueProviderResult(renamed.Bound.Translate(default))
            : ValueProviderResult.None;
    }

    public IDictionary<string, string> GetKeysFromPrefix(string prefix)
    {
        IDictionary<string, string> renamed = Present.GetKeysFromPrefix(prefix);
        return renamed.Count == 0 && values is IEnumerableValueProvider listed ? listed.GetKeysFromPrefix(prefix) : renamed;
    }

    public IValueProvider? Filter(BindingSource bindingSource) =>
        (values as IBindingSourceValueProvider)?.Filter(bindingSource) is { } some ? new RenamedValues(some, keys) : null;
}
