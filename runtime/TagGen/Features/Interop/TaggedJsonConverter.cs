using System.Text.Json;
using System.Text.Json.Serialization;
using System.Text.Json.Serialization.Metadata;
using TagGen.CompilerServices;
using TagGen.Features.Interop;

namespace TagGen;

/// <summary>
/// Makes <see cref="JsonSerializer"/> read and write every tagged type by its tags, and write an untagged subclass as its tagged
/// base. Add it to the options' converters. Under Native AOT, it also serves as the resolver of tagged types, and of their
/// arrays, lists and sequences.
/// </summary>
/// <param name="codec">The options for tagged values. Indentation is the serializer's.</param>
public sealed class TaggedJsonConverter(JsonCodec codec) : JsonConverterFactory, IJsonTypeInfoResolver
{
    /// <summary>Uses the default options.</summary>
    public TaggedJsonConverter()
        : this(JsonCodec.Default)
    {
    }

    /// <summary>
    /// Whether a union's case has its discriminator even when it is not declared as the union. A SignalR client needs this,
    /// since it sends each value by its own class.
    /// </summary>
    public bool AlwaysWriteDiscriminator { get; init; }

    /// <summary>
    /// For a framework that writes a root by its own class: gives the types that the root may have been declared as. A case
    /// that is not among them is written as its union.
    /// </summary>
    internal Func<Type[]>? DeclaredRoots { get; init; }

    /// <inheritdoc/>
    public override bool CanConvert(Type typeToConvert) => TaggedTypes.Nearest(typeToConvert) is not null;

    /// <inheritdoc/>
    public override JsonConverter? CreateConverter(Type typeToConvert, JsonSerializerOptions options) =>
        (JsonConverter?)Create(typeToConvert, options);

    JsonTypeInfo? IJsonTypeInfoResolver.GetTypeInfo(Type type, JsonSerializerOptions options) =>
        (Create(type, options) ?? CreateForItem(type, options))?.Describe(type, options);

    private IValueConverter? Create(Type type, JsonSerializerOptions options)
    {
        if (TaggedTypes.Nearest(type) is not { } tagged)
            return null;

        JsonCodec compact =
            options.WriteIndented || codec.Indent is not null ? codec with { Indent = null, Prefix = null } : codec;
        IValueConverter converter = tagged.Shape.Open(new Factory(compact, UnionsOf(tagged.Type, compact)));
        return tagged.Type == type
            ? converter
            : (IValueConverter)Activator.CreateInstance(typeof(SubclassConverter<>).MakeGenericType(type), converter)!;
    }

    private IValueConverter? CreateForItem(Type collection, JsonSerializerOptions options) =>
        (collection.IsSZArray ? [collection.GetElementType()!] : collection.GenericTypeArguments) is [Type item]
            ? Create(item, options)
            : null;

    private CaseUnions? UnionsOf(Type type, JsonCodec compact)
    {
        KnownType[] unions = AlwaysWriteDiscriminator || DeclaredRoots is not null ? TaggedTypes.UnionsOf(type) : [];
        IValueConverter[] converters = Array.ConvertAll(unions, union => union.Shape.Open(new Factory(compact, null)));
        return converters.Length == 0 ? null : new CaseUnions(type, converters, DeclaredRoots);
    }

    private sealed class Factory(JsonCodec codec, CaseUnions? unions) : IShapeUser<IValueConverter>
    {
        public IValueConverter Use<T, TShape>()
            where TShape : IShape<T> => new ValueConverter<T, TShape>(codec, unions);
    }
}
