namespace TagGen;

/// <summary>
/// Makes a static method a validation rule, for its assembly and those that reference it. The method takes the value, and
/// perhaps the rule's parameter as a string, and returns whether the value passes.
/// </summary>
/// <param name="name">The rule's name in a tag.</param>
[AttributeUsage(AttributeTargets.Method)]
public sealed class TagRuleAttribute(string name) : Attribute
{
    /// <summary>The rule's name in a tag.</summary>
    public string Name { get; } = name;

    /// <summary>What follows the path in the error, such as <c>must be a SKU</c>; <c>{0}</c> is the parameter.</summary>
    public string? Message { get; set; }
}
