namespace TagGen;

/// <summary>Names a member and sets its options, as <c>"name,option,option"</c>.</summary>
[AttributeUsage(AttributeTargets.Property | AttributeTargets.Field | AttributeTargets.Parameter)]
public sealed class TagAttribute : Attribute
{
    /// <summary>Tags a member through the named keys alone.</summary>
    public TagAttribute()
    {
    }

    /// <summary>Tags a member for every format that has no key of its own.</summary>
    /// <param name="tag">The name and options. Of <see cref="Proto"/>, <see cref="Gob"/> and <see cref="Env"/>, only
    /// <c>"-"</c> reaches them.</param>
    public TagAttribute(string tag) => Tag = tag;

    /// <summary>The tag for every format that has no key of its own.</summary>
    public string? Tag { get; }

    /// <summary>The tag for JSON.</summary>
    public string? Json { get; set; }

    /// <summary>The tag for XML.</summary>
    public string? Xml { get; set; }

    /// <summary>The tag for YAML.</summary>
    public string? Yaml { get; set; }

    /// <summary>The tag for TOML.</summary>
    public string? Toml { get; set; }

    /// <summary>The tag for MessagePack.</summary>
    public string? MsgPack { get; set; }

    /// <summary>The tag for CSV.</summary>
    public string? Csv { get; set; }

    /// <summary>The tag for maps.</summary>
    public string? Map { get; set; }

    /// <summary>The tag for database rows.</summary>
    public string? Db { get; set; }

    /// <summary>The Protobuf field number and its options.</summary>
    public string? Proto { get; set; }

    /// <summary>The tag for gob.</summary>
    public string? Gob { get; set; }

    /// <summary>The tag for environment variables.</summary>
    public string? Env { get; set; }

    /// <summary>The validation rules, such as <c>"required,email"</c>.</summary>
    public string? Validate { get; set; }

    /// <summary>The sentence to report when a rule fails, in place of the rule's own.</summary>
    public string? Message { get; set; }

    /// <summary>The value that a reader gives the member when the input has none.</summary>
    public string? Default { get; set; }

    /// <summary>A description, for schemas and the table of environment variables.</summary>
    public string? Doc { get; set; }

    /// <summary>Keeps the value out of errors and diffs, and out of output under <see cref="Codec.Redact"/>.</summary>
    public bool Secret { get; set; }

    /// <summary>An <see cref="ITagConverter{TValue, TWire}"/> for the member, or for its elements.</summary>
    public Type? Converter { get; set; }
}
