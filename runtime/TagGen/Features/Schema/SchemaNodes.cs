global using SchemaNode = System.Collections.Generic.Dictionary<string, object?>;

namespace TagGen.Features.Schema;

/// <summary>Puts schemas together. A schema is a dynamic value, so any format can write it.</summary>
internal static class SchemaNodes
{
    /// <summary>The keywords that judge values of every type, and so a null too.</summary>
    private static readonly string[] AboutAnyType = ["$ref", "const", "enum", "not", "anyOf", "allOf", "oneOf"];

    public static SchemaNode Of(string keyword, object? value) => new() { [keyword] = value };

    public static SchemaNode OfType(string type) => Of("type", type);

    public static SchemaNode Not(SchemaNode schema) =>
        schema.Count == 1 && schema.GetValueOrDefault("not") is SchemaNode inner ? inner : Of("not", schema);

    public static SchemaNode AnyOf(params List<SchemaNode> schemas) =>
        schemas is [var only] ? only : Of("anyOf", ListOf(schemas));

    public static SchemaNode OneValueOf(List<object?> values) => values is [var only] ? Of("const", only) : Of("enum", values);

    public static List<object?> ListOf<T>(IEnumerable<T> items) => [.. items];

    public static SchemaNode OrNull(SchemaNode schema)
    {
        if (schema.GetValueOrDefault("type") is not string type || Array.Exists(AboutAnyType, schema.ContainsKey))
            return schema.Count == 0 ? schema : AnyOf(schema, OfType("null"));

        schema["type"] = new List<object?> { type, "null" };
        return schema;
    }

    /// <summary>
    /// Adds what <paramref name="other"/> asks. A keyword can stand only once, so a second goes into <c>allOf</c>.
    /// </summary>
    public static SchemaNode And(this SchemaNode schema, SchemaNode other)
    {
        // These mean something only together.
        if (other.ContainsKey("if"))
            return schema.And(Of("allOf", new List<object?> { other }));

        foreach ((string keyword, object? value) in other)
        {
            object? present = schema.GetValueOrDefault(keyword);
            if (schema.TryAdd(keyword, value) || keyword == "format")
                continue;

            if (keyword is "allOf" or "required")
                schema[keyword] = ListOf(((List<object?>)present!).Union((List<object?>)value!));
            else if (keyword is ['m', 'i', 'n', ..] or ['m', 'a', 'x', ..] && (present, value) is (decimal old, decimal bound))
                schema[keyword] = keyword[1] == 'i' ? Math.Max(old, bound) : Math.Min(old, bound);
            else
                schema.And(Of("allOf", new List<object?> { Of(keyword, value) }));
        }

        return schema;
    }
}
