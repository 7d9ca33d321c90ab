using TagGen.Tags;

namespace TagGen.Analyzers;

/// <summary>Finds a tag, in a type or in what it holds, that System.Text.Json would get wrong.</summary>
/// <param name="ignoresCase">Whether the call has the web defaults, under which letter case makes no difference.</param>
internal sealed class TagEffects(bool ignoresCase)
{
    private const int MostNesting = 16;

    private readonly HashSet<ITypeSymbol> seen = new(SymbolEqualityComparer.Default);
    private string? hiding;
    private string? other;

    /// <summary>Words the gravest effect, or gives null if the tags make no difference.</summary>
    public string? Find(ITypeSymbol type)
    {
        Visit(type, 0);
        return hiding ?? other;
    }

    private static AttributeData? JsonAttribute(ISymbol symbol, string name) =>
        symbol.FindAttribute($"{AttributeNames.Json}Json{name}Attribute");

    private void Visit(ITypeSymbol type, int depth)
    {
        if (hiding is not null || depth > MostNesting || !seen.Add(type))
            return;
        if (type is IArrayTypeSymbol array)
            Visit(array.ElementType, depth + 1);

        // A type with a converter of its own has said what the serializer is to do.
        if (type is not INamedTypeSymbol named || JsonAttribute(named, "Converter") is not null)
            return;

        if (named.Lineage().FirstOrDefault(Declarations.IsTagged) is { } tagged)
            VisitTagged(tagged);

        foreach (ITypeSymbol part in PartsOf(named))
            Visit(part, depth + 1);
    }

    private static IEnumerable<ITypeSymbol> PartsOf(INamedTypeSymbol type)
    {
        foreach (INamedTypeSymbol part in type.Lineage())
        {
            bool isFramework = part.ContainingNamespace?.ToDisplayString().Split('.')[0] is "System" or "Microsoft";
            IEnumerable<ITypeSymbol> held = isFramework
                ? part.TypeArguments
                : part.GetMembers().Where(IsSerialized).Select(member => member.TypeOf());
            foreach (ITypeSymbol inner in held)
                yield return inner;
        }
    }

    private static bool IsSerialized(ISymbol member) =>
        member is IPropertySymbol && MemberFinder.TakesPart(member)
        && (JsonAttribute(member, "Ignore") is not { } ignore || !ignore.NamedArguments.IsEmpty);

    private void VisitTagged(INamedTypeSymbol type)
    {
        if (UnionParser.CasesOf(type).Any() && JsonAttribute(type, "DerivedType") is null)
            other ??= $"'{type.Name}' is a union";
        if (ShapeResolver.WrappedMember(type) is not null)
            other ??= $"'{type.Name}' is transparent";

        foreach (Member member in NameChecks.MembersOf(type).Where(member => IsSerialized(member.Symbol)))
        {
            ResolvedTag tag = NameChecks.Resolve(member, TagKeys.Json);
            string path = $"'{type.Name}.{member.Name}'";
            if (tag.IsSkipped)
                hiding ??= $"{path} is hidden";
            else if (IsRenamed(member, tag))
                other ??= $"{path} is named '{tag.Name}'";
            else if (HasOwnForm(member, tag))
                other ??= $"{path} has a form of its own";
        }
    }

    private bool IsRenamed(Member member, ResolvedTag tag)
    {
        string theirs = JsonAttribute(member.Symbol, "PropertyName")?.Positional(0) as string ?? member.Name;
        return !theirs.Equals(tag.Name, ignoresCase ? StringComparison.OrdinalIgnoreCase : StringComparison.Ordinal);
    }

    private static bool HasOwnForm(Member member, ResolvedTag tag) =>
        member.Tags.ConverterAttribute is not null
        || (member.Tags.Written.Count > 0 && (tag.Has(TagFlags.String | TagFlags.Inline) || tag.Format is not null));
}
