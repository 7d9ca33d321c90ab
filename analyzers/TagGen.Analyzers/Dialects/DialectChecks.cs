namespace TagGen.Analyzers;

/// <summary>Sees to it that nothing which another library follows is ignored in silence.</summary>
internal static class DialectChecks
{
    private const int MostNamed = 12;

    public static void Check(INamedTypeSymbol type, List<Member> members, Compilation compilation, Problems problems)
    {
        var marks = new ForeignMarks(type, members, compilation);
        TagDialect chosen = TypeSettings.DialectOf(type);
        foreach (ForeignMark mark in marks.Attributes.Where(mark => chosen.HasFlag(mark.Library.Dialect)))
        {
            if (mark.Library.Unfollowed(mark.Attribute!) is { } what && !IsSettled(mark, type))
            {
                string message = $"{mark.Library.Name} follows {what}, but TagGen does not";
                problems.Add(new Problem(ProblemKind.NotFollowed, message) { Attribute = mark.Attribute, Symbol = type });
            }
        }

        // An attribute that has a warning of its own needs no second one.
        List<ForeignMark> ignored = IsNoneMeant(type) ? [] : marks.Ignored();
        bool IsReported(ForeignMark mark) =>
            mark.Attribute is not null && problems.Exists(problem => problem.Attribute == mark.Attribute);
        if (ignored.Exists(mark => mark.IsDefault ? !ignored.Exists(IsReported) : !IsReported(mark)))
            problems.Add(ProblemKind.IgnoredAttributes, type, Describe(type, ignored));

        CheckObservableFields(type, problems);
        ReachChecks.CheckMembers(type, members, compilation, problems);
    }

    /// <summary>The names of the dialects that a type has or lacks, and of those that it lacks, for the fixes.</summary>
    public static (string[] All, string[] Missing) DialectsFor(INamedTypeSymbol type, Compilation compilation)
    {
        var parser = new TypeParser(type, compilation, []);
        parser.Parse();
        TagDialect missing = new ForeignMarks(type, parser.Members, compilation).Ignored()
            .Aggregate(TagDialect.None, (all, mark) => all | mark.Library.Dialect);
        return (NamesOf(missing | TypeSettings.DialectOf(type)), NamesOf(missing));
    }

    private static string[] NamesOf(TagDialect dialects) =>
        dialects == TagDialect.None ? [] : dialects.ToString().Split([", "], StringSplitOptions.None);

    // A tag on the member does not bring back references, type names and the like, so only [TaggedCase] settles anything here.
    private static bool IsSettled(ForeignMark mark, INamedTypeSymbol type) =>
        mark.IsSettled && type.Has(AttributeNames.TaggedCase);

    private static bool IsNoneMeant(INamedTypeSymbol type) =>
        (type.FindAttribute(AttributeNames.Tagged).Named("Dialect")
            ?? type.ContainingAssembly.FindAttribute(AttributeNames.TagDefaults).Named("Dialect")) is 0;

    private static string Describe(INamedTypeSymbol type, List<ForeignMark> ignored)
    {
        List<Library> libraries = [.. ignored.Select(mark => mark.Library).Distinct()];
        List<string> texts = [.. ignored.Select(mark => mark.Text).Distinct()];
        IEnumerable<string> named = texts.Count > MostNamed
            ? texts.Take(MostNamed).Append($"{texts.Count - MostNamed} more")
            : texts;
        TagDialect all = libraries.Aggregate(TypeSettings.DialectOf(type), (dialects, library) => dialects | library.Dialect);
        return $"'{type.Name}' is written for {Join(libraries.Select(library => library.Name))}, "
            + $"but TagGen ignores {Join(named)}; "
            + $"set Dialect = {string.Join(" | ", NamesOf(all).Select(name => "TagDialect." + name))}";
    }

    private static string Join(IEnumerable<string> items) => items.ToList() is { Count: > 1 } all
        ? $"{string.Join(", ", all.Take(all.Count - 1))} and {all.Last()}"
        : items.Single();

    // One generator cannot see what another adds.
    private static void CheckObservableFields(INamedTypeSymbol type, Problems problems)
    {
        IEnumerable<IFieldSymbol> fields = type.Lineage().SelectMany(Declarations.WrittenMembers).OfType<IFieldSymbol>();
        foreach (IFieldSymbol field in fields.Where(
            field => field.Has("CommunityToolkit.Mvvm.ComponentModel.ObservablePropertyAttribute")))
        {
            problems.Add(
                ProblemKind.NotFollowed,
                field,
                $"TagGen cannot see the property that [ObservableProperty] makes of '{field.Name}', so it is never "
                    + "written or read; put the attribute on a partial property instead");
        }
    }
}
