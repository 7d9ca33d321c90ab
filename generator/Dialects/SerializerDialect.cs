using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using TagGen.Tags;

namespace TagGen.Generator;

/// <summary>What the dialects of all serializers share. Each serves one format.</summary>
/// <param name="key">The format's key.</param>
/// <param name="format">The type that names the format in generated code.</param>
internal abstract class SerializerDialect(string key, string format) : Dialect
{
    public string Key => key;

    /// <summary>The library's name in messages.</summary>
    public abstract string Library { get; }

    /// <summary>None of these libraries looks at nullable annotations.</summary>
    public override bool AllowsAnyNull => true;

    /// <summary>Whether the library reads into the collection that a new object holds, and so keeps its initial items.</summary>
    protected virtual bool AddsToCollections => false;

    protected string Format => format;

    /// <summary>The key that names a derived type, where the format has one.</summary>
    public virtual string? DiscriminatorOf(INamedTypeSymbol type) => null;

    /// <summary>Whether the library writes or reads a type that is not tagged in another way than TagGen does.</summary>
    public abstract bool HasOwnForm(ITypeSymbol type, Compilation compilation);

    /// <summary>Whether the library gives a root that is not tagged, or its items, other names than TagGen does.</summary>
    public virtual bool NamesRoot(ITypeSymbol root) => false;

    public sealed override void Refine(Member member, DialectScope scope)
    {
        if (!scope.Type.IsAbstract && !member.Symbol.IsSetOnly())
            PrivateMembers.Reach(member.Symbol, scope);

        // Nobody had to make a member serializable that none of the type's libraries ever saw.
        if (member.Shape.Kind == ValueKind.Opaque
            && scope.Serializers.All(other => member.Tags.IsSkippedIn(other.Key) || other.LeavesMembersToUser(scope)))
        {
            member.Tags.ImplyHidden(key);
        }

        if (member.Tags.IsSkippedIn(key))
            return;

        if (member.Tags.ConverterAttribute is null && !member.Tags.HasOwnStyle(key))
        {
            UseForms(member, scope);
            Style(member, scope);
        }

        if (AddsToCollections && member.Shape.Present.IsCollection && HasInitialItems(member))
            NotFollowed(scope, member, $"adds to the initial items of '{member.Name}', but TagGen replaces them");
    }

    public sealed override TypeModel Finish(TypeModel model, List<Member> members, DialectScope scope)
    {
        if (model.Form != TypeForm.Union)
        {
            model = model with { Members = [.. members.Select((member, i) => FinishMember(member, model.Members[i], scope))] };

            // A library that serves two formats would say the same for both.
            if (scope.Serializers.First(other => other.Flag == Flag) == this)
                WarnOfLostMembers(members, scope);
        }

        model = FinishType(model, members, scope);
        if (model.Form == TypeForm.Object && MatchesExactly(scope.Type))
            model = model.WithTag(key, null, Habits.ExactNames.Spell());

        return model.Substitutes.Any(other => other.Format == format) ? model : AddCases(model, scope);
    }

    /// <summary>Whether the library never takes a name in another letter case, whatever its options are.</summary>
    protected virtual bool MatchesExactly(INamedTypeSymbol type) => false;

    /// <summary>Whether the user's own code writes and reads the whole type, so that the library looks at no member.</summary>
    protected virtual bool LeavesMembersToUser(DialectScope scope) => false;

    /// <summary>The library's wire form of a type within a member's, or null where that is TagGen's own.</summary>
    protected virtual Shape? FormOf(ITypeSymbol type, Member member, DialectScope scope) => null;

    /// <summary>Adds the options that depend on the member's shape.</summary>
    protected virtual void Style(Member member, DialectScope scope)
    {
    }

    /// <summary>Adds what depends on how the member is set. It may still imply tags.</summary>
    protected virtual MemberModel Complete(Member member, MemberModel model, DialectScope scope) => model;

    protected virtual TypeModel FinishType(TypeModel model, List<Member> members, DialectScope scope) => model;

    /// <summary>Whether the library reads a property that TagGen cannot take, since it has no getter to call.</summary>
    protected virtual bool ReadsWithoutGetter(IPropertySymbol property, INamedTypeSymbol type) => false;

    /// <summary>Warns of a difference. <paramref name="predicate"/> follows the library's name.</summary>
    protected void NotFollowed(DialectScope scope, Member member, string predicate) =>
        NotFollowed(scope, member.Syntax is null ? scope.Type : member.Symbol, predicate);

    protected void NotFollowed(DialectScope scope, ISymbol place, string predicate) =>
        scope.Problems.Add(ProblemKind.NotFollowed, place, $"{Library} {predicate}");

    /// <summary>The shape that the member has in this format.</summary>
    protected Shape ShapeOf(Member member) => member.ShapeIn(key);

