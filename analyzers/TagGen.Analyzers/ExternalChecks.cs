namespace TagGen.Analyzers;

/// <summary>Checks each <c>[TaggedExternal]</c>. The type cannot be edited, so all is reported at the attribute.</summary>
internal static class ExternalChecks
{
    public static void Check(AttributeData attribute, Compilation compilation, Problems problems, CancellationToken cancel)
    {
        if (!attribute.AttributeClass.Is(AttributeNames.TaggedExternal)
            || attribute.Positional(0) is not ITypeSymbol { TypeKind: not TypeKind.Error } written)
        {
            return;
        }

        INamedTypeSymbol? type = ExternalTypes.NamedBy(attribute);
        if ((type is null ? "it is no concrete class or struct" : ExternalTypes.Flaw(type)) is { } flaw)
        {
            problems.Add(ProblemKind.UnsupportedDeclaration, attribute, $"'{written.Display()}' cannot be external: {flaw}");
            return;
        }

        var found = new Problems();
        var parser = new TypeParser(type!, compilation, found, cancel);
        TypeModel model = parser.Parse();
        NameChecks.Check(parser.Members, found);
        foreach (Problem problem in found)
            problems.Add(problem.Kind, attribute, problem.Message);

        // Such a type keeps its state to itself, so what is written would read back as a blank one.
        if (model.Construction is not null && model.Members.All(member => member.Has(MemberTraits.NotRead)))
        {
            string message =
                $"'{written.Display()}' has no member that can be set, so it is read empty; give it a [TagConverter]";
            problems.Add(ProblemKind.NothingToEncode, attribute, message);
        }
    }
}
