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
}

/// <summary>Runs a codec's reader: quickly, then carefully if there is something to report, then the rules.</summary>
internal static class DecodePasses
{
    /// <summary>Reads <paramref name="input"/>, which is UTF-8 in a text format. The value is set only if all is well.</summary>
    public static TagErrors Run<T, TShape>(Codec codec, ReadOnlySpan<byte> input, ref T value, in DecodeRequest request)
        where TShape : IShape<T>
    {
        Field root = TShape.Info.Root(codec.Profile);
        T read = Read<T, TShape>(codec, input, value, root, request, null, out bool isFaulty);
        if (isFaulty || codec.Validate)
        {
            TagErrors errors = Examine<T, TShape>(codec, input, value, ref read, root, request, isFaulty);
            if (errors.Count > 0)
                return errors;
        }

        value = read;
        return default;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static T Read<T, TShape>(
        Codec codec, ReadOnlySpan<byte> input, T existing, Field root, in DecodeRequest request, ErrorTracker? tracker,
        out bool isFaulty)
        where TShape : IShape<T>
    {
        var pass = new Pass(codec.Options, codec.MaxDepth, tracker) { Context = request.Splitter };
        if (request.Reuse != Reuse.None)
            (pass.Reuse, pass.Claims) = (request.Reuse, ExistingValues.RentClaims());

        T value = codec.ReadRoot<T, TShape>(input, ref pass, existing, root);
        if (pass.Claims is not null)
            ExistingValues.ReturnClaims(pass.Claims);

        isFaulty = pass.IsFaulty;
        return value;
    }

    private static TagErrors Examine<T, TShape>(
        Codec codec, ReadOnlySpan<byte> input, T existing, ref T read, Field root, in DecodeRequest request, bool isFaulty)
        where TShape : IShape<T>
    {
        PathStep above = request.Splitter?.ListIndex is { } index ? PathStep.At(index) : PathStep.None;
        if (isFaulty)
        {
            var tracker = new ErrorTracker(codec.Profile, root.Type.RootName, codec.MaxErrors);
            tracker.Push(above);
            read = Read<T, TShape>(codec, input, existing, root, request, tracker, out isFaulty);
            if (isFaulty)
                return Locate(tracker.Errors, input, request.Start);
        }

        var validation = new Validation(codec.MaxErrors, codec.MaxDepth);
        if (codec.Validate)
            TShape.Validate(read, ref validation);
        if (!validation.HasFailed)
            return default;

        foreach (RuleFailure failure in validation.Failures)
            failure.Steps.Insert(0, above);

        var places = new ValuePlaces(validation.Failures);
        var follower = new ErrorTracker(codec.Profile, "", codec.MaxErrors) { Observer = places.Observe };
        follower.Push(above);
        Read<T, TShape>(codec, input, existing, root, request, follower, out _);
        var errors = new List<TagError>();
        foreach (RuleFailure failure in validation.Failures)
            errors.Add(failure.ToError(codec.Profile, root.Type.RootName, places));

        return Locate(errors, input, request.Start);
    }

    private static TagErrors Locate(List<TagError> errors, ReadOnlySpan<byte> input, Position start)
    {
        for (int i = 0; i < errors.Count; i++)
            errors[i] = start.Locate(errors[i], input);

        return new TagErrors(errors);
    }
}
