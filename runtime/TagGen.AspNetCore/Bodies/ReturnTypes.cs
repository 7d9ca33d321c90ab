using System.Reflection;
using Microsoft.AspNetCore.Mvc;
using TagGen.Features.Interop;

namespace TagGen.AspNetCore;

/// <summary>What the signature of a handler or an action says that it replies with.</summary>
internal static class ReturnTypes
{
    private static readonly Type[] Wrappers = [typeof(Task<>), typeof(ValueTask<>), typeof(ActionResult<>)];

    public static Type Of(MethodInfo method)
    {
        Type type = method.ReturnType;
        while (type.IsGenericType && Wrappers.Contains(type.GetGenericTypeDefinition()))
            type = type.GenericTypeArguments[0];

        return type;
    }

    /// <summary>The tagged type that a type is, or has as its items.</summary>
    public static KnownType? TaggedIn(Type type) =>
        TaggedTypes.Nearest(type) ?? (Sequences.ItemOf(type) is { } item ? TaggedTypes.Nearest(item) : null);
}
