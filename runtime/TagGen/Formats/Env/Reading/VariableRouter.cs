using System.Globalization;
using TagGen.CompilerServices;
using TagGen.Engine;

namespace TagGen.Formats.Env;

/// <summary>The places that a variable's value can go to.</summary>
internal enum ValueFit
{
    /// <summary>An object has no text, so <c>USER=root</c> is not about a member named User.</summary>
    AnyButObject,

    /// <summary>An empty value without quotes, which makes an object null if it can be.</summary>
    AnyButRequiredObject,
    Any,
    NullableScalar,
}

/// <summary>
/// Finds the member, element or entry that one variable names. An underscore is used both between words and between levels,
/// so a step is taken only if the rest of the name leads to a value from there.
/// </summary>
internal ref struct VariableRouter(ReadOnlySpan<byte> name, ValueFit fit, bool caseSensitive, int maxDepth)
{
    private const int MostStepsWithoutNotes = 64;

    private readonly ReadOnlySpan<byte> name = name;

    // Without these, a recursive type could make the search take exponential time. Hardly any name needs them.
    private Dictionary<(Field Place, int Start), bool>? answers;
    private int steps;
    private int depth;

    /// <summary>The field of the object on the wire that the name goes on with, or null.</summary>
    public Field? FindMember(Layout layout, int start, out int rest)
    {
        Field? best = null;
        Likeness closest = default;
        rest = -1;
        byte first = name[start];
        foreach (ref readonly MemberNames.MemberName wanted in MemberNames.Of(layout).All.AsSpan())
        {
            if (!wanted.MayStartWith(first))
                continue;

            int end = VariableNames.Match(name, start, wanted.Text, caseSensitive, out Likeness likeness);
            if (end < 0 || (likeness == Likeness.RunTogether && MayBeTheSystems(start)))
                continue;

            if ((best is null || Rank(likeness, end).CompareTo(Rank(closest, rest)) > 0) && Leads(wanted.Field, end))
            {
                best = wanted.Field;
                closest = likeness;
                rest = end;
            }
        }

        return best;
    }

    public readonly bool IsDiscriminator(Field key, int start) =>
        VariableNames.Match(name, start, key.Utf8Name, caseSensitive, out _) == name.Length;

    /// <summary>The index that the name goes on with, or -1.</summary>
    public int FindIndex(Field list, int start, out int rest)
    {
        int end = start;
        while (end < name.Length && char.IsAsciiDigit((char)name[end]))
            end++;

        rest = VariableNames.RestAfter(name, end);
        return rest >= 0 && int.TryParse(name[start..end], NumberStyles.None, CultureInfo.InvariantCulture, out int index)
            && Leads(list.Element, rest) ? index : -1;
    }

    /// <summary>
    /// Where the key ends that the name goes on with, or -1. It is the shortest that leaves a rest which leads on.
    /// </summary>
    public int FindKeyEnd(Field map, int start)
    {
        if (!JoinedText.CanJoin(map) && FindBreak(map.Element, start, betweenLevels: true) is >= 0 and int level)
            return level;
        if (map.Element.Kind is ValueKind.Object or ValueKind.Union
            && FindBreak(map.Element, start, betweenLevels: false) is >= 0 and int word)
        {
            return word;
        }

        return Leads(map.Element, name.Length) ? name.Length : -1;
    }

    /// <summary>The key that names a union's case, or null if it has no cases.</summary>
    public static Field? DiscriminatorOf(Field union) =>
        union.Layout.Fields is [var first, ..] ? first.Layout.DiscriminatorField : null;

    private static (bool IsClose, int Length, Likeness Likeness) Rank(Likeness likeness, int end) =>
        (likeness >= Likeness.Alike, end, likeness);

    // Without any prefix, HOSTNAME and USERNAME are not meant for HostName and UserName.
    private readonly bool MayBeTheSystems(int start) =>
        start == 0 && VariableNames.IsInCapitals(name) && name.IndexOf("__"u8) < 0;

    private int FindBreak(Field element, int start, bool betweenLevels)
    {
        for (int end = start + 1; end < name.Length; end++)
        {
            bool isBreak = VariableNames.IsSeparator(name[end]) && !VariableNames.IsSeparator(name[end - 1])
                && VariableNames.IsLevelBreak(name, end) == betweenLevels;
            if (isBreak && VariableNames.RestAfter(name, end) is >= 0 and int rest && Leads(element, rest))
                return end;
        }

        return -1;
    }

    private bool Leads(Field place, int start)
    {
        bool isObject = place.Kind is ValueKind.Object or ValueKind.Union;
        if (start < name.Length)
            return (isObject || place.Kind is ValueKind.List or ValueKind.Map) && LeadsDeeper(place, start);

        return fit switch
        {
            ValueFit.AnyButObject => !isObject,
            ValueFit.AnyButRequiredObject => !isObject || place.IsNullable,
            ValueFit.NullableScalar => place.IsNullable && place.Kind.IsScalar,
            _ => true,
        };
    }

    private bool LeadsDeeper(Field place, int start)
    {
        // The reader follows, meets the same limit and reports it.
        if (depth > Math.Min(maxDepth, Pass.SafeDepth) && Pass.DepthFault(depth, maxDepth) is not null)
            return true;
        if (++steps > MostStepsWithoutNotes && (answers ??= []).TryGetValue((place, start), out bool known))
            return known;

        depth++;
        bool leads = LeadsWithin(place, start);
        depth--;
        answers?[(place, start)] = leads;
        return leads;
    }

    private bool LeadsWithin(Field place, int start) => place.Kind switch
    {
        ValueKind.List => FindIndex(place, start, out _) >= 0,
        ValueKind.Map => FindKeyEnd(place, start) >= 0,
        ValueKind.Object => FindMember(place.Layout, start, out _) is not null || place.Layout.Names.CatchAll is not null,
        _ => LeadsWithinCase(place, start),
    };

    private bool LeadsWithinCase(Field union, int start)
    {
        foreach (Field chosen in union.Layout.Fields)
        {
            if (IsDiscriminator(chosen.Layout.DiscriminatorField!, start) || LeadsWithin(chosen, start))
                return true;
        }

        return false;
    }
}
