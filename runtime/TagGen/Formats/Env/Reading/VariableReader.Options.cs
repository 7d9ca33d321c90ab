using System.Globalization;
using System.Text;
using TagGen.CompilerServices;
using TagGen.Engine;
using TagGen.Tags;

namespace TagGen.Formats.Env;

// The options of Go's libraries that change where a member's text comes from, in the order in which those apply them.
internal ref partial struct VariableReader
{
    private const int DeepestSearch = 8;

    /// <summary>Tells whether the member is to be read.</summary>
    private bool TryApplyOptions(Field member, EnvMemberPlan plan)
    {
        if (!current.HasOwn && !current.HasBelow && plan.BareName is { } bare && variables.Find(bare) is >= 0 and int fallback)
        {
            TakeAsOwn(fallback);
            LoadOwn();
        }

        bool isAbsent = !current.HasOwn && !current.HasBelow;
        if (isAbsent && pass.Reuse == Reuse.Merge && pass.Tracker?.IsGiven(member.Member!) != false)
            return false;
        if ((isAbsent || IsEmptyText) && plan.Default is { } declared)
            Replace(variables.Store(declared));
        if (current.HasOwn && member.Tag.Has(TagFlags.Expand))
            ExpandReferences();
        if (member.Tag.Has(TagFlags.NotEmpty) && IsEmptyText)
            Replace(default, new VariableFault(TagErrorKind.Missing, "must not be empty"));
        if (member.Tag.Has(TagFlags.NotEmpty) && !current.HasOwn && !current.HasBelow)
            ReportAbsent(member);
        if (!text.IsEmpty && member.Tag.Has(TagFlags.File) && !Has(VariableTraits.Faulty))
            LoadFile();

        return IsToBeRead(member);
    }

    /// <summary>Whether an object that has no variables holds a member that gets a value all the same.</summary>
    private readonly bool HasValueFromElsewhere(Field place, int depth)
    {
        if (place.Kind != ValueKind.Object || depth == DeepestSearch)
            return false;

        foreach (Field member in place.Layout.Fields)
        {
            bool hasOne = member.Plan is EnvMemberPlan { ChangesValue: true } plan
                ? (plan.BareName is { } bare && variables.Find(bare) >= 0)
                    || (pass.Tracker is LayerTracker && plan.ActsWhenAbsent)
                : member.IsRead && member.IsBuiltWhenAbsent && HasValueFromElsewhere(member, depth + 1);
            if (hasOne)
                return true;
        }

        return false;
    }

    /// <summary>Gives the current object a new stretch of rests, which has a variable once for each of its members.</summary>
    private void DealToNamesakes(Layout layout)
    {
        int start = variables.Rests.Count;
        foreach (VariableRest rest in variables.Rests.Between(current.Start, current.End).ToArray())
        {
            variables.Rests.Add(rest);
            if (!TryRoute(rest, out VariableRouter router)
                || router.FindMember(layout, rest.Start, out int next)?.Plan is not EnvMemberPlan plan)
            {
                continue;
            }

            IEnumerable<Field?> members =
                plan.Namesakes.Where(other => other.Tag.Has(Habits.GoVariable)).Select(layout.FieldToward).Distinct();
            foreach (Field member in members.OfType<Field>().Where(member => member.Index != rest.Slot))
                variables.Rests.Add(rest with { Slot = member.Index, NextStart = member.IsInline ? rest.Start : next });
        }

        current.Start = start;
        current.End = variables.Rests.Count;
    }

    /// <summary>The digits of an integer that has a prefix for its base, as envconfig reads it. Any other text stays.</summary>
    private static ReadOnlySpan<byte> InDecimal(ReadOnlySpan<byte> text)
    {
        bool isPlain = text.TrimStart("+-"u8) is not [(byte)'0', _, ..] && !text.Contains((byte)'_');
        return !isPlain && text.Length <= GoInteger.LongestText && GoInteger.Parse(Encoding.UTF8.GetString(text)) is { } number
            ? Encoding.UTF8.GetBytes(number.ToString(CultureInfo.InvariantCulture))
            : text;
    }

    private void ReportAbsent(Field member)
    {
        // A required member is reported anyway, unless the pass merges.
        if (!member.Owner!.Required.Contains(member.Index) || pass.Reuse == Reuse.Merge)
            pass.ReportAt(PathStep.Into(member.Member!), TagErrorKind.Missing, "is missing", Position);
    }

    private void ExpandReferences()
    {
        if (!text.Contains((byte)'$') || Has(VariableTraits.Faulty))
            return;

        int start = variables.StoredLength;
        VariableFault? fault = ShellReferences.Expand(variables, text);
        Replace(variables.StoredSince(start), fault);
    }

    private void LoadFile()
    {
        int start = variables.StoredLength;
        VariableFault? fault = ValueFiles.Append(variables, Encoding.UTF8.GetString(text));
        Replace(variables.StoredSince(start), fault);
    }

    /// <summary>Gives the current value another text, in a variable of its own, since others may refer to the old one.</summary>
    private void Replace(TextRange value, VariableFault? fault = null)
    {
        int origin = current.HasOwn ? variables[current.Own].Origin : VariableSet.NoOrigin;
        current.Own = variables.Add(new VariableEntry { Value = value, Origin = origin });
        if (fault is not null)
            variables.Spoil(current.Own, fault);

        LoadOwn();
    }
}
