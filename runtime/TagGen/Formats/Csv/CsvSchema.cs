using TagGen.CompilerServices;
using TagGen.Engine;
using TagGen.Tags;

namespace TagGen.Formats.Csv;

/// <summary>The columns that a type of row has: its members in their order, with nested ones under dotted names.</summary>
internal sealed class CsvSchema : FieldPlan
{
    /// <summary>The name of the column when a row is a single value.</summary>
    private const string LoneColumn = "value";

    private readonly List<Field> firstFields = [];
    private readonly List<Field> catchAlls = [];
    private readonly HashSet<Type> enclosing = [];
    private readonly Dictionary<string, int> exact = [];
    private readonly Dictionary<string, int> anyCase = new(StringComparer.OrdinalIgnoreCase);
    private readonly Dictionary<string, int> simplified = new(StringComparer.OrdinalIgnoreCase);
    private readonly HashSet<int> needed = [];
    private int openUnions;

    /// <summary>How many of the values that are being added, from the row down, may be absent.</summary>
    private int openOptionals;

    private CsvSchema(Field row)
    {
        IsOpen = row.Kind is ValueKind.Map or ValueKind.Dynamic;
        Root = IsOpen ? new CsvNode(row, 0) { HasParts = true } : Add(row, []);
        IsOpen |= catchAlls.Count > 0;
        IsInOrder &= !IsOpen;
        IsFlat = IsInOrder && Root.First is not null
            && Array.TrueForAll(row.Layout.Fields, member => member.IsSkipped || IsOneCell(member));
        Slots = row.Kind == ValueKind.Object && IsFlat ? RegularSlots.Of(row.Layout)?.Members ?? 0 : 0;
        NullColumn = firstFields.FindIndex(field => !field.Kind.HasEmptyText && field is { Kind.IsScalar: true, Index: >= 0 });
    }

    public CsvNode Root { get; }

    public List<string> Names { get; } = [];

    /// <summary>Whether the keys of a dictionary add columns.</summary>
    public bool IsOpen { get; }

    /// <summary>Whether a writer is given the cells from left to right.</summary>
    public bool IsInOrder { get; private set; } = true;

    /// <summary>Whether a row is an object in which each member writes exactly one cell.</summary>
    public bool IsFlat { get; }

    /// <summary>A bit for each member of a flat row, if all are always written and read; otherwise 0.</summary>
    public ulong Slots { get; }

    /// <summary>
    /// A column in which <c>""</c> reads as no value, or -1. That keeps a row of nulls from being an empty row.
    /// </summary>
    public int NullColumn { get; }

    /// <summary>The header that was read last. Documents of one type tend to have the same.</summary>
    public CsvTable? LastTable { get; set; }

    public static CsvSchema Of(Field row) => (CsvSchema)(row.Plan ??= new CsvSchema(row));

    /// <summary>Whether this inline dictionary holds the columns that belong to no member.</summary>
    public bool IsCatchAll(Field map) => catchAlls.Contains(map);

    /// <summary>Whether a column's member has nothing to fall back on: it is not nullable, and has no default.</summary>
    public bool IsNeeded(int column) => needed.Contains(column);

    public bool HoldsText(int column) => firstFields[column].Kind is ValueKind.String or ValueKind.Text or ValueKind.Dynamic;

    /// <summary>The column that a name means, or -1: the exact name, then any letter case, then any punctuation.</summary>
    public int Find(ReadOnlySpan<char> name, bool caseSensitive)
    {
        if (exact.GetAlternateLookup<ReadOnlySpan<char>>().TryGetValue(name, out int column))
            return column;
        if (caseSensitive)
            return -1;

        var letters = new Scratch<char>(stackalloc char[128]);
        letters.Count = Simplify(name, letters.Reserve(name.Length));
        bool isFound = anyCase.GetAlternateLookup<ReadOnlySpan<char>>().TryGetValue(name.Trim(), out column)
            || simplified.GetAlternateLookup<ReadOnlySpan<char>>().TryGetValue(letters.Items, out column);
        letters.Dispose();
        return isFound ? column : -1;
    }

    private static bool IsOneCell(Field member) =>
        member.Kind is not (ValueKind.Object or ValueKind.Union) && (member.Gate & WriteGate.Skipped) == 0;

