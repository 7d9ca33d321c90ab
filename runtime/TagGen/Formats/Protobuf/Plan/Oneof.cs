using TagGen.CompilerServices;
using TagGen.Engine;

namespace TagGen.Formats.Protobuf;

/// <summary>
/// Fields of a message that exclude each other. They are nullable members with the same <c>oneof:</c>, or the cases of one
/// union member, each of which wraps one field.
/// </summary>
internal sealed class Oneof(string name)
{
    public string Name => name;

    /// <summary>The members of the message that hold the fields.</summary>
    public List<Field> Members { get; } = [];

    /// <summary>The fields themselves, by number.</summary>
    public SortedList<int, Field> Fields { get; } = [];

    /// <summary>Whether a member is a union whose cases are fields of the message around it.</summary>
    public static bool IsUnion(Field member) => member is { Tag.Oneof: not null, Kind: ValueKind.Union, Name: "" };

    /// <summary>The one member of a union's case, or null if it has none or several.</summary>
    public static Field? WrappedBy(Field choice) =>
        Array.FindAll(choice.Layout.Fields, member => !member.IsSkipped) is [var only] ? only : null;

    public bool IsSetIn(in MemberSet seen)
    {
        foreach (Field member in Members)
        {
            if (seen.Contains(member.Index))
                return true;
        }

        return false;
    }

    /// <summary>Setting a field clears the others, so this drops the records before the last change of field.</summary>
    public void DropReplaced(ref Scratch<Record> records)
    {
        Span<Record> all = records.Items;
        int winner = 0;
        int firstKept = all.Length;
        bool isReplaced = false;
        for (int i = all.Length - 1; i >= 0; i--)
        {
            if (Fields.ContainsKey(all[i].Number))
            {
                winner = winner == 0 ? all[i].Number : winner;
                isReplaced |= all[i].Number != winner;
                if (isReplaced)
                    continue;
            }

            all[--firstKept] = all[i];
        }

        all[firstKept..].CopyTo(all);
        records.Count -= firstKept;
    }

    /// <summary>Says which two fields are both among the records, if any are.</summary>
    public string? ClashIn(scoped ReadOnlySpan<Record> records)
    {
        Field? earlier = null;
        foreach (Record record in records)
        {
            if (!Fields.TryGetValue(record.Number, out Field? field))
                continue;
            if (earlier is not null)
                return $"has both {earlier.Member!.Name} and {field.Member!.Name} of the oneof {name}; set one to null";

            earlier = field;
        }

        return null;
    }
}
