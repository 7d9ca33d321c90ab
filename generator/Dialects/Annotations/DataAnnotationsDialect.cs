using Microsoft.CodeAnalysis;
using TagGen.Tags;

namespace TagGen.Generator;

/// <summary>The data annotations: those of the schema become the tags of rows, and the others are checked.</summary>
internal sealed class DataAnnotationsDialect : Dialect
{
    public const string Namespace = "System.ComponentModel.DataAnnotations.";

    public override TagDialect Flag => TagDialect.DataAnnotations;

    public override void Translate(Member member, INamedTypeSymbol type)
    {
        if (member.Has(Namespace + "Schema.NotMappedAttribute"))
        {
            member.Tags.ImplySkip(TagKeys.Db);
            return;
        }

        AttributeData? column = member.Attribute(Namespace + "Schema.ColumnAttribute");
        bool isGenerated = member.Attribute(Namespace + "Schema.DatabaseGeneratedAttribute")?.Positional(0) is 1 or 2;
        string options = (member.Has(Namespace + "KeyAttribute") ? ",key" : "") + (isGenerated ? ",generated" : "");

        // A column that a serializer must not see, such as a password's hash, is a column all the same.
        if (MemberFinder.TakesPart(member.Symbol))
            member.Tags.Serve(TagKeys.Db, column?.Positional(0) as string, options);
    }

    public override TypeModel Finish(TypeModel model, List<Member> members, DialectScope scope)
    {
        if (model.Form == TypeForm.Union)
            return model;
        if (scope.Type.Inherited(Namespace + "Schema.TableAttribute")?.Positional(0) is string table)
            model = model.WithTag(TagKeys.Db, table);

        IEnumerable<string> checks = new AnnotationChecks(scope).For(members);
        return model with { Callbacks = model.Callbacks with { Validate = [.. model.Callbacks.Validate, .. checks] } };
    }
}