    private static bool MayBeAbsent(Field field) => field.Role switch
    {
        FieldRole.Case => true,
        FieldRole.Member => !field.IsRead || field.IsNullable || field.IsOptional
            || field.Tag.Has(TagFlags.OmitEmpty | TagFlags.OmitZero)
            || field.Member!.Has(MemberTraits.StartsSet | MemberTraits.StartsEmpty | MemberTraits.StartsNew)
            || (field.Owner!.InlinedBy is { } outer && MayBeAbsent(outer)),
        _ => false,
    };

    private static int Simplify(ReadOnlySpan<char> name, Span<char> target)
    {
        int length = 0;
        foreach (char character in name)
        {
            if (character is not ('_' or '-' or '.') && !char.IsWhiteSpace(character))
                target[length++] = character;
        }

        return length;
    }

    private static string[] Spellings(string[] above, Field member)
    {
        string[] own = [member.Name, .. Array.ConvertAll(member.Tag.Aliases, alias => member.Owner!.Prefix + alias)];
        return above.Length == 0 ? own : [.. above.SelectMany(outer => own.Select(name => $"{outer}.{name}"))];
    }

    /// <param name="field">The value's place.</param>
    /// <param name="names">Its name, and then its aliases. The row itself has none.</param>
    private CsvNode Add(Field field, string[] names)
    {
        var node = new CsvNode(field, Names.Count);
        int optional = MayBeAbsent(field) ? 1 : 0;
        openOptionals += optional;
        if (field.Kind is ValueKind.Object or ValueKind.Union && enclosing.Count < Values.DefaultMaxDepth
            && enclosing.Add(field.Type.Type))
        {
            node.HasParts = true;
            AddParts(node, names);
            enclosing.Remove(field.Type.Type);
        }

        // So that every value has a place, an object without members has a column, and a recursive case its discriminator's.
        if (node.First is null && field.Role == FieldRole.Case)
            node.Column = AddColumn(field.Layout.DiscriminatorField!, Spellings(names, field.Layout.DiscriminatorField!));
        else if (node.First is null && !(names.Length == 0 && catchAlls.Count > 0))
            node.Column = AddColumn(field, names.Length == 0 ? [LoneColumn] : names);

        if (openOptionals == 0 && !node.HasParts)
            needed.Add(node.Column);

        openOptionals -= optional;
        return node;
    }

    private void AddParts(CsvNode node, string[] names)
    {
        Layout layout = node.Field.Layout;
        bool isUnion = node.Field.Kind == ValueKind.Union;
        openUnions += isUnion ? 1 : 0;
        IsInOrder &= !isUnion;

        CsvNode? last = null;
        List<Field> parts = isUnion ? [.. layout.Fields] : layout.Flatten();
        if (layout.DiscriminatorField is { } discriminator)
            parts.Insert(0, discriminator);

        foreach (Field part in parts)
        {
            if (part.IsInline && names.Length == 0)
                catchAlls.Add(part);
            if (part.IsInline)
                continue;

            CsvNode added = Add(part, isUnion ? names : Spellings(names, part));
            last = last is null ? node.First = added : last.Next = added;
        }

        node.Column = node.First?.Column ?? node.Column;
        openUnions -= isUnion ? 1 : 0;
    }

    private int AddColumn(Field field, string[] names)
    {
        // The cases of a union share the columns whose names they share.
        int column = (openUnions > 0 ? anyCase : exact).GetValueOrDefault(names[0], -1);
        bool isTaken = column >= 0 && (Names[column] == names[0] || firstFields[column].Index < 0);
        if (isTaken && openUnions > 0)
            return column;
        if (isTaken)
        {
            throw new TagException(
                TagErrorKind.Duplicate, $"two members have the column {names[0]}; give one of them another Csv name");
        }

        if (Names.Count == CsvRow.MostCells)
            throw new TagException(TagErrorKind.Limit, $"the type has more columns than the limit of {CsvRow.MostCells}");

        exact[names[0]] = column = Names.Count;
        Names.Add(names[0]);
        firstFields.Add(field);
        foreach (string name in names)
        {
            char[] letters = new char[name.Length];
            exact.TryAdd(name, column);
            anyCase.TryAdd(name, column);
            if (Simplify(name, letters) is > 0 and int length)
                simplified.TryAdd(new string(letters, 0, length), column);
        }

        return column;
    }
}
