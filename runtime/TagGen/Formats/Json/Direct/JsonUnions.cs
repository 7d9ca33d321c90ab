using System.ComponentModel;
using System.Runtime.CompilerServices;
using System.Text;
using TagGen.Formats.Json;
using TagGen.Tags;

namespace TagGen.CompilerServices;

/// <summary>What the direct code of a union calls.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public static class JsonUnions
{
    /// <summary>Whether a case is just its own members after its name, so that its direct code can write and read it.</summary>
    public static bool IsPlain<TCase>(ValueInfo union, int index)
        where TCase : ITagged<TCase>, ITaggedJson<TCase>
    {
        Field chosen = JsonProfile.MemberOf(union, index);
        return TCase.IsDirect && chosen.Tag.Habits == Habits.None
            && !chosen.Member!.Has(MemberTraits.NumberedCase | MemberTraits.FallbackCase)
            && chosen.Layout.DiscriminatorField is { } key && key.Name == union.Discriminator
            && Ascii.IsValid(key.Name) && chosen.Name == chosen.Member!.PolicyName
            && chosen.Layout.Names.Find(key.Name, caseSensitive: false) is null
            && !Array.Exists(chosen.Layout.Fields, member => member.IsInline);
    }

    /// <summary>Finds the value of the discriminator, whose key comes with its quotes and colon.</summary>
    /// <param name="json">The input.</param>
    /// <param name="at">Where the object begins.</param>
    /// <param name="key">The key.</param>
    /// <returns>Where the value begins; negative if there is no such key.</returns>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static int FindName(ref JsonInput json, int at, scoped ReadOnlySpan<byte> key)
    {
        int name = json.At(at) == '{' && json.HasAt(at + 1, key) ? at + 1 + key.Length : Search(json, at, key);
        json.Begin(ref name);
        return name;
    }

    /// <summary>Whether the discriminator's value is this name, which comes with its quotes.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static bool IsNamed(ref JsonInput json, int at, scoped ReadOnlySpan<byte> name) => json.HasAt(at, name);

    /// <summary>Reads a case. If its name is the first value of the object, the case's code starts after that.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static int Read<TUnion, TCase>(ref JsonInput json, int at, int name, string discriminator, out TUnion value)
        where TCase : TUnion, IJsonCode<TCase>
    {
        at = TCase.Read(ref json, StartOfCase(ref json, at, name, discriminator), out TCase chosen, discriminator);
        value = chosen;
        return at;
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    private static int StartOfCase(ref JsonInput json, int at, int name, string discriminator)
    {
        json.Begin(ref at);
        int afterKey = at + 1;
        json.Begin(ref afterKey);
        afterKey += discriminator.Length + "\"\":".Length;

        // Another member before the discriminator would take more room than a space.
        if (name - afterKey > 1)
            return at;

        int next = json.Open(at, (byte)'{') < 0 ? JsonInput.Failed : json.After(json.EndOfString(name));
        return json.At(next) == '{' ? JsonInput.Failed : next;
    }

    // It works on a copy, since it leaves the object open.
    [MethodImpl(MethodImplOptions.NoInlining)]
    private static int Search(JsonInput json, int at, scoped ReadOnlySpan<byte> key)
    {
        for (at = json.OpenObject(at); json.At(at) == '"'; at = json.Skip(json.AfterKey(json.EndOfString(at))))
        {
            if (json.HasAt(at, key))
                return at + key.Length;
        }

        return JsonInput.Failed;
    }
}
