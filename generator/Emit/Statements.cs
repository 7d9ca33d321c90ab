namespace TagGen.Generator;

/// <summary>Prints the steps that reading, copying and visiting share.</summary>
internal static class Statements
{
    /// <summary>A local for a member, which collides with no other member's and with no name of ours.</summary>
    public static string Local(string prefix, MemberModel member) =>
        prefix + member.Row.Name + (member.Row.Name.Length > 0 && char.IsUpper(member.Row.Name[0]) ? "" : "_");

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
