using Microsoft.CodeAnalysis;
using TagGen.Tags;

namespace TagGen.Generator;

/// <summary>Gives a pasted Go tag the meaning that it has in its library, where that differs from our own default.</summary>
internal sealed class GoDialect : Dialect
{
    public override TagDialect Flag => TagDialect.Go;

    public override void Translate(Member member, INamedTypeSymbol type)
    {
        GoEmbedding.Translate(member);
        member.Tags.Adopt(member.Tags.Find(GoKeys.Binding), TagKeys.Validate);
        member.Tags.Adopt(member.Tags.Find(GoKeys.Description), TagKeys.Doc);
        if (member.Tags.IsTrue(TagKeys.Required))
            member.Tags.Traits |= MemberTraits.Required;
        if (member.HasNoPolicy(type))
            member.Tags.Imply(TagKeys.Yaml, member.Name.ToLowerInvariant());

        GoForms.Translate(member);
    }

    // Which library's defaults hold shows only in the tags of all members.
    public override void Arrange(List<Member> members, INamedTypeSymbol type)
    {
        GoEnvironment.Translate(members);
        GoRows.Translate(members, type);
    }

    public override void Refine(Member member, DialectScope scope)
    {
        GoWireForms.Refine(member);
        GoDefaults.Refine(member);
        GoShapes.Refine(member, scope);
        if (GoWireForms.LeafOf(member.Shape) is { IsNumber: true } or { Kind: ValueKind.Enum })
            member.Tags.Imply(TagKeys.Yaml, null, ",octal");
    }

    public override TypeModel Finish(TypeModel model, List<Member> members, DialectScope scope) => GoZeros.Fill(model, members);
}
