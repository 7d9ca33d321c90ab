using TagGen.Tags;

namespace TagGen.Analyzers;

/// <summary>Finds numbers that look as if they gave a position, in the formats that go by the order in the code.</summary>
internal static class PositionChecks
{
    /// <summary>MessagePack-CSharp's integer keys are positions, but a name that is a number stays a name.</summary>
    public static void CheckMsgPackNames(List<Member> members, Problems problems)
    {
        if (!members.Exists(member => member.Tags.Find(TagKeys.MsgPack) is not null))
            return;

        List<Member> written = members.FindAll(member => !NameChecks.Resolve(member, TagKeys.MsgPack).IsSkipped);
        for (int position = 0; position < written.Count; position++)
        {
            if (written[position].Tags.Find(TagKeys.MsgPack) is not { } tag)
                continue;

            TagPart name = TagSyntax.Split(tag.Text)[0];
            if (tag.Text.Take(name.Length).All(char.IsDigit) && int.TryParse(name.Name, out int number) && number != position)
            {
                problems.Add(
                    ProblemKind.UnfitOption,
                    tag.At(name),
                    $"'{name.Name}' is a name, not a position: CompactArrays puts '{written[position].Name}' at {position}; "
                        + $"declare the members in order, or write \"'{name.Name}'\" if a name is meant");
            }
        }
    }

    /// <summary>Says which case of a union the binary format knows by another number than its own.</summary>
    public static string? RenumberedCase(INamedTypeSymbol union) => union.GetAttributes()
        .Where(attribute => attribute.AttributeClass.Is(AttributeNames.TaggedCase))
        .Select((attribute, index) => attribute.Named("Number") is int number && number != index + 1
            ? $"the case '{attribute.Positional(1)}' of '{union.Name}' has the Number {number}, but is known by its position, "
                + $"{index + 1}; keep the cases in their order, and add new ones at the end"
            : null)
        .FirstOrDefault(flaw => flaw is not null);
}
