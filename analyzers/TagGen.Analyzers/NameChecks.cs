using TagGen.Tags;

namespace TagGen.Analyzers;

/// <summary>Finds two members with one name in a format, also through inline members, aliases and base types.</summary>
internal static class NameChecks
{
    private const int MostNesting = 16;
    private const string CatchAll = "the unknown keys";

    private const TagFlags NamelessInXml =
        TagFlags.CharData | TagFlags.CData | TagFlags.InnerXml | TagFlags.Comment | TagFlags.Any | TagFlags.ElementName;

    private static readonly List<string> NamingKeys = [.. TagKeys.Formats.Except([TagKeys.Proto])];

    public static void Check(List<Member> members, Problems problems)
    {
        var reported = new HashSet<Member>();
        var warned = new HashSet<Member>();
        foreach (string key in KeysToCheck(members))
        {
            var all = new List<(Member Member, TakenName Taken)>(members.Count);
            foreach (Member member in members)
                AddNames(all, member, member, key, "", []);

            if (!MayClash(all))
                continue;

            ILookup<string?, TakenName> byName = all.ToLookup(item => item.Taken.Name, item => item.Taken);
            var owners = new Dictionary<string, (Member Member, bool IsTagged)>();
            foreach ((Member member, TakenName taken) in all)
            {
                // A member of an inline object gives way to one that is less deeply nested.
                if (key != TagKeys.Gob && byName[taken.Name].Any(other => other.Depth < taken.Depth))
                    continue;

                // Go's libraries give a variable to every member that has its name.
                if (taken.IsGoVariable && byName[taken.Name].All(other => other.IsGoVariable))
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

    /// <summary>The formats without a tag of their own name the members alike, so one is checked for them all.</summary>
    private static List<string> KeysToCheck(List<Member> members)
    {
        HashSet<string> own = [];
        foreach (List<string> texts in members.Select(member => member.Tags.Texts))
        {
            for (int i = 0; i < texts.Count; i += 2)
            {
                // The members of an inline object may have tags for any format.
                if (MayBeInline(texts[i], texts[i + 1]))
                    return NamingKeys;

                own.Add(TagKeys.Canonical(texts[i]));
            }
        }

        string? plain = NamingKeys.Find(key => TagKeys.IsServedByShared(key) && key != TagKeys.Xml && !own.Contains(key));
        return NamingKeys.FindAll(key => key == plain || own.Contains(key));
    }

    private static bool MayBeInline(string key, string text) => key == TagKeys.Gorm
        || (text.IndexOf(',') >= 0 && TagSyntax.Split(text).Exists(part => TagSyntax.FlagOf(part.Name) == TagFlags.Inline));

    private static bool MayClash(List<(Member Member, TakenName Taken)> all)
    {
        HashSet<string> names = [];
        return all.Exists(item => item.Taken.Name is not { } name || !names.Add(name));
    }

    /// <summary>Adds the names that <paramref name="member"/> takes up, which is the owner or lies inline within it.</summary>
    private static void AddNames(
        List<(Member, TakenName)> all, Member owner, Member member, string key, string prefix, ITypeSymbol[] inlined)
    {
        ResolvedTag tag = Resolve(member, key);
        if (tag.IsSkipped || (key == TagKeys.Xml && tag.Has(NamelessInXml)))
            return;

        switch (tag.Has(TagFlags.Inline) ? ShapeResolver.OnWire(member.Shape) : null)
        {
            case { Kind: ValueKind.Map }:
                all.Add((owner, new TakenName(CatchAll, true)));
                break;
            case { Kind: ValueKind.Object, Type: INamedTypeSymbol nested }
                when inlined.Length >= MostNesting || nested.Same(owner.Symbol.ContainingType) || inlined.Any(nested.Same):
                all.Add((owner, new TakenName(null, true)));
                break;
            case { Kind: ValueKind.Object, Type: INamedTypeSymbol nested }:
                foreach (Member inner in MembersOf(nested))
                    AddNames(all, owner, inner, key, prefix + tag.Prefix, [.. inlined, nested]);
                break;
            default:
                string kind = key == TagKeys.Xml && tag.Has(TagFlags.Attr) ? "the attribute" : "the name";
                bool isTagged = tag.SourceKey is not null;
                bool isGoVariable = tag.Has(Habits.GoVariable);
                all.Add((owner, new TakenName($"{kind} '{prefix}{tag.Name}'", isTagged, inlined.Length + 1, isGoVariable)));
                foreach (string alias in tag.Aliases)
                    all.Add((owner, new TakenName($"{kind} '{prefix}{alias}'", isTagged)));
                break;
        }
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

    /// <param name="Name">As a message has it. Null means a type that is inline within itself.</param>
    /// <param name="IsTagged">Whether a tag gives it.</param>
    /// <param name="Depth">How deeply the member is nested; null for an alias, which gives way to nothing.</param>
    /// <param name="IsGoVariable">Whether it is a variable of one of Go's libraries.</param>
    private sealed record TakenName(string? Name, bool IsTagged, int? Depth = null, bool IsGoVariable = false);
}
