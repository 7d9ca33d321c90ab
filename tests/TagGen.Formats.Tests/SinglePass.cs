using TagGen.CompilerServices;
using TagGen.Engine;

namespace TagGen.Tests;

/// <summary>
/// Runs one pass of a codec alone. A public call would hide a quick pass that gives up, and never asks the careful one about
/// what the quick one accepts.
/// </summary>
internal static class SinglePass
{
    public static bool TryRead<T>(Codec codec, byte[] input, bool carefully, out T value)
        where T : ITagged<T>
    {
        Pass pass = Start(codec, carefully);
        value = codec.Read<T, T>(input, ref pass, default, RootOf<T>(codec));
        return !pass.IsFaulty;
    }

    /// <summary>Null stands for an error.</summary>
    public static byte[]? Write<T>(Codec codec, T value, bool carefully)
        where T : ITagged<T>
    {
        Pass pass = Start(codec, carefully);
        var output = new Output([], int.MaxValue);
        codec.Write<T, T>(ref output, ref pass, value, RootOf<T>(codec));
        byte[] bytes = output.Written.ToArray();
        output.Dispose();
        return pass.IsFaulty ? null : bytes;
    }

    /// <summary>Asserts that whatever the quick pass reads, the careful one reads alike. Tells whether it did.</summary>
    public static bool AssertAgree<T>(Codec codec, byte[] input)
        where T : ITagged<T>
    {
        if (!TryRead(codec, input, carefully: false, out T quick))
            return false;

        string hex = Convert.ToHexString(input);
        Assert.True(TryRead(codec, input, carefully: true, out T careful), $"Only the quick pass reads {hex}");
        Assert.True(careful.DeepEquals(quick), $"The passes read {hex} differently");
        Assert.Equal(Write(codec, quick, carefully: true), Write(codec, quick, carefully: false));
        return true;
    }

    private static Field RootOf<T>(Codec codec)
        where T : ITagged<T> => T.Info.Root(codec.Profile);

    private static Pass Start(Codec codec, bool carefully)
    {
        ErrorTracker? tracker = carefully ? new ErrorTracker(codec.Profile, "", codec.MaxErrors) : null;
        return new Pass(codec.Options, codec.MaxDepth, tracker);
    }
}
