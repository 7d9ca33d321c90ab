using System.ComponentModel;
using System.Runtime.CompilerServices;
using TagGen.Engine;

namespace TagGen.CompilerServices;

/// <summary>The direct code of a <see cref="Dictionary{TKey, TValue}"/> with strings for keys.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public readonly struct JsonMap<T, TCode> : IJsonCode<Dictionary<string, T>>
    where TCode : IJsonCode<T>
{
    /// <inheritdoc/>
    [MethodImpl(MethodImplOptions.NoInlining)]
    public static int Write(ref JsonOutput json, int at, Dictionary<string, T> value, JsonBraces braces = default)
    {
        if (value is null)
            return json.WriteNull(at);
        if (!json.TryOpenObject(ref at))
            return at;

        foreach (KeyValuePair<string, T> entry in value)
        {
            at = json.EndKey(JsonString.Write(ref json, json.BeginLine(at), entry.Key));
            at = TCode.Write(ref json, at, entry.Value);
        }

        return json.CloseObject(at);
    }

    /// <inheritdoc/>
    [MethodImpl(MethodImplOptions.NoInlining)]
    public static int Read(ref JsonInput json, int at, out Dictionary<string, T> value, string? discriminator = null)
    {
        byte first = json.Begin(ref at);
        if (first == 'n' || (json.IsLenient && json.HasAt(at, "[]"u8)))
        {
            value = [];
            return json.Skip(at);
        }

        // The entries are gathered first, so that the table is allocated once.
        var few = default(FewItems<KeyValuePair<string, T>>);
        var entries = new Scratch<KeyValuePair<string, T>>(few);
        for (at = json.OpenObject(at); json.At(at) == '"';)
        {
            at = json.AfterKey(JsonString.ReadAlone(ref json, at, out string key));
            at = TCode.Read(ref json, at, out T item);
            entries.Add(new(key, item));
        }

        value = new(entries.Count);
        foreach (KeyValuePair<string, T> entry in entries.Items)
            value[entry.Key] = entry.Value;

        bool hasDuplicates = value.Count < entries.Count && (json.Options & PassOptions.RejectDuplicateKeys) != 0;
        entries.Dispose();
        return json.At(at) == '}' && !hasDuplicates ? json.Close(at) : JsonInput.Failed;
    }
}
