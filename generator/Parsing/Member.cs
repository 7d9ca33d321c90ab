using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using TagGen.Tags;

namespace TagGen.Generator;

/// <summary>A member while it is being parsed: its symbol and tags, and what its declaration shows.</summary>
internal sealed class Member
{
    private Shape shape;

    /// <summary>The shapes of single formats by their keys, and under the shared key that of all others.</summary>
    private Dictionary<string, Shape>? forms;

    public Member(ISymbol symbol, MemberTags tags)
    {
        Symbol = symbol;
        Tags = tags;
        Type = symbol.TypeOf();
        shape = ShapeResolver.Opaque(Type);
        if (symbol is not IPropertySymbol property)
        {
            Storage = (IFieldSymbol)symbol;
            IsPlain = true;
            Syntax = symbol.DeclaringSyntaxReferences.FirstOrDefault()?.GetSyntax();
            return;
        }

        Setter = property.SetMethod
            ?? Overridden(property).Select(part => part.SetMethod).FirstOrDefault(setter => setter is not null);
        Syntax = (property.PartialImplementationPart ?? property).DeclaringSyntaxReferences.FirstOrDefault()?.GetSyntax();
        IsPlain = Syntax is ParameterSyntax || (Syntax is PropertyDeclarationSyntax { AccessorList.Accessors: var accessors }
            && !HasBody(accessors));
        string? returned = IsPlain ? null : ReturnedName(Syntax as PropertyDeclarationSyntax)
            ?? (Setter is null && CollectionTypes.IsFillable(Type) ? CreatedName(Syntax) : null);
        Storage = InstanceField(returned) ?? InstanceField(CompiledAccess.BackingField(property), symbol);
    }

    public ISymbol Symbol { get; }

    public MemberTags Tags { get; }

    /// <summary>The member, and then each symbol from which it inherits attributes.</summary>
    public IReadOnlyList<ISymbol> Holders { get; init; } = [];

    public ITypeSymbol Type { get; }

    public string Name => Symbol.Name;

    /// <summary>Null for a member from another assembly.</summary>
    public SyntaxNode? Syntax { get; }

    public IMethodSymbol? Setter { get; }

    /// <summary>The field that holds the value, where that is known.</summary>
    public IFieldSymbol? Storage { get; }

    /// <summary>Whether getting and setting it is known to run no code of the user's.</summary>
    public bool IsPlain { get; }

    /// <summary>The shape that serves every format.</summary>
    public Shape Shape
    {
        get => shape;
        set
        {
            shape = value;
            forms = null;
        }
    }

    public string PolicyName { get; set; } = "";

    /// <summary>The constructor parameter that takes it.</summary>
    public IParameterSymbol? Parameter { get; set; }

    public bool IsPositional => Syntax is ParameterSyntax;

    public bool IsRequired => Symbol is IPropertySymbol { IsRequired: true } or IFieldSymbol { IsRequired: true };

    /// <summary>Whether readers may set it. A setter that is not public is used only if the member is tagged.</summary>
    public bool IsSettable => Symbol is IFieldSymbol { IsReadOnly: false } || Compiled is { IsSettable: true }
        || (Setter is not null && !Setter.IsForbidden() && (Setter.DeclaredAccessibility == Accessibility.Public || Tags.OptsIn));

    public bool IsComputed => Setter is null && Storage is null && Parameter is null && !IsCompiledAutoProperty
        && Compiled is null;

    public ExpressionSyntax? Initializer => Initializers.Of(Syntax);

    /// <summary>Whether it is an automatic property in another assembly, whose field cannot be seen from here.</summary>
    public bool IsCompiledAutoProperty =>
        Syntax is null && Symbol is IPropertySymbol property && CompiledAccess.IsAutomatic(property);

    /// <summary>The way to set a tagged property whose setter or field is in another assembly, and cannot be seen.</summary>
    public CompiledAccess? Compiled => Setter is null && Tags.OptsIn ? field ??= CompiledAccess.Of(this) : null;

    public static IEnumerable<IPropertySymbol> Overridden(IPropertySymbol? property)
    {
        for (; property is not null; property = property.OverriddenProperty)
            yield return property;
    }

    /// <summary>The shape that <see cref="Shape"/> comes down to in one format.</summary>
    public Shape ShapeIn(string key) => forms is null ? shape : forms[forms.ContainsKey(key) ? key : TagKeys.Shared];

    /// <summary>Gives it a dialect's shape in one format. <paramref name="combined"/> chooses by the format.</summary>
    public void AddForm(string key, Shape special, Shape combined)
    {
        forms ??= new() { [TagKeys.Shared] = shape.Kind == ValueKind.Opaque ? special : shape };
        forms[key] = special;
        shape = combined;
    }

    /// <summary>The nearest attribute of this class.</summary>
    public AttributeData? Attribute(string fullName) =>
        Holders.Select(holder => holder.FindAttribute(fullName)).FirstOrDefault(found => found is not null);

    private IFieldSymbol? InstanceField(string? name, ISymbol? owner = null) =>
        name is not null && Symbol.ContainingType.GetMembers(name) is [IFieldSymbol { IsStatic: false } found, ..]
        && (owner is null || owner.Same(found.AssociatedSymbol))
            ? found
            : null;

    private static bool HasBody(SyntaxList<AccessorDeclarationSyntax> accessors) =>
        accessors.IndexOf(accessor => accessor.Body is not null || accessor.ExpressionBody is not null) >= 0;

    private static string? ReturnedName(PropertyDeclarationSyntax? property)
    {
        AccessorDeclarationSyntax? getter =
            property?.AccessorList?.Accessors.FirstOrDefault(accessor => accessor.IsKind(SyntaxKind.GetAccessorDeclaration));
        ExpressionSyntax? returned = (property?.ExpressionBody ?? getter?.ExpressionBody)?.Expression
            ?? (getter?.Body?.Statements is [ReturnStatementSyntax only] ? only.Expression : null);
        return FieldIn(returned);
    }

    private static string? FieldIn(ExpressionSyntax? returned) => returned switch
    {
        IdentifierNameSyntax name => name.Identifier.ValueText,
        MemberAccessExpressionSyntax { Expression: ThisExpressionSyntax } access => FieldIn(access.Name),
        InvocationExpressionSyntax { Expression: MemberAccessExpressionSyntax { Name.Identifier.Text: "AsReadOnly" } view } =>
            FieldIn(view.Expression),
        _ => null,
    };

    /// <summary>The field that a getter sets to an empty collection on first use.</summary>
    private static string? CreatedName(SyntaxNode? property) => property?.DescendantNodes().OfType<AssignmentExpressionSyntax>()
        .Where(assignment => assignment.Right is CollectionExpressionSyntax { Elements.Count: 0 }
            || (assignment.Right is BaseObjectCreationExpressionSyntax { Initializer: null, ArgumentList.Arguments.Count: 0 }))
        .Select(assignment => FieldIn(assignment.Left))
        .FirstOrDefault();
}
