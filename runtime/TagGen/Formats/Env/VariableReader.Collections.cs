using System.Text;
using TagGen.CompilerServices;
using TagGen.Engine;

namespace TagGen.Formats.Env;

internal ref partial struct VariableReader
{
    public bool BeginList(ref ReadFrame frame, Field field)
    {
        var byIndex = new Dictionary<int, VariableGroup>();
        foreach (VariableRest name in current.Below)
        {
            if (router.FindIndex(field, name, out int rest) is >= 0 and int index)
                Deal(byIndex.TryGetValue(index, out VariableGroup? known) ? known : byIndex[index] = new(), name.Variable, rest);
        }

        List<VariableGroup> elements = SplitOwn(field);
        if (elements.Count > 0 && byIndex.Count > 0)
            pass.Report(TagErrorKind.Duplicate, "is set both as a whole and by index", Position);

        for (int index = 0; index < byIndex.Count; index++)
        {
            if (!byIndex.TryGetValue(index, out VariableGroup? element))
            {
                pass.ReportAt(
                    PathStep.At(index), TagErrorKind.Missing, "is missing; indexes start at 0 and have no gaps", Position);
                break;
            }

            elements.Add(element);
        }

        frame.Source = elements;
        return true;
    }

    public bool NextElement(ref ReadFrame frame, Field field) => MoveNext(ref frame);

    public bool BeginMap(ref ReadFrame frame, Field field)
    {
        List<VariableGroup> entries = SplitOwn(field);
        var byKey = new Dictionary<string, VariableGroup>();
        bool keepsCase = field.IsInline || current == root || field.Profile != EnvProfile.Instance;
        foreach (VariableRest name in current.Below)
        {
            Variable variable = name.Variable;
            if (router.FindKeyEnd(field, name) is not (>= 0 and int end))
                continue;

            // After a separator, a dash before a number is its sign.
            bool isNegative = field.Key.Kind.IsNumber && variable.Name.AsSpan(0, name.Start) is [.., '_' or '.' or ':', '-'];
            string key = variable.Name[(isNegative ? name.Start - 1 : name.Start)..end];
            key = !keepsCase && VariableNames.IsInCapitals(key) && field.Key.Kind == ValueKind.String
                ? key.ToLowerInvariant()
                : key;
            if (!byKey.TryGetValue(key, out VariableGroup? entry))
                entries.Add(byKey[key] = entry = new() { Key = new(variable.Name, key, variable.Position) { IsQuoted = true } });

            Deal(entry, variable, VariableNames.RestAfter(variable.Name, end));

            // As in every format, the last value of a dictionary's key wins.
            entry.IsRepeated = false;
        }

        frame.Source = entries;
        return true;
    }

    public bool NextKey(ref ReadFrame frame, Field field)
    {
        if (!MoveNext(ref frame))
            return false;

        current = new() { Own = current.Key };
        return true;
    }

    public void BeginValue(ref ReadFrame frame, Field field) => current = ((List<VariableGroup>)frame.Source!)[frame.Index - 1];

    /// <summary>The elements or entries that are joined in the variable of the collection itself.</summary>
    private List<VariableGroup> SplitOwn(Field field)
    {
        var groups = new List<VariableGroup>();
        if (!TryTakeOwn(out ReadOnlySpan<byte> text) || text[Ascii.Trim(text)].IsEmpty)
            return groups;

        bool hasKeys = field.Kind == ValueKind.Map;
        string? problem = JoinedText.CanJoin(field) ? null : "has parts, so each of them needs a variable of its own";
        for (int position = 0; position <= text.Length && problem is null;)
        {
            Variable? key = hasKeys ? NextPart(text, ref position, isKey: true) : null;
            if (hasKeys && !JoinedText.IsAfterKey(text, position))
                problem = JoinedText.NoColon;
            else
                groups.Add(new() { Key = key, Own = NextPart(text, ref position, isKey: false), IsPart = true });
        }

        if (problem is not null)
            pass.Report(TagErrorKind.Type, problem, Position);

        return groups;
    }

    private readonly Variable NextPart(ReadOnlySpan<byte> text, ref int position, bool isKey)
    {
        ReadOnlySpan<byte> part = JoinedText.Next(text, ref position, isKey, out bool isQuoted);
        return current.Own! with { Value = Encoding.UTF8.GetString(part), IsQuoted = isQuoted };
    }
}
