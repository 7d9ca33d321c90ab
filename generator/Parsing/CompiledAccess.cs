using System.Reflection.Metadata;
using System.Reflection.Metadata.Ecma335;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace TagGen.Generator;

/// <summary>
/// How a property of another assembly is set, where the compiler shows no setter. It hides those that are private or
/// internal, and a reference assembly does not even hold them, so the generator leaves a note in each library.
/// </summary>
/// <param name="Property">The declaration that can be set.</param>
/// <param name="Field">The field to set, or null to call the setter.</param>
/// <param name="FieldType">The open collection type of the field, where its type is not the property's.</param>
internal sealed record CompiledAccess(IPropertySymbol Property, string? Field = null, INamedTypeSymbol? FieldType = null)
{
    /// <summary>Whether the property has a setter, and is not a mere view of a field.</summary>
    public bool IsSettable { get; private init; } = true;

    public static CompiledAccess? Of(Member member) =>
        Member.Overridden(member.Symbol as IPropertySymbol)
            .Where(property => property.DeclaringSyntaxReferences.IsEmpty)
            .Select(Of)
            .FirstOrDefault(access => access is not null);

    /// <summary>Whether a declaration may need a note. This runs on every node of an edited file.</summary>
    public static bool MayNeedNote(SyntaxNode node) =>
        node is PropertyDeclarationSyntax { AttributeLists.Count: > 0, Parent: TypeDeclarationSyntax owner } property
        && !owner.Modifiers.Any(SyntaxKind.SealedKeyword)
        && property.AccessorList?.Accessors is not [{ Modifiers.Count: 0 }, { Modifiers.Count: 0 }];

    public static AccessNoteModel? NoteFor(GeneratorSyntaxContext context, CancellationToken cancel)
    {
        Compilation compilation = context.SemanticModel.Compilation;
        if (!Declarations.HasRuntime(compilation)
            || context.SemanticModel.GetDeclaredSymbol(context.Node, cancel) is not IPropertySymbol property
            || property.ContainingType is not { TypeKind: TypeKind.Class, IsSealed: false } owner
            || !MemberFinder.TakesPart(property)
            || !owner.CanBeNamed()
            || !compilation.IsSymbolAccessibleWithin(owner, compilation.Assembly))
        {
            return null;
        }

        var member = new Member(property, new MemberTags([.. Member.Overridden(property)]));
        if (!member.Tags.OptsIn || member.IsComputed)
            return null;

        string ownerName = (owner.IsGenericType ? owner.ConstructUnboundGenericType() : owner).Code();
        var note = new AccessNoteModel(ownerName, property.Name, HasSetter: property.SetMethod is not null);
        if (note.HasSetter || member.Storage is not { AssociatedSymbol: null } field || !Accessors.Fits(field, member))
            return note;

        string? fieldType =
            field.Type.Same(member.Type) ? null : ((INamedTypeSymbol)field.Type).ConstructUnboundGenericType().Code();
        return note with { Field = field.Name, FieldType = fieldType };
    }

    private static CompiledAccess? Of(IPropertySymbol property)
    {
        if (NoteOn(property) is { } note)
        {
            if (note.Named("Field") is string field)
                return new(property, field, note.Named("FieldType") as INamedTypeSymbol) { IsSettable = false };

            return note.Named("HasSetter") is true ? new(property) : null;
        }

        if (property.ContainingAssembly.FindAttribute("System.Runtime.CompilerServices.ReferenceAssemblyAttribute") is null)
            return HasSetterInMetadata(property) ? new(property) : null;

        // Nothing tells { get; private set; } from { get; } here. The tag speaks for the first, and both have this field.
        return IsAutomatic(property) ? new(property, BackingField(property)) : null;
    }

    public static bool IsAutomatic(IPropertySymbol property) =>
        property.GetMethod?.FindAttribute("System.Runtime.CompilerServices.CompilerGeneratedAttribute") is not null;

    public static string BackingField(ISymbol property) => $"<{property.Name}>k__BackingField";

    private static AttributeData? NoteOn(IPropertySymbol property) => property.ContainingAssembly.GetAttributes().FirstOrDefault(
        note => note.AttributeClass.Is(AttributeNames.MemberAccess)
            && note.Positional(1) as string == property.Name
            && property.ContainingType.OriginalDefinition.Same((note.Positional(0) as ITypeSymbol)?.OriginalDefinition));

    private static bool HasSetterInMetadata(IPropertySymbol property)
    {
        EntityHandle handle = MetadataTokens.EntityHandle(property.OriginalDefinition.MetadataToken);
        return handle.Kind == HandleKind.PropertyDefinition
            && property.ContainingModule.GetMetadata()?.GetMetadataReader() is { } reader
            && !reader.GetPropertyDefinition((PropertyDefinitionHandle)handle).GetAccessors().Setter.IsNil;
    }
}
