using TagGen.Tags;

namespace TagGen.Analyzers;

/// <summary>Checks the field numbers of a type that has any.</summary>
internal static class ProtoChecks
{
    private const int Greatest = (1 << 29) - 1;

    public static void Check(List<Member> members, Problems problems)
    {
        members.ForEach(member => ProtocChecks.Check(member, problems));
        if (members.TrueForAll(member => member.Tags.Text(TagKeys.Proto) is null))
            return;

        List<(Member Member, ResolvedTag Tag)> fields = [.. members
            .Select(member => (member, NameChecks.Resolve(member, TagKeys.Proto)))
            .Where(field => !field.Item2.IsSkipped && !field.Item2.Has(TagFlags.Unknown))];
        bool hasOwnNumbers = fields.Exists(field => field.Member.Tags.Find(TagKeys.Proto) is not null);
        var owners = new Dictionary<int, Member>();
        foreach ((Member member, ResolvedTag tag) in fields)
        {
            if (tag.SourceKey is not null)
            {
                foreach (string number in NumbersOf(member, tag))
                    CheckNumber(member, number, owners, problems);
            }
            else if (hasOwnNumbers && !member.IsComputed)
            {
                problems.Add(
                    ProblemKind.BadProtoNumber,
                    member.Symbol,
                    $"'{member.Name}' has no Protobuf number, though other members have; give it one, or Proto = \"-\"");
            }
        }
    }

    /// <summary>Says why the cases of a type cannot be the fields of a oneof.</summary>
    public static string? OneofUnionFlaw(Shape wire)
    {
        if (wire is not { Kind: ValueKind.Object, Type: INamedTypeSymbol union } || !Declarations.IsUnion(union))
            return "it needs a union whose cases have one member each";

        return CasesOf(union).FirstOrDefault(item => TagsOf(item).Count != 1) is { } unfit
            ? $"the case '{unfit.Name}' needs exactly one member"
            : null;
    }

    private static IEnumerable<INamedTypeSymbol> CasesOf(INamedTypeSymbol union) =>
        UnionParser.CasesOf(union).OfType<INamedTypeSymbol>();

    private static List<ResolvedTag> TagsOf(INamedTypeSymbol type) =>
    [
        .. MemberFinder.Find(type)
            .Select(member => (member.IsComputed, Tag: NameChecks.Resolve(member, TagKeys.Proto)))
            .Where(field => !field.Tag.IsSkipped && !(field.IsComputed && field.Tag.SourceKey is null))
            .Select(field => field.Tag),
    ];

    /// <summary>A member's number as it is written. A union that is a oneof has those of its cases' members.</summary>
    private static IEnumerable<string> NumbersOf(Member member, ResolvedTag tag)
    {
        if (tag is not { Oneof: not null, Name: "" })
            return [tag.Name];

        Shape wire = ShapeResolver.OnWire(member.Shape);
        return OneofUnionFlaw(wire) is null ? CasesOf((INamedTypeSymbol)wire.Type).Select(item => TagsOf(item)[0].Name) : [];
    }

    private static void CheckNumber(Member member, string text, Dictionary<int, Member> owners, Problems problems)
    {
        int number = TagSyntax.CountIn(text) ?? 0;
        string? flaw = number switch
        {
            < 1 or > Greatest => $"A Protobuf number is from 1 to {Greatest}",
            >= 19000 and <= 19999 => "Protobuf reserves the numbers 19000 to 19999; choose another",
            _ when owners.TryGetValue(number, out Member first) =>
                $"'{first.Name}' has the number {number} already; choose another",
            _ => null,
        };
        if (flaw is null)
            owners[number] = member;
        else if (member.Tags.Find(TagKeys.Proto) is { } written)
            problems.Add(ProblemKind.BadProtoNumber, written.At(TagSyntax.Split(written.Text)[0]), flaw);
        else
            problems.Add(ProblemKind.UnfitOption, member.Symbol, flaw);
    }
}
