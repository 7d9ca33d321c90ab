using System.Diagnostics.CodeAnalysis;

namespace TagGen.AspNetCore;

/// <summary>Finds the items of a collection's type.</summary>
internal static class Sequences
{
    /// <summary>The type of the items of a sequence or a stream; null for any other type.</summary>
    [UnconditionalSuppressMessage("Trimming", "IL2070", Justification = "A sequence whose items are read keeps its interface.")]
    public static Type? ItemOf(Type type) =>
        type.GetInterfaces().Prepend(type).FirstOrDefault(IsSequence)?.GenericTypeArguments.FirstOrDefault();

    /// <summary>As <see cref="ItemOf"/>, but the values for a dictionary.</summary>
    public static Type? ValueOf(Type type)
    {
        Type? item = ItemOf(type);
        bool isPair = item is { IsGenericType: true } && item.GetGenericTypeDefinition() == typeof(KeyValuePair<,>);
        return isPair ? item!.GenericTypeArguments[1] : item;
    }

    private static bool IsSequence(Type type) => type.IsGenericType && type.GetGenericTypeDefinition() is var open
        && (open == typeof(IEnumerable<>) || open == typeof(IAsyncEnumerable<>));
}
