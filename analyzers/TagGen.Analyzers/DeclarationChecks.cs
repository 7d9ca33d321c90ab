using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace TagGen.Analyzers;

/// <summary>Checks where the attributes are declared: on which types, and on which members.</summary>
internal sealed class DeclarationChecks(Compilation compilation, TaggedTypes taggedTypes, CancellationToken cancel)
{
    public void Check(INamedTypeSymbol type, Problems problems)
    {
        bool isTagged = Declarations.IsTagged(type);
        if (isTagged)
            CheckTagged(type, problems);

        AttributeData? first = type.FindAttribute(AttributeNames.TaggedCase);
        foreach (ISymbol member in Declarations.WrittenMembers(type))
        {
            if (member is IMethodSymbol { MethodKind: MethodKind.Constructor } constructor)
            {
                foreach (IParameterSymbol parameter in constructor.Parameters)
                    CheckTags(parameter);
            }

            if (member.GetAttributes().IsEmpty)
                continue;

            if (member is IMethodSymbol method && CustomRules.NameOf(method) is not null && CustomRules.Flaw(method) is { } flaw)
                problems.Add(ProblemKind.BadCustomRule, method, $"The rule '{method.Name}' {flaw}");

            CheckTags(member);
        }

        if (!isTagged && first is not null && type.TypeKind != TypeKind.Enum && !MayBeBase(type, first)
            && ExternalTypes.Hosted(type, compilation.Assembly) is null)
        {
            string message = $"'{type.Name}' is not marked [Tagged], so its tags have no effect; mark it, and make it partial";
            problems.Add(new Problem(ProblemKind.NotTagged, message) { Attribute = first, Subject = type });
        }

        void CheckTags(ISymbol holder)
        {
            foreach (AttributeData attribute in holder.GetAttributes())
            {
                if (!IsTag(attribute))
                    continue;

                first ??= attribute;
                CheckHolder(holder, attribute, type, problems);
            }
        }
    }

    private static bool IsTag(AttributeData attribute) =>
        attribute.AttributeClass.Is(AttributeNames.Tag) || attribute.AttributeClass.Is(AttributeNames.StructTag);

    public static IEnumerable<INamedTypeSymbol> TypesIn(INamespaceOrTypeSymbol container, CancellationToken cancel = default)
    {
        cancel.ThrowIfCancellationRequested();

        // Asking a type for all its members would have the compiler build them.
        IEnumerable<INamespaceOrTypeSymbol> within =
            container is INamespaceSymbol space ? space.GetMembers() : container.GetTypeMembers();
        return within.SelectMany(inner =>
            inner is INamedTypeSymbol type ? TypesIn(inner, cancel).Prepend(type) : TypesIn(inner, cancel));
    }

    private static void CheckTagged(INamedTypeSymbol type, Problems problems)
    {
        if (Declarations.WhyUnsupported(type) is { } reason)
        {
            problems.Add(ProblemKind.UnsupportedDeclaration, type, $"'{type.Name}' cannot be tagged: {reason}");
            return;
        }

        foreach (INamedTypeSymbol part in Declarations.WithContainers(type).Where(part => !Declarations.IsPartial(part)))
        {
            string why = part.Same(type) ? "generated code is added to it" : $"it contains the tagged type '{type.Name}'";
            problems.Add(ProblemKind.NotPartial, part, $"'{part.Name}' must be partial, since {why}", part);
        }
    }

    private static void CheckHolder(ISymbol holder, AttributeData tag, INamedTypeSymbol type, Problems problems)
    {
        if (tag.AttributeClass.Is(AttributeNames.StructTag))
            GoTagChecks.Check(tag, problems);

        string? flaw = holder switch
        {
            _ when type.TypeKind == TypeKind.Enum || MemberFinder.TakesPart(holder) => null,
            IParameterSymbol parameter =>
                MemberFinder.Find(type).Exists(member => ConstructorBinder.Names(parameter, member.Symbol, type))
                ? null
                : "is a parameter that matches no public member",
            IFieldSymbol { AssociatedSymbol: not null } => "has the tag on its hidden field",
            { IsStatic: true } => "is static",
            { DeclaredAccessibility: not Accessibility.Public } => "is not public",
            _ => holder.IsForbidden() ? "is obsolete" : "has no plain public getter",
        };
        if (flaw is null)
            return;

        string name = ((holder as IFieldSymbol)?.AssociatedSymbol ?? holder).Name;
        ISymbol? opened = CanBeMadePublic(holder) ? holder : null;
        string advice = opened is null ? "remove the tag" : "make it public, or remove the tag";
        string message = $"'{name}' {flaw}, so its tag has no effect; {advice}";
        problems.Add(new Problem(ProblemKind.NonPublicMember, message) { Attribute = tag, Subject = opened });
    }

    private static bool CanBeMadePublic(ISymbol holder) =>
        holder is { IsStatic: false, IsOverride: false, CanBeReferencedByName: true } and not IParameterSymbol
        && holder.DeclaredAccessibility != Accessibility.Public
        && !holder.DeclaringSyntaxReferences.Any(part =>
            part.GetSyntax() is PropertyDeclarationSyntax { ExplicitInterfaceSpecifier: not null });

    // The tags of a base type count. An abstract class may be the base of a tagged type in another assembly.
    private bool MayBeBase(INamedTypeSymbol type, AttributeData first) => !first.AttributeClass.Is(AttributeNames.TaggedCase)
        && type is { TypeKind: TypeKind.Class, IsSealed: false }
        && (type.IsAbstract || taggedTypes.SubclassOf(type, cancel) is not null);
}
