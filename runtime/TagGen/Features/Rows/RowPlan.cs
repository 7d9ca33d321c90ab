using System.Data;
using System.Text;
using TagGen.CompilerServices;
using TagGen.Engine;

namespace TagGen.Features.Rows;

/// <summary>Binds the columns of one result set to a type's members, and holds the cells of its current row.</summary>
internal sealed class RowPlan
{
    public readonly Field Root;

    /// <summary>
    /// The members in the order of reading. An inline object's own follow it, and a step without one closes each.
    /// </summary>
    public readonly RowStep[] Steps;

    public readonly string[] Names;

    /// <summary>By ordinal. They are fetched once, since a provider need not give a cell twice.</summary>
    public readonly object[] Cells;

    private readonly IDataRecord record;

    /// <summary>By ordinal: the member that has the column's name, or null.</summary>
    private readonly Field?[] members;

    /// <summary>The ordinals that some member reads, rising, as sequential access needs them.</summary>
    private readonly int[] used;

    private byte[] text = [];

    public RowPlan(ValueInfo type, IDataRecord record)
    {
        this.record = record;
        Root = RowProfile.RootOf(type);
        Names = [.. Enumerable.Range(0, record.FieldCount).Select(record.GetName)];
        Cells = new object[Names.Length];
        members = Array.ConvertAll(Names, name => Root.Layout.Names.Find(name, caseSensitive: false));
        MatchWithoutUnderscores();
        var steps = new List<RowStep>();
        used = [.. AddSteps(Root.Layout, steps).Order()];
        Steps = [.. steps];
    }

    /// <summary>
    /// Fetches the cells as objects. The typed getters are no help: SQLite keeps any value in any column, and they turn
    /// text into 0 and 1.5 into 1 without a word.
    /// </summary>
    public void Fetch(int row)
    {
        if (used.Length == 0)
            RefuseUnlessMatched();

        Span<object> cells = Cells;
        int current = 0;
        try
        {
            foreach (int ordinal in used)
                cells[ordinal] = record.GetValue(current = ordinal);
        }
        catch (Exception refusal) when (refusal is InvalidCastException or OverflowException or ArgumentOutOfRangeException)
        {
            throw Refusal(PathStep.At(row), current, TagErrorKind.Type, "holds a value that the provider cannot give");
        }
    }

    /// <summary>Gives UTF-8 that lasts until the next call.</summary>
    public ReadOnlySpan<byte> ToUtf8(string value)
    {
        if (text.Length / 3 < value.Length)
            text = new byte[Math.Max(Encoding.UTF8.GetByteCount(value), Math.Min(value.Length, 1 << 16) * 6)];

        return text.AsSpan(0, AsciiText.TryNarrow(value, text) ? value.Length : Encoding.UTF8.GetBytes(value, text));
    }

    private static bool IsSelected(Field member) => RowProfile.GormOf(member) is not { IsRead: false };

    private static string WithoutUnderscores(string name) => name.Replace("_", "", StringComparison.Ordinal);

    /// <summary>Gives <c>user_id</c> to <c>UserId</c>, where neither has found a better match.</summary>
    private void MatchWithoutUnderscores()
    {
        if (Array.IndexOf(members, null) < 0)
            return;

        List<Field> unmatched = Root.Layout.Flatten().FindAll(member => !member.IsInline && Array.IndexOf(members, member) < 0);
        for (int ordinal = 0; ordinal < members.Length; ordinal++)
        {
            string name = WithoutUnderscores(Names[ordinal]);
            members[ordinal] ??=
                unmatched.Find(member => WithoutUnderscores(member.Name).Equals(name, StringComparison.OrdinalIgnoreCase));
        }
    }

    // Every row would be a blank object.
    private void RefuseUnlessMatched()
    {
        List<string> wanted = Root.Layout.Flatten().FindAll(member => member.IsRead).ConvertAll(member => member.Name);
        if (wanted.Count > 0 && Array.TrueForAll(members, member => member is null))
        {
            throw new TagException(
                TagErrorKind.Missing,
                $"none of the columns ({string.Join(", ", Names)}) "
                    + $"matches a member of {Root.Type.Name} ({string.Join(", ", wanted)})");
        }
    }

    /// <summary>Adds the steps of one object, and gives the ordinals that they read.</summary>
    private List<int> AddSteps(Layout layout, List<RowStep> steps)
    {
        var ordinals = new List<int>();
        foreach (Field member in Array.FindAll(layout.Fields, member => member.IsRead && IsSelected(member)))
        {
            int start = steps.Count;
            steps.Add(RowStep.Close);
            bool hasOwnSteps = member is { IsInline: true, Kind: ValueKind.Object };
            List<int> own = hasOwnSteps ? AddSteps(member.Layout, steps) : OrdinalsOf(member);
            if (own.Count > 0 || (member.IsInline && member.IsBuiltWhenAbsent))
                steps[start] = new RowStep(member, [.. own], steps.Count);
            else
                steps.RemoveRange(start, steps.Count - start);

            ordinals.AddRange(own);
        }

        steps.Add(RowStep.Close);
        return ordinals;
    }

    private List<int> OrdinalsOf(Field member)
    {
        Field? sought = member == Root.Layout.Names.CatchAll ? null : member;
        List<int> ordinals = [.. Enumerable.Range(0, members.Length).Where(ordinal => members[ordinal] == sought)];
        return member.IsInline || ordinals.Count < 2
            ? ordinals
            : throw Refusal(PathStep.None, ordinals[1], TagErrorKind.Duplicate, "is set by two columns; rename one with AS");
    }

    private TagException Refusal(PathStep row, int ordinal, TagErrorKind kind, string predicate)
    {
        List<PathStep> path = members[ordinal] is null ? [PathStep.Under(Names[ordinal])] : [];
        for (Field? member = members[ordinal]; member is not null; member = member.Owner!.InlinedBy)
            path.Insert(0, PathStep.Into(member.Member!));

        return new(new TagErrors(
            ErrorTracker.Describe(Root.Profile, Root.Type.Name, [row, .. path], kind, predicate, aboutValue: true, default)));
    }
}

/// <summary>One member to read.</summary>
/// <param name="member">The member, or null to close an object.</param>
/// <param name="ordinals">Its column, or all those of an inline member.</param>
/// <param name="end">The index of the step that follows it and its own.</param>
internal sealed class RowStep(Field? member, int[] ordinals, int end)
{
    public static readonly RowStep Close = new(null, [], 0);

    public readonly Field? Member = member;
    public readonly int[] Ordinals = ordinals;
    public readonly int End = end;

    /// <summary>The column, when the member is always read from that one; otherwise -1.</summary>
    public readonly int Ordinal =
        member is { IsInline: false, IsOptional: false } && !SkipsNull(member) && !member.Tag.Has(Tags.Habits.Json)
            ? ordinals[0]
            : -1;

    /// <summary>Whether a NULL counts as absent: for an optional or a member of gorm's that cannot hold a null.</summary>
    public static bool SkipsNull(Field member) =>
        !member.IsNullable && (member.IsOptional || (!member.IsInline && member.Tag.Has(Tags.Habits.Gorm)));
}
