namespace TagGen.Generator;

/// <summary>Prints the steps that reading, copying and visiting share.</summary>
internal static class Statements
{
    public static string Create(TypeModel type, IEnumerable<string> arguments) =>
        type.Construction?.Callee is { } callee ? $"{callee}({string.Join(", ", arguments)})" : $"default({type.Type})";

    public static string Store(StoreModel store, string target, string value)
    {
        string passed = store.TakesReference ? $"ref {target}" : target;
        string cast = store.FieldType is null ? "" : $"({store.FieldType})";
        return store.Route switch
        {
            StoreRoute.Fill => $"Gen::Collections.Fill({target}.{store.Name}, {value});",
            StoreRoute.SetterAccessor => $"{store.Name}({passed}, {value});",
            StoreRoute.FieldAccessor => $"{store.Name}({passed}) = {cast}{value};",
            _ => $"{target}.{store.Name} = {value};",
        };
    }
}
