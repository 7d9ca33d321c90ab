using System.Numerics;
using TagGen.CompilerServices;
using TagGen.Engine;
using TagGen.Tags;

namespace TagGen.Formats.Csv;

/// <summary>One value that a reader takes from each row.</summary>
internal struct CsvStep
{
    /// <summary>Null ends the members of an object.</summary>
    public Field? Member;

    /// <summary>The value's cell, or -1 if it has parts.</summary>
    public int Cell;

    /// <summary>Whether the member counts as absent when its cells hold no value.</summary>
    public bool IsAbsentIfEmpty;

    /// <summary>Whether it is a member with one cell, which is read whatever it holds.</summary>
    public bool IsAlwaysOneCell;

    /// <summary>Where the steps of an object's members, or of a union's cases, start.</summary>
    public int First;

    /// <summary>The members of an object that every row has.</summary>
    public MemberSet Present;

    /// <summary>The cell that names a union's case, or -1.</summary>
    public int Discriminator;

    /// <summary>All cells within a value that has parts, and whether an empty text is a value in each.</summary>
    public (int Cell, bool HasEmptyText)[] Within;
}

/// <summary>A row in which each member is read from one cell, whatever that holds.</summary>
/// <param name="Layout">The row's type.</param>
/// <param name="Members">A bit for each member.</param>
/// <param name="Cells">The cell of each.</param>
internal sealed record CsvSlots(Layout Layout, ulong Members, int[] Cells);

/// <summary>Works out once, from a header, the steps by which each row is read. The first is the row itself.</summary>
internal sealed class CsvPlan
{
    private readonly CsvSchema schema;
    private readonly int[] cellOfColumn;
    private readonly int[] openCells;

    public CsvPlan(CsvSchema schema, int[] cellOfColumn, int[] openCells)
    {
        this.schema = schema;
        this.cellOfColumn = cellOfColumn;
        this.openCells = openCells;
        CsvStep row = StepOf(schema.Root.Field, schema.Root);
        Steps[0] = row;
    }

    public List<CsvStep> Steps { get; } = [default];

    public bool LacksRequired { get; private set; }

    /// <summary>Null if a member has no column, or may count as absent.</summary>
    public CsvSlots? Slots()
    {
        CsvStep row = Steps[0];
        CsvStep[] members = [.. Steps.Skip(row.First).TakeWhile(step => step.Member is not null)];
        bool isWhole = schema.Slots != 0 && members.Length == BitOperations.PopCount(schema.Slots)
            && Array.TrueForAll(members, step => step.IsAlwaysOneCell);
        return isWhole ? new(row.Member!.Layout, schema.Slots, Array.ConvertAll(members, step => step.Cell)) : null;
    }

    // A number has no empty form, so an empty cell is either an absent one or a mistake. It is the former if the member has
    // something to fall back on, or if writers leave it empty.
    private static bool IsAbsentIfEmpty(Field field, bool hasParts)
    {
        if (field.Role != FieldRole.Member || field.IsOptional || field.Member!.Has(MemberTraits.NotWritten))
            return field.Role == FieldRole.Member;
        if (field.IsInline || field.IsNullable)
            return field.IsInline && !field.IsBuiltWhenAbsent;
        if (hasParts)
            return field.Omit != 0;

        return field.Member.Tag(TagKeys.Default) is not null
            || ((!field.Kind.HasEmptyText || field.Kind == ValueKind.Text)
                && (field.Omit != 0 || field.Member.Has(MemberTraits.StartsSet)));
    }

    /// <param name="field">The value's place.</param>
    /// <param name="node">Its node; for an inline member, that of the object on the wire.</param>
    private CsvStep StepOf(Field field, CsvNode node)
    {
        bool isAbsentIfEmpty = IsAbsentIfEmpty(field, node.HasParts);
        var step = new CsvStep { Member = field, Cell = -1, Within = [], IsAbsentIfEmpty = isAbsentIfEmpty };
        if (!node.HasParts)
            return step with { Cell = cellOfColumn[node.Column], IsAlwaysOneCell = !isAbsentIfEmpty };
        if (field.Kind is ValueKind.Map or ValueKind.Dynamic)
            return step with { Within = Array.ConvertAll(openCells, cell => (cell, true)) };

        List<CsvStep> parts = field.Kind == ValueKind.Union
            ? [.. Array.ConvertAll(field.Layout.Fields, chosen => StepOf(chosen, node.First!.Seek(chosen)!))]
            : MembersOf(field.Layout, node);
        var within = new List<(int, bool)>();
        if ((field.Kind == ValueKind.Union || (node.First is null && !field.IsInline && cellOfColumn.Length > 0))
            && cellOfColumn[node.Column] >= 0)
        {
            within.Add((cellOfColumn[node.Column], false));
        }

        step.Discriminator = field.Kind == ValueKind.Union ? cellOfColumn[node.Column] : -1;
        foreach (CsvStep part in parts)
        {
            within.AddRange(part.Cell >= 0 ? [(part.Cell, part.Member!.Kind.HasEmptyText)] : part.Within);
            if (!part.IsAbsentIfEmpty)
                step.Present.Add(part.Member!.Index);
        }

        step.First = Steps.Count;
        step.Within = [.. within];
        Steps.AddRange([.. parts, default]);
        return step;
    }

    private List<CsvStep> MembersOf(Layout layout, CsvNode node)
    {
        var members = new List<CsvStep>();
        foreach (Field member in Array.FindAll(layout.Fields, member => member.IsRead))
        {
            if (member is { IsInline: true, Kind: ValueKind.Map } && !schema.IsCatchAll(member))
                continue;

            CsvStep step = StepOf(member, member.IsInline ? node : node.First!.Seek(member)!);
            if (step.Cell >= 0 || step.Within.Length > 0 || (member.IsInline && member.IsBuiltWhenAbsent))
                members.Add(step);
            else
                LacksRequired |= node == schema.Root && layout.Required.Contains(member.Index);
        }

        return members;
    }
}