    /// <summary>
    /// Hands the whole type to a shape in this format. Without one, warns that the library does what TagGen cannot.
    /// </summary>
    protected TypeModel Substitute(TypeModel model, Shape? shape, string predicate, DialectScope scope)
    {
        if (shape is not null)
            return model with { Substitutes = [.. model.Substitutes, new(format, shape.Name)] };

        NotFollowed(scope, scope.Type, $"{predicate}, but generated code cannot create '{scope.Type.Name}' for that");
        return model;
    }

    /// <summary>Gives the member another shape in this format alone.</summary>
    protected void UseShape(Member member, Shape special)
    {
        Shape usual = member.Shape;
        Shape combined = usual.Kind == ValueKind.Opaque
            ? special
            : usual with { Name = $"Gen::PerFormatShape<{usual.TypeName}, {format}, {special.Name}, {usual.Name}>" };
        member.AddForm(key, special, combined);
    }

    private TypeModel AddCases(TypeModel model, DialectScope scope)
    {
        List<ForeignCase> cases = [.. CasesOf(scope.Type)];
        if (cases.Count == 0 || scope.Type.Has(AttributeNames.TaggedCase))
            return model;

        if (model.Form == TypeForm.Union)
        {
            bool isNamed = scope.Type.FindAttribute(AttributeNames.Tagged).Named("Discriminator") is not null;
            if (isNamed || DiscriminatorOf(scope.Type) is not { } name)
                return model;

            return key == TagKeys.Json
                ? model with { Discriminator = name }
                : model.WithTag(key, null, $",{TagSyntax.Oneof}:{TagSyntax.Quote(name)}");
        }

        // An object without a discriminator is of the type itself.
        int own = cases.FindIndex(found => found.Type.Same(scope.Type));
        if (own >= 0)
            cases[own] = cases[own] with { Options = cases[own].Options + Habits.Assumed.Spell() };
        else
            cases.Add(new(cases[0].Attribute, scope.Type, "?") { Options = Habits.Assumed.Spell() + Habits.Unmarked.Spell() });

        string union = Hierarchies.AddUnion(model, scope, this, cases);
        return model with { Substitutes = [.. model.Substitutes, new(format, $"Gen::HierarchyShape<{model.Type}, {union}>")] };
    }

    private static bool HasInitialItems(Member member) => member.Initializer
        is CollectionExpressionSyntax { Elements.Count: > 0 }
        or BaseObjectCreationExpressionSyntax { Initializer.Expressions.Count: > 0 }
        && member.Type.TypeKind != TypeKind.Array;

    private static IEnumerable<string> AttributesOf(ISymbol member) => member.GetAttributes().Select(found => found.ToString());

    private void UseForms(Member member, DialectScope scope)
    {
        bool isSpecial = false;
        Shape? special = scope.Shapes.ResolveWith(member.Type, type =>
        {
            Shape? form = FormOf(type, member, scope);
            isSpecial |= form is not null;
            return form;
        });
        if (isSpecial && special is not null)
            UseShape(member, special);
    }

    private MemberModel FinishMember(Member member, MemberModel model, DialectScope scope)
    {
        if (member.Symbol.IsSetOnly())
            model = PrivateMembers.WithoutGetter(member, model, scope);

        // Only System.Text.Json holds the input to C#'s `required`.
        if (Flag != TagDialect.SystemTextJson && member.IsRequired && !member.Tags.Traits.HasFlag(MemberTraits.Required))
            model = model with { Row = model.Row with { Traits = model.Row.Traits & ~MemberTraits.Required } };
        if (member.Tags.IsSkippedIn(key))
            return model;

        if (member.Symbol is IFieldSymbol { IsReadOnly: true } && member.Tags.OptsIn && model.Has(MemberTraits.NotRead))
            NotFollowed(scope, member, $"sets the readonly field '{member.Name}', but TagGen only writes it; remove 'readonly'");

        model = Complete(member, model, scope);
        return model with
        {
            Row = model.Row with { Tags = [.. member.Tags.Texts] },
            IsGuarded = model.IsGuarded || (!member.IsPlain && member.Tags.Texts.Contains(TagSyntax.Skip)),
        };
    }

    private void WarnOfLostMembers(List<Member> members, DialectScope scope)
    {
        foreach (ISymbol symbol in scope.Type.Lineage().SelectMany(part => part.GetMembers()))
        {
            if (symbol is not (IPropertySymbol { IsIndexer: false } or IFieldSymbol) || symbol.IsStatic)
                continue;

            Member? namesake = members.Find(member => member.Name == symbol.Name);
            if (namesake is null && symbol is IPropertySymbol property && ReadsWithoutGetter(property, scope.Type))
            {
                NotFollowed(scope, symbol, $"reads '{symbol.Name}', but TagGen needs a getter that it can call; add one");
            }
            else if (namesake is not null && !namesake.Holders.Any(symbol.Same) && Admits(symbol, scope.Type)
                && (symbol.IsPrivate() || !AttributesOf(symbol).SequenceEqual(AttributesOf(namesake.Symbol))))
            {
                NotFollowed(
                    scope, namesake, $"takes both members named '{symbol.Name}', but TagGen only the derived one; rename one");
            }
        }
    }
}
