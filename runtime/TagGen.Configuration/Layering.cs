using Microsoft.Extensions.Configuration;
using TagGen.CompilerServices;
using TagGen.Editing;
using TagGen.Engine;
using TagGen.Formats.Env;

namespace TagGen;

/// <summary>One load: merges layers into a value, and remembers where each part of it came from.</summary>
internal sealed class Layering<T>
    where T : ITagged<T>
{
    private readonly PassOptions options;
    private readonly bool hasDefaults;
    private readonly List<TagError> errors = [];

    /// <summary>The missing members and unopened secrets, which a later layer may still mend.</summary>
    private readonly List<PendingError> pending = [];

    private readonly Dictionary<string, Origin> origins = [];
    private T? value;
    private bool hasValue;

    /// <summary>Starts from the initializers and defaults of the type, and of the objects nested in it.</summary>
    public Layering(ISecretStore secrets, PassOptions options = PassOptions.None)
    {
        Secrets = secrets;
        this.options = options;
        AddVariables([], "", FormatProfile.Neutral);

        // A union, or a type whose constructor refuses to be empty, is built by the first layer instead.
        if (errors.Count > 0)
            pending.Clear();

        hasValue = errors.Count == 0;
        value = hasValue ? value!.DeepClone() : default;
        errors.Clear();
    }

    public Layering(ISecretStore secrets, T defaults)
    {
        Secrets = secrets;
        value = defaults.DeepClone();
        hasValue = true;
        hasDefaults = true;
    }

    private delegate T Reader(ref Pass pass);

    public List<TagError> Unknown { get; } = [];

    /// <summary>What opens the secrets of the layers that are added next.</summary>
    public ISecretStore Secrets { get; set; }

    /// <summary>Whether a member is missing so far, or a secret unopened.</summary>
    public bool IsIncomplete => pending.Count > 0;

    public void AddFile(string path, TextCodec codec, bool isOptional)
    {
        try
        {
            if (FileContent.Read(path, codec, isOptional) is { } content)
                AddText(path, codec, content.Utf8);
        }
        catch (TagException unreadable)
        {
            errors.AddRange(unreadable.Errors.Select(error => error with { Source = path }));
        }
    }

    /// <summary>Adds the content of a file, as UTF-8.</summary>
    public void AddText(string path, TextCodec codec, byte[] text)
    {
        codec = codec is YamlCodec yaml ? yaml.RefusingTags : codec;
        Field root = T.Info.Root(codec.Profile);

        // In a .env file the line tells the variable, so messages can keep the settings' own names.
        var layer = new Layer(codec is EnvCodec ? FormatProfile.Neutral : codec.Profile, error =>
            Position.Start.Locate(new TagErrors(error), text)[0] with { Source = path });
        List<PendingError> setAside = Add(layer, codec.Profile, codec.Options | PassOptions.RejectUnknown, (ref pass) =>
            codec.ReadRoot<T, T>(text, ref pass, value, root));
        if (codec is not JsonCodec || errors.Count > 0)
            return;

        Field named = T.Info.Root(FormatProfile.Neutral);
        var colonKeys = new ColonKeys(new NamedPlaces(named));
        HashSet<TagError> paths = [.. setAside.Where(colonKeys.TryAdd).Select(key => layer.Locate(key.Error))];
        if (Unknown.RemoveAll(paths.Contains) > 0)
        {
            Add(layer, FormatProfile.Neutral, PassOptions.None, (ref pass) =>
                Variables.Read<T, T>(colonKeys.VariablesIn(text), "", named, ref pass, value, out _));
        }
    }

    /// <summary>
    /// Without a prefix, the environment is full of variables that are none of ours, so none counts as unknown.
    /// </summary>
    public void AddVariables(List<Variable> variables, string prefix, FormatProfile profile) => Add(
        new Layer(FormatProfile.Neutral, error => error),
        profile,
        prefix.Length == 0 && profile == EnvProfile.Instance ? PassOptions.None : PassOptions.RejectUnknown,
        (ref pass) =>
        {
            T read = Variables.Read<T, T>(variables, prefix, T.Info.Root(profile), ref pass, value, out _);
            Variables.NameInFull(pass, prefix);
            return read;
        });

    public void AddConfiguration(IConfiguration configuration) =>
        AddVariables(ConfigurationKeys.Of(configuration, T.Info.Root(FormatProfile.Neutral)), "", FormatProfile.Neutral);

    public void AddArguments(string[] arguments) =>
        AddVariables(Arguments.Parse(arguments, T.Info.Root(FormatProfile.Neutral), errors), "", FormatProfile.Neutral);

    /// <summary>Lets code change the merged value in place. What it sets is no longer missing, nor blamed on a layer.</summary>
    public void Change(Action<T> change)
    {
        Throw(errors);
        if (!hasValue)
            return;

        T before = value!.DeepClone();
        change(value!);
        foreach (TagDifference difference in before.Diff(value!))
        {
            string changed = difference.Path[T.Info.Name.Length..].TrimStart('.');
            pending.RemoveAll(waiting => IsWithin(PathStep.InCode("", waiting.Steps), changed));
            foreach (string path in origins.Keys.Where(path => IsWithin(path, changed)).ToList())
                origins.Remove(path);
        }
    }

    /// <summary>The merged value, in which members may be missing.</summary>
    public T Incomplete()
    {
        pending.RemoveAll(waiting => waiting.Error.Kind == TagErrorKind.Missing);
        return Unchecked();
    }

    /// <summary>The merged value, once all layers have been read and all that is required is there.</summary>
    public T Unchecked(bool rejectsUnknown = false)
    {
        Throw(errors.Count > 0 ? errors : Lacking(rejectsUnknown));
        return value!;
    }

    /// <summary>The merged value, once it also passes its rules.</summary>
    public T Finish(bool rejectsUnknown = false)
    {
        Throw(errors);
        List<TagError> found = Lacking(rejectsUnknown);
        var validation = new Validation(Codec.DefaultMaxErrors, Values.DefaultMaxDepth);
        if (hasValue)
            T.Validate(value!, ref validation);

        // A member that is missing or unopened breaks its rules too, which says nothing new.
        Throw([.. found, .. validation.Failures.Select(Place)
            .Where(error => !found.Exists(other => other.Member == error.Member))]);
        return value!;
    }

    private static void Throw(List<TagError> found) => new TagErrors(found).ThrowIfAny();

    private static bool IsWithin(string path, string outer) =>
        path.StartsWith(outer, StringComparison.Ordinal) && path.AsSpan(outer.Length) is [] or ['.' or '[', ..];

    /// <summary>Reads a layer, and gives what it set aside.</summary>
    private List<PendingError> Add(Layer layer, FormatProfile profile, PassOptions more, Reader read)
    {
        var given = new Dictionary<string, Origin>();
        var tracker = new LayerTracker(profile, T.Info.Name, Secrets)
        {
            WasGiven = path => hasDefaults || origins.ContainsKey(path),
            Observer = (steps, position) => given[PathStep.InCode("", steps)] = new Origin(layer, position),
        };
        var pass = new Pass(options | more, Values.DefaultMaxDepth, tracker)
        {
            Reuse = hasValue ? Reuse.Merge : Reuse.None,
            Claims = new(ReferenceEqualityComparer.Instance),
        };
        T merged = read(ref pass);
        if (!pass.IsFaulty)
        {
            value = merged;
            hasValue = true;
        }

        errors.AddRange(tracker.Errors.Select(layer.Locate));
        foreach ((string path, Origin origin) in given)
            origins[path] = origin;

        pending.RemoveAll(waiting => IsReplaced(waiting.Steps, given, tracker.Merged));
        foreach ((TagError error, PathStep[] steps) in tracker.SetAside)
        {
            // Any layer could have given a missing member, except in a list, which comes whole from one.
            if (error.Kind == TagErrorKind.Unknown)
                Unknown.Add(layer.Locate(error));
            else if (error.Kind == TagErrorKind.Missing && !Array.Exists(steps, step => step.Index >= 0))
                pending.Add(new(error with { Source = null, Line = 0, Column = 0, Offset = 0 }, steps));
            else
                pending.Add(new(layer.Locate(error), steps));
        }

        return tracker.SetAside;
    }

    /// <summary>Whether a layer gave a place, or replaced something that held it.</summary>
    private static bool IsReplaced(PathStep[] steps, Dictionary<string, Origin> given, HashSet<string> merged) =>
        given.ContainsKey(PathStep.InCode("", steps))
        || Enumerable.Range(0, steps.Length).Select(length => PathStep.InCode("", steps.AsSpan(0, length)))
            .Any(above => (above.Length == 0 || given.ContainsKey(above)) && !merged.Contains(above));

    private List<TagError> Lacking(bool rejectsUnknown) =>
    [
        .. hasValue
            ? pending.Select(waiting => waiting.Error)
            : [new TagError { Kind = TagErrorKind.Missing, Message = $"no layer gives the {T.Info.Name}" }],
        .. rejectsUnknown ? Unknown : [],
    ];

    private TagError Place(RuleFailure failure)
    {
        for (int length = failure.Steps.Count; length > 0; length--)
        {
            string member = PathStep.InCode("", failure.Steps.GetRange(0, length).ToArray());
            if (origins.TryGetValue(member, out Origin? origin))
            {
                (long offset, int line, int column, string? source) = origin.Position;
                TagError error = failure.ToError(origin.Layer.Names, T.Info.Name);
                return origin.Layer.Locate(error with { Offset = offset, Line = line, Column = column, Source = source });
            }
        }

        return failure.ToError(FormatProfile.Neutral, T.Info.Name);
    }

    /// <param name="Names">The format that spells the paths of its values.</param>
    /// <param name="Locate">Gives an error its source, line and column.</param>
    private sealed record Layer(FormatProfile Names, Func<TagError, TagError> Locate);

    private sealed record Origin(Layer Layer, Position Position);
}
