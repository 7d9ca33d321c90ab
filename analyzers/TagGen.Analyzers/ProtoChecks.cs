using System.Globalization;
using TagGen.Tags;

namespace TagGen.Analyzers;

/// <summary>Checks the field numbers of a type that has any.</summary>
internal static class ProtoChecks
{
    private const int Greatest = (1 << 29) - 1;

    public static void Check(List<Member> members, Problems problems)
    {
        List<(Member Member, ResolvedTag Tag)> fields = [.. members
            .Select(member => (member, NameChecks.Resolve(member, TagKeys.Proto)))
            .Where(field => !field.Item2.IsSkipped && !field.Item2.Has(TagFlags.Unknown))];
        if (fields.TrueForAll(field => field.Tag.SourceKey is null))
            return;

        var owners = new Dictionary<int, Member>();
        foreach ((Member member, ResolvedTag tag) in fields)
        {
            if (member.Tags.Find(TagKeys.Proto) is not { } written)
            {
                if (!member.IsComputed)
                {
                    problems.Add(
                        ProblemKind.BadProtoNumber,
                        member.Symbol,
                        $"'{member.Name}' has no Protobuf number, though other members have; give it one, or Proto = \"-\"");
                }

                continue;
            }

            string? flaw = !int.TryParse(tag.Name, NumberStyles.None, CultureInfo.InvariantCulture, out int number)
                || number is < 1 or > Greatest
                    ? $"A Protobuf number is from 1 to {Greatest}"
                : number is >= 19000 and <= 19999 ? "Protobuf reserves the numbers 19000 to 19999; choose another"
                : owners.TryGetValue(number, out Member first) ? $"'{first.Name}' has the number {number} already; choose another"
                : null;
            if (flaw is null)
                owners[number] = member;
            else
                problems.Add(ProblemKind.BadProtoNumber, written.At(TagSyntax.Split(written.Text)[0]), flaw);
        }
    }
}
