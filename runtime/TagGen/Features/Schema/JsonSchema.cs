using TagGen.Features.Schema;
using TagGen.Tags;

namespace TagGen;

/// <summary>Describes tagged types in JSON Schema, draft 2020-12.</summary>
public static class JsonSchema
{
    private static readonly JsonCodec Printer = new() { Indent = "  " };

    /// <summary>The schema of a type's JSON, with its defaults, its docs and the rules that a schema can express.</summary>
    public static string For<T>()
        where T : ITagged<T> => For<T>(JsonCodec.Default);

    /// <summary>
    /// The schema of the documents that a JSON, YAML or TOML codec reads: with that format's names, and without other keys
    /// if the codec rejects them.
    /// </summary>
    public static string For<T>(Codec codec)
        where T : ITagged<T>
    {
        ArgumentNullException.ThrowIfNull(codec);
        if (codec.Profile.Key is not (TagKeys.Json or TagKeys.Yaml or TagKeys.Toml))
        {
            throw new TagException(TagErrorKind.Type,
                $"JSON Schema describes JSON, YAML and TOML, not {codec.Profile.DisplayName}");
        }

        return Printer.ToText<object?, AnyDynamic>(SchemaBuilder.Document(T.Info, codec));
    }
}
