namespace TagGen.Analyzers;

/// <summary>Checks <c>[TagConverter]</c> where it is declared, so that a mistake is reported only once.</summary>
internal static class ConverterChecks
{
    /// <param name="holder">A type or an assembly.</param>
    /// <param name="compilation">The compilation that declares it.</param>
    /// <param name="problems">Where mistakes go.</param>
    public static void Check(ISymbol holder, Compilation compilation, Problems problems)
    {
        var taken = new HashSet<ISymbol>(SymbolEqualityComparer.Default);
        foreach (AttributeData attribute in holder.GetAttributes())
        {
            if (!attribute.AttributeClass.Is(AttributeNames.TagConverter)
                || attribute.Positional(0) is not ITypeSymbol { TypeKind: not TypeKind.Error } converter)
            {
                continue;
            }

            if (Flaw(converter, holder as INamedTypeSymbol, compilation, taken) is { } flaw)
            {
                problems.Add(ProblemKind.BadConverter, attribute, $"The converter '{converter.Display()}' {flaw}");
            }
            else if (holder is INamedTypeSymbol type && Declarations.IsTagged(type))
            {
                problems.Add(
                    ProblemKind.UnfitOption,
                    attribute,
                    $"'{type.Name}' is tagged, so it is converted as a member, but not as the root; remove [Tagged]");
            }
        }
    }

    /// <summary>Finds two values of an enum that the naming policy gives one name.</summary>
    public static void CheckEnumNames(INamedTypeSymbol type, TypeModel model, Problems problems)
    {
        foreach (EnumNamesModel names in model.Helpers.OfType<EnumNamesModel>())
        {
            IEnumerable<IGrouping<string, RowModel>> byName = names.Rows
                .Where(row => row.Tags.Count == 0)
                .GroupBy(row => row.PolicyName);
            foreach (IGrouping<string, RowModel> same in byName.Where(rows => rows.Any(row => row.Number != rows.First().Number)))
            {
                string values = string.Join(" and ", same.Select(row => $"'{names.EnumName}.{row.Name}'"));
                problems.Add(ProblemKind.DuplicateName, type, $"EnumNaming names {values} '{same.Key}'; rename one with [Tag]");
            }
        }
    }

    private static string? Flaw(ITypeSymbol converter, INamedTypeSymbol? holder, Compilation compilation, HashSet<ISymbol> taken)
    {
        bool isOpen = converter is INamedTypeSymbol { IsUnboundGenericType: true };
        List<ITypeSymbol> converted = [.. Converters.InterfacesOf(converter)
            .Select(implemented => implemented.TypeArguments[0])
            .Select(type => isOpen ? type.OriginalDefinition : type)
            .Where(type => holder is null || type.OriginalDefinition.Same(holder))];
        if (converted.Count == 0)
            return $"must implement ITagConverter<{holder?.Display() ?? "TValue"}, TWire>";
        if (isOpen && converted.Exists(type => Converters.Match(converter, type) is null))
            return "is open, so it must convert a generic type that has the same type parameters";
        if (!Converters.CanBeUsed(isOpen ? converter.OriginalDefinition : converter, compilation.Assembly, compilation))
            return Converters.MustBeNameable;

        return converted.Find(type => !taken.Add(type)) is { } repeated
            ? $"is the second one for '{repeated.Display()}'; remove one of the two"
            : null;
    }
}
