using System.Collections;
using System.Reflection;
using Microsoft.AspNetCore.Http;
using Microsoft.Extensions.Primitives;

namespace TagGen.AspNetCore;

/// <summary>
/// A form as the binder of minimal APIs and Blazor is to see it, since that binder has no extension point. It finds a model's
/// values by listing the form, so the list has the C# names and no hidden member. A key that is asked for by name is still there.
/// </summary>
internal sealed class FormView(IFormCollection form) : IFormCollection
{
    private readonly IFormCollection sent = form;
    private IFormCollection listed = form;

    public int Count => listed.Count;

    public ICollection<string> Keys => listed.Keys;

    public IFormFileCollection Files => sent.Files;

    public StringValues this[string key] => TryGetValue(key, out StringValues values) ? values : default;

    public bool ContainsKey(string key) => TryGetValue(key, out _);

    public bool TryGetValue(string key, out StringValues value) =>
        sent.TryGetValue(key, out value) || listed.TryGetValue(key, out value);

    public IEnumerator<KeyValuePair<string, StringValues>> GetEnumerator() => listed.GetEnumerator();

    IEnumerator IEnumerable.GetEnumerator() => GetEnumerator();

    /// <summary>Shows the form as it was sent again.</summary>
    public void Restore() => listed = sent;

    /// <summary>Prepares the list for models whose keys begin with <paramref name="prefix"/>.</summary>
    public void ShowTo(IReadOnlyList<Model> models, string prefix)
    {
        var values = new Dictionary<string, StringValues>(sent, StringComparer.OrdinalIgnoreCase);
        foreach (Model model in models)
        {
            foreach (string key in KeysUnder(prefix, sent.Keys))
            {
                BoundKey bound = FormKeys.Translate(model, key, prefix.Length);
                if (key.Equals(bound.Key, StringComparison.OrdinalIgnoreCase) || !sent.ContainsKey(bound.Key))
                    values[bound.Key] = bound.Translate(sent[key]);
            }

            foreach (ModelMember member in model.MembersWithDefaults)
                values.TryAdd(prefix + member.Name, new BoundKey(member.Name, member.Field).Translate(default));
        }

        foreach (Model model in models)
            Hide(model, prefix, values);

        listed = new FormCollection(values);
    }

    private static List<string> KeysUnder(string prefix, IEnumerable<string> keys) =>
        [.. keys.Where(key => key.StartsWith(prefix, StringComparison.OrdinalIgnoreCase))];

    private static void Hide(Model model, string prefix, Dictionary<string, StringValues> values)
    {
        List<string> keys = KeysUnder(prefix, values.Keys);
        foreach (string key in keys.Where(key => FormKeys.IsHidden(model, key, prefix.Length)))
            values.Remove(key);

        foreach ((Model owner, string before) in keys.SelectMany(key => FormKeys.Owners(model, key, prefix.Length)).Distinct())
        {
            foreach (ParameterInfo parameter in owner.Parameters.Where(parameter => owner.Find(parameter.Name)?.IsHidden == true))
                values[before + parameter.Name] = Placeholders.For(parameter);
        }
    }
}
