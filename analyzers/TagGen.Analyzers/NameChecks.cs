using TagGen.Tags;

namespace TagGen.Analyzers;

/// <summary>Finds two members with one name in a format, also through inline members, aliases and base types.</summary>
internal static class NameChecks
{
    private const string CatchAll = "the unknown keys";

    private const TagFlags NamelessInXml =
        TagFlags.CharData | TagFlags.CData | TagFlags.InnerXml | TagFlags.Comment | TagFlags.Any | TagFlags.ElementName;

    public static void Check(List<Member> members, Problems problems)
    {
        var reported = new HashSet<Member>();
        var warned = new HashSet<Member>();
        bool hasOwnKeys = members.Exists(member => member.Tags.Texts.Count > 0);
        foreach (string key in hasOwnKeys ? TagKeys.Formats.Except([TagKeys.Proto]) : [TagKeys.Json])
        {
            List<(Member Member, TakenName Taken)> all =
            [
                .. members.SelectMany(member =>
                    Names(member, key, "", [member.Symbol.ContainingType]).Select(name => (member, name))),
            ];
            ILookup<string?, TakenName> byName = all.ToLookup(item => item.Taken.Name, item => item.Taken);
            var owners = new Dictionary<string, (Member Member, bool IsTagged)>();
            foreach ((Member member, TakenName taken) in all)
            {
                // A member of an inline object gives way to one that is less deeply nested.
                if (key != TagKeys.Gob && byName[taken.Name].Any(other => other.Depth < taken.Depth))
                    continue;

                // Go builds such a type too, and its libraries each settle the clash in their own way.
                if (key is not (TagKeys.Gob or TagKeys.Env) && taken.Depth > 1 && owners.ContainsKey(taken.Name!)
                    && (TypeSettings.DialectOf(member.Symbol.ContainingType) & TagDialect.Go) != 0)
                {
                    if (warned.Add(member))
                        WarnOfShadow(member, key, taken.Name!, owners[taken.Name!].Member, problems);

                    continue;
                }

                // The environment's names are in upper case, so Id and ID clash there, though the type may never be read from it.
                string? name = taken.Name;
                if (name is not null && !owners.ContainsKey(name))
                    owners[name] = (member, taken.IsTagged);
                else if ((key != TagKeys.Env || name is null || taken.IsTagged || owners[name].IsTagged) && reported.Add(member))
                    Report(member, key, name, name is null ? null : owners[name].Member, problems);
            }
        }
    }

    public static ResolvedTag Resolve(Member member, string key) =>
        ResolvedTag.For(key, member.Name, member.PolicyName, [.. member.Tags.Texts]);

    /// <summary>The members of a nested type, with their names and shapes.</summary>
    public static List<Member> MembersOf(INamedTypeSymbol type, IAssemblySymbol? user = null)
    {
        List<Member> members = MemberFinder.Find(type);
        foreach (Member member in members)
        {
            member.PolicyName = NamingPolicy.Apply(TypeSettings.NamingOf(member.Symbol, type), member.Name);
            member.Shape = new ShapeResolver(Declarations.IsTagged(type) ? type : user) { Member = member.Symbol }.Resolve(
                member.Type, member.Tags.ConverterAttribute.Named("Converter") as ITypeSymbol) ?? member.Shape;
        }

        return members;
    }

    /// <summary>The names that a member takes up.</summary>
    private static IEnumerable<TakenName> Names(Member member, string key, string prefix, List<ITypeSymbol> outer)
    {
        ResolvedTag tag = Resolve(member, key);
        Shape wire = tag.Has(TagFlags.Inline) ? ShapeResolver.OnWire(member.Shape) : member.Shape;
        if (tag.IsSkipped
            || (key == TagKeys.Xml && tag.Has(NamelessInXml)))
        {
            return [];
        }

        if (tag.Has(TagFlags.Inline) && wire.Kind == ShapeKind.Map)
            return [new(CatchAll, true)];
        if (tag.Has(TagFlags.Inline) && wire is { Kind: ShapeKind.Tagged, Type: INamedTypeSymbol nested })
        {
            return outer.Count > 16 || outer.Exists(type => type.Same(nested)) ? [new(null, true)]
                : MembersOf(nested).SelectMany(inner => Names(inner, key, prefix + tag.Prefix, [.. outer, nested]));
        }

        string kind = key == TagKeys.Xml && tag.Has(TagFlags.Attr) ? "the attribute" : "the name";
        bool isTagged = tag.SourceKey is not null;
        return tag.Aliases.Select(alias => new TakenName($"{kind} '{prefix}{alias}'", isTagged))
            .Prepend(new TakenName($"{kind} '{prefix}{tag.Name}'", isTagged, outer.Count));
    }

    private static void WarnOfShadow(Member member, string key, string name, Member first, Problems problems) => problems.Add(
        ProblemKind.GoTagNotFollowed,
        member.Symbol,
        $"'{member.Name}' and '{first.Name}' both take {name} in {key}, and the first wins; rename or skip one");

    private static void Report(Member member, string key, string? name, Member? first, Problems problems)
    {
        string message = first is null ? $"'{member.Name}' is inline within its own type, so it has no end; remove 'inline'"
            : first == member ? $"'{member.Name}' takes {name} twice in {key}; rename or remove one"
            : $"'{member.Name}' and '{first.Name}' both take {name} in {key}; rename or skip one of the two";
        WrittenTag? tag = Resolve(member, key).SourceKey is { } source ? member.Tags.Find(source) : null;
        problems.Add(new Problem(ProblemKind.DuplicateName, message) { Span = tag?.Whole, Symbol = member.Symbol });
    }

    /// <param name="Name">As a message has it. A null stands for a type that is inline within itself.</param>
    /// <param name="IsTagged">Whether a tag gives it.</param>
    /// <param name="Depth">How deeply the member is nested; null for an alias, which gives way to nothing.</param>
    private sealed record TakenName(string? Name, bool IsTagged, int? Depth = null);
}
