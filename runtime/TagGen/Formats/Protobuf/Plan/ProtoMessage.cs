using System.Globalization;
using System.Runtime.CompilerServices;
using TagGen.CompilerServices;
using TagGen.Engine;
using TagGen.Tags;

namespace TagGen.Formats.Protobuf;

/// <summary>The members of an object or the cases of a union, by field number.</summary>
internal sealed class ProtoMessage
{
    private const int MostInTable = 256;

    /// <summary>The members that are read, at their numbers, as far as those are small.</summary>
    public readonly Field?[] Table;

    /// <summary>The member that keeps the unknown fields.</summary>
    public readonly Field? Unknowns;

    /// <summary>The members that a new object may hold another value in than their zero.</summary>
    public readonly Field[] Zeroed;

    /// <inheritdoc cref="Zeroed"/>
    public readonly MemberSet ZeroedSet;

    /// <summary>Whether the order of the members is not that of their numbers, with the unknown fields last.</summary>
    public readonly bool IsUnordered;

    /// <summary>Why the type is no message, if it is none.</summary>
    public readonly string? Problem;

    private readonly Dictionary<int, Field> numbered = [];

    public ProtoMessage(Layout layout)
    {
        int largest = 0;
        foreach (Field field in Array.FindAll(layout.Fields, field => !field.IsSkipped))
        {
            int number = NumberOf(field);
            if (Check(field, number) is { } problem)
            {
                Problem ??= $"{layout.Type.Name}.{field.Member!.Name} {problem}";
            }
            else if (field.Tag.Has(TagFlags.Unknown))
            {
                Unknowns = field;
            }
            else
            {
                IsUnordered |= number < largest || Unknowns is not null;
                largest = Math.Max(largest, number);
                numbered.Add(number, field);
            }
        }

        Table = new Field?[Math.Min(largest + 1, MostInTable)];
        for (int number = 1; number < Table.Length; number++)
            Table[number] = numbered.GetValueOrDefault(number) is { IsRead: true } field ? field : null;

        Zeroed = Array.FindAll(layout.Keyed, AbsentMembers.AreRead);
        foreach (Field field in Zeroed)
            ZeroedSet.Add(field.Index);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static ProtoMessage Of(Layout layout) => (ProtoMessage)layout.Data!;

    /// <summary>The field number of a member or case; 0 if it has none.</summary>
    public static int NumberOf(Field field) =>
        field.Role == FieldRole.Case ? int.CreateSaturating(field.Member!.Number)
        : int.TryParse(field.Name, NumberStyles.None, CultureInfo.InvariantCulture, out int number) ? number
        : 0;

    public Field? Find(int number) => (uint)number < (uint)Table.Length && Table[number] is { } read
        ? read
        : numbered.GetValueOrDefault(number);

    /// <summary>Brings records into the order of their numbers. The unknown ones come last, as they stood.</summary>
    public void Sort(Span<Record> records)
    {
        foreach (ref Record record in records)
            record = Find(record.Number) is null ? record with { Number = int.MaxValue } : record;

        records.Sort();
    }

    private string? Check(Field field, int number)
    {
        if (field.Tag.Has(TagFlags.Unknown))
        {
            return field.Kind != ValueKind.Bytes || field.Name.Length > 0 ? "must be a byte[] without a field number"
                : Unknowns is not null ? $"cannot keep unknown fields, since {Unknowns.Member!.Name} does"
                : null;
        }

        return field.IsInline ? "is inline, which Protobuf does not have; give it a field number alone"
            : field is { Role: FieldRole.Member, Name: "" }
                ? "has no Protobuf field number; tag it with Proto = \"n\", or Proto = \"-\""
            : number is < 1 or (>= 19_000 and <= 19_999) or > ProtoTag.LargestNumber
                ? "must have a Protobuf field number from 1 to 536870911, and not from 19000 to 19999"
            : numbered.TryGetValue(number, out Field? other)
                ? $"has the Protobuf field number {number}, as {other.Member!.Name} does"
            : null;
    }
}
