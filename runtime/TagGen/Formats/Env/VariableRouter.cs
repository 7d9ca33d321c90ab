using System.Globalization;
using System.Runtime.CompilerServices;
using TagGen.CompilerServices;
using TagGen.Engine;

namespace TagGen.Formats.Env;

/// <summary>
/// Finds the member, element or entry that a variable names. An underscore stands both between words and between levels,
/// so a step is taken only if the rest of the name leads to a value from there.
/// </summary>
internal sealed class VariableRouter(bool caseSensitive, int maxDepth)
{
    // Without these, a recursive type could make the search take exponential time.
    private readonly Dictionary<(Field Place, int Start), bool> answers = [];
    private Variable? answered;
    private int depth;

    /// <summary>The field of the object on the wire that the name goes on with, or null.</summary>
    public Field? FindMember(Layout layout, VariableRest name, out int rest)
    {
        (Field? best, Likeness closest, rest) = (null, default, -1);
        foreach (Field field in layout.Flatten())
        {
            for (int i = -1; i < field.Tag.Aliases.Length && !field.IsInline; i++)
            {
                string wanted = i < 0 ? field.Name : field.Owner!.Prefix + field.Tag.Aliases[i];
                int end = VariableNames.Match(name.Variable.Name, name.Start, wanted, caseSensitive, out Likeness likeness);
                if (end < 0 || (likeness == Likeness.RunTogether && MayBeTheSystems(name)))
                    continue;

                bool isBetter =
                    (likeness >= Likeness.Alike, end, likeness).CompareTo((closest >= Likeness.Alike, rest, closest)) > 0;
                if (isBetter && Leads(field, name with { Start = end }))
                    (best, closest, rest) = (field, likeness, end);
            }
        }

        return best;
    }

    public bool IsDiscriminator(string discriminator, VariableRest name) =>
        VariableNames.Match(name.Variable.Name, name.Start, discriminator, caseSensitive, out _) == name.Variable.Name.Length;

    /// <summary>The index that the name goes on with, or -1.</summary>
    public int FindIndex(Field list, VariableRest name, out int rest)
    {
        ReadOnlySpan<char> text = name.Variable.Name.AsSpan(name.Start);
        int length = text.IndexOfAnyExceptInRange('0', '9') is >= 0 and int other ? other : text.Length;
        rest = VariableNames.RestAfter(name.Variable.Name, name.Start + length);
        return rest >= 0 && int.TryParse(text[..length], NumberStyles.None, CultureInfo.InvariantCulture, out int index)
            && Leads(list.Element, name with { Start = rest }) ? index : -1;
    }

    /// <summary>
    /// Where the key ends that the name goes on with, or -1. It is the shortest that leaves a rest which leads on.
    /// </summary>
    public int FindKeyEnd(Field map, VariableRest name)
    {
        bool hasParts = !JoinedText.CanJoin(map);
        if (hasParts && FindBreak(map.Element, name, betweenLevels: true) is >= 0 and int level)
            return level;
        if (map.Element.Kind is ValueKind.Object or ValueKind.Union
            && FindBreak(map.Element, name, betweenLevels: false) is >= 0 and int word)
        {
            return word;
        }

        return Leads(map.Element, name with { Start = name.Variable.Name.Length }) ? name.Variable.Name.Length : -1;
    }

    // Without any prefix, HOSTNAME and USERNAME are not meant for HostName and UserName.
    private static bool MayBeTheSystems(VariableRest name) =>
        name.Start == 0 && VariableNames.IsInCapitals(name.Variable.Name)
            && !name.Variable.Name.Contains("__", StringComparison.Ordinal);

    private int FindBreak(Field element, VariableRest name, bool betweenLevels)
    {
        string text = name.Variable.Name;
        for (int end = name.Start + 1; end < text.Length; end++)
        {
            bool isBreak = VariableNames.IsSeparator(text[end]) && !VariableNames.IsSeparator(text[end - 1])
                && VariableNames.IsLevelBreak(text, end) == betweenLevels;
            if (isBreak && VariableNames.RestAfter(text, end) is >= 0 and int rest && Leads(element, name with { Start = rest }))
                return end;
        }

        return -1;
    }

    private bool Leads(Field place, VariableRest name)
    {
        Variable variable = name.Variable;

        if (name.Start == variable.Name.Length && variable.IsNull)
            return place.IsNullable && place.Kind.IsScalar;

        // An object has no text, so USER=root is not about a member named User. An empty one says: null, or no members.
        if (name.Start == variable.Name.Length)
        {
            return place.Kind is not (ValueKind.Object or ValueKind.Union)
                || (variable.Value == "" && (variable.IsQuoted || place.IsNullable));
        }

        if (place.Kind is not (ValueKind.Object or ValueKind.Union or ValueKind.List or ValueKind.Map))
            return false;

        // The reader follows, meets the same limit and reports it.
        if (depth > maxDepth || !RuntimeHelpers.TryEnsureSufficientExecutionStack())
            return true;

        if (!ReferenceEquals(answered, variable))
            answers.Clear();

        answered = variable;
        if (!answers.TryGetValue((place, name.Start), out bool leads))
        {
            depth++;
            answers[(place, name.Start)] = leads = LeadsWithin(place, name);
            depth--;
        }

        return leads;
    }

    private bool LeadsWithin(Field place, VariableRest name) => place.Kind switch
    {
        ValueKind.List => FindIndex(place, name, out _) >= 0,
        ValueKind.Map => FindKeyEnd(place, name) >= 0,
        ValueKind.Object => FindMember(place.Layout, name, out _) is not null || place.Layout.Names.CatchAll is not null,
        _ => IsDiscriminator(place.Type.Discriminator, name)
            || Array.Exists(place.Layout.Fields, chosen => LeadsWithin(chosen, name)),
    };
}
