using System.Text;
using TagGen.Engine;
using TagGen.Formats.Env;

namespace TagGen.Editing;

/// <summary>
/// One call of <see cref="ConfigFile.Update"/>: edits the text, and stores it only once it loads as the new value.
/// </summary>
internal sealed class FileUpdate<T>
    where T : ITagged<T>
{
    private readonly string path;
    private readonly T value;
    private readonly ConfigKey? key;
    private readonly TextCodec codec;
    private readonly FileContent content;
    private readonly string text;
    private readonly StableSecrets secrets;

    public FileUpdate(string path, T value, ConfigKey? key)
    {
        this.path = path;
        this.value = value;
        this.key = key;
        codec = ConfigFile.CodecFor(path);
        content = FileContent.Read(path, codec, isOptional: false)!;
        text = Encoding.UTF8.GetString(content.Utf8);
        secrets = new StableSecrets(key);
    }

    public void Run()
    {
        T old = Load(content.Utf8, secrets).Incomplete();
        string problem = "";
        foreach (Thoroughness thoroughness in Enum.GetValues<Thoroughness>())
        {
            string edited = Edit(old, thoroughness);
            byte[] bytes = content.BytesFor(edited);
            if (!LoadsAsValue(bytes, out problem))
                continue;

            if (edited != text)
                AtomicFile.Write(path, bytes, isPrivate: true);

            return;
        }

        throw new TagException(
            TagErrorKind.Type, $"the file cannot be changed in place, since {problem}; edit it by hand, or use Save");
    }

    private Layering<T> Load(byte[] utf8, ISecretStore store)
    {
        Layering<T> layering = ConfigFile.OneFile<T>(store);
        layering.AddText(path, codec, utf8);
        return layering;
    }

    private string Edit(T old, Thoroughness thoroughness)
    {
        PassOptions options = thoroughness == Thoroughness.Least ? PassOptions.None : PassOptions.KeepEmpty;

        // A secret that a .env file takes from elsewhere is not in the file, and its reference has to stay.
        secrets.StaysPlain = secret => codec is not EnvCodec || !text.Contains("${", StringComparison.Ordinal)
            || text.Contains(secret, StringComparison.Ordinal);
        byte[] oldText = ConfigFile.Encode(codec, old, secrets, options, out _);
        secrets.StaysPlain = null;
        byte[] wantedText = ConfigFile.Encode(codec, value, secrets, options, out _);

        FileEditor editor = CreateEditor(new SourceText(text));
        SyntaxValue file = editor.Outline(editor.Source);
        new Merge(editor, KeyAliases.Of(T.Info, codec.Profile), thoroughness).Apply(file, Outline(oldText), Outline(wantedText));
        return editor.Source.Edited();

        SyntaxValue Outline(byte[] utf8)
        {
            SyntaxValue written = editor.Outline(new SourceText(Encoding.UTF8.GetString(utf8)));
            if (editor is JsonEditor)
                ColonKeys.Lift(file, written);

            return written;
        }
    }

    private FileEditor CreateEditor(SourceText source) => codec switch
    {
        JsonCodec => new JsonEditor(source),
        YamlCodec => new YamlEditor(source),
        TomlCodec => new TomlEditor(source),
        XmlCodec => new XmlEditor(source),
        _ => new EnvEditor(source, T.Info.Root(EnvProfile.Instance)),
    };

    private bool LoadsAsValue(byte[] bytes, out string problem)
    {
        T loaded;
        try
        {
            loaded = Load(new FileContent(bytes, codec).Utf8, new KeyedSecrets(key)).Unchecked();
        }
        catch (TagException refusal)
        {
            problem = $"the result would not load ({refusal.Errors[0].Message})";
            return false;
        }

        IReadOnlyList<TagDifference> differences = value.Diff(loaded);
        problem = $"{(differences is [var first, ..] ? first.Path : T.Info.Name)} would not load as the new value";
        byte[] actual = Canonical(loaded);
        byte[] expected = Canonical(value);
        if (actual.AsSpan().SequenceEqual(expected))
            return true;

        // Reading may respell a value, as it turns a local time into UTC. A null that comes back as a default is more than that.
        return !differences.Any(difference => difference.Old is null && difference.New is not null)
            && actual.AsSpan().SequenceEqual(Canonical(Load(expected, new CarriedSecrets()).Unchecked()));
    }

    /// <summary>All of a value that the format holds. Hidden members are none of the file's concern.</summary>
    private byte[] Canonical(T settings) =>
        ConfigFile.Encode(codec, settings, new KeyedSecrets(null), PassOptions.KeepEmpty | PassOptions.SortKeys, out _);
}
