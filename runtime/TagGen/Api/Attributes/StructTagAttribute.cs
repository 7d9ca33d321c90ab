namespace TagGen;

/// <summary>Tags a member with a Go struct tag, pasted as it is: <c>json:"id,omitempty" db:"user_id"</c>.</summary>
/// <param name="tag">The Go tag.</param>
[AttributeUsage(AttributeTargets.Property | AttributeTargets.Field | AttributeTargets.Parameter)]
public sealed class StructTagAttribute(string tag) : Attribute
{
    /// <summary>The Go tag.</summary>
    public string Tag { get; } = tag;
}
