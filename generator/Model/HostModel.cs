namespace TagGen.Generator;

/// <summary>The struct that holds the generated code of a type to which none can be added.</summary>
/// <param name="Name">Its name, with its type parameters.</param>
/// <param name="Constraints">The <c>where</c> clauses of those.</param>
/// <param name="IsTuple">Whether it can also write and read the members as a list.</param>
internal sealed record HostModel(string Name, string Constraints = "", bool IsTuple = false);

/// <summary>A host that is nested in the type that uses it, since it may need that type's parameters.</summary>
internal sealed record NestedHostModel(TypeModel Type) : HelperModel(Type.Host!.Name);
