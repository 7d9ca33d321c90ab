using System.Runtime.CompilerServices;
using TagGen.CompilerServices;
using TagGen.Engine;
using TagGen.Tags;

namespace TagGen.Formats.Protobuf;

/// <summary>The members of an object or the cases of a union, by field number.</summary>
internal sealed class ProtoMessage : LayoutPlan
{
    private const int MostInTable = 256;

    /// <summary>The members that are read, at their numbers, as far as those are small and in no oneof.</summary>
    public readonly Field?[] Table;

    /// <summary>The members that a new object may hold another value in than their zero.</summary>
    public readonly Field[] Zeroed;

    /// <inheritdoc cref="Zeroed"/>
    public readonly MemberSet ZeroedSet;

    /// <summary>Why the type is no message, if it is none.</summary>
    public readonly string? Problem;

    /// <summary>The type's direct code, if it has any.</summary>
    public readonly ProtobufCode? Code;

    private readonly Dictionary<int, Field> numbered = [];
    private int largest;

    public ProtoMessage(Layout layout)
    {
        foreach (Field field in Array.FindAll(layout.Fields, field => !field.IsSkipped))
        {
            if (Add(field) is { } problem)
                Problem ??= $"{layout.Type.Name}.{field.Member!.Name} {problem}";
        }

        Table = new Field?[Math.Min(largest + 1, MostInTable)];
        for (int number = 1; number < Table.Length; number++)
            Table[number] = numbered.GetValueOrDefault(number) is { IsRead: true, Tag.Oneof: null } field ? field : null;

        Zeroed = Array.FindAll(layout.Keyed, AbsentMembers.AreRead);
        foreach (Field field in Zeroed)
            ZeroedSet.Add(field.Index);

        Code = layout.Type.CreateCode?.Invoke() as ProtobufCode;
        Code?.Members = layout.Fields;
    }

    /// <summary>The member that keeps the unknown fields.</summary>
    public Field? Unknowns { get; private set; }

    /// <summary>Whether the order of the members is not that of their numbers, with the unknown fields last.</summary>
    public bool IsUnordered { get; private set; }

    public Oneof[] Oneofs { get; private set; } = [];

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static ProtoMessage Of(Layout layout) => (ProtoMessage)layout.Plan!;

    /// <summary>The field number of a member or case; 0 if it has none.</summary>
    public static int NumberOf(Field field) =>
        field.Role == FieldRole.Case ? int.CreateSaturating(field.Member!.Number) : TagSyntax.CountIn(field.Name) ?? 0;

    public Field? Find(int number) => (uint)number < (uint)Table.Length && Table[number] is { } read
        ? read
        : numbered.GetValueOrDefault(number);

    public Oneof? OneofOf(Field member)
    {
        foreach (Oneof oneof in Oneofs)
        {
            if (oneof.Name == member.Tag.Oneof)
                return oneof;
        }

        return null;
    }

    /// <summary>Brings records into the order of their numbers. The unknown ones come last, as they stood.</summary>
    public void Sort(Span<Record> records)
    {
        foreach (ref Record record in records)
            record = Find(record.Number) is null ? record with { Number = int.MaxValue } : record;

        records.Sort();
    }

    /// <summary>Takes a member or case in, or says what is wrong with it.</summary>
    private string? Add(Field field)
    {
        if (field.Tag.Has(TagFlags.Unknown))
            return AddUnknowns(field);
        if (field.IsInline)
            return "is inline, which Protobuf does not have; give it a field number alone";
        if (Oneof.IsUnion(field))
            return AddCases(field);
        if (field.Tag.Oneof is not null && (!field.IsNullable || field.IsOptional))
            return "is in a oneof, so it must be nullable";

        return AddNumbered(field, field);
    }

    private string? AddUnknowns(Field field)
    {
        if (field.Kind != ValueKind.Bytes || field.Name.Length > 0)
            return "must be a byte[] without a field number";
        if (Unknowns is not null)
            return $"cannot keep unknown fields, since {Unknowns.Member!.Name} does";

        Unknowns = field;
        return null;
    }

    private string? AddCases(Field union)
    {
        foreach (Field choice in union.Layout.Fields)
        {
            if (Oneof.WrappedBy(choice) is not { } wrapped)
                return $"is a oneof, so its case {choice.Member!.Name} must have exactly one member";
            if (AddNumbered(union, wrapped) is { } problem)
                return $"is a oneof whose {choice.Member!.Name}.{wrapped.Member!.Name} {problem}";
        }

        return null;
    }

    /// <param name="member">The member that the records go to.</param>
    /// <param name="field">The same, or in a union the member of one case.</param>
    private string? AddNumbered(Field member, Field field)
    {
        int number = NumberOf(field);
        if (field is { Role: FieldRole.Member, Name: "" })
            return "has no Protobuf field number; tag it with Proto = \"n\", or Proto = \"-\"";
        if (number is < 1 or (>= 19_000 and <= 19_999) or > ProtoTag.LargestNumber)
            return "must have a Protobuf field number from 1 to 536870911, and not from 19000 to 19999";
        if (!numbered.TryAdd(number, member))
            return $"has the Protobuf field number {number}, as {numbered[number].Member!.Name} does";

        IsUnordered |= number < largest || Unknowns is not null;
        largest = Math.Max(largest, number);
        return member.Tag.Oneof is { } name ? AddToOneof(name, member, field) : null;
    }

    private string? AddToOneof(string name, Field member, Field field)
    {
        if (field.Kind is ValueKind.List or ValueKind.Map)
            return "is a collection, which a oneof cannot hold";

        Oneof? oneof = OneofOf(member);
        if (oneof is null)
        {
            oneof = new Oneof(name);
            Oneofs = [.. Oneofs, oneof];
        }

        if (!oneof.Members.Contains(member))
            oneof.Members.Add(member);

        oneof.Fields.Add(NumberOf(field), field);
        return null;
    }
}
