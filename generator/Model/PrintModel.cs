namespace TagGen.Generator;

/// <summary>The <c>PrintMembers</c> of a record that has secrets, which takes the place of the compiler's.</summary>
/// <param name="Modifiers">What C# demands of the method in this record.</param>
/// <param name="CallsBase">Whether the base record prints the inherited members.</param>
/// <param name="Members">The members to print, in order.</param>
internal sealed record PrintModel(string Modifiers, bool CallsBase, EquatableArray<PrintedMember> Members);

internal sealed record PrintedMember(string Name, bool IsValueType, bool IsSecret);
