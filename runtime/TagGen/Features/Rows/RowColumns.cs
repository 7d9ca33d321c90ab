using System.Globalization;
using TagGen.CompilerServices;
using TagGen.Engine;
using TagGen.Tags;

namespace TagGen.Features.Rows;

/// <summary>The columns that a type writes, with those of its inline members in their place.</summary>
internal sealed class RowColumns
{
    private readonly List<RowColumn> all = [];
    private readonly Dictionary<Field, int> indexes = [];

    // Providers differ in whether they mind the letter case of a parameter's name.
    private readonly HashSet<string> parameters = new(StringComparer.OrdinalIgnoreCase);

    private RowColumns(Field root) => Add((Root = root).Layout, isNullable: false, TagFlags.None);

    public Field Root { get; }

    public IReadOnlyList<RowColumn> All => all;

    public static RowColumns Of(ValueInfo type) => RowProfile.RootOf(type) is var root && root.Layout.Data is RowColumns known
        ? known
        : (RowColumns)(root.Layout.Data = new RowColumns(root));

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

internal sealed record RowColumn(Field Member, string Parameter, bool IsNullable, TagFlags Flags)
{
    public string Name => Member.Name;

    public bool IsKey => (Flags & TagFlags.Key) != 0;

    public bool IsGenerated => (Flags & TagFlags.Generated) != 0;

    /// <summary>What the column holds, once the tag's options have been applied.</summary>
    public ValueKind Kind => Member switch
    {
        { IsQuoted: true } or { Kind.IsScalar: false } => ValueKind.String,
        { Kind: ValueKind.Enum } => Member.Type.Inner!.Kind,
        { Format: ValueFormat.Unix or ValueFormat.UnixMilli or ValueFormat.Nano } => ValueKind.Int64,
        { Format: ValueFormat.Sec or ValueFormat.Milli } => ValueKind.Decimal,
        { Format: ValueFormat.None or ValueFormat.NonFinite } => Member.Kind,
        _ => ValueKind.String,
    };
}
