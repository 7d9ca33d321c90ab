using System.Text;
using TagGen.CompilerServices;
using TagGen.Engine;
using TagGen.Tags;

namespace TagGen.Formats.Env;

/// <summary>Prints the variables of a type as a table with aligned columns.</summary>
internal sealed class EnvTable
{
    private readonly List<string[]> rows = [["VARIABLE", "TYPE", "DEFAULT", "REQUIRED", "DESCRIPTION"]];
    private readonly HashSet<Type> open = [];

    public static string Print(Field root, string prefix)
    {
        var table = new EnvTable();
        table.Add(root, VariableNames.Stem(prefix).ToString(), isSecret: false);

        int[] widths = new int[table.rows[0].Length];
        foreach (string[] row in table.rows)
        {
            for (int i = 0; i < row.Length; i++)
                widths[i] = Math.Max(widths[i], row[i].Length);
        }

        var text = new StringBuilder();
        foreach (string[] row in table.rows)
            text.Append(string.Join("  ", row.Select((cell, i) => cell.PadRight(widths[i]))).TrimEnd()).Append('\n');

        return text.ToString();
    }

    private static string Below(string name, string part, bool isWide = false) =>
        name == "" ? part : $"{name}{(isWide ? "__" : "_")}{part}";

    private static string TypeOf(Field field) => field.Format switch
    {
        ValueFormat.None or ValueFormat.Units or ValueFormat.Iso8601 or ValueFormat.NonFinite or ValueFormat.Number =>
            KindOf(field),
        _ when field.Kind.IsScalar => $"{KindOf(field)} ({field.Tag.Format})",
        _ => KindOf(field),
    };

    private static string KindOf(Field field) => field.Kind switch
    {
        ValueKind.Boolean => "bool",
        { IsInteger: true } => "integer",
        { IsNumber: true } => "number",
        ValueKind.String or ValueKind.Dynamic => "string",
        ValueKind.Char => "character",
        ValueKind.Bytes => "bytes",
        ValueKind.DateTime or ValueKind.DateTimeOffset => "time",
        ValueKind.DateOnly => "date",
        ValueKind.TimeOnly => "time of day",
        ValueKind.TimeSpan => "duration",
        ValueKind.Enum => string.Join('|', field.Layout.Enum.Names),
        ValueKind.List => $"list of {TypeOf(field.Element)}",
        ValueKind.Map => $"list of {TypeOf(field.Key)}:{TypeOf(field.Element)}",
        _ => field.Type.Type.Name,
    };

    private void Add(Field field, string name, bool isSecret)
    {
        isSecret |= field.Member is { IsSecret: true };
        if (field.Kind == ValueKind.Map && (field.IsInline || field.Role == FieldRole.Root || !JoinedText.CanJoin(field)))
        {
            Add(field.Element, Below(name, "<KEY>"), isSecret);
        }
        else if (field.Kind == ValueKind.List && !JoinedText.CanJoin(field))
        {
            Add(field.Element, Below(name, "<N>"), isSecret);
        }
        else if (field.Kind is not (ValueKind.Object or ValueKind.Union))
        {
            AddRow(field, name, field.Tag.Has(TagFlags.File) ? $"file with {TypeOf(field)}" : TypeOf(field), isSecret);
        }
        else if (open.Add(field.Type.Type))
        {
            AddParts(field, name, isSecret);
            open.Remove(field.Type.Type);
        }
        else
        {
            AddRow(field, Below(name, "*"), $"as {field.Type.Name} above", isSecret);
        }
    }

    private void AddParts(Field field, string name, bool isSecret)
    {
        if (field.Kind == ValueKind.Union)
        {
            string cases = string.Join('|', Array.ConvertAll(field.Layout.Fields, chosen => chosen.Name));
            AddRow(field, Below(name, field.Type.Discriminator.ToUpperInvariant()), cases, isSecret);
            foreach (Field chosen in field.Layout.Fields)
                AddParts(chosen, name, isSecret);

            return;
        }

        foreach (Field member in field.Layout.Flatten().FindAll(member => member.IsRead))
            Add(member, member.IsInline ? name : Below(name, member.Name, EnvProfile.IsOverlapped(field)), isSecret);
    }

    private void AddRow(Field field, string name, string type, bool isSecret)
    {
        bool isMember = field.Role == FieldRole.Member;
        string? declared = isMember ? field.Tag.Default ?? field.Member!.Tag(TagKeys.Default) : null;
        string fallback = declared is null ? "" : isSecret ? Codec.Redacted : declared;
        bool mustBeSet = declared is null && field.Tag.Has(TagFlags.NotEmpty);
        string required = isMember && (field.Owner!.Required.Contains(field.Index) || mustBeSet) ? "yes" : "";
        string[] row = [name, type, fallback, required, field.Member?.Tag(TagKeys.Doc)?.ReplaceLineEndings(" ") ?? ""];

        // The cases of a union often share members.
        if (!rows.Exists(known => known.AsSpan().SequenceEqual(row)))
            rows.Add(row);
    }
}
