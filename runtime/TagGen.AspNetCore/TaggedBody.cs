using System.Collections.Concurrent;
using System.Diagnostics.CodeAnalysis;
using Microsoft.AspNetCore.Http;
using TagGen.CompilerServices;

namespace TagGen;

/// <summary>Reads and writes a type that MVC knows only at run time: a tagged one, or a list or stream of one.</summary>
internal abstract class TaggedBody
{
    private static readonly ConcurrentDictionary<Type, TaggedBody?> Known = new();

    public static TaggedBody? For(Type? type) => type is null ? null : Known.GetOrAdd(type, Create);

    public abstract bool CanRead(Type type);

    public abstract Task<(object? Value, Problem? Refusal)> ReadAsync(HttpContext context, Type type);

    public abstract Task WriteAsync(HttpContext context, object value);

    public abstract TagErrors Validate(object value);

    [UnconditionalSuppressMessage("Trimming", "IL2070", Justification = "Only MVC comes here, and it cannot be trimmed.")]
    private static TaggedBody? Create(Type type) => type.GetInterfaces().Prepend(type)
        .Where(part => part.IsGenericType && part.GetGenericTypeDefinition() is var open
            && (open == typeof(IEnumerable<>) || open == typeof(IAsyncEnumerable<>)))
        .Select(sequence => sequence.GenericTypeArguments[0])
        .Prepend(type)
        .Select(ArgumentShapes.FindTagged)
        .FirstOrDefault(shape => shape is not null)?.Open(new Factory());

    private sealed class Factory : IShapeUser<TaggedBody>
    {
        public TaggedBody Use<T, TShape>()
            where TShape : IShape<T> => new Typed<T, TShape>();
    }

    private sealed class Typed<T, TShape> : TaggedBody
        where TShape : IShape<T>
    {
        public override bool CanRead(Type type) =>
            type == typeof(T) || type == typeof(T[]) || type.IsAssignableFrom(typeof(List<T>));

        public override async Task<(object? Value, Problem? Refusal)> ReadAsync(HttpContext context, Type type) =>
            type == typeof(T) ? await Bodies.ReadAsync<T, TShape>(context).ConfigureAwait(false)
            : type == typeof(T[]) ? await Bodies.ReadAsync<T[], ArrayShape<T, TShape>>(context).ConfigureAwait(false)
            : ((object?, Problem?))await Bodies.ReadAsync<List<T>, ListShape<T, TShape>>(context).ConfigureAwait(false);

        public override TagErrors Validate(object value) => value is T one
            ? ValidationExtensions.ErrorsOf<T, TShape>(one)
            : ValidationExtensions.ErrorsOf<T[], ArrayShape<T, TShape>>([.. value as IEnumerable<T> ?? []]);

        public override Task WriteAsync(HttpContext context, object value) => value switch
        {
            T one => Bodies.WriteAsync<T, TShape>(context, one),
            IAsyncEnumerable<T> stream => Bodies.WriteStreamAsync<T, TShape>(context, stream),
            _ => Bodies.WriteListAsync<T, TShape>(context, (IEnumerable<T>)value),
        };
    }
}
