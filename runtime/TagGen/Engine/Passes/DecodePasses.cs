using System.Runtime.CompilerServices;
using TagGen.CompilerServices;

namespace TagGen.Engine;

/// <summary>How one input is to be read.</summary>
/// <param name="Reuse">What may be done with the value that is there.</param>
internal readonly record struct DecodeRequest(Reuse Reuse)
{
    /// <summary>Where the input starts in a larger whole. Text has a line there, and binary input none.</summary>
    public Position Start { get; init; }

    /// <summary>The splitter, when the input is an item of a stream.</summary>
    public ItemSplitter? Splitter { get; init; }

    /// <summary>The step from the root of a stream to this item.</summary>
    public PathStep Above => Splitter?.ListIndex is { } index ? PathStep.At(index) : PathStep.None;
}

/// <summary>Runs a codec's reader: quickly, then carefully if there is something to report, then the rules.</summary>
internal static class DecodePasses
{
    /// <summary>Reads <paramref name="input"/>, which is UTF-8 in a text format. The value is set only if all is well.</summary>
    public static TagErrors Run<T>(
        Codec codec, ShapeBox<T> shape, ReadOnlySpan<byte> input, ref T value, in DecodeRequest request)
    {
        var pass = new Pass(codec.Options, codec.MaxDepth);
        T read = default!;
        if (codec.Lenient)
            pass.GiveUp();
        else
            read = Read(codec, shape, input, value, request, ref pass);

        if (pass.IsFaulty && Reread(codec, shape, input, value, request, pass.QuickError, out read) is { Count: > 0 } errors)
            return errors;
        if (codec.Validate && CheckRules(codec, shape, input, value, read, request) is { Count: > 0 } broken)
            return broken;

        value = read;
        return default;
    }

    /// <summary>Likewise for a whole document, with direct code in the place of the quick pass.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static TagErrors RunDirect<T>(
        Codec codec, ShapeBox<T> shape, DirectCode<T> direct, ReadOnlySpan<byte> input, ref T value) =>
        direct.TryRead(codec, input, out value, out TagError? error)
            ? default
            : RereadWhole(codec, shape, input, error, out value);

    [MethodImpl(MethodImplOptions.NoInlining)]
    private static TagErrors RereadWhole<T>(
        Codec codec, ShapeBox<T> shape, ReadOnlySpan<byte> input, TagError? error, out T value)
    {
        var request = new DecodeRequest(Reuse.None) { Start = codec is TextCodec ? Position.Start : default };
        TagErrors errors = Reread(codec, shape, input, default!, request, error, out value);
        if (errors.Count > 0)
            value = default!;

        return errors;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static T Read<T>(
        Codec codec, ShapeBox<T> shape, ReadOnlySpan<byte> input, T existing, in DecodeRequest request, ref Pass pass)
    {
        pass.Splitter = request.Splitter;
        pass.Reuse = request.Reuse;
        if (request.Reuse != Reuse.None)
            pass.Claims = ExistingValues.RentClaims();

        T value = shape.ReadRoot(codec, input, ref pass, existing, shape.Info.Root(codec.Profile));
        if (pass.Claims is not null)
            ExistingValues.ReturnClaims(pass.Claims);
        return value;
    }

    private static TagErrors Reread<T>(
        Codec codec, ShapeBox<T> shape, ReadOnlySpan<byte> input, T existing, in DecodeRequest request, TagError? quickError,
        out T read)
    {
        var tracker = new ErrorTracker(codec.Profile, shape.Info.Root(codec.Profile).Type.RootName, codec.MaxErrors);
        tracker.Push(request.Above);
        var pass = new Pass(codec.Options | PassOptions.OffersLenient, codec.MaxDepth, tracker);
        read = Read(codec, shape, input, existing, request, ref pass);
        return request.Start.Locate(pass.ErrorsOr(quickError), input);
    }

    // Only a value that breaks a rule is read once more, to find the places of its failures.
    private static TagErrors CheckRules<T>(
        Codec codec, ShapeBox<T> shape, ReadOnlySpan<byte> input, T existing, T read, in DecodeRequest request)
    {
        var validation = new Validation(codec.MaxErrors, codec.MaxDepth);
        shape.Validate(read, ref validation);
        if (!validation.HasFailed)
            return default;

        foreach (RuleFailure failure in validation.Failures)
            failure.Steps.Insert(0, request.Above);

        var places = new ValuePlaces(validation.Failures);
        var follower = new ErrorTracker(codec.Profile, "", codec.MaxErrors) { Observer = places.Observe };
        follower.Push(request.Above);
        var pass = new Pass(codec.Options, codec.MaxDepth, follower);
        Read(codec, shape, input, existing, request, ref pass);

        string rootName = shape.Info.Root(codec.Profile).Type.RootName;
        var errors = new List<TagError>();
        foreach (RuleFailure failure in validation.Failures)
            errors.Add(failure.ToError(codec.Profile, rootName, places));
        return request.Start.Locate(new TagErrors(errors), input);
    }
}
