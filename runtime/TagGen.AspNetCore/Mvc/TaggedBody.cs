using System.Runtime.CompilerServices;
using Microsoft.AspNetCore.Http;
using TagGen.CompilerServices;

namespace TagGen.AspNetCore;

/// <summary>Reads and writes a type that MVC knows only at run time: a tagged one, or a list or stream of one.</summary>
internal abstract class TaggedBody
{
    // Weak, so that an assembly can still be unloaded.
    private static readonly ConditionalWeakTable<Type, TaggedBody?> Known = [];

    /// <summary>Describes the tagged type.</summary>
    public abstract ValueInfo Item { get; }

    public static TaggedBody? For(Type? type) => type is null ? null : Known.GetValue(type, Create);

    public abstract bool CanRead(Type type);

    public abstract bool CanWrite(object? value);

    public abstract Task<(object? Value, Problem? Refusal)> ReadAsync(HttpContext context, Type type, bool validates);

    public abstract Task WriteAsync(Reply reply, object value);

    private static TaggedBody? Create(Type type) => ReturnTypes.TaggedIn(type)?.Shape.Open(new Factory());

    private sealed class Factory : IShapeUser<TaggedBody>
    {
        public TaggedBody Use<T, TShape>()
            where TShape : IShape<T> =>
            new Typed<T>(BoxedShape<T, TShape>.Instance, BoxedShape<List<T>, ListShape<T, TShape>>.Instance);
    }

    private sealed class Typed<T>(ShapeBox<T> shape, ShapeBox<List<T>> lists) : TaggedBody
    {
        public override ValueInfo Item => shape.Info;

        public override bool CanRead(Type type) =>
            type == typeof(T) || type == typeof(T[]) || type.IsAssignableFrom(typeof(List<T>));

        public override bool CanWrite(object? value) => value is T or IEnumerable<T> or IAsyncEnumerable<T>;

        public override async Task<(object? Value, Problem? Refusal)> ReadAsync(HttpContext context, Type type, bool validates)
        {
            if (type == typeof(T))
                return await Requests.ReadAsync(shape, context, validates).ConfigureAwait(false);

            (List<T>? items, Problem? refusal) = await Requests.ReadAsync(lists, context, validates).ConfigureAwait(false);
            return (type.IsArray ? items?.ToArray() : items, refusal);
        }

        public override Task WriteAsync(Reply reply, object value) => value switch
        {
            T one => reply.WriteAsync(one),
            IAsyncEnumerable<T> stream => reply.WriteStreamAsync(stream),
            _ => reply.WriteListAsync((IEnumerable<T>)value),
        };
    }
}
