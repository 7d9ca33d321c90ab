using System.Globalization;
using TagGen.CompilerServices;
using TagGen.Engine;
using TagGen.Tags;

namespace TagGen.Features.Rows;

/// <summary>The columns that a type writes, with those of its inline members in their place.</summary>
internal sealed class RowColumns : LayoutPlan
{
    private readonly List<RowColumn> all = [];
    private readonly Dictionary<Field, int> indexes = [];

    // Providers differ in whether they mind the letter case of a parameter's name.
    private readonly HashSet<string> parameters = new(StringComparer.OrdinalIgnoreCase);

    private RowColumns(Field root)
    {
        Root = root;
        Add(root.Layout, isNullable: false, TagFlags.None);
        ImplyGormKey();
    }

    public Field Root { get; }

    public IReadOnlyList<RowColumn> All => all;

    public static RowColumns Of(ValueInfo type)
    {
        Field root = RowProfile.RootOf(type);
        return (RowColumns)(root.Layout.Plan ??= new RowColumns(root));
    }

    public int IndexOf(Field member) => indexes[member];

    private void Add(Layout layout, bool isNullable, TagFlags inherited)
    {
        foreach (Field member in layout.Fields)
        {
            if ((member.Gate & WriteGate.Skipped) != 0 || member is { IsInline: true, Kind: ValueKind.Map })
                continue;

            bool mayBeNull = isNullable || member.IsNullable || member.IsOptional || member.Kind == ValueKind.Dynamic;
            TagFlags flags = inherited | member.Tag.Flags;
            if (member.IsInline)
            {
                Add(member.Layout, mayBeNull, flags);
                continue;
            }

            indexes[member] = all.Count;
            all.Add(new RowColumn(member, NewParameter(member.Name), mayBeNull, flags));
        }
    }

    /// <summary>For gorm, the column <c>id</c> is the key unless another is, and one integer key is counted up.</summary>
    private void ImplyGormKey()
    {
        int keyCount = all.Count(column => column.IsKey);
        int index = all.FindIndex(column => keyCount == 0 ? column.Name == "id" : column.IsKey);
        if (keyCount > 1 || index < 0 || all[index] is not { Gorm: { } gorm } key)
            return;

        bool isCounted = key.Member.Kind is >= ValueKind.SByte and <= ValueKind.UInt64 && key.Kind.IsInteger
            && !gorm.Has("AUTOINCREMENT") && !GormValues.HasDefault(key);
        all[index] = key with { Flags = key.Flags | TagFlags.Key | (isCounted ? TagFlags.Generated : TagFlags.None) };
    }

    /// <summary>A parameter's name cannot be quoted, so it keeps only what no SQL parser takes for anything else.</summary>
    private string NewParameter(string column)
    {
        string plain = "@" + string.Concat(column.Select(character => char.IsLetterOrDigit(character) ? character : '_'));
        string name = plain;
        for (int suffix = 2; !parameters.Add(name); suffix++)
            name = string.Create(CultureInfo.InvariantCulture, $"{plain}_{suffix}");

        return name;
    }
}
